"""Each part of a table's reading has a source, or the user is told; and the sources must agree."""
import random
import re
import shlex
import unittest

from support import OFFER, rows_of, run, table

VIENNA = "33UXP0196840363"  # 33 north 601968.5 5340363.5
METRES = "601968.5,5340363.5"
WKT = ('PROJCS["x",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
       'UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],'
       'PARAMETER["central_meridian",15],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],'
       'PARAMETER["false_northing",0],UNIT["metre",1]]')


def gives(options, text, results, offer=""):
    """Whether the last rows end with these results."""
    status, out, _ = table(options, text, *shlex.split(offer))
    rows = [re.sub("[ \t]+", ",", row) for row in out.splitlines()[-len(results):]]
    return status == 0 and len(rows) == len(results) and all(map(str.endswith, rows, results))


class Cases(unittest.TestCase):
    def test_each_table(self):
        rows = rows_of("cases-evidence-tables.tsv")
        self.assertEqual(len(rows), 31)
        for options, escaped, expected, rule, says, point in rows:
            with self.subTest(point):
                text = escaped.replace("\\n", "\n").replace("\\t", "\t")
                results = [result.replace(" ", ",") for result in expected.split(" | ")]
                status, _, err = table(options, text)
                self.assertRegex(err, "^$" if rule == "quiet" else "(?i)" + says)
                if rule == "refuse":
                    self.assertIn(status, (1, 2))
                elif rule == "ask" and status == 2:
                    self.assertTrue(gives(options, text, results, OFFER.findall(err)[0]), err)
                elif rule != "tell":
                    self.assertTrue(gives(options, text, results), err)


class Properties(unittest.TestCase):
    """These owe nothing to the converter's vocabulary: the words are made up, and the zones drawn."""
    TABLES = (("", "id,lat,lon", "A,48.2083,16.3725"), ("--zone 33north", "id,Easting,Northing", "A," + METRES),
              ("", "id,zone,X,Y", "A,33U," + METRES), ("", "id,MGRS", "A," + VIENNA),
              ("", "id,lat,lat_min,lon,lon_min", "A,48,12.5,16,22.35"), ("--from EPSG:27700", "id,E,N", "A,400000,300000"))

    def test_a_made_up_word_in_a_chosen_header_or_a_title_is_quoted(self):
        draw = random.Random(29)
        for _ in range(120):
            options, header, row = draw.choice(self.TABLES)
            word = "".join(draw.choice("bjkqv") + draw.choice("aiou") for _ in range(3))
            names = header.split(",")
            column = draw.randrange(1, len(names))
            names[column] = draw.choice(("{} {}", "{}_{}", "{1}_{0}", "{} ({})")).format(names[column], word)
            title = draw.choice(("{}", "# {}", "Coordinates in {}", "% {} " + "of the grid " * 20)).format(word)
            text = draw.choice((f"{','.join(names)}\n{row}", f"{title}\n{header}\n{row}", f"{header}\n# {word}\n{row}"))
            with self.subTest(text):
                status, out, err = table("--to latlon " + options, text)
                self.assertIn(word, err)
                if status == 0:
                    self.assertEqual(out.splitlines()[-1], table("--to latlon " + options, f"{header}\n{row}")[1].splitlines()[-1])
                    self.assertRegex(err, r"line \d is at \d")
                    status, _, err = table("--to latlon --no-guess " + options, text)
                    self.assertEqual((status, word in err), (2, True))
                    self.assertEqual(table(f"--to latlon --no-guess {options} {OFFER.findall(err)[0]}", text)[:2], (0, out))

    def test_another_zone_or_datum_anywhere_stops_the_run_or_fails_the_row(self):
        draw = random.Random(33)
        spellings = ("EPSG:326{:02}", "WGS 84 / UTM zone {}N", "WGS84 UTM {} north", "+proj=utm +zone={} +datum=WGS84")
        for _ in range(150):
            zone, other = draw.sample(range(29, 37), 2)
            stated = draw.choice(spellings).format(zone)
            rival = draw.choice((draw.choice(spellings).format(other), f"ED50 / UTM zone {zone}N", f"EPSG:230{zone}", f"EPSG:327{zone}"))
            first, second = draw.sample(("option", "title", "header", "cell"), 2)
            for names, agree in (({first: stated, second: rival}, False), ({first: stated, second: draw.choice(spellings).format(zone)}, True)):
                suffix = f" ({names['header']})" if "header" in names else ""
                text = "\n".join(filter(None, (names.get("title"), f"E{suffix};N{suffix}" + ";crs" * ("cell" in names),
                                               ";".join(filter(None, (*METRES.split(","), names.get("cell")))))))
                with self.subTest(text, options=names.get("option")):
                    status, out, err = table("--to mgrs", text, *(("--from", names["option"]) if "option" in names else ()))
                    self.assertEqual((status == 0, bool(re.search(r";\d\d[A-Z]{3}\d{10}$", out))), (agree, agree), err)
                    self.assertNotIn("warning", err)


