"""Times whole programs: the converter against GeoConvert, and the compiler against Boost.Geometry.

    programs.py CONVERTER [converter | compile]
"""
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"

OURS = """#include <unigrid/unigrid.hpp>
int main(int count, char**) {
  return unigrid::to_utm_ups(unigrid::LatLon{39.9 + count, 32.8})->easting > 0 ? 0 : 1;
}
"""
BATCH = """#include <unigrid/batch.hpp>
bool spell(std::span<const double> lats, std::span<const double> lons, std::span<unigrid::MgrsText> texts) {
  return unigrid::batch::to_mgrs_text(lats, lons, texts).failed == 0;
}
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


def seconds(command, source=os.devnull, target=os.devnull):
    with open(source, "rb") as given, open(target, "wb") as taken:
        start = time.perf_counter()
        subprocess.run(command, stdin=given, stdout=taken, check=True)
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


def write_table(path, header, options, lines):
    """The same points as GeoConvert writes them, after two other columns."""
    written = subprocess.check_output(["GeoConvert", *options, "--input-file", lines], text=True)
    rows = [line.replace(" ", ",") for line in written.splitlines() if not line.startswith(("north", "south"))]
    rows += rows[:written.count("\n") - len(rows)]  # in place of UPS
    path.write_text(f"id,name,{header}\n" + "".join(f"{i},Site {i % 1000},{row}\n" for i, row in enumerate(rows, 1)))
    return path


def converter(program, folder):
    rng = random.Random(2014)
    count = 1_000_000
    text = "".join(f"{rng.uniform(-90, 90):.7f} {rng.uniform(-180, 180):.7f}\n" for _ in range(count))
    lines, ours, theirs, table = (folder / name for name in ("lines", "ours", "theirs", "table"))
    lines.write_text(text)
    tables = [(f"{name} to {to}", to.lower().replace("/", ""), write_table(folder / f"{header}.csv", header, options, lines))
              for name, to, header, options in (("lat/lon", "MGRS", "lat,lon", ["-g", "-p", "2"]),
                                                ("UTM", "MGRS", "zone,easting,northing", ["-u", "-l", "-p", "1"]),
                                                ("MGRS", "lat/lon", "mgrs", ["-m"]))]
    own, peer, *times = best([([program, "--to", "mgrs"], lines, ours), (["GeoConvert", "-m"], lines, theirs),
                              *(([program, "--to", to, "--csv", path], os.devnull, table) for _, to, path in tables)], 3)
    if ours.read_bytes() != theirs.read_bytes():
        sys.exit("The converter and GeoConvert do not agree.")
    print("\n| converter | ns a line |\n|---|---|")
    print(f"| lat/lon lines to MGRS: GeoConvert | {peer / count * 1e9:.0f} |")
    print(f"| lat/lon lines to MGRS: unigrid | {own / count * 1e9:.0f} ({peer / own:.1f}×) |")
    for (name, _, _), taken in zip(tables, times):
        print(f"| table of {name} | {taken / count * 1e9:.0f} ({peer / taken:.1f}×) |")
    rows = tables[0][2].read_text().partition("\n")[2]
    for millions in (1, 10):
        table.write_text("id,name,lat,lon\n" + rows * millions)
        print(f"| peak memory, table of {millions} million rows | {peak_megabytes([program, '--to', 'mgrs', '--csv', table]):.1f} MB |")


def compile_time(folder):
    runs = []
    for name, source in (("ours.cpp", OURS), ("batch.cpp", BATCH), ("boost.cpp", BOOST)):
        (folder / name).write_text(source)
        runs.append(([os.environ.get("CXX", "g++"), "-std=c++20", "-O2", "-w", f"-I{INCLUDE}",
                      "-DBOOST_ALLOW_DEPRECATED_HEADERS", "-c", folder / name, "-o", folder / "out.o"],))
    own, batch, peer = best(runs, 5)
    print("\n| a file that converts | seconds to compile |\n|---|---|")
    print(f"| one point, with Boost.Geometry | {peer:.2f} |")
    print(f"| one point, with unigrid.hpp | {own:.2f} (1/{peer / own:.1f} of that) |")
    print(f"| a batch to MGRS text, with batch.hpp | {batch:.2f} ({batch / own:.2f} times one point) |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[2:] in ([], ["converter"]):
            converter(sys.argv[1], Path(scratch))
        if sys.argv[2:] in ([], ["compile"]):
            compile_time(Path(scratch))
