"""The converter's keys of MGRS cells. The numbers follow the layout in docs/keys.md."""
import unittest

from support import run

KILOMETRE = "1070290029440358"  # 31UDQ4811
METRE = "1070290029751855"  # 31UDQ4825111932


class Keys(unittest.TestCase):
    def test_any_form_gives_its_key(self):
        lines = "48.8582 2.2945\n31U DQ 48251 11932\n31 north 448251.5 5411932.5\n"
        self.assertEqual(run("--to key", data=lines), (0, f"{METRE}\n" * 3, ""))
        self.assertEqual(run("--to key --digits 2", data=lines), (0, f"{KILOMETRE}\n" * 3, ""))

    def test_a_key_gives_its_cell(self):
        self.assertEqual(run("--from key --to mgrs", data=f"{METRE}\n {METRE}.0 \n"), (0, "31UDQ4825111932\n" * 2, ""))
        self.assertEqual(run("--from key --to utm --corner --decimals 0", KILOMETRE), (0, "31 north 448000 5411000\n", ""))

    def test_what_is_no_key_fails_alone(self):
        causes = {"1.07029E+15": "spreadsheet", "12": "not the key", "9" * 30: "not the key", f"-{METRE}": "digits alone",
                  f"{METRE}.5": "digits alone", "31UDQ": "digits alone", "6649982534689054": "other lettering"}
        status, out, errors = run("--from key --to mgrs", data="".join(f"{text}\n" for text in (*causes, METRE)))
        self.assertEqual((status, out), (1, "\n" * len(causes) + "31UDQ4825111932\n"))
        for cause, line in zip(causes.values(), errors.splitlines(), strict=True):
            self.assertIn(cause, line)

    def test_a_key_keeps_its_lettering(self):
        self.assertEqual(run("--to key --ellipsoid CC 11SNP0000016568"), (0, "6649982534689054\n", ""))
        self.assertEqual(run("--from key --to usng --ellipsoid CC 6649982534689054"), (0, "11SND0000016568\n", ""))

    def test_a_bare_key_is_not_guessed(self):
        status, out, errors = run("--to mgrs", data=f"{METRE}\n")
        self.assertEqual((status, out), (1, "\n"))
        self.assertIn("--from key", errors)
        self.assertEqual(run("--to mgrs --csv -", data=f"name,key\ntower,{METRE}\n")[0], 2)

    def test_more_than_five_digits_is_wrong_usage(self):
        status, _, errors = run("--to key --digits 6 1 2")
        self.assertEqual(status, 2)
        self.assertIn("0 to 5 digits", errors)

    def test_a_table_of_keys_is_read_back(self):
        for options, header in (("", "mgrs_key"), ("--from key", "mgrs_key"), ("--from key", "cell"),
                                ("--from key --columns 2", "cell")):
            self.assertEqual(run(f"{options} --to mgrs --csv -", data=f"id,{header}\n7,{METRE}\n")[:2],
                             (0, f"id,{header},mgrs\n7,{METRE},31UDQ4825111932\n"))

    def test_keys_beside_angles_and_references_called_keys_change_nothing(self):
        for table in (f"lat,lon,mgrs_key\n48.8582,2.2945,{KILOMETRE}\n", "id,MGRS key\n1,31UDQ4825111932\n"):
            status, out, _ = run("--to usng --csv -", data=table)
            self.assertEqual((status, out.rpartition(",")[2]), (0, "31UDQ4825111932\n"))
