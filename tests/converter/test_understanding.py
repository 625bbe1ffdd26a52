"""The converter on tables that take some understanding, and what it says of them."""
import os
import pty
import re
import select
import subprocess
import time
import unittest

from support import COMMAND, DATA, OFFER, run, start

ALDER = "12TWQ5800331000"  # 44.53 -110.27


def added_cells(table, out):
    """What follows each line of the table in the output, for all that could be rows of data."""
    pairs = zip(table.splitlines(), out.splitlines())
    return [new[len(old):].lstrip(",; ") for old, new in pairs if re.search(r"\d|,,", old) and not old.startswith("#")]


class Cases(unittest.TestCase):
    def gives(self, options, table, results):
        status, out, _ = run(options + " --csv -", data=table)
        found = added_cells(table, out)
        return status == int("-" in results) and len(found) == len(results) and all(
            not cell.strip(",") if result == "-" else cell.endswith(result) for cell, result in zip(found, results))

    def test_each_case(self):
        rows = [line.split("\t") for line in (DATA / "cases-tables.tsv").read_text("utf-8").splitlines()[1:]]
        self.assertEqual(len(rows), 40)
        for options, escaped, expected, rule, says, point in rows:
            with self.subTest(point):
                table, results = escaped.replace("\\n", "\n").replace("\\t", "\t") + "\n", expected.split(" | ")
                status, _, err = run(options + " --csv -", data=table)
                self.assertIn(says, err)
                if rule == "refuse":
                    self.assertIn(status, (1, 2))
                elif rule == "ask" and status == 2:
                    self.assertTrue(any(self.gives(f"{options} {offer}", table, results) for offer in OFFER.findall(err)), err)
                else:
                    self.assertTrue(self.gives(options, table, results), err)

    def test_whole_degrees_around_a_comma_are_a_pair_whose_order_is_in_doubt(self):
        for header in ("geometry", '"X,Y"'):
            with self.subTest(header):
                table = f'{header}\n"3,0"\n'
                status, _, err = run("--to mgrs --csv -", data=table)
                self.assertEqual(status, 2)
                self.assertTrue(self.gives("--to mgrs " + OFFER.findall(err)[0], table, ["31NEA0000000000"]), err)


