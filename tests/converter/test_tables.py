"""The converter on tables."""
import json
import select
import tempfile
import unittest
from pathlib import Path

from support import COMMAND, DATA, run, start

ANKARA = "36SVK8753218973"  # 39.920766 32.85411
POLE = "ZAH0000000000"


class Tables(unittest.TestCase):
    def check(self, table, expected, options="--to mgrs", note=""):
        status, out, err = run(options + " --csv -", data=table)
        self.assertEqual((status, out), (0, expected))
        self.assertRegex(err, f"^unigrid: warning: .*{note}.*\n$" if note else "^$")

    def refusal(self, table, options="--to mgrs"):
        status, out, err = run(options + " --csv -", data=table)
        self.assertEqual((status, out), (2, ""))
        return err

    def test_the_places(self):
        rows = (DATA / "places.csv").read_text("utf-8").splitlines()
        cells = ["mgrs", *(DATA / "places-mgrs.txt").read_text().splitlines()]
        self.assertEqual(run("--to mgrs --csv", DATA / "places.csv"),
                         (0, "".join(f"{row},{cell}\n" for row, cell in zip(rows, cells)), ""))

    def test_headers_in_any_case_and_order(self):
        for lon, lat in (("LON", "LAT"), ("Longitude (°)", " Latitude (°)"), ("decimalLongitude", "decimalLatitude"),
                         ("gps_lng", "gps_lat"), ('"long"', '"lat"'), ("site lon", "site lat"), ("Längengrad", "Breitengrad")):
            with self.subTest(lat):
                self.check(f"{lon},x,{lat}\n32.85411,,39.920766\n", f"{lon},x,{lat},mgrs\n32.85411,,39.920766,{ANKARA}\n")

    def test_one_text_column_and_grid_columns(self):
        for header, row in (("n,MGRS", "1,31NEA0000000000"), ("n,Position", '1,"0, 3"'), ("n,lonlat", "1,3 0"), ("n,anything", "1,31NEA0000000000"),
                            ("Zone,Easting,Northing", "31N,500000,0"), ("northing,easting,zone,hemisphere", "10000000,500000,31,S"),
                            ("UTM Zone,UTM Band,UTM Easting (m),UTM Northing (m)", "31,N,500000,0")):
            with self.subTest(header):
                self.check(f"{header}\n{row}\n", f"{header},latitude,longitude\n{row},0,3\n", "--to latlon --decimals 0 --corner",
                           {"n,Position": "other order", "n,anything": "'anything'"}.get(header, ""))

    def test_heights_and_xyz(self):
        self.check("lat,lon,alt\n0,90,5\n", "lat,lon,alt,x,y,z\n0,90,5,0,6378142,0\n", "--to ecef --decimals 0")
        self.check("z,y,x\n0,6378142,0\n", "z,y,x,latitude,longitude,height\n0,6378142,0,0,90,5\n", "--from ecef --to geodetic --decimals 0")

    def test_doubt_names_the_candidates(self):
        self.assertRegex(self.refusal("from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n"), r"lat=1,lon=2 .*from_lon.*\n.*lat=3,lon=4 .*to_lat")
        self.assertRegex(self.refusal(f"lat,lon,mgrs\n80,0,{POLE}\n"), r"lat=1,lon=2 .*80.00000°N.*\n.*text=3 .*'mgrs'")
        self.assertIn("name, kind, size", self.refusal("name,kind,size\na,b,2\n"))
        self.assertIn("nope", self.refusal("a,b\n1,2\n", "--to mgrs --columns a,nope"))

    def test_columns_by_option(self):
        for columns in ("Y,x", "2,1"):
            self.check("x,y\n0,90\n", f"x,y,mgrs\n0,90,{POLE}\n", f"--to mgrs --columns {columns}")
        self.check("a,b,c,d\n1,S,2,W\n", "a,b,c,d,latitude,longitude\n1,S,2,W,-1,-2\n", "--to latlon --decimals 0 --columns a,b,c,d")

    def test_no_header(self):
        self.check("a,90,0\nb,90,0", f"a,90,0,{POLE}\nb,90,0,{POLE}", note="nothing names the columns")
        self.check("0\t90\n", f"0\t90\t{POLE}\n", "--to mgrs --lon-first", note="nothing names the columns")

    def test_the_dialect_is_kept(self):
        table = 'sep=;{0}Orte, 2026{0}{0}Name;Lat;Lon{0}"Zürich; ""alt""{0}2";1,5;-2,5{0};;{0}{0} € ;0;3'
        result = ('sep=;{0}Orte, 2026{0}{0}Name;Lat;Lon;latitude_dm;longitude_dm{0}'
                  '"Zürich; ""alt""{0}2";1,5;-2,5;1°30,0\'N;2°30,0\'W{0};;;;{0}{0} € ;0;3;0°00,0\'N;3°00,0\'E')
        for encoding, mark in (("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-le", "\ufeff"), ("utf-16-be", "\ufeff"), ("utf-16-le", ""), ("cp1252", "")):
            for end in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, end=end):
                    self.check((mark + table.format(end)).encode(encoding), (mark + result.format(end)).encode(encoding), "--to dm --decimals 1", "'Orte, 2026'")

    def test_the_decimal_mark_may_first_show_in_a_later_row(self):
        self.check("lat;lon\n1;2\n1,5;2\n", "lat;lon;latitude;longitude\n1;2;1,0;2,0\n1,5;2;1,5;2,0\n", "--to latlon --decimals 1")

    def test_a_late_windows_character_sets_the_encoding_of_a_file(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "t.csv").write_bytes(b"n,lat,lon\n" + b"a,1,2\n" * 30_000 + b"\xfc,1,2\n")
            out = run("--to dm --csv", Path(folder, "t.csv"), data=b" ")[1]
        self.assertEqual((out.count(b"\xb0"), out.count(b"\xc2")), (60_002, 0))

    def test_a_file_may_have_a_name_in_any_script(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "точки.csv").write_text("lat,lon\n90,0\n")
            self.assertEqual(run("--to mgrs --csv", Path(folder, "точки.csv")), (0, f"lat,lon,mgrs\n90,0,{POLE}\n", ""))

    def test_a_title_is_not_the_header(self):
        for title in ("Coordinates", "Location list,,", "Version,1,2", "# lat and lon of sites"):
            with self.subTest(title):
                self.check(f"{title}\nn,lat,lon\na,90,0\n", f"{title}\nn,lat,lon,mgrs\na,90,0,{POLE}\n", note="" if title == "Coordinates" else title)

    def test_results_are_quoted_and_named_apart(self):
        self.check("latitude,longitude\n0,3\n", "latitude,longitude,latitude_2,longitude_2\n0,3,0,3\n", "--to latlon --decimals 0")
        self.check("lat,lon\n0,3\n", 'lat,lon,hybrid\n0,3,"31N, 500000mE, 0mN"\n', "--to hybrid")
        self.check("coordinates\n90, 0\n", f'coordinates,mgrs\n"90, 0",{POLE}\n', note="other order")

    def test_no_result_starts_a_formula(self):
        out = run("--csv -", data="lat\tlon\n-33.5\t-70.5\n")[1]
        for cell in out.splitlines()[1].split("\t"):
            self.assertRegex(cell, r'^(-\d+\.\d+$|"?\w)')

    def test_a_bad_row_keeps_its_place(self):
        status, out, err = run("--to mgrs --csv -", data='n,lat,lon\n"a\nb",x,0\nc,90\nd,1,5,2,5\ne,90,0,,\nf,100,5\n"g,90,0\n')
        self.assertEqual((status, out), (1, f'n,lat,lon,mgrs\n"a\nb",x,0,\nc,90,,\nd,1,5,2,5,\ne,90,0,{POLE},,\nf,100,5,\n"g,90,0\n'))
        self.assertRegex(err, r"^unigrid: .*exchanged.*\nline 2: .*\nline 4: .*empty\nline 5: .*5 cells.*\nline 7: .*swapped.*\nline 8: .*quote.*\n$")

    def test_spreadsheet_spellings_of_a_number(self):
        for cell in ("９０．０", "'90", '="90"', " 9.0E+01 "):
            self.check(f"lat,lon\n{cell},0\n", f"lat,lon,mgrs\n{cell},0,{POLE}\n")
        for cell in ("(66.28)", "66.28-", "#N/A"):
            self.assertEqual(run("--to mgrs --csv -", data=f"lat,lon\n{cell},0\n")[:2], (1, f"lat,lon,mgrs\n{cell},0,\n"))

    def test_an_oversized_record_is_refused_and_passed_on(self):
        big = "x" * 3_000_000
        status, out, err = run("--to mgrs --csv -", data=f"n,lat,lon\na,90,0\n{big},90,0\nb,{'9' * 1025},0\nc,90,0\n")
        self.assertEqual((status, out), (1, f"n,lat,lon,mgrs\na,90,0,{POLE}\n{big},90,0,\nb,{'9' * 1025},0,\nc,90,0,{POLE}\n"))
        self.assertRegex(err, r"^line 3: .*1 MB.*\nline 4: .*1 KB\n$")

    def test_records_survive_the_edges_of_reads(self):
        row = '"é\U0001F30D\r\n""",90,0'
        for encoding in ("utf-8", "utf-16"):
            self.check(("n,lat,lon\r\n" + f"{row}\r\n" * 70_000).encode(encoding),
                       ("n,lat,lon,mgrs\r\n" + f"{row},{POLE}\r\n" * 70_000).encode(encoding))

    def test_an_empty_table_is_said_to_be_empty(self):
        for data in (b"", b"\xef\xbb\xbf"):
            self.assertEqual(run("--to mgrs --csv -", data=data)[::2], (0, "unigrid: warning: the table is empty\n"))

    @unittest.skipIf(COMMAND[-1].endswith(".exe"), "Windows' C runtime cannot tell")
    def test_the_output_may_not_go_to_the_input(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "points.csv")
            path.write_text("lat,lon\n90,0\n")
            for options in (f"--csv {path}", "--csv -", ""):
                with path.open("rb") as given, path.open("ab") as appended, \
                        start(f"--to mgrs {options}", stdin=given, stdout=appended) as process:
                    try:
                        self.assertIn(b"are the same file", process.communicate(timeout=10)[1])
                    finally:
                        process.kill()
                self.assertEqual((process.returncode, path.read_text()), (2, "lat,lon\n90,0\n"))

    def test_a_row_down_a_pipe_is_answered_at_once(self):
        with start("--to mgrs --csv -") as process:
            process.stdin.write(b"lat,lon\n90,0\n")
            self.assertTrue(select.select([process.stdout], [], [], 60)[0])
            self.assertEqual(process.stdout.read(100).decode(), f"lat,lon,mgrs\n90,0,{POLE}\n")

    def test_geojson_escapes_the_cells(self):
        table = 'n,n,lat,lon\n"a""\\\n</script>",\xfc\x01,1,2\nb,,x,2\n'.encode("cp1252")
        out = run("--to geojson --csv -", data=table)[1]
        good, bad = json.loads(out)["features"]
        self.assertEqual(good["properties"], {"n": 'a"\\\n</script>', "n_2": "ü\x01", "lat": "1", "lon": "2"})
        self.assertEqual((good["geometry"]["coordinates"], bad["geometry"]), ([2, 1], None))
        self.assertNotIn(b"<", out)
