"""Ranges from a point, and heights above sea level."""
import json
import os
import shlex
import struct
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from support import DATA, rows_of, run

HAS_EGM96 = run("--geoid egm96 0 0")[0] == 0


class Cases(unittest.TestCase):
    def needs(self, options):
        if "egm96" in options and not HAS_EGM96:
            self.skipTest("proj-data is not installed")

    def test_each_line(self):
        rows = rows_of("cases-navigation.tsv")
        self.assertEqual(len(rows), 11)
        for options, text, expected, point in rows:
            with self.subTest(point):
                self.needs(options)
                status, out, err = run(options, data=text + "\n")
                if expected.startswith("told:"):
                    self.assertIn(expected[5:], err)
                else:
                    self.assertEqual((status, out, err), (0, expected + "\n", ""))

    def test_each_table(self):
        rows = rows_of("cases-navigation-tables.tsv")
        self.assertEqual(len(rows), 3)
        for options, table, expected, _, says, point in rows:
            with self.subTest(point):
                self.needs(options)
                status, out, err = run(options + " --csv -", data=table.replace("\\n", "\n") + "\n")
                self.assertEqual(status, 0)
                self.assertTrue(out.endswith(expected + "\n"), out)
                self.assertIn(says, err)


class Ranges(unittest.TestCase):
    def test_the_origin_may_be_in_any_form_or_in_the_inputs_grid(self):
        # On a central meridian, 999.6 m of the grid are 1 km on the ground.
        for options in ("--origin '31 north 500000 0'", "--origin geo:0,3", "--origin 0,3,100 --lon-first"):
            self.assertEqual(run("--to range", *shlex.split(options), data="31 north 500000 999.6\n"), (0, "1000.000 0.000\n", ""))
        self.assertEqual(run("--to range --from tm --origin", "1000 2000", data="1000 1000\n")[1], "1000.000 180.000\n")

    def test_the_origin_is_on_the_inputs_datum(self):
        self.assertEqual(run("--to range --datum NAD27 --origin 44,-110", data="44 -110\n")[1], "0.000 0.000\n")
        self.assertGreater(float(run("--to range --datum NAD27 --origin geo:44,-110", data="44 -110\n")[1].split()[0]), 50)
        self.assertIn("geo:", run("--to range --from EPSG:26712 --origin 44,-110", data="500000 4900000\n")[2])

    def test_an_azimuth_is_never_written_as_360(self):
        self.assertEqual(run("--to range --decimals 1 --origin 0,0", data="1 -0.00001\n")[1], "110574.4 0.0\n")

    def test_a_table_gets_two_columns(self):
        self.assertEqual(run("--to range --decimals 0 --origin 0,0 --csv -", data="lat,lon\n0,1\n")[1], "lat,lon,distance,azimuth\n0,1,111319,90\n")

    def test_wrong_usage(self):
        for options in ("--to range", "--from range --origin 0,0", "--to range --origin nowhere", "--to range --origin 0,0 --axes ned"):
            self.assertEqual(run(options, data="")[0], 2, options)


