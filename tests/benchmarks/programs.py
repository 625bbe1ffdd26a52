"""Times whole programs: the converter against GeoConvert, and the compiler against GeographicLib and Boost.Geometry.

    programs.py CONVERTER [converter | compile]
"""
import os
import random
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"

GEOGRAPHICLIB = """#include <GeographicLib/UTMUPS.hpp>
int main(int count, char**) {
  int zone;
  bool north;
  double x, y;
  GeographicLib::UTMUPS::Forward(39.9 + count, 32.8, zone, north, x, y);
  return x > 0 ? 0 : 1;
}
"""
ONE_CALL = """#include <unigrid/{}>
int main(int count, char**) {{
  using namespace unigrid;
  const LatLon point{{39.9 + count, 32.8}};
  return {} > 0 ? 0 : 1;
}}
"""
FRAME = """#include <unigrid/batch.hpp>
using namespace unigrid;
using Frame = LocalCartesian<>;
using Numbers = std::span<double>;
""" + "".join(f"batch::Report convert_{i}(const Frame& frame, Numbers a, Numbers b, Numbers c) {{ return batch::{call}a, b, c, a, b, c); }}\n"
              for i, call in enumerate(("forward(frame, ", "inverse(frame, ", "to_geocentric(", "to_geodetic(",
                                        "from_geocentric(frame, ", "to_geocentric(frame, ")))
BATCH = """#include <unigrid/batch.hpp>
bool spell(std::span<const double> lats, std::span<const double> lons, std::span<unigrid::MgrsText> texts) {
  return unigrid::batch::to_mgrs_text(lats, lons, texts).failed == 0;
}
"""
GRID = """#include <unigrid/grids.hpp>
int main(int count, char**) { return unigrid::grid_from_epsg(25830 + count)->forward({48, 9})->easting > 0 ? 0 : 1; }
"""
BOOST = """#include <boost/geometry.hpp>
#include <boost/geometry/srs/projection.hpp>
int main(int count, char**) {
  namespace bg = boost::geometry;
  namespace spar = bg::srs::spar;
  bg::srs::projection<spar::parameters<spar::proj_utm, spar::zone<36>, spar::ellps_wgs84>> utm;
  bg::model::point<double, 2, bg::cs::geographic<bg::degree>> from(32.8, 39.9 + count);
  bg::model::point<double, 2, bg::cs::cartesian> to;
  utm.forward(from, to);
  return to.get<0>() > 0 ? 0 : 1;
}
"""


