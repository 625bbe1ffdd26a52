"""Times the Dask example's conversion in one process, against pyproj.

    from_python.py LIBRARY

pyproj has no MGRS, so it does less: it only projects the points, and is told their one zone.
"""
import runpy
import sys
import time
from pathlib import Path

import numpy as np
import pyproj

EXAMPLE = runpy.run_path(str(Path(__file__).resolve().parents[2] / "examples" / "count_with_dask.py"))


def main(library):
    points = np.random.default_rng(2014).uniform((0, 30), (55, 36), (1_000_000, 2))
    lats, lons = points[:, 0].copy(), points[:, 1].copy()
    utm = pyproj.Proj(proj="utm", zone=36, ellps="WGS84")
    tasks = {"pyproj, to UTM": lambda: utm(lons, lats),
             "the example, to keys": lambda: EXAMPLE["keys_of"](library, points, 1),
             "the example, to keys and their counts": lambda: np.unique(EXAMPLE["keys_of"](library, points, 1), return_counts=True)}
    best = dict.fromkeys(tasks, float("inf"))
    for _ in range(9):
        for name, task in tasks.items():
            start = time.perf_counter()
            task()
            best[name] = min(best[name], time.perf_counter() - start)
    print("\n| from Python | ns a point |\n|---|---|")
    for name, taken in best.items():
        print(f"| {name} | {taken / len(points) * 1e9:.1f} ({best['pyproj, to UTM'] / taken:.1f}×) |")


if __name__ == "__main__":
    main(sys.argv[1])