class Names(unittest.TestCase):
    def test_a_title_a_header_and_a_cell_read_a_name_as_the_option_does(self):
        for code, metres, names in (
                (26712, "559312,4927481", ("NAD27 / UTM zone 12N", "NAD_1927_UTM_Zone_12N", "nad27 utm12 north")),
                (28351, "419500,6780500", ("MGA94_51", "GDA94 / MGA zone 51", "MGA Zone 51")),
                (32737, "500100,9250100", ("WGS84 UTM 37S", "UTM zone 37 south", "+proj=utm +zone=37 +south +datum=WGS84")),
                (32632, "512300,5403000", ("UTM zone 32U", "epsg 32632")),
                (27700, "400000,300000", ("OSGB36 / British National Grid", "EPSG:27700"))):
            expected = run(f"--to mgrs --from EPSG:{code}", data=metres + "\n")[1].strip()
            for name in names:
                with self.subTest(name):
                    self.assertEqual(run("--to mgrs --from", name, data=metres + "\n")[1].strip(), expected)
                    for text in (f"{name}\nE,N\n{metres}", f"# CRS: {name},,\nE,N\n{metres}", f"E ({name}),N ({name})\n{metres}",
                                 f"Grid,E,N\n{name},{metres}"):
                        self.assertTrue(gives("--to mgrs --no-guess", text, [expected]), text)

    def test_a_name_with_a_part_missing_is_no_value_for_the_option(self):
        for name in ("UTM 33", "UTM 33S", "AMG zone 55", "Mine UTM 33N"):
            status, _, err = run("--to mgrs 500000 4000000 --from", name)
            self.assertEqual((status, "not a whole name" in err), (2, True), name)

    def test_an_s_is_the_south_unless_the_rows_could_be_in_band_s(self):
        self.assertTrue(gives("--to mgrs", "UTM 37S\nE,N\n500100.5,9250100.5", ["37MEN0010050100"]))
        for title in ("UTM 33S", "WGS84 UTM 33S", "UTM zone 33"):
            offers = OFFER.findall(table("--to mgrs", f"{title}\nE,N\n500000,4000000")[2])
            self.assertEqual([offer.split()[-1] for offer in offers], ["north", "south"])

    def test_no_part_of_a_definition_is_used_without_the_rest(self):
        for title, cause in (("+proj=utm +zone=33 +nadgrids=x.gsb +ellps=intl", "zone"), ("+proj=utm +zone=33 +ellps=intl", "datum")):
            status, out, err = table("--to mgrs", f"{title}\nE,N\n{METRES}")
            self.assertNotEqual(status, 0)
            self.assertIn(cause, err)
            self.assertNotIn(VIENNA, out)

    def test_a_title_with_other_words_is_told_and_still_checked(self):
        for title in ("North block, UTM zone 33N", "Fire zone 3", "Converted from UTM zone 32N", "Surveyed on ED50"):
            status, out, err = table("--to mgrs --zone 33north", f"{title}\nE,N\n{METRES}")
            self.assertEqual((status, VIENNA in out, title in err), (0, True, True), title)
        self.assertIn(VIENNA, table("--to mgrs", f"North block, UTM zone 33N\nE,N\n{METRES}")[1])
        for options, title in (("--zone 32north", "North block, UTM zone 33N"), ("--from EPSG:32633", "Surveyed on ED50")):
            text = f"{title}\nE,N\n{METRES}"
            self.assertEqual(table("--to mgrs " + options, text)[0], 2)
            self.assertEqual(table("--to mgrs --ignore-datum " + options, text)[0], 0)

    def test_a_datum_in_a_title_is_applied_only_to_a_table_with_one_position(self):
        shifted = run("--to mgrs --datum NAD27 44.5 -110.3")[1].strip()
        self.assertTrue(gives("--to mgrs", "# Datum: NAD27\nlat,lon\n44.5,-110.3", [shifted]))
        _, out, err = table("--to mgrs", "# Datum: NAD27\nlat,lon,easting,northing\n44.5,-110.3,1,2")
        self.assertEqual((shifted in out, "--datum" in err), (False, True))

    def test_beside_a_column_of_zones_only_the_definition_is_a_statement(self):
        text = f"zone,E,N\n33U,{METRES}\n32U,{METRES}"
        self.assertEqual(table("--to utm --zone 33north", text)[0], 0)
        for options, title in (("--from EPSG:32633", ""), ("--from EPSG:32633 --ignore-datum", ""), ("", "UTM 33N\n")):
            status, _, err = table("--to mgrs " + options, title + text)
            self.assertEqual((status, err.count("another grid")), (1, 1))

    def test_the_datum_option_is_only_for_rows_that_name_none(self):
        text = "lat,lon,datum\n44.53,-110.27,NAD27\n44.53,-110.27,WGS84"
        self.assertTrue(gives("--to mgrs --datum NAD27", text, ["12TWQ5800331000"]))
        self.assertRegex(table("--to mgrs --from EPSG:4267", text)[2], "line 3: .*another datum")

    def test_a_grid_of_its_own_and_a_utm_zone_disagree_whichever_says_which(self):
        feet = "840000,520000"  # Miami in EPSG:2236, whose meridian is that of zone 17
        for options, text in (("--zone 17north", f"E,N,crs\n{feet},EPSG:2236"), ("--from EPSG:32617", f"# EPSG:2236\nE,N\n{feet}"),
                              ("--from EPSG:2236", f"# UTM zone 16N\nE,N\n{feet}"), ("--zone 30north", "# EPSG:27700\nE,N\n407207,141421"),
                              ("", "# UTM zone 17N\nE,N,crs\n" + "407207,3041421,WGS84\n" * 3 + "407207,941421,EPSG:2236"),
                              ("", f"# UTM zone 33N\nzone,easting,northing\n33 south,{METRES}"),
                              ("--zone 32north", f"# UTM zone 33N, from GPS\nE,N\n{METRES}")):
            status, _, err = table("--to mgrs " + options, text)
            self.assertNotEqual(status, 0, text)
            self.assertRegex(err, "another grid|different grids")
        self.assertEqual(table("--to mgrs --from EPSG:32167", "# UTM zone 17N\nE,N\n1640416,9843000")[0], 0)

    def test_a_title_of_two_grids_or_of_a_conversion_gives_no_grid(self):
        for title in ("UTM zone 32N zone 33N", "EPSG:25832 EPSG:25833", "converted to NAD27 UTM zone 12N"):
            self.assertEqual(table("--to mgrs", f"# {title}\nE,N\n{METRES}")[0], 2, title)

    def test_a_title_and_an_option_each_give_a_part_of_a_zone(self):
        self.assertTrue(gives("--to mgrs --hemisphere north", f"# UTM zone 33\nE,N\n{METRES}", [VIENNA]))

    def test_a_title_of_another_projection_stops_the_run(self):
        for title in ("EPSG:2056", WKT.replace("Transverse_Mercator", "Oblique_Mercator")):
            for options in ("", "--zone 31north"):
                status, _, err = table("--to mgrs " + options, f"# {title}\nE,N\n652000,6862000")
                self.assertEqual((status, "not transverse Mercator" in err), (2, True), title)
        for title in ("converted from EPSG:2154", "EPSG:5703", "+proj=utm +zone=31 +nadgrids=x.gsb", "+proj=utm"):
            self.assertEqual(table("--to mgrs --zone 31north", f"# {title}\nE,N\n452000,5412000")[0], 0, title)

    def test_a_numbered_header_is_no_position(self):
        self.assertTrue(gives("--to latlon", "lon1 lat1\n10.2 44.5", ["44.5000000,10.2000000"]))

    def test_wkt_in_a_title_is_no_header(self):
        self.assertTrue(gives("--to mgrs", f"# System: {WKT}\n#Label X Y Z\na.jpg 601968.5 5340363.5 9", [VIENNA]))


