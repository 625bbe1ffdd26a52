"""Slips in real input, which must never give a wrong place in silence."""
import json
import re
import select
import shlex
import unittest

from support import OFFER, rows_of, run, start, table

ALDER = "12TWQ5800331000"  # 44.53 -110.27
LITHUANIA = "+proj=tmerc +lon_0=24 +k=0.9998 +x_0=500000 +datum=WGS84"


class Cases(unittest.TestCase):
    def test_each_line(self):
        rows = rows_of("cases-slips.tsv")
        self.assertEqual(len(rows), 21)
        for options, text, expected, point in rows:
            with self.subTest(point):
                status, out, err = run("", *shlex.split(options), data=text + "\n")
                if expected.startswith("told:"):
                    self.assertRegex(err.replace("--allow-outside", ""), "(?i)" + expected[5:])
                else:
                    self.assertEqual((status, out), (1, "\n") if expected == "refused" else (0, expected + "\n"))
                    self.assertNotIn("warning", err)

    def test_each_table(self):
        rows = rows_of("cases-slips-tables.tsv")
        self.assertEqual(len(rows), 17)
        for options, escaped, expected, rule, says, point in rows:
            text = escaped.replace("\\n", "\n").replace("\\t", "\t").replace("\\0", "\0")

            def gives(offer):
                status, out, _ = table(options, text, *shlex.split(offer))
                return status == 0 and re.findall(r"\d\d[A-Z]{3}\d{10}|^\S+ \S+$(?<=\.\d{3})", out, re.M) == expected.split(" | ")
            with self.subTest(point):
                status, _, err = table(options, text)
                self.assertRegex(err, "(?i)" + says)
                if rule == "refuse":
                    self.assertIn(status, (1, 2))
                elif rule == "ask" and status == 2:
                    self.assertTrue(any(gives(offer) for offer in OFFER.findall(err)), err)
                elif rule != "tell":
                    self.assertTrue(gives(""), err)


class OutsideTheGrid(unittest.TestCase):
    def test_rows_are_converted_and_counted_in_one_warning(self):
        lines = "500000 5808000\n" + "3371000 5808000\n500000 5808000\n" * 700
        status, out, err = run("--to latlon --from EPSG:32633", data=lines)
        self.assertEqual((status, len(out.split())), (0, 2 * 1401))
        self.assertRegex(err, r"^line 2: warning: 700 rows are outside the grid.*1,000 km.*\n$")
        self.assertEqual(run("--to latlon --from EPSG:32633 --allow-outside", data=lines), (0, out, ""))

    def test_every_kind_of_grid_on_either_side(self):
        for options, text in (("--to utm --zone 12north", "44.5 110.3"), ("--to scale --zone 12north", "44.5 -80"), ("--to utm --zone UPSnorth", "-5 0"),
                              ("--to EPSG:32612", "44.5 -80"), ("--to EPSG:3031", "77 166"), ("--to tm --central-meridian 9", "48 -9"),
                              ("--to ps --pole south", "1 0"), ("--to latlon --from EPSG:3031", "13000000 0"), ("--to latlon", "UPS north 2000000 15000000"),
                              ("--to latlon --from tm", "0 12000000"), ("--to utm --zone 33north", "33 north 3371000 5808000")):
            with self.subTest(options):
                status, _, err = run(options, data=text + "\n")
                self.assertEqual(status, 0)
                self.assertRegex(err, r"^line 1: warning: 1 row is outside the grid.*\n$")

    def test_real_use_beyond_a_zone_gets_no_warning(self):
        for options, text in (("--to utm --zone 33north", "70.37 31.1\n58 5"), ("--to utm --zone 17south", "1.2 -78.5"), ("--to EPSG:3413", "30 0"),
                              ("--to latlon", "33N 46310 6402200\n32V 126500 6222000"), ("--to latlon --zone 12north", "44.5 110.3")):
            self.assertEqual(run(options, data=text + "\n")[::2], (0, ""), options)

    def test_a_table_is_asked_about_only_if_its_header_leaves_the_order_open(self):
        for header in ("x,y\n", ""):
            status, _, err = table("--to latlon", header + "6085000,495000", "--from", LITHUANIA)
            self.assertEqual((status, OFFER.findall(err)), (2, ["--columns easting=2,northing=1", "--columns easting=1,northing=2"]))
            status, _, err = table("--to latlon --allow-outside", header + "6085000,495000", "--from", LITHUANIA)
            self.assertEqual((status, "outside" in err), (0, False))
        status, _, err = table("--to latlon", "easting,northing\n6085000,495000", "--from", LITHUANIA)
        self.assertEqual(status, 0)
        self.assertRegex(err, "^line 2: warning: 1 row is outside.*swapped")

    def test_a_pipe_that_pauses_is_warned_at_once(self):
        with start("--to latlon --zone 44north") as process:
            process.stdin.write(b"3200000 4100000\n")
            self.assertTrue(select.select([process.stderr], [], [], 60)[0])
            self.assertEqual(process.communicate()[1].count(b"outside the grid"), 1)