class Rows(unittest.TestCase):
    def check(self, header, rows, options="--to latlon --decimals 4"):
        """Each row maps to its results, or to a pattern for its error after an exclamation mark."""
        status, out, err = run(options + " --csv -", data="\n".join([header, *rows]) + "\n")
        causes = dict(re.findall(r"^line (\d+): (.*)", err, re.M))
        self.assertEqual(len(out.splitlines()), len(rows) + 1, err)
        for line, ((row, expected), written) in enumerate(zip(rows.items(), out.splitlines()[1:]), 2):
            self.assertEqual(written[len(row):].strip(",; "), "" if expected.startswith("!") else expected, row)
            self.assertRegex(causes.get(str(line), ""), expected[1:] if expected.startswith("!") else "^$", row)
        self.assertEqual(status, int(bool(causes)))

    def test_degrees_minutes_and_seconds(self):
        self.check("Lat,Min,Sec,Lon,Min,Sec", {
            "-0,30,0,-0,15,0": "-0.5000,-0.2500", "0,-30,0,0,0,-36": "-0.5000,-0.0100", "-44,-30,-36,10.0,15.0,0": "-44.5100,10.2500",
            "44°,30',36,10,15.6,": "44.5100,10.2600", "4.4E+01,3E+01,3.6E+01,10,0,0": "44.5100,10.0000", "44,,,10,0,0": "!empty", "44,-30,0,10,0,0": "!sign", "44,75,0,10,0,0": "!below 60",
            "44.5,30,0,10,0,0": "!decimals"})

    def test_hemispheres(self):
        self.check("lat,ns,lon,ew", {
            "33.5,S,70.25,w": "-33.5000,-70.2500", "-33.5,Sur,-70.25,Ouest": "-33.5000,-70.2500", "0,,0.5,E": "0.0000,0.5000",
            "3330.0,S,07015.0,W": "-33.5000,-70.2500", "33.5S,S,250,W": "-33.5000,110.0000", "-33.5,N,70,W": "!contradicts",
            "33.5N,S,70,W": "!contradicts", "33.5,,70,W": "!empty", "33.5,E,70,W": "!north or south", "33.5,S,70,O": "!German"})

    def test_a_sign_under_a_direction_is_refused_however_late_it_comes(self):
        status, out, err = run("--to mgrs --csv -", data="lat,lon W\n" + "44.53,110.27\n" * 1200 + "44.53,-110.27\n")
        self.assertEqual((status, out.count(ALDER)), (1, 1200))
        self.assertRegex(err, "^line 1202: .*minus")

    def test_other_notations_of_an_angle(self):
        for unit, row in (("rad", "0.7853981634,-1.5707963268"), ("gon", "50,-100"), ("e7", "450000000,-900000000"), ("e6", "45000000,-90000000")):
            self.check("a,b", {row: "45.0000,-90.0000"}, f"--to latlon --decimals 4 --columns lat:{unit}=a,lon:{unit}=b")
        for unit, row in (("ddmm", "4430.6,-15"), ("ddmmss", "443036,-1500"), ("dd.mmss", "44.3036,-0.15")):
            self.check("a,b", {row: "44.5100,-0.2500"}, f"--to latlon --decimals 4 --columns lat:{unit}=a,lon:{unit}=b")

    def test_metres_in_groups_and_marks_for_none(self):
        good = ("559312;4927481", "559,312;4,927,481", "559.312;4.927.481", "559.312,4;4.927.481,6", "559 312;4\u202f927\u202f481", "559'312;4'927'481")
        self.check("Easting;Northing", {
            **dict.fromkeys(good, "12TWQ5931227481"), "500000;9999": "12NWF0000009999", "-9999;4927481": "!missing", "559312;-999": "!missing",
            "999999;9999999": "!missing", "10.27;50.53": "!degrees", "55,93,12;4927481": "!."}, "--to mgrs --from EPSG:32612")

    def test_a_zone_and_its_hemisphere_must_agree(self):
        self.check("zone,hemisphere,easting,northing", {
            "12.0,North,559312,4927481": "12TWQ5931227481", "12T,N,559312,4927481": "12TWQ5931227481", "19,S,382058,6290341": "19HCC8205890341",
            "12T,S,559312,4927481": "!contradicts", ",N,559312,4927481": "!empty"}, "--to mgrs")

    def test_heights(self):
        self.check("lat,lon,alt,alt_unit,GPSAltitudeRef", {
            '1.0,2,"1,000",ft,0': "1.0,2.0,304.8", "1,2,39370,US survey feet,": "1.0,2.0,12000.0", "1,2,5,m,Below Sea Level": "1.0,2.0,-5.0",
            "1,2,10 ft,m,": "1.0,2.0,3.0", "1,2,-9999,m,": "!missing", "1,2,5,fathoms,": "!unit", "1,2,5,,": "!unit", "1,2,,m,": "!empty",
        }, "--to geodetic --decimals 1")
        self.check("mgrs,elevation_ft", {"31NEA0000000000,1000": "0.0,3.0,304.8"}, "--to geodetic --decimals 1 --corner")
        self.assertIn("--to ecef", run("--csv -", data="lat,lon,alt\n1,2,3\n")[2])

    def test_datums(self):
        rows = {f"44.53,-110.27,{name}": ALDER for name in ("", "WGS 84", "NAD83", "EPSG:4258", "GDA2020", "NAVD88")}
        others = [f"44.53,-110.27,{name}" for name in ("CH1903", "EPSG:2056", "NAD27(76)", "unknown")]
        self.check("lat,lon,datum", {**rows, **dict.fromkeys(others, "!datum.*--ignore-datum")}, "--to mgrs")
        others.append("44.53,-110.27,NAD27")
        self.check("lat,lon,datum", dict.fromkeys(others, ALDER), "--to mgrs --ignore-datum")
        self.check("lat,lon,datum", dict.fromkeys(others, "44.5300,-110.2700"))

    def test_comments_and_rulers_pass_but_bad_rows_do_not(self):
        self.check("id,lat,lon", {"--,---,---": "", "#1,44.53,-110.27": ALDER, "# done, 12, 30": "", "#3,44.53": "!empty", "// x": "", "#2,44.5x,1": "!angle", "#N/A,#N/A,#N/A": "!."}, "--to mgrs")
        self.check("id  mgrs             note", {f"1   {ALDER}  ok": ALDER, "#   a                day": ""}, "--to mgrs")

    def test_a_row_between_spaces_that_lacks_a_cell_is_refused(self):
        self.check("id lat lon h", {"A 44.53 -110.27 5": ALDER, "B 44.53 -110.27 5": ALDER, "C -10.27 5": "!3 cells"}, "--to mgrs")

    def test_words_after_the_numbers_of_a_spaced_table_shift_nothing(self):
        self.check("id lat lon h note", {"1 44.53 -110.27 5 dry": ALDER, "22 44.53 -110.27 5 wet and muddy": ALDER, "3 -10.27 5 wet and muddy": "!6 cells",
                                         "4 44.53 -110.27 500 ok": ALDER, "5 44.53 -110.27 5 ok": ALDER}, "--to mgrs")

    def test_a_stray_quote_is_told_from_a_cell_of_two_lines(self):
        status, out, err = run("--to mgrs --csv -", data='lat,lon,note\n44.53,-110.27,"two\nlines"\n1,2,"12 in\n3,4,6 in"\n44.53,-110.27,\n')
        self.assertEqual((status, out.count(ALDER), err), (1, 2, "line 4: a stray quote swallows rows, from here to line 5\n"))


