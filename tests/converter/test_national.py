"""National grids by code, by .prj file and by letters."""
import shlex
import tempfile
import unittest
from pathlib import Path

from support import OFFER, rows_of, run, table

BRITISH = next(shlex.split(row[0])[1] for row in rows_of("cases-national.tsv") if "PROJCS" in row[0])


class Cases(unittest.TestCase):
    def test_each_line(self):
        rows = rows_of("cases-national.tsv")
        self.assertEqual(len(rows), 21)
        for options, text, expected, point in rows:
            with self.subTest(point):
                status, out, err = run("", *shlex.split(options), data=text + "\n")
                if expected.startswith("told:"):
                    self.assertIn(expected[5:], err.replace("--allow-outside", ""))
                else:
                    self.assertEqual((status, out), (0, expected + "\n"))
                    self.assertNotIn("warning", err)

    def test_each_table(self):
        rows = rows_of("cases-national-tables.tsv")
        self.assertEqual(len(rows), 3)
        for options, escaped, expected, rule, says, point in rows:
            with self.subTest(point):
                text = escaped.replace("\\n", "\n")
                status, _, err = table(options, text)
                self.assertEqual(status, 2)
                self.assertIn(says, err)
                if rule == "ask":
                    out = table(options, text, *shlex.split(OFFER.findall(err)[0]))[1]
                    self.assertEqual([line.split(",", 2)[2] for line in out.splitlines()[1:]], expected.split(" | "))


