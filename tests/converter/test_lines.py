"""The converter on arguments and lines."""
import csv
import os
import pty
import re
import select
import threading
import time
import unittest

from support import COMMAND, DATA, run, start

NUMBER = re.compile(r"-?\d+\.(\d+)")


def same(found, expected):
    """Equal text, with decimal numbers allowed one unit of the last digit."""
    pairs = list(zip(NUMBER.finditer(found), NUMBER.finditer(expected)))
    return NUMBER.sub("#", found) == NUMBER.sub("#", expected) and all(
        len(a[1]) == len(b[1]) and abs(float(a[0]) - float(b[0])) < 1.01 * 10 ** -len(b[1]) for a, b in pairs)


def ready(stream):
    """A generous wait: it tells an answer from none, and times nothing."""
    return bool(select.select([stream], [], [], 60)[0])


class Cases(unittest.TestCase):
    def test_each_case_as_a_line_and_as_arguments(self):
        for name, count in (("grids", 38), ("systems", 17), ("typed", 32), ("pasted", 34)):
            rows = [line.split("\t") for line in (DATA / f"cases-{name}.tsv").read_text("utf-8").splitlines()[1:]]
            self.assertEqual(len(rows), count)
            for options, text, expected, point in rows:
                with self.subTest(point):
                    status, out, err = run(options, data=text + "\n")
                    if expected == "refused":
                        self.assertEqual((status, out, err[:8]), (1, "\n", "line 1: "))
                    else:
                        self.assertTrue(status == 0 and same(out, expected + "\n"), out + err)
                    self.assertEqual(run(options, *text.split())[:2], (status, out.lstrip("\n")))

    def test_the_places(self):
        with open(DATA / "places.csv", encoding="utf-8") as table:
            lines = "".join(f"{row['latitude']} {row['longitude']}\n" for row in csv.DictReader(table))
        expected = (DATA / "places-mgrs.txt").read_text()
        self.assertEqual(expected.count("\n"), 312)
        self.assertEqual(run("--to mgrs", data=lines * 30), (0, expected * 30, ""))


