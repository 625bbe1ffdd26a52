"""The converter's datums, EPSG codes and PROJ strings. The positions are PROJ's, from cases-datums.tsv."""
import json
import re
import shlex
import unittest

from support import DATA, run

SHIFTED = "44.529918 -110.270792"  # 44.53 -110.27 on NAD 27
FLORIDA = "+proj=tmerc +lat_0=24.3333333333333 +lon_0=-81 +k=0.999941177 +x_0=200000.0001016 +y_0=0 +datum=NAD83 +units=us-ft"
LO29 = "+proj=tmerc +axis=wsu +lon_0=29 +datum=WGS84"
SIX = "--to latlon --decimals 6"


def added(options, *words, data):
    """The status, what was added to each row, and standard error."""
    status, out, errors = run(options + " --csv -", *words, data=data)
    return status, [new[len(old):].strip(",").replace(",", " ") for old, new in zip(data.splitlines(), out.splitlines())][1:], errors


class Lines(unittest.TestCase):
    def test_each_case(self):
        rows = [line.split("\t") for line in (DATA / "cases-datums.tsv").read_text("utf-8").splitlines()[1:]]
        self.assertEqual(len(rows), 13)
        for options, text, expected, point in rows:
            with self.subTest(point):
                found = run("", *shlex.split(options), data=text + "\n")[:2]
                self.assertEqual(found, (1, "\n") if expected == "refused" else (0, expected + "\n"))

    def test_the_uncertainty_is_told_once(self):
        status, out, errors = run(SIX + " --datum NAD27", data="44.53 -110.27\n" * 2000)
        self.assertEqual((status, out), (0, f"{SHIFTED}\n" * 2000))
        self.assertRegex(errors, r"^unigrid: shifting from NAS-C .* about 9 m\n$")

    def test_a_point_outside_the_area_names_the_solutions_that_cover_it(self):
        status, out, errors = run(SIX + " --datum NAS-C", data="64.8 -160\n44.53 -110.27\n")
        self.assertEqual((status, out), (1, f"\n{SHIFTED}\n"))
        self.assertRegex(errors, "line 1: .*outside the area of NAS-C.* are NAS-D;.*--allow-outside")
        self.assertEqual(run("--to mgrs --datum NAD27 --allow-outside 64.8 -160")[0], 0)

    def test_a_datum_named_without_a_solution_takes_the_one_that_covers_each_point(self):
        def alone(solution, text):
            return run(f"{SIX} --datum {solution} --allow-outside", data=text)[1]
        status, out, errors = run(SIX + " --datum NAD27", data="64.8 -160\n44.53 -110.27\n60.7 -135.1\n48 2\n")
        self.assertEqual((status, out), (1, alone("NAS-D", "64.8 -160\n") + f"{SHIFTED}\n" + alone("NAS-J", "60.7 -135.1\n") + "\n"))
        self.assertEqual(sorted(re.findall(r"from (NAS-.) .*one standard error", errors)), ["NAS-C", "NAS-D", "NAS-J"])
        self.assertEqual(alone("NAD27", "64.8 -160\n"), alone("NAS-C", "64.8 -160\n"))
        self.assertEqual(run("--to mgrs --to-datum ED50 40.4 -3.7")[1:], run("--to mgrs --to-datum EUR-D 40.4 -3.7")[1:])

    def test_a_datum_s_own_code_is_not_taken_for_a_system(self):
        for option in ("--from", "--to"):
            self.assertIn("PROJ converts it", run(option, "EPSG:6267", "44", "-110")[2])  # a grid in Colombia

    def test_angles_that_are_only_respelled_are_shifted_only_if_asked(self):
        text = "44.53 -110.27 (NAD 27)"
        status, out, errors = run(SIX, text)
        self.assertEqual((status, out), (0, "44.530000 -110.270000\n"))
        self.assertIn("--to-datum", errors)
        self.assertEqual(run(SIX + " --to-datum WGS84", text)[:2], (0, SHIFTED + "\n"))
        self.assertEqual(run("--to mgrs --digits 4", text)[:2], run("--to mgrs --digits 4", SHIFTED)[:2])

    def test_a_line_that_names_its_datum_overrides_the_option(self):
        lines = "44.53 -110.27 (WGS 84)\ngeo:44.53,-110.27\n44.53 -110.27\n"
        self.assertEqual(run(SIX + " --datum NAD27", data=lines)[:2], (0, "44.530000 -110.270000\n" * 2 + SHIFTED + "\n"))

    def test_usng_on_nad27_carries_its_suffix(self):  # NGA.SIG.0012, 14.2
        self.assertEqual(run("--to mgrs,usng --datum NAD27 --to-datum NAD27", data="39 -117\n"),
                         (0, "11SNP0000016568 | 11SND0000016568 (NAD 27)\n", ""))
        self.assertEqual(run("--to usng --ellipsoid CC 39 -117"), (0, "11SND0000016568\n", ""))

    def test_a_shifted_grid_position_keeps_its_zone(self):
        self.assertRegex(run("--from EPSG:26712 --to utm --decimals 0 900000 4927481")[1], r"^12 north 8999\d\d 49276\d\d\n$")
        self.assertEqual(run("--from EPSG:25833 --to EPSG:25833 --decimals 0 -32000 6734000")[:2], (0, "-32000 6734000\n"))

    def test_a_grid_with_only_an_ellipsoid_is_not_shifted(self):
        grid = "+proj=utm +zone=12 +ellps=clrk66"
        status, out, errors = run(SIX, "--from", grid, "559312.4", "4927481.6")
        self.assertEqual((status, out), run(SIX + " --ellipsoid CC 12 north 559312.4 4927481.6")[:2])
        self.assertIn("warning: the grid of --from names only an ellipsoid", errors)
        self.assertEqual(run(SIX + " --datum NAD27", "--from", grid, "559312.4", "4927481.6")[1], "44.500085 -110.254722\n")

    def test_a_cell_s_outline_is_shifted_too(self):
        def corners(*words):
            ring = json.loads(run("--to geojson", *words)[1])["features"][0]["geometry"]["coordinates"][0]
            return min(lon for lon, _ in ring), min(lat for _, lat in ring)
        west, south = corners("11S ND 00000 16568 (NAD 27)")
        self.assertAlmostEqual(west, -117.000915, delta=2e-5)
        self.assertAlmostEqual(south, 38.999924, delta=2e-5)

    def test_wrong_usage_names_its_cause(self):
        for words, cause in ((["--from", "EPSG:2154"], "PROJ converts it"), (["--to", "+proj=lcc +lat_1=3"], "+proj=lcc"),
                             (["--from", "+proj=tmerc +foo=1"], "+foo=1"), (["--datum", "Atlantis"], "--list-datums"),
                             (["--datum", "NAD27", "--ellipsoid", "CC"], "its own ellipsoid"),
                             (["--from", "EPSG:26712", "--datum", "ED50"], "not the datum"),
                             (["--to", "geojson", "--to-datum", "ED50"], "always on WGS 84"),
                             (["--to", "mgrs,EPSG:26712"], "--to-datum"), (["--to", "EPSG:3031,EPSG:3976"], "only one")):
            with self.subTest(words):
                status, _, errors = run("", *words, "1", "2")
                self.assertEqual(status, 2)
                self.assertIn(cause, errors)

    def test_the_list_of_datums(self):
        self.assertRegex(run("--list-datums")[1], r"\nNAS-C +NORTH AMERICAN 1927, CONUS +15 +-135 +60 +-60 +9.3 m\n")