class Heights(unittest.TestCase):
    """With a geoid that is 50 m everywhere from 40 to 50 north and 0 to 10 east."""

    @classmethod
    def setUpClass(cls):
        cls.folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(cls.folder.cleanup)
        cls.path = Path(cls.folder.name, "flat.gtx")
        cls.path.write_bytes(struct.pack(">4d2i4f", 40, 0, 10, 10, 2, 2, *[50] * 4))

    def convert(self, options, text):
        return run(options + " --decimals 0 --geoid", str(self.path), data=text + "\n")

    def test_a_text_says_what_its_height_is_above(self):
        for note in ("480 m MSL", "480 AMSL", "480m a.s.l.", "480 masl", "480 m above mean sea level", "480 m (EGM96)", "1575 ft MSL"):
            self.assertEqual(self.convert("--to geodetic", "47.0, 8.0, " + note), (0, "47 8 530\n", ""), note)
        self.assertEqual(self.convert("--to geodetic --height msl", "47.0, 8.0, 480 m HAE")[1], "47 8 480\n")
        self.assertEqual(self.convert("--to geodetic", "32 north 424000 5205650, 480 m MSL")[1], "47 8 530\n")
        self.assertEqual(self.convert("--to geodetic --height msl", "$GPGGA,1,4700.0,N,00800.0,E,1,08,0.9,480.0,M,47.0,M,,")[1], "47 8 527\n")
        self.assertEqual(self.convert("--to geodetic", "47.0, 8.0, 480 m AGL")[0], 1)

    def test_a_table_says_so_in_its_header_or_its_cells(self):
        for header, cells, height in (("alt_amsl", "480", 530), ("Elevation (m a.s.l.)", "480", 530), ("orthometric_height", "480", 530),
                                      ("GPSAltitude,GPSAltitudeRef", "480,0", 530), ("height", "480 m MSL", 530),
                                      ("height,crs", "480,WGS 84 + EGM96 height", 530), ("alt_hae", "480", 480),
                                      ("elevation,vertical_datum", "480,NAVD88", 530), ("alt_va,alt_datum_cd", "480,NGVD29", 530),
                                      ("Height (mAOD)", "480", 530), ("Höhe (m ü. NN)", "480", 530), ("height_above_geoid", "480", 530),
                                      ("h_ell", "480", 480), ("Ellipsoidal height,crs", "480,WGS 84 + EGM96 height", 480),
                                      ("altitude_above_seaLevel,altitude", "480,480", 530)):
            status, out, err = self.convert("--to geodetic --csv -", f"lat,lon,{header}\n47.0,8.0,{cells}")
            self.assertEqual((status, out.split(",")[-1], err), (0, f"{height}\n", ""), header)

    def test_other_programs_files_say_so_above_their_rows(self):
        for kind, option, height in (("geodetic", "ellipsoid", "530"), ("ellipsoidal", "msl", "480")):
            log = f"% (lat/lon/height=WGS84/{kind},Q=1:fix)\nlatitude(deg),longitude(deg),height(m)\n47.0,8.0,480"
            self.assertEqual(self.convert(f"--to geodetic --height {option} --csv -", log)[1].strip().split(",")[-1], height)
        file = "COORDINATES: Geodetic\nDATUM: WGE\nGEOID/MSL HEIGHT\nEND OF HEADER\n47.0, 8.0, 480"
        self.assertIn("530", self.convert("--to geodetic --csv -", file)[1])

    def test_an_origin_that_may_be_of_another_kind_than_the_rows_is_told(self):
        self.assertIn("--origin", self.convert("--to local --origin 47,8,480", "47.0, 8.0, 480 m MSL")[2])
        self.assertEqual(self.convert("--to local --origin 47,8,480HAE", "47.0, 8.0, 480 m MSL"), (0, "0 0 50\n", ""))

    def test_a_sample_that_no_geoid_reaches_is_missing(self):
        self.path.with_name("holes.gtx").write_bytes(struct.pack(">4d2i4f", 40, 0, 10, 10, 2, 2, 50, 50, 50, -999))
        self.assertIn("no value", run("--to ecef --height msl --geoid", str(self.path.with_name("holes.gtx")), data="47 8\n")[2])

    def test_geojson_and_a_frames_origin_take_the_geoid_too(self):
        out = self.convert("--to geojson", "47.0, 8.0, 480 m MSL")[1]
        self.assertEqual(json.loads(out)["features"][0]["geometry"]["coordinates"], [8, 47, 530])
        self.assertEqual(self.convert("--from geodetic --height msl --to local --origin 47,8,470", "47 8 480")[1], "0 0 10\n")
        self.assertEqual(self.convert("--from local --to geodetic --to-height msl --origin 47,8,470", "0 0 10")[1], "47 8 430\n")

    def test_a_datum_shift_leaves_a_height_above_sea_level(self):
        options = "--from geodetic --to geodetic --height msl --to-height msl --datum ED50"
        self.assertTrue(run(options, data="47 8 480\n")[1].endswith(" 480.000\n"))
        # Up to an old datum's ellipsoid is the way through that of WGS 84.
        self.assertEqual(self.convert("--from geodetic --to geodetic --height msl --to-datum ED50", "47 8 480")[1],
                         self.convert("--from geodetic --to geodetic --to-datum ED50", "47 8 530")[1])

    def test_what_cannot_be_done_is_told(self):
        self.assertIn("outside the geoid's grid", self.convert("--to ecef", "30.0, 8.0, 480 m MSL")[2])
        self.assertIn("--height msl", self.convert("--to ecef", "47.0, 8.0, 480 m")[2])
        self.assertIn("--geoid", run("--to local --origin 47,8,0", data="47.0, 8.0, 480 m MSL\n")[2])
        self.assertEqual(run("--from geodetic --to geodetic --to-height msl", data="47 8 480\n")[:2], (1, "\n"))
        self.assertEqual(run("--to mgrs", data="47.0, 8.0, 480 m MSL\n"), run("--to mgrs", data="47 8\n"))
        for options in ("--to ecef --to-height msl", "--geoid missing.gtx", f"--geoid {DATA / 'places.csv'}"):
            self.assertEqual(run(options, data="")[0], 2, options)

    def test_egm96_is_sought_where_the_variables_say_and_else_its_package_is_named(self):
        with mock.patch.dict(os.environ, PROJ_DATA=self.folder.name, PROJ_LIB="", GEOGRAPHICLIB_GEOID_PATH=self.folder.name, GEOGRAPHICLIB_DATA=""):
            self.assertIn("proj-data", run("--geoid egm96 0 0")[2])
            Path(self.folder.name, "egm96_15.gtx").write_bytes(self.path.read_bytes())
            self.assertEqual(run("--geoid egm96 --to geodetic --height msl --decimals 0 47 8")[1], "47 8 50\n")