class Options(unittest.TestCase):
    def test_every_form_reads_back(self):
        forms = {"latlon": "", "dm": "", "dms": "", "utm": "", "hybrid": "", "mgrs": "--spaced", "usng": "--ellipsoid CC",
                 "f16": "", "georef": "--digits 6", "geodetic": "", "ecef": "", "mgrs ": "--lettering al",
                 "local": "--origin 39,32,100 --orientation -20 --axes ned",
                 "tm": "--central-meridian 30 --scale 0.9 --origin-lat 20 --false-easting -5",
                 "ps": "--pole south --standard-parallel -71 --central-meridian 10 --allow-outside"}
        for form, options in forms.items():
            with self.subTest(form):
                written = run(f"--to {form} {options}", "39.92", "32.85")[1]
                self.assertEqual(run(f"--from {form} --to latlon --decimals 4 {options}", data=written),
                                 (0, "39.9200 32.8500\n", ""))

    def test_without_to_every_form_is_shown(self):
        out = run("", "39.920766", "32.85411")[1]
        self.assertRegex(out, r"(?m)^mgrs +36SVK8753218973$")
        self.assertRegex(out, r"(?m)^utm +36 north 487532\.\d+ 4418973\.\d+$")
        self.assertEqual(run("", data="1 2\n3 4\n")[1].count("\n"), 2)

    def test_negative_numbers_and_brackets_need_no_quoting(self):
        self.assertEqual(run("--to latlon --decimals 1", "-.5", "-2.5")[1], "-0.5 -2.5\n")
        self.assertEqual(run("--to latlon --decimals 1", "[48,5 2,5]")[1], "48.5 2.5\n")

    def test_wrong_usage(self):
        for options in ("--to nothing", "--bogus", "-x", "--to", "--digits 12", "--digits x", "--decimals 16", "--zone 61north",
                        "--zone 31S", "--ellipsoid XX", "--to local", "--origin 1,2,3", "--scale 2", "--to tm --scale 0", "--from geojson",
                        "--strict --lenient", "--minutes 10", "--csv /no/such/file", "--columns a", "--csv - 1 2",
                        "--to mgrs,geojson", "--to mgrs,,utm", "--from scale", "--to tm,utm,scale", "--to utm --short digits", "--near nowhere",
                        "--radius 5", "--near 1,2 --radius 0", "--hemisphere west", "--zone 31"):
            with self.subTest(options):
                status, out, err = run(options, data="1 2\n")
                self.assertEqual((status, out, err[:9]), (2, "", "unigrid: "))

    def test_help_and_version(self):
        self.assertIn("\nExamples:\n  unigrid 39.920766 32.85411                      shows every form\n", run("--help")[1])
        self.assertRegex(run("--version")[1], r"^unigrid \d+\.\d+\.\d+\n$")

    def test_the_manual_and_the_man_page_have_every_option(self):
        options = set(re.findall(r"--[a-z][a-z-]+", run("--help")[1]))
        self.assertGreater(len(options), 25)
        for page in ("converter.md", "unigrid.1"):
            text = (DATA.parents[1] / "docs" / page).read_text("utf-8").replace("\\-", "-")
            self.assertEqual(set(re.findall(r"--[a-z][a-z-]+", text)), options, page)

    def test_an_inverse_flattening_of_zero_is_a_sphere(self):
        for sphere in ("6371000,0", "6371000.0,0.0"):
            self.assertEqual(run(f"--to ecef --decimals 0 --ellipsoid {sphere}", "90 0"), (0, "0 0 6371000\n", ""))
        self.assertEqual(run("--ellipsoid 6371000,0.5", "90 0")[0], 2)

    def test_a_zone_is_kept_unless_another_is_forced(self):
        self.assertEqual(run("--to mgrs", "31 north 850000 5000000")[1], "31THL5000000000\n")
        self.assertEqual(run("--to mgrs --zone 52south --corner", "53ELR2514")[1], "52EFA7482914007\n")

    def test_a_cell_on_a_parallel_keeps_its_band(self):
        self.assertEqual(run("--to mgrs --digits 0", data="31nej\n31pej\n")[1], "31NEJ\n31PEJ\n")

    def test_three_degrees_of_strictness(self):
        self.assertEqual(run("--to utm --corner --lenient", "31PEH0000090000")[:2], (0, "31 north 500000.000 790000.000\n"))
        self.assertIn("line 1: warning: ", run("--to utm", data="50TMK5045027900\n")[2])
        self.assertEqual(run("--to utm --strict", "53ELR2514")[::2], (0, ""))

    def test_an_ambiguous_s_names_both_places_and_the_option(self):
        self.assertRegex(run("--to latlon", "11S 0481954E 3768406N")[2], r"--utm-letter.*34\.05621 .*-56\.2")

    def test_a_message_names_a_flag_that_works(self):
        for text, flag in (("128.5 50", "--lon-first"), ("NA", "--from georef"), ("bad", "--from mgrs"), ("45N", "--from mgrs"),
                           ("48.5 2.3 100", "--from geodetic"), ("48.5 2.3 100", "--from ecef")):
            with self.subTest(text):
                status, _, err = run("--to latlon", text)
                self.assertEqual(status, 1)
                self.assertIn(flag, err)
                self.assertNotIn("_", err)
                self.assertEqual(run("--to latlon " + flag, text)[0], 0)