class Sentences(unittest.TestCase):
    LOG = "$GPGSV,2,1,08\n!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24\n$GPGLL,4431.800,N,11016.200,W\n$PGRME,15.0,M,45.0,M,25.0,M*1C"

    def test_other_kinds_are_no_error_in_a_log(self):
        self.assertEqual(run("--to mgrs", data=self.LOG + "\n"), (0, f"\n\n{ALDER}\n\n", ""))
        self.assertEqual(table("--to mgrs", self.LOG), (0, self.LOG.replace(",W\n", f",W,{ALDER}\n") + "\n", ""))

    def test_damage_and_a_lost_fix_still_are(self):
        for line, cause in (("$GPGSV,2,1,08*00", "checksum"), ("$GPGLL,4431.8,N,11016.2,W,1,V", "no fix")):
            for options in ("", " --csv -"):
                status, out, err = run("--to mgrs" + options, data=f"{self.LOG}\n{line}\n")
                self.assertEqual((status, out.count(ALDER)), (1, 1))
                self.assertRegex(err, f"^line 5: .*{cause}.*\n$")

    def test_a_log_with_no_position_at_all_fails(self):
        for options in ("", " --csv -"):
            status, _, err = run("--to mgrs" + options, data="$GPGSV,2,1,08\n")
            self.assertEqual(status, 1)
            self.assertIn("GGA, RMC and GLL", err)

    def test_another_datum_is_told(self):
        self.assertIn("DTM", run("--to mgrs", data=f"$GPDTM,999,,0.08,N,0.07,E,-47.7,W84\n{self.LOG}\n")[2])
        self.assertEqual(run("--to mgrs", data=f"$GPDTM,W84,,0,N,0,E,0,W84\n{self.LOG}\n")[2], "")


class Encodings(unittest.TestCase):
    def test_geojson_says_which_encoding_it_assumed(self):
        status, _, err = run("--to geojson --csv -", data="name,lat,lon\nŁódź,51.76,19.46\nŻary,51.6,15.1\n".encode("cp1250"))
        self.assertEqual(status, 0)
        self.assertRegex(err, "^unigrid: warning: .*Windows-1252.*\n$")
        self.assertEqual(table("--to geojson", "name,lat,lon\nŁódź,51.76,19.46")[2], "")

    def test_it_is_named_as_the_likely_cause_of_an_unexpected_character(self):
        for options, text in (("", "39°54′N 116°23′E\n"), (" --csv -", "lat,lon\n39°54′N,116°23′E\n")):
            self.assertRegex(run("--to mgrs" + options, data=text.encode("gbk"))[2], "unexpected character.*encoding")
        self.assertNotIn("encoding", run("--to mgrs", "39§ 116")[2])

    def test_no_control_character_reaches_the_terminal(self):
        runs = (run("--to mgrs --csv", "\x1b[2Jfile"), run("--to", "\x1b[2J"), run("", "--\x1b[2J"), run("--to mgrs", "1 \x9b2J"),
                table("--to mgrs", "lat,lon\n1,\x9b2J"), table("--to mgrs", "a\x9b,b\n1,2"), table("--to mgrs", "a,b\n1,2", "--columns", "\x1b"))
        for _, _, err in runs:
            self.assertIn("?", err)
            self.assertNotRegex(err, "[\x00-\x09\x0b-\x1f\x7f-\x9f]")
        out = table("--to geojson", "name,lat,lon\n\x9b2J,1,2")[1]
        self.assertNotIn("\x9b", out)
        self.assertEqual(json.loads(out)["features"][0]["properties"]["name"], "\x9b2J")


class OrdinaryFiles(unittest.TestCase):
    def test_a_last_row_of_sums_or_means_is_told_with_or_without_its_label(self):
        rows = "site,lat,lon\nA,10.5,20.25\nB,30.25,40.5\n"
        for last in (",40.75,60.75", "Mittelwert,20.4,30.4", "Grand total,41,61"):
            self.assertRegex(table("--to mgrs", rows + last)[2], "^line 4: warning: .*sum")
        self.assertEqual(table("--to mgrs", rows + "Total,1,2\nSummit,3,4")[2], "")

    def test_padding_at_the_very_start_is_not_utf_16(self):
        self.assertIn(ALDER, table("--to mgrs", "1\0\0\0\0,44.53N,110.27W\0\0\n2\0\0\0\0,44.53N,110.27W\0\0")[1])

    def test_a_column_of_datums_takes_each_code_and_name_that_the_option_takes(self):
        for name, point in (("CCD", "49.5,16"), ("S-JTSK", "49.5,16"), ("AUA", "-30,145")):
            status, out, _ = table("--to mgrs", f"lat,lon,datum\n{point},{name}")
            self.assertEqual((status, out.split(",")[-1]), run(f"--to mgrs --datum {name}", data=point + "\n")[:2])
            self.assertNotEqual(out.split(",")[-1], run("--to mgrs", data=point + "\n")[1])
        self.assertIn("--list-datums", table("--to mgrs", "lat,lon,datum\n15,121,Luzon")[2])
        self.assertIn("with --datum", table("--to mgrs --zone 55south", "AMG_E,AMG_N\n368650,5401750")[2])

    def test_an_s_among_other_bands_is_not_offered_as_the_south(self):
        err = table("--to latlon", "Zone,Ch,East,North\n44,R,413954,2809536\n29,Q,395324,2193391\n57,S,500000,3650000")[2]
        self.assertTrue(OFFER.findall(err))
        self.assertNotIn("--hemisphere south", err)

    def test_swapped_numbers_are_named_where_they_leave_the_datums_area(self):
        self.assertIn("look swapped", run("--to latlon --from EPSG:23030", data="4474500 440400\n")[2])

    def test_metres_under_x_and_y_name_the_option_for_a_grid(self):
        for row in ("2600000,1200000", "12345.6,23456.7", "559312,4927481"):
            self.assertRegex(table("--to mgrs", "x,y\n" + row)[2], "--from its EPSG code, its PROJ string or its .prj file")

    def test_each_other_delimiter_is_assumed(self):
        for delimiter in ":~^@":
            _, out, err = table("--to mgrs", "name:lat:lon\nA:44.53:-110.27".replace(":", delimiter))
            self.assertIn(f"-110.27{delimiter}{ALDER}", out)
            self.assertIn(f"'{delimiter}' is taken as the delimiter", err)
