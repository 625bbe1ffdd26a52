"""One reader of a coordinate: every grid takes what UTM takes, and a cell takes what a line takes."""
import shlex
import unittest

from support import rows_of, run, table

TM_46 = "--from tm --central-meridian 93 --scale 0.9996 --false-easting 500000"
FEET = "+proj=tmerc +lon_0=93 +x_0=0 +datum=WGS84 +units=ft"
# Each grid, a point on its central meridian or at its origin, and that point's latitude and longitude.
GRIDS = (
    ("--from EPSG:32646", "500000", "0", "0.000 93.000"),
    ("--from EPSG:32646 --hemisphere north", "500000", "0", "0.000 93.000"),
    ("--from EPSG:32746", "500000", "10000000", "0.000 93.000"),
    ("--zone 46north", "500000", "0", "0.000 93.000"),
    (TM_46, "500000", "0", "0.000 93.000"),
    ("--from EPSG:27700 --to-datum OSGB36 --allow-outside", "400000", "-100000", "49.000 -2.000"),
)


def geodetic(options, text):
    return run(options + " --to geodetic --decimals 3", data=text + "\n")


def cells(options, header, row, *words):
    """The latitude and the longitude of a table's one row, or the message if it has none."""
    status, out, err = table(options + " --to latlon --decimals 4", header + "\n" + row, *words)
    return " ".join(out.splitlines()[1].split(",")[-2:]) if status == 0 else err


def named_cells(header, row, unit=""):
    """`cells`, with each column given as the part that its header names."""
    parts = (name + (unit if name in ("lat", "lon") else "") + "=" + name for name in header.split(","))
    return cells("--columns " + ",".join(parts), "id," + header, "A," + row)


class Cases(unittest.TestCase):
    def test_each_line(self):
        rows = rows_of("cases-evidence.tsv")
        self.assertEqual(len(rows), 8)
        for options, text, expected, point in rows:
            with self.subTest(point):
                status, out, err = run("", *shlex.split(options), data=text + "\n")
                if expected.startswith("told:"):
                    self.assertRegex(err, "(?i)" + expected[5:])
                else:
                    self.assertEqual((status, out), (0, expected + "\n"))


class Grids(unittest.TestCase):
    def test_a_height_after_the_northing_reaches_the_output(self):
        heights = {"5": 5, "46": 46, "50": 50, "-12": -12, "171.25": 171.25, "50 m": 50, "46m": 46,
                   "100 ft": 30.48, "1.5e2": 150, "h=7": 7, "0": 0}
        for options, x, y, place in GRIDS:
            for gap in (" ", ",", "; "):
                with self.subTest((options, gap)):
                    typed = [height for height in heights if gap != "," or height[-1].isdigit()]
                    status, out, _ = geodetic(options, "\n".join(gap.join((x, y, h)) for h in typed))
                    self.assertEqual((status, out), (0, "".join(f"{place} {heights[h]:.3f}\n" for h in typed)))

    def test_a_height_reaches_geocentric_coordinates(self):
        for options, text in (("--from tm", "0 0 50"), ("", "31 north 166021.443 0 50")):
            self.assertEqual(run(options + " --to ecef --decimals 0", data=text + "\n")[:2], (0, "6378187 0 0\n"))

    def test_labels_in_either_order_and_exponents(self):
        for options, x, y, place in GRIDS:
            texts = (f"E: {x} N: {y}", f"Northing: {y}, Easting: {x}", f"{y}mN {x}mE", f"x={x} y={y}", f"Y {y} X {x}",
                     f"E {float(x):e} N {float(y):E}", f"{x[0]}e5 mE {y} mN")
            lines = "\n".join(texts + tuple(text + ", 5" for text in texts))
            with self.subTest(options):
                self.assertEqual(geodetic(options.replace("--zone", "--from utm --zone"), lines)[:2],
                                 (0, f"{place} 0.000\n" * len(texts) + f"{place} 5.000\n" * len(texts)))

    def test_a_third_number_never_replaces_the_zone(self):
        for text in ("500000 0 50", "500000,0,5", "500000 E 0 N 47"):
            status, _, err = geodetic("--zone 46 --hemisphere north", text)
            self.assertEqual(status, 1)
            self.assertRegex(err, "height.*--hemisphere")
        self.assertEqual(geodetic("--zone 46 --hemisphere north", "500000 0 50 m")[1], "0.000 93.000 50.000\n")
        # Zone 50M has this northing too, and a sign makes a zone in the standard's own spelling.
        self.assertEqual(geodetic("--from EPSG:32746", "500000 10000000 50 m\n500000 10000000 -50")[1],
                         "0.000 93.000 50.000\n0.000 93.000 -50.000\n")

    def test_numbers_with_another_reading_are_refused(self):
        for options, text in (("--hemisphere north", "494301 4232601 5 1200"),
                              ("--from EPSG:32633 --hemisphere north", "7 601968 5340363 171"),
                              ("--from EPSG:32633", "32 500000 4650"), ("--from EPSG:27700", "7 530000 80000"),
                              ("--from EPSG:27700", "530000 180 000"), ("--zone 33north", "500000,5 4650")):
            with self.subTest(text):
                self.assertEqual(geodetic(options, text)[:2], (1, "\n"))

    def test_a_grid_in_feet_takes_no_metres_and_no_bare_height(self):
        def convert(form, text):
            return run(f"--to {form} --decimals 2 --from", FEET, data=text + "\n")[:2]
        self.assertEqual(convert("latlon", "E 0 N 0 100"), (0, "0.00 93.00\n"))
        self.assertEqual(convert("geodetic", "0 0 100 ft"), (0, "0.00 93.00 30.48\n"))
        self.assertEqual(convert("geodetic", "0 0 100"), (1, "\n"))
        self.assertEqual(convert("latlon", "0 mE 0 mN"), (1, "\n"))
        self.assertIn("unit", cells("", "id,easting,northing", "A,0 mE,0 mN", "--from", FEET))

    def test_a_grid_with_other_axes_takes_no_labels(self):
        status, _, err = run("--to latlon --from", "+proj=tmerc +lon_0=29 +axis=wsu +datum=WGS84", data="E 1 N 2\n")
        self.assertEqual(status, 1)
        self.assertIn("axes", err)

    def test_x_is_not_taken_for_the_easting_where_it_may_be_the_northing(self):
        self.assertIn("E and N", geodetic("--from EPSG:2180", "x=500000 y=400000")[2])
        self.assertEqual(geodetic("--from EPSG:2180", "N=500000 E=400000")[0], 0)

    def test_cells_take_labels_in_every_grid(self):
        for options, x, y, place in GRIDS:
            for row in (f"{x} mE,{y} mN", f"E{x},N{y}", f"x={x},y={y}", f"{x[0]}e5 E,{y}"):
                with self.subTest((options, row)):
                    found = cells(options, "id,easting,northing", "A," + row)
                    self.assertEqual(found, " ".join(angle + "0" for angle in place.split()))
        self.assertIn("after the easting", cells(TM_46, "id,easting,northing", "A,0 mN,500000 mE"))