def seconds(command, source=os.devnull):
    """With both outputs discarded."""
    with open(source, "rb") as given:
        start = time.perf_counter()
        subprocess.run(command, stdin=given, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start


def best(runs, rounds):
    """The least time of each; they take turns."""
    return [min(times) for times in zip(*([seconds(*run) for run in runs] for _ in range(rounds)))]


def peak_megabytes(command):
    """From the kernel's high-water mark, which unlike getrusage leaves out this script's own."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        peak = 0
        while process.poll() is None:
            for line in Path(f"/proc/{process.pid}/status").read_text().splitlines():
                peak = int(line.split()[1]) if line.startswith("VmHWM") else peak
            time.sleep(0.01)
    return peak / 1024


def written(options, lines):
    """GeoConvert's words for each line."""
    return [line.split() for line in subprocess.check_output(["GeoConvert", *options, "--input-file", lines], text=True).splitlines()]


def tables_of(lines, rng):
    """Each table's name, its options, its header and its rows. Those of angles and MGRS hold the points of `lines`."""
    angles = written(["-g", "-p", "2"], lines)
    zoned = [row for row in written(["-u", "-l", "-p", "1"], lines) if row[0][0].isdigit()]
    marked = [[angle.replace("d", "°") for angle in row] for row in written(["-d", "-p", "1"], lines)]
    parted = [re.split("[°'\" ]", " ".join(row)) for row in marked]
    metres = [[f"{rng.uniform(3e5, 7e5):.2f}", f"{rng.uniform(59e5, 63e5):.2f}"] for _ in angles]
    named = [[f"{rng.uniform(30, 48):.7f}", f"{rng.uniform(-120, -75):.7f}", rng.choice(("WGS84", "NAD27", "NAD83"))] for _ in angles]
    return (("decimal degrees to MGRS", ["--to", "mgrs"], "lat,lon", angles),
            ("the same, every cell quoted", ["--to", "mgrs"], '"lat","lon"', [[f'"{cell}"' for cell in row] for row in angles]),
            ("decimal degrees to UTM", ["--to", "utm"], "lat,lon", angles),
            ("UTM to MGRS", ["--to", "mgrs"], "zone,easting,northing", (zoned * 2)[:len(angles)]),
            ("UTM to decimal degrees", ["--to", "latlon"], "zone,easting,northing", (zoned * 2)[:len(angles)]),
            ("MGRS to decimal degrees", ["--to", "latlon"], "mgrs", written(["-m"], lines)),
            ("a PROJ string's grid to MGRS", ["--to", "mgrs", "--from", "+proj=tmerc +lon_0=24 +k=0.9998 +x_0=500000 +datum=WGS84"], "easting,northing", metres),
            ("a column of three datums to MGRS", ["--to", "mgrs"], "lat,lon,datum", named),
            ("degrees, minutes and seconds to MGRS", ["--to", "mgrs"], "lat,lon", [['"' + cell.replace('"', '""') + '"' for cell in row] for row in marked]),
            ("the same, in eight columns", ["--to", "mgrs"], "lat_deg,lat_min,lat_sec,ns,lon_deg,lon_min,lon_sec,ew", parted))


def write_table(path, header, rows):
    """With a number and a name before the coordinate, in quotes if the header has any."""
    q = '"' if '"' in header else ""
    path.write_text(f"{q}id{q},{q}name{q},{header}\n" +
                    "".join(f"{q}{i}{q},{q}Site {i % 1000}{q},{','.join(row)}\n" for i, row in enumerate(rows, 1)), "utf-8")
    return path


def converter(program, folder):
    rng = random.Random(2014)
    count = 1_000_000
    lines = folder / "lines"
    lines.write_text("".join(f"{rng.uniform(-90, 90):.7f} {rng.uniform(-180, 180):.7f}\n" for _ in range(count)))
    plain = [(["GeoConvert", "-m"], lines), ([program, "--to", "mgrs"], lines)]
    if len({subprocess.run(command, input=lines.read_bytes(), capture_output=True, check=True).stdout for command, _ in plain}) > 1:
        sys.exit("The converter and GeoConvert do not agree.")
    tables = [(name, [program, *options, "--csv", write_table(folder / f"{i}.csv", header, rows)])
              for i, (name, options, header, rows) in enumerate(tables_of(lines, rng))]
    peer, *times = best([*plain, *((command,) for _, command in tables)], 5)
    print("\n| converter | ns a line |\n|---|---|")
    print(f"| lines of decimal degrees to MGRS: GeoConvert | {peer / count * 1e9:.0f} |")
    for name, taken in zip(["lines of decimal degrees to MGRS: unigrid", *(f"table: {name}" for name, _ in tables)], times):
        print(f"| {name} | {taken / count * 1e9:.0f} ({peer / taken:.1f}×) |")
    table = tables[0][1][-1]
    rows = table.read_text().partition("\n")[2]
    for millions in (1, 10):
        table.write_text("id,name,lat,lon\n" + rows * millions)
        print(f"| peak memory, table of {millions} million rows | {peak_megabytes(tables[0][1]):.1f} MB |")


def processor_seconds(command):
    """In the command and its children, the kernel's share included."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compile_time(folder):
    files = {"one point to UTM, with GeographicLib": GEOGRAPHICLIB,
             "one point to UTM, with Boost.Geometry": BOOST,
             "`to_utm_ups`, with `utm.hpp`": ONE_CALL.format("utm.hpp", "to_utm_ups(point)->easting"),
             "`to_text(*to_mgrs(…))`, with `mgrs.hpp`": ONE_CALL.format("mgrs.hpp", "to_text(*to_mgrs(point)).c_str()[count]"),
             "`geodesic_between`, with `distance.hpp`": ONE_CALL.format("distance.hpp", "geodesic_between(point, {48, 2})->distance"),
             "`to_utm_ups`, with `unigrid.hpp`": ONE_CALL.format("unigrid.hpp", "to_utm_ups(point)->easting"),
             "one EPSG code, with `grids.hpp`": GRID,
             "a batch to MGRS text, with `batch.hpp`": BATCH,
             "all six batches for a local frame, with `batch.hpp`": FRAME}
    commands = []
    for i, source in enumerate(files.values()):
        (folder / f"{i}.cpp").write_text(source)
        commands.append([os.environ.get("CXX", "g++"), "-std=c++20", "-O2", "-w", f"-I{INCLUDE}",
                         "-DBOOST_ALLOW_DEPRECATED_HEADERS", "-c", folder / f"{i}.cpp", "-o", folder / f"{i}.o"])
    times = [min(each) for each in zip(*([processor_seconds(command) for command in commands] for _ in range(9)))]
    print("\n| a file that converts | processor seconds | times GeographicLib's | object file, KB |\n|---|---|---|---|")
    for name, command, taken in zip(files, commands, times):
        print(f"| {name} | {taken:.2f} | {taken / times[0]:.2f} | {command[-1].stat().st_size / 1000:.0f} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[2:] in ([], ["converter"]):
            converter(sys.argv[1], Path(scratch))
        if sys.argv[2:] in ([], ["compile"]):
            compile_time(Path(scratch))