class Messages(unittest.TestCase):
    TABLE = "id,lat,lon,elev_ft,datum\n" + "".join(f"{i},{100 + i},-110,1,\n" for i in range(25)) + "a,0,0,1,\n" * 2 + "b,1,2,3,\n" * 30 + "c,,,,\n"

    def test_explain_gives_the_plan_and_the_counts(self):
        first, *errors, warning, last = run("--to ecef --explain --csv -", data=self.TABLE)[2].splitlines()
        self.assertRegex(first, "latitude and longitude: lat 'lat' in degrees.*'elev_ft' in feet; datum from 'datum'")
        self.assertRegex(warning, "2 rows are at 0, 0.*placeholder.*line 27")
        self.assertEqual((len(errors), last), (26, "unigrid: 32 rows converted, 26 refused"))

    @unittest.skipIf(COMMAND[0] == "wine", "Wine's console redraws what is written to a terminal")
    def test_a_terminal_gets_the_same_but_counts_repeated_errors(self):
        terminal, child = pty.openpty()
        with start("--to ecef --csv -", stderr=child, stdout=subprocess.DEVNULL) as process:
            process.stdin.write(self.TABLE.encode())
            process.stdin.close()
            shown = b""
            while b"refused" not in shown:
                self.assertTrue(select.select([terminal], [], [], 60)[0])
                shown += os.read(terminal, 10_000)
        os.close(terminal)
        os.close(child)
        self.assertRegex(shown.decode(), r"^unigrid: reading .*\n(line \d+: latitude.*\n){20}line 59: .*empty.*\nunigrid: 5 more .* line 26: .*\n.*\n.*26 refused")

    def test_other_formats_are_named_in_one_message(self):
        for name, data in (("GPX", b'\xef\xbb\xbf<?xml version="1.0"?>\n<gpx>\n'), ("KML", '<kml xmlns="x">\n</kml>'.encode("utf-16")),
                           ("HTML", b"<!DOCTYPE html>\n<html>"), ("JSON", b'[\n {"lat": 1,\n "lon": 2}\n]'), ("JSON", b"[[1,2],[3,4]]"),
                           ("GeoJSON", b'{\n"type": "FeatureCollection"}'), ("xlsx", b"PK\3\4\x14\0[Content_Types].xml"),
                           ("xls", b"\xd0\xcf\x11\xe0\xa1\xb1"), ("gzip", b"\x1f\x8b\x08\0"), ("GeoPackage", b"SQLite format 3\0..GPKG"),
                           ("shapefile", b"\0\0\x27\x0a\0\0\0\0"), ("Parquet", b"PAR1\x15\0"), ("JPEG", b"\xff\xd8\xff\xe1"),
                           ("binary", b"\x03\x7e\x0c\x14\x02\0\0\0\x61\0\x0b\0\0\0NAME\0\0\0")):
            with self.subTest(name):
                status, out, err = run("--to mgrs --csv -", data=data)
                self.assertEqual((status, out), (1, b""))
                self.assertRegex(err, f"^unigrid: the input is .*{name}.*(CSV|csv|table inside).*\n$")
        for table in ("{6f2a},90,0\n", "<NAME>,lat,lon\na,90,0\n", "PAR1,90,0\n"):
            self.assertEqual(run("--to mgrs --csv -", data=table)[0], 0, table)

    def test_a_name_of_a_file_gets_a_hint(self):
        for name in (DATA / "README.md", "points.CSV"):
            self.assertIn("--csv", run("--to mgrs", name)[2])
        self.assertNotIn("--csv", run("--to mgrs", "48.5x")[2])

    def test_a_header_down_a_pipe_waits_for_its_rows(self):
        with start("--to mgrs --csv -") as process:
            process.stdin.write(b"name,lat,lon\n")
            time.sleep(0.3)
            self.assertEqual(process.communicate(b"a,44.53,-110.27\n")[0].decode(), f"name,lat,lon,mgrs\na,44.53,-110.27,{ALDER}\n")