class Angles(unittest.TestCase):
    def test_a_cell_takes_what_a_line_takes(self):
        self.assertIn(",31UDQ4824711947\n", table("--to mgrs", "lat,lon\n48-51-30N,2-17-40E")[1])
        for lat, lon in (("48-51-36N", "2-17-24E"), ("N48-51-36", "E2-17-24"), ("48-51.6 north", "2-17.4 east"),
                         ("48d51m36sN", "2d17m24sE"), ("485136N", "0021724E"), ("4.886e1 N", "2.29e0 E")):
            with self.subTest(lat):
                self.assertEqual(run("--to latlon --decimals 4", data=f"{lat} {lon}\n")[1], "48.8600 2.2900\n")
                self.assertEqual(cells("", "lat,lon", f"{lat},{lon}"), "48.8600 2.2900")
        self.assertEqual(named_cells("lat,ns,lon,ew", "48-51-36,S,2-17-24,W"), "-48.8600 -2.2900")

    def test_packed_angles_beside_their_letters(self):
        for text in ("0930.6,S,07015.0,W", "S,0930.6,W,07015.0", "S 0930.6, W 7015.0", "930.6,S,7015.0,W", "S930.6W07015"):
            with self.subTest(text):
                self.assertEqual(run("--to latlon --decimals 4", data=text + "\n")[1], "-9.5100 -70.2500\n")
        for header, row in (("lat,ns,lon,ew", "0930.6,S,07015.0,W"), ("ns,lat,ew,lon", "S,930.6,W,7015"),
                            ("lat,lon", "930.6 S,W 7015"), ("lat,ns,lon,ew", "0930.6,S,70°15',W")):
            with self.subTest(row):
                self.assertEqual(named_cells(header, row), "-9.5100 -70.2500")
        self.assertEqual(cells("--columns lat:south=lat,lon:west=lon", "lat,lon", "0930.6,70 15"), "-9.5100 -70.2500")

    def test_lost_zeros_are_refused_unless_the_packing_is_stated(self):
        for header, row in (("lat,ns,lon,ew", "5130.6,N,7.5,W"), ("lat,lon", "5130.6N,W 7.5")):
            self.assertIn("leading zeros", named_cells(header, row))
            self.assertEqual(named_cells(header, row, ":ddmm"), "51.5100 -0.1250")


class Wkt(unittest.TestCase):
    def test_the_latitude_may_come_first(self):
        lines = "POINT (43.25 6.65)\nSRID=4326;POINT Z (-13.38 -176.19 35)\nLat/Lon: POINT (1 2) (WGS 84)\n1 2"
        self.assertEqual(geodetic("--lat-first", lines),
                         (0, "43.250 6.650 0.000\n-13.380 -176.190 35.000\n1.000 2.000 0.000\n1.000 2.000 0.000\n", ""))
        self.assertEqual(cells("--lat-first --columns geom", "name,geom", "A,POINT (43.25 6.65)"), "43.2500 6.6500")

    def test_the_flag_is_named_only_where_it_would_help(self):
        self.assertIn("--lat-first", geodetic("", "POINT (-13.38 -176.19)")[2])
        self.assertNotIn("--lat-first", geodetic("", "POINT (100 176)")[2])
        self.assertNotIn("-first", geodetic("--lat-first", "POINT (176 13)")[2])
        self.assertEqual(run("--lat-first --lon-first 1 2")[0], 2)