class Definitions(unittest.TestCase):
    def test_a_file_gives_what_its_code_gives_on_either_side(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "roads, 2.prj"
            for encoding, text in (("utf-8", BRITISH), ("utf-8-sig", BRITISH.replace(",P", ",\r\n  P") + "\r\n\0"), ("utf-16", BRITISH)):
                path.write_bytes(text.encode(encoding))
                self.assertEqual(run("--to mgrs 325160 673647 --from", str(path)), run("--to mgrs 325160 673647 --from 27700"))
                self.assertEqual(run("--decimals 0 55.95 -3.2 --to", str(path))[1], "325160 673647\n")
            path.write_text(BRITISH.replace("Transverse_Mercator", "Albers"))
            self.assertRegex(run("0 0 --from", str(path))[2], "2.prj: character .*Albers.*PROJ converts it")
            self.assertIn("there is no file", run("0 0 --from", str(path) + "x")[2])

    def test_wkt_is_one_item_of_the_list_of_outputs(self):
        self.assertEqual(run("55.95 -3.2 --to", BRITISH + ",scale")[1], run("55.95 -3.2 --to 27700,scale")[1])

    def test_no_shift_is_made_between_two_systems_on_one_datum(self):
        self.assertEqual(run("--from EPSG:4277 --to EPSG:27700 49 -2"), (0, "400000.000 -100000.000\n", ""))
        self.assertEqual(run("--from EPSG:31469 --to EPSG:4314 --allow-outside 5500000 0"), (0, "0.0000000 15.0000000\n", ""))

    def test_only_an_old_ellipsoid_or_a_datum_with_no_shift_gets_a_warning(self):
        for definition, is_warned in (("+proj=utm +zone=32 +ellps=WGS84", False), ("+proj=utm +zone=32 +ellps=GRS80", False),
                                      ("+proj=utm +zone=32 +ellps=intl", True), ("EPSG:2383", True)):
            self.assertEqual("hundreds of metres" in run("--to latlon 500000 4000000 --from", definition)[2], is_warned)

    def test_a_datum_may_be_named_for_a_bare_wgs84_ellipsoid(self):
        self.assertIn("shifting from NAR-H", run("--datum NAR-H --to latlon 600000 2350000 --from", "+proj=utm +zone=4 +ellps=WGS84")[2])

    def test_longlat_has_the_longitude_first_but_a_header_is_believed(self):
        self.assertEqual(run("--from +proj=longlat --to latlon 11 48")[1], "48.0000000 11.0000000\n")
        self.assertEqual(table("--from +proj=longlat --to +proj=longlat --decimals 0", "lat,lon\n48,11")[1],
                         "lat,lon,longitude,latitude\n48,11,11,48\n")

    def test_4979_has_a_height_where_the_input_has_one(self):
        self.assertEqual(run("--from 4978 --to 4979 6378207 0 0")[1], "0.0000000 0.0000000 70.000\n")
        self.assertEqual(run("--from 4979 --to 4978 0 0")[1], "6378137.000 0.000 0.000\n")
        self.assertRegex(table("--from 7405 --to 4979", "easting,northing,height\n530000,180000,10")[1], "height_2\n.*,[0-9]+[.][0-9]{3}\n$")
        self.assertEqual(run("--to 4979 41 12")[1], "41.0000000 12.0000000\n")

    def test_a_geoid_in_the_definition_puts_heights_above_sea_level(self):
        self.assertIn("--geoid", run("--to ecef --from EPSG:7405 325160 673647")[2])


class Areas(unittest.TestCase):
    def test_a_point_far_from_the_area_is_converted_with_a_warning(self):
        for words in ("--from 27700 --to latlon 1530000 180000", "--to 27700 41 12", "--from 25832 --to latlon 500000 540000"):
            status, _, err = run(words)
            self.assertEqual(status, 0)
            self.assertIn("500 km from the grid's area", err)
            self.assertNotIn("warning", run(words + " --allow-outside")[2])
        self.assertNotIn("warning", run("--from 3021 --to latlon 1270000 6400000")[2])

    def test_swapped_numbers_are_named_even_where_they_cannot_be_converted(self):
        self.assertIn("swapped", run("--from 4527 --to latlon 4420000 39450000")[2])

    def test_x_is_asked_about_only_where_it_could_be_the_northing(self):
        for code, row, offers in ((27700, "325160,673647", 0), (3021, "1512300,6301200", 0), (2180, "486000,637000", 2),
                                  (5186, "551000,198000", 2)):
            status, _, err = table(f"--from {code} --to latlon", "x,y\n" + row)
            self.assertEqual((status, len(OFFER.findall(err))), (2 if offers else 0, offers), err)
        self.assertEqual(table("--from 2180 --to latlon", "easting,northing\n486000,637000")[0], 0)

    def test_years_in_a_header_are_not_metres(self):
        out = table("--from 27700 --to bng", "Name,xcoord,ycoord,1891,1921\nBen Chonzie,277324,730857,MUN,MUN")[1]
        self.assertRegex(out, ",1921,bng\n.*,NN7732430857\n")

    def test_an_offer_shows_its_position_on_wgs84(self):
        self.assertIn("59.33023°N 18.05920°E", table("--from 3021 --to latlon", "x,y\n6580994,1628294")[2])  # by PROJ

    def test_a_row_that_names_another_grid_is_refused(self):
        status, out, err = table("--from 31467 --to latlon --decimals 1", "easting,northing,epsg\n3478611,5551573,31467\n4478611,5551573,31468")
        self.assertEqual((status, out.splitlines()[1:]), (1, ["3478611,5551573,31467,50.1,8.7", "4478611,5551573,31468,,"]))
        self.assertIn("another grid", err)


class References(unittest.TestCase):
    def test_whole_metres_of_the_grid_keep_their_digits(self):
        points = [(e, n) for e in range(100_000, 600_000, 37_000) for n in range(0, 1_200_000, 91_000)]
        for forms in ("bng", "bng,mgrs"):
            out = run(f"--from 27700 --to {forms}", data="".join(f"{e} {n}\n" for e, n in points))[1]
            self.assertEqual([line[2:12] for line in out.splitlines()], [f"{e % 100_000:05}{n % 100_000:05}" for e, n in points])
        self.assertEqual(run("--from irish --to 29903 --corner O 159 345"), (0, "315900.000 234500.000\n", ""))

    def test_other_forms_beside_a_reference_stay_on_wgs84(self):
        status, out, err = run("--to bng,latlon --digits 3", data="51.508023 -0.127468\n")
        self.assertEqual((status, out), (0, "TQ300804 | 51.5080230 -0.1274680\n"))
        self.assertIn("to OSGB36", err)
        self.assertEqual(run("--to 27700,bng --digits 2 --decimals 0", data="55.95 -3.2\n")[1], "325160 673647 | NT2573\n")

    def test_each_form_names_the_other(self):
        for words, says in (("--from bng O 159 345", "--from irish"), ("--from irish SX 581 744", "--from bng"),
                            ("O 159 345", "--from irish"), ("NG 512 264", "--near"), ("--to irish 51.5 0", "outside the squares"),
                            ("--to bng --digits 6 51.5 0", "0 to 5")):
            status, _, err = run(words)
            self.assertNotEqual(status, 0)
            self.assertIn(says, err)

    def test_a_short_mgrs_reference_is_asked_about_only_near_its_british_reading(self):
        status, _, err = run("--near 57.3,-6.1 --to mgrs NG 512 264")
        self.assertEqual(status, 1)
        self.assertIn("--from mgrs or --from bng", err)
        self.assertEqual(run("--near 57.3,-6.1 --from mgrs --to mgrs --digits 3 NG 512 264")[1][-9:], "NG512264\n")
        self.assertEqual(run("--near 60,15 --to mgrs --digits 3 WG 512 264")[0], 0)
        self.assertEqual(run("--near 48,9 --to mgrs --digits 3 NU 512 264")[1], "32UNU512264\n")
        offers = OFFER.findall(table("--near 57.3,-6.1 --to latlon", "site,ref\na,NG 512 264")[2])
        self.assertEqual([offer.split()[-1] for offer in offers], ["bng", "mgrs"])

    def test_codes_that_look_like_references_raise_no_question_beside_a_position(self):
        self.assertEqual(table("--to mgrs", "id,ref,lat,lon\nA1234,SK1234,52.5,-1.5")[0], 0)

    def test_the_spaces_of_a_reference_part_no_columns(self):
        self.assertEqual(OFFER.findall(table("--to latlon", "name,ref\na,O 159 345\nb,N 100 200")[2]), ["--columns text=2 --from irish"])

    def test_references_are_offered_beside_metres_that_have_no_zone(self):
        err = table("--to latlon", "NGR,Easting,Northing\nSX5810074400,258100,74400")[2]
        self.assertEqual(OFFER.findall(err), ["--columns text=1 --from bng"])