class Notes(unittest.TestCase):
    def test_a_second_column_of_datums_that_disagrees_is_told(self):
        self.assertIn("'datum2', which names another", table("--to mgrs", "lat,lon,datum,datum2\n44.5,-110.2,WGS84,NAD27")[2])

    def test_a_header_of_both_hemispheres_is_told_if_no_angle_has_a_sign(self):
        self.assertIn("(N/S)", table("--to mgrs --columns lat=1,lon=2", "lat (N/S),lon (E/W)\n33.92,18.42")[2])

    def test_a_known_word_that_the_reading_does_not_use_is_left_over(self):
        for header in ("lat_min,lon_min", "lat_ft,lon_ft", "lat_x1000,lon_x1000", "lat negative,lon"):
            self.assertIn(f"'{header.split(',')[0]}'", table("--to mgrs", f"{header}\n33.5,18.4")[2].partition("; reading")[0])
        for options, text in (("--zone 33north", f"X is the northing\nX,Y\n{METRES}"), ("--zone 33north", f"Easting,Northing (south)\n{METRES}"),
                              ("--from EPSG:2236", "Coordinates in metres\nE,N\n530100,1531200"), ("--columns lat=1,lon=2", "Lat (S),Lon\n33.5,18.4")):
            self.assertIn("not every word", table("--to mgrs " + options, text)[2], text)

    def test_what_may_turn_a_position_round_is_told(self):
        for options, text, note in (("", "id,lat_lon\n1,POINT(48.2 16.37)", "'lat_lon'"), ("", "lat,halfrond,lon\n33.92,Z,18.42", "north or east"),
                                    ("", "lat,N/S,lon\n33.92,S,18.42", "north or east"),
                                    ("--from EPSG:2236 --columns 2,3", "1,1531200.12,530100.45", "seems to be the northing")):
            status, _, err = table("--to mgrs " + options, text)
            self.assertEqual((status, note in err), (0, True), text)

    def test_what_is_understood_is_not_spoken_of(self):
        for options, text in (("", "Coordinates in decimal degrees (WGS 84)\nsite_lat (°N),site_lon (°E)\n48.2,16.3"),
                              ("", "Latitud Sur,Longitud Oeste\n33.5,70.2"), ("", "lat2,lon2\n48.2,16.3"), ("", "UTM 33N\nlat,lon\n48.2,16.3"),
                              ("", f"a,{VIENNA}"), ("", "a,48.2N,16.3E"), ("", 'position\n"44.5, -110.2"'), ("--columns lat=a,lon=b", "a,b\n48.2,16.3"),
                              ("--from EPSG:32633", f"POINT_X (m),POINT_Y (m)\n{METRES}"), ("", "id   lat    lon\nA    48.2   16.3")):
            self.assertEqual(table("--to mgrs --no-guess " + options, text)[::2], (0, ""), text)

    def test_a_header_that_is_cut_at_one_space_is_told(self):
        self.assertIn("'Site name' is taken as two names", table("--to mgrs", "Site name  lat  lon\nA 44.5 10.2 5")[2])

    def test_many_titles_make_one_short_note_with_the_telling_ones_first(self):
        err = table("--to mgrs", "# blah blah\n" * 30 + "# positive west\nlat,lon\n44.5,110.3")[2]
        self.assertRegex(err, "^[^\n]{,300}\n$")
        self.assertRegex(err, "in the title '# positive west'.* 28 more titles")

    def test_no_guess_offers_the_other_signs_of_a_word_that_it_does_not_know(self):
        self.assertIn("--columns lat:south=1,lon=2", OFFER.findall(table("--to mgrs --no-guess", "lat_zuid,lon\n33.92,18.42")[2]))

    def test_explain_gives_each_source(self):
        err = table("--to mgrs --explain", f"ED50 / UTM zone 33N\nE,N\n{METRES}")[2]
        self.assertRegex(err, "datum .*, by the title; columns by the header; grid by the title")