class Pasted(unittest.TestCase):
    def test_several_forms_at_once(self):
        self.assertEqual(run("--to mgrs,utm,usng --decimals 0 --digits 2", data="0 3\n")[1], "31NEA0000 | 31 north 500000 0 | 31NEA0000\n")
        self.assertEqual(run("--to usng,mgrs --ellipsoid CC", "39 -117")[1], "usng    11SND0000016568\nmgrs    11SNP0000016568\n")
        self.assertEqual(run("--to mgrs,ecef --decimals 0 --digits 0 --csv -", data="lat,lon,alt\n0,0,5\n")[1],
                         "lat,lon,alt,mgrs,x,y,z\n0,0,5,31NAA,6378142,0,0\n")

    def test_scale_and_convergence_are_those_of_the_grid_in_use(self):
        # The first is GeographicLib's; the others hold by definition.
        self.assertTrue(same(run("--to scale", "39.920766 32.85411")[1], "0.999601914 -0.093621765\n"))
        self.assertEqual(run("--to scale --decimals 4", data="45 9\n90 0\n")[1], "0.9996 0.0000\n0.9940 0.0000\n")
        self.assertEqual(run("--to scale --decimals 4 --zone 32north", "75 9")[1], "0.9996 0.0000\n")
        self.assertEqual(run("--to scale --decimals 4", "32 north 500000 8400000")[1], "0.9996 0.0000\n")
        self.assertEqual(run("--from tm --to scale --scale 2 --decimals 1", "0 5000")[1], "2.0 0.0\n")

    def test_a_zone_or_hemisphere_given_apart(self):
        for options, text in (("--zone 31north", "500000 0"), ("--zone 31 --hemisphere south", "500000 10000000"),
                              ("--from utm --zone EPSG:32631", "500000 0"), ("--hemisphere north", "31 500000 0"), ("--zone 32north", "0 3")):
            self.assertEqual(run("--to latlon --decimals 1 " + options, text), (0, "0.0 3.0\n", ""))

    def test_short_references(self):
        for options in ("--near 12T559000,4927000", "--near geo:44.5,-110.3 --from usng", "--lon-first --near -110.3,44.5", "--near 12TWQ100274 --radius 50000"):
            self.assertEqual(run("--to mgrs --digits 3 " + options, "593 274"), (0, "12TWQ593274\n", ""))
        self.assertEqual(run("--to mgrs --digits 3 --short square", "12TWQ593274")[1], "WQ593274\n")
        self.assertEqual(run("--to usng --digits 3 --short digits --spaced", "0.0005 3.0005")[1], "000 000\n")
        self.assertIn("--radius", run("--to mgrs --near 12TWQ100274", "590 274")[2])

    def test_a_message_names_the_option_that_is_missing(self):
        for options, text, flag in (("", "WQ 593 274", "--near"), ("--from mgrs", "593274", "--near"), ("", "559312 4927481", "--zone"),
                                    ("", "23 612345 7456789", "--hemisphere")):
            self.assertIn(flag, run("--to latlon " + options, text)[2])

    def test_notes_are_read_under_from_too(self):
        for form, text in (("mgrs", "MGRS: 31NEA00000000 (WGS84)"), ("f16", "31NEA00 WGS84"), ("gars", "GARS 367HN37"), ("georef", "GEOREF: NGDA"),
                           ("utm", "UTM 31N 500000 0 (ETRS89)"), ("latlon", "GPS: 0, 3")):
            self.assertEqual(run(f"--from {form} --corner --to latlon --decimals 1", text), (0, "0.0 3.0\n", ""))
            self.assertIn("CH1903", run(f"--from {form} --to latlon", text + " CH1903")[2])
            self.assertEqual(run(f"--from {form} --to mgrs", text + " ED50")[:2], (1, ""))

    def test_a_height_follows_a_grid_position(self):
        for options, text in (("", "31N 500000 0 100 ft"), ("--from hybrid", "31N 500000 0, 30.48 m"), ("--from usng", "31NEA000000 30.48m")):
            self.assertEqual(run("--to geodetic --corner --decimals 2 " + options, text)[1], "0.00 3.00 30.48\n")

    def test_a_swapped_easting_and_northing_get_one_warning(self):
        for options, text in (("", "31 north 5411944 551748"), ("--zone 31south", "5411944 551748"), ("", "31N 50000 551748")):
            status, _, err = run("--to latlon " + options, data=f"31N 551748 5411944\n{text}\n{text}\n")
            self.assertEqual(status, 0)
            self.assertRegex(err, r"^line 2: warning: .*swapped.*\n$")
        self.assertEqual(run("--to latlon", "33 north -32000 6734000")[2], "")

    def test_packed_cells_of_a_table_are_judged_together(self):
        self.assertEqual(run("--to latlon --decimals 2 --csv -", data="lat,lon\n4431.8N,8816.2W\n5130.5N,7.5W\n48.8,23358\n")[:2],
                         (1, "lat,lon,latitude,longitude\n4431.8N,8816.2W,44.53,-88.27\n5130.5N,7.5W,,\n48.8,23358,,\n"))

    def test_a_link_is_no_rival_to_the_cells_beside_it(self):
        self.assertEqual(run("--to mgrs --digits 0 --csv -", data="90;0;https://osm.org/go/w\n")[1], "90;0;https://osm.org/go/w;ZAH\n")


