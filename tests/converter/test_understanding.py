"""The converter on tables that take some understanding, and what it says of them."""
import os
import pty
import re
import subprocess
import unittest

from support import COMMAND, DATA, run, start

ALDER = "12TWQ5800331000"  # 44.53 -110.27
OFFER = re.compile(r"^  (--\S+(?: \S+)*)  \(.*\)$", re.M)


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
