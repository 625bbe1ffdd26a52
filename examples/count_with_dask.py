"""Counts points by MGRS cell on a Dask cluster, through unigrid's C library.

    count_with_dask.py LIBRARY POINTS.npy [--digits N] [--scheduler ADDRESS]

LIBRARY is the path of the shared library unigrid-c. POINTS.npy holds rows of latitude and longitude, as
doubles. Every worker must be able to open both paths. With no scheduler, this starts a cluster on this
machine. It prints each cell's key and its count. The key 0 counts the rows that are not valid points.
"""
import argparse
import ctypes
import os

import numpy as np
from dask.distributed import Client, LocalCluster


def keys_of(library, points, digits):
    """The library reads both columns where they are, whatever the array's layout, so nothing is copied."""
    if points.dtype != np.float64 or points.ndim != 2 or points.shape[1] != 2:
        raise ValueError("the points must be rows of two doubles")
    if not 0 <= digits <= 5:
        raise ValueError("a key has 0 to 5 digits for each axis")

    def column(values):
        return ctypes.c_void_p(values.ctypes.data), ctypes.c_ssize_t(values.strides[0])

    keys = np.zeros(len(points), np.uint64)
    ctypes.CDLL(library).unigrid_to_keys(ctypes.c_size_t(len(points)), *column(points[:, 0]), *column(points[:, 1]),
                                         ctypes.c_int32(digits), *column(keys), None)
    return keys


def count_rows(first, rows, library, path, digits):
    """Gives the keys of some rows, each once, and the count of each."""
    points = np.load(path, mmap_mode="r")[first:first + rows]
    return np.unique(keys_of(library, points, digits), return_counts=True)


def merged(*parts):
    keys, places = np.unique(np.concatenate([keys for keys, _ in parts]), return_inverse=True)
    counts = np.zeros(len(keys), np.int64)
    np.add.at(counts, places, np.concatenate([counts for _, counts in parts]))
    return keys, counts


def count_points(client, library, path, digits, rows=4_000_000):
    """Each task reads its own rows from the file, so Dask can run it again if its worker dies."""
    size = len(np.load(path, mmap_mode="r"))
    parts = [client.submit(count_rows, first, rows, library, path, digits) for first in range(0, max(size, 1), rows)]
    while len(parts) > 1:
        parts = [client.submit(merged, *parts[i:i + 8]) for i in range(0, len(parts), 8)]
    return parts[0].result()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("library", type=os.path.abspath)
    parser.add_argument("points", type=os.path.abspath)
    parser.add_argument("--digits", type=int, default=1, choices=range(6), help="for each axis (1, for cells of 10 km)")
    parser.add_argument("--scheduler", help="such as tcp://127.0.0.1:8786")
    options = parser.parse_args()
    cluster = options.scheduler or LocalCluster(host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with Client(cluster) as client:
        keys, counts = count_points(client, options.library, options.points, options.digits)
    if not options.scheduler:
        cluster.close()
    for key, count in zip(keys.tolist(), counts.tolist()):
        print(key, count)


if __name__ == "__main__":
    main()