class Streams(unittest.TestCase):
    def test_a_bad_line_keeps_its_place(self):
        status, out, err = run("--to mgrs", data="0 0\nsmart\n\n" + "9" * 200_000 + "\n31 north 9e9 0\n90 0")
        self.assertEqual((status, out), (1, "31NAA6602100000\n\n\n\n\nZAH0000000000\n"))
        self.assertRegex(err, r"^line 2: .*\nline 4: .*1 KB\nline 5: .*domain\n$")

    def test_encodings_and_line_ends(self):
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
            for end in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, end=end):
                    data = f"1°30’N\u00a02°E{end}3 4{end}".encode(encoding)
                    self.assertEqual(run("--to latlon --decimals 1", data=data), (0, b"1.5 2.0\n3.0 4.0\n", ""))

    def test_a_lone_line_is_answered_at_once(self):
        with start("--to mgrs") as process:
            for line, answer in ((b"90 0\n", b"ZAH0000000000\n"), (b"0 0\r", b"31NAA6602100000\n"), (b"\n" + b"1" * 2000, b"\n")):
                process.stdin.write(line)
                self.assertTrue(ready(process.stdout))
                self.assertEqual(process.stdout.read(100), answer)
            self.assertIn(b"line 3: ", process.stderr.read(100))

    @unittest.skipUnless(os.path.exists("/dev/full"), "this system has no full device")
    def test_a_failed_write_is_reported(self):
        with open("/dev/full", "wb") as full, start("--to mgrs 1 2", stdout=full) as process:
            self.assertIn(b"cannot write", process.stderr.read())
        self.assertEqual(process.returncode, 1)

    def test_a_closed_pipe_ends_it_quietly(self):
        for options in ("--to mgrs 1 2", f"--to mgrs --explain --csv {DATA / 'places.csv'}"):
            reader, writer = os.pipe()
            os.close(reader)
            with start(options, stdout=writer) as process:
                self.assertRegex(process.stderr.read(), rb"^(unigrid: reading .*\n)?$")
            os.close(writer)
            self.assertEqual(process.returncode, 0)

    @unittest.skipIf(COMMAND[0] == "wine", "Wine's console redraws what is written to a terminal")
    def test_progress_shows_on_a_terminal(self):
        terminal, child = pty.openpty()
        with start("--to mgrs", stderr=child) as process:
            drain = threading.Thread(target=process.stdout.read)
            drain.start()
            for _ in range(600):
                process.stdin.write(b"1 2\n" * 2000)
                if select.select([terminal], [], [], 0)[0]:
                    break
                time.sleep(0.1)
            self.assertTrue(ready(terminal))
            self.assertRegex(os.read(terminal, 100), rb"\r\d+ lines")
            process.stdin.close()
            drain.join()
        os.close(terminal)
        os.close(child)
