"""The manual's Python, and the Dask example against the count of one process. UNIGRID_C names the shared library."""
import collections
import logging
import os
import runpy
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
from dask.distributed import Client, LocalCluster, WorkerPlugin

ROOT = Path(__file__).resolve().parents[2]
SCRIPT = ROOT / "examples" / "count_with_dask.py"
EXAMPLE = runpy.run_path(str(SCRIPT))
LIBRARY = os.environ["UNIGRID_C"]
PARIS = 1070290029440358  # the key of 31UDQ4811, as docs/keys.md works it out


class KillMidway(WorkerPlugin):
    """Kills one worker's process when it has finished its third task, and so holds results."""

    def __init__(self, pid):
        self.pid, self.finished = pid, 0

    def transition(self, key, start, finish, **_):
        self.finished += start == "executing"
        if self.finished == 3 and os.getpid() == self.pid:
            os.kill(self.pid, signal.SIGKILL)


class Manual(unittest.TestCase):
    def test_its_call_with_ctypes(self):
        code = (ROOT / "docs" / "c.md").read_text("utf-8").split("```python\n")[1].split("```")[0]
        out = subprocess.check_output([sys.executable, "-c", code.replace("libunigrid-c.so", LIBRARY)], text=True)
        self.assertEqual(out, "failed: [1]\n36SVK8753218973\n")


class Counts(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        points = np.random.default_rng(22).uniform((48, 2), (49.5, 7), (200_000, 2))
        points[::1000] = 48.8582, 2.2945
        points[1::50_000] = 91, 0
        cls.path = str(Path(folder.name) / "points.npy")
        np.save(cls.path, points)
        cls.points = points
        cls.expected = collections.Counter(EXAMPLE["keys_of"](LIBRARY, points, 2).tolist())

    def printed_counts(self, *options):
        out = subprocess.check_output([sys.executable, SCRIPT, LIBRARY, self.path, "--digits", "2", *options], text=True, timeout=120)
        return dict(map(int, line.split()) for line in out.splitlines())

    def test_one_process_reads_any_layout(self):
        self.assertEqual(self.expected[0], 4)
        self.assertGreaterEqual(self.expected[PARIS], 200)
        for points in (np.asfortranarray(self.points), self.points[::-1]):
            self.assertEqual(collections.Counter(EXAMPLE["keys_of"](LIBRARY, points, 2).tolist()), self.expected)
        with self.assertRaises(ValueError):
            EXAMPLE["keys_of"](LIBRARY, self.points.astype(np.float32), 2)

    def test_its_own_cluster(self):
        self.assertEqual(self.printed_counts(), self.expected)

    def test_two_workers_and_then_one_of_them_killed_midway(self):
        with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0",
                          silence_logs=logging.CRITICAL) as cluster, Client(cluster) as client:
            self.assertEqual(self.printed_counts("--scheduler", cluster.scheduler_address), self.expected)
            for rows, kills in ((5000, False), (4000, True)):
                pid = min(client.run(os.getpid).values())
                if kills:
                    client.register_worker_plugin(KillMidway(pid))
                keys, counts = EXAMPLE["count_points"](client, LIBRARY, self.path, 2, rows)
                self.assertEqual(dict(zip(keys.tolist(), counts.tolist())), self.expected)
                self.assertEqual(pid not in client.run(os.getpid).values(), kills)


if __name__ == "__main__":
    unittest.main()