class Offers(unittest.TestCase):
    def test_rival_heights_or_positions_are_a_question(self):
        for options, text in (("--to geodetic", "lat,lon,alt,elevation\n44.5,-110.2,100,2000"),
                              ("--to mgrs", 'lat,lon,position\n144.5,-210.2,"44.5N 110.2W"'),
                              ("--to mgrs", "start_lat,start_lon,end_lat,end_lon\n44.5,-110.2,44.5001,-110.2001")):
            self.assertEqual(table(options, text)[0], 2, text)

    def test_no_numbers_are_offered_as_angles_beside_a_named_easting(self):
        self.assertEqual(OFFER.findall(table("--to mgrs", "id,easting,northing,a,b\nA,407207.06,141421.1,78.61,75.91")[2]), [])

    def test_there_are_four_at_most_and_then_how_to_name_the_columns(self):
        err = table("--to mgrs", "10.5,20.5,30.5,48.20831,16.37252,40.5\n11.5,70.5,3.5,48.30831,16.47252,4.5")[2]
        self.assertEqual((len(OFFER.findall(err)), OFFER.findall(err)[0]), (4, "--columns lat=4,lon=5"))
        self.assertIn("name the columns yourself", err.splitlines()[-2])

    def test_rows_that_lie_together_come_first(self):
        err = table("--to mgrs", "a,b,c,p,q\n10.51,20.52,x,48.21,16.37\n-41.52,70.53,x,48.31,16.47\n71.52,7.53,x,48.41,16.27")[2]
        self.assertEqual(OFFER.findall(err)[0], "--columns lat=4,lon=5")

    def test_with_no_header_both_orders_are_offered_if_both_fit_the_grid_of_a_title(self):
        self.assertEqual(OFFER.findall(table("--to mgrs", "EPSG:2180\nA,400100,500200")[2]),
                         ["--columns easting=2,northing=3", "--columns easting=3,northing=2"])

    def test_a_label_is_no_national_reference(self):
        for label in ("P01", "TP01", "P1001"):
            self.assertEqual(OFFER.findall(table("--to mgrs", f"id,E,N\n{label},{METRES}")[2]), [])