class Tables(unittest.TestCase):
    def test_a_known_datum_shifts_its_row(self):
        names = ("NAD27", "NAS-C", "EPSG:4267", "North American Datum 1927", "NAD27 CONUS", "NAD27 / UTM zone 12N")
        table = "lat,lon,datum\n" + "".join(f"44.53,-110.27,{name}\n" for name in (*names, "WGS84", "", "ED50", "mine"))
        status, cells, errors = added(SIX + " --to-datum WGS84", data=table)
        self.assertEqual((status, cells), (1, [SHIFTED] * len(names) + ["44.530000 -110.270000"] * 2 + ["", ""]))
        self.assertEqual(errors.count("shifting"), 1)
        self.assertEqual(added(SIX, data=table)[:2], (0, ["44.530000 -110.270000"] * 10))

    def test_no_word_that_could_change_the_datum_is_dropped(self):
        def results(*names):
            return added(SIX + " --to-datum WGS84", data="lat,lon,datum\n" + "".join(f"44.53,-110.27,{name}\n" for name in names))[1]
        old = ("NAD27 lat/long", "NAD 1927 (decimal degrees)", "GCS_North_American_1927", "NAD27 + NGVD29 height", "NAD27 / Wyoming West", "6267")
        self.assertEqual(results(*old), [SHIFTED] * len(old))
        unshifted = ("WGS84/NAD83", "WGS 84 (G1762)", "NAD83 / Puerto Rico & Virgin Is.", "EPSG:4326+5773", "ITRF92", "Mean Sea Level", "12/2026",
                     "not recorded (forced WGS84)", "World Geodetic System 1984 ensemble")
        self.assertEqual(results(*unshifted), ["44.530000 -110.270000"] * len(unshifted))
        refused = ("NAD83/NAD27", "NAD27/NAD83", "NAD83/27", "WGS84 (from Tokyo)", "WGS84 / GCJ-02", "not WGS84", "Atlantis lat/long",
                   "Atlantis + NAP height", "RD/NAP", "42/58", "Minna MSL", "NASA", "Pulkovo 1942(58)")
        self.assertEqual(results("WGS84", *refused)[1:], [""] * len(refused))

    def test_a_datum_that_is_further_than_two_metres_says_so(self):
        self.assertRegex(added("--to mgrs", data="lat,lon,datum\n21.3,-157.8,NAD83(PA11)\n")[2], "PA 11 is taken as WGS 84.* about 4 m")

    def test_a_header_names_its_datum_or_may_do_so(self):
        rows = "\n419500,6780500\n"
        self.assertEqual(added("--to mgrs --zone 51south", data="AMG66_East,AMG66_North" + rows)[:2], added("--to mgrs --from EPSG:20251", data="E,N" + rows)[:2])
        self.assertEqual(added("--to mgrs --zone 51south", data="AMG_E,AMG_N" + rows)[:2], (1, [""]))
        self.assertEqual(added("--to mgrs --zone 51south --datum AGD84", data="AMG_E,AMG_N" + rows)[:2], added("--to mgrs --from EPSG:20351", data="E,N" + rows)[:2])
        self.assertEqual(added("--to mgrs", "--from", "+proj=utm +zone=51 +south +ellps=aust_SA +towgs84=-128,-52,153", data="AMG66_E,AMG66_N" + rows)[:2],
                         added("--to mgrs --from EPSG:20251", data="E,N" + rows)[:2])
        self.assertIn("may name the datum TOKYO", added("--to mgrs", data="lat_tokyo,lon_tokyo\n35.68,139.77\n")[2])

    def test_every_way_to_name_it(self):
        place = "44.500085 -110.254722"
        for options, table, expected in (
                ("--to-datum WGS84", "Lat (NAD27),Lon (NAD27)\n44.53,-110.27", SHIFTED),
                ("--datum NAD27", "lat,lon\n44.53,-110.27", SHIFTED),
                ("--datum NAD27", "lat,lon,datum\n44.53,-110.27,", SHIFTED),
                ("--from EPSG:4267", "lat,lon\n44.53,-110.27", SHIFTED),
                ("", "zone,easting,northing,datum\n12T,559312.4,4927481.6,NAD27", place),
                ("", "epsg,easting,northing\n26712,559312.4,4927481.6", place),
                ("--from EPSG:26712", "X,Y\n559312.4,4927481.6", place),
                ("", "mgrs,datum\n11SNP0000016568,NAD27", "38.999924 -117.000915"),
                ("", "id,usng\n1,11S ND 00000 16568 (NAD 27)", "38.999924 -117.000915")):
            with self.subTest(table):
                self.assertEqual(added(f"{SIX} {options}", data=table + "\n")[:2], (0, [expected]))

    def test_a_row_may_not_contradict_its_grid(self):
        status, cells, errors = added("--to mgrs --from EPSG:32612", data="easting,northing,datum\n559312,4927481,NAD27\n559312,4927481,\n")
        self.assertEqual((status, cells), (1, ["", "12TWQ5931227481"]))
        self.assertIn("not the datum of the input's grid", errors)

    def test_feet_count_once(self):
        for header in ("easting,northing", "Easting (ft),Northing (ft)"):
            self.assertEqual(added("--to latlon --decimals 4", "--from", FLORIDA, data=header + "\n778322.1,1481960.3\n")[:2], (0, ["28.4100 -80.6200"]))
        self.assertNotEqual(added("--to latlon", "--from", FLORIDA, data="Easting (m),Northing (m)\n778322.1,1481960.3\n")[0], 0)

    def test_other_axes_are_named_and_asked_about(self):
        out = run("--decimals 1 --csv -", "--to", LO29, data="lat,lon\n-25.7,28.2\n")[1]
        self.assertEqual(out, "lat,lon,westing,southing\n-25.7,28.2,80298.1,2843842.0\n")
        table = "Y,X\n80298.1,2843842.0\n"
        self.assertEqual(run("--to latlon --csv -", "--from", LO29, data=table)[0], 2)
        self.assertEqual(added("--to latlon --decimals 4 --columns 1,2", "--from", LO29, data=table)[:2], (0, ["-25.7000 28.2000"]))
