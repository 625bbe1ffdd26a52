#!/usr/bin/python3
"""Writes a table of geodesics, from their defining integrals in 40-digit arithmetic. Needs mpmath.

    geodesics.py > tests/data/exact-geodesics.tsv
    geodesics.py opposite > tests/data/exact-geodesics-opposite.tsv

Each row starts from doubles (a latitude, an azimuth and a distance), and gives where that leads. The
arcs are at most half a great circle, so each is the shortest way to its end.
"""
import random
import sys

from mpmath import atan2, cos, cospi, degrees, ellipe, ellipf, findroot, hypot, mp, mpf, nstr, pi, quad, sin, sinpi, sqrt

mp.dps = 40
A = 6378137


def row(inverse_flattening, lat, azimuth, arc):
    """The symbols and the equations are those of Karney's "Algorithms for geodesics" (2013)."""
    f = 1 / mpf(inverse_flattening) if inverse_flattening else mpf(0)
    b = A * (1 - f)
    sin_beta, cos_beta = (1 - f) * sinpi(mpf(lat) / 180), cospi(mpf(lat) / 180)
    sin_beta, cos_beta = sin_beta / hypot(sin_beta, cos_beta), cos_beta / hypot(sin_beta, cos_beta)
    sin_alpha, cos_alpha = sinpi(mpf(azimuth) / 180), cospi(mpf(azimuth) / 180)
    sin_alpha0, cos_alpha0 = sin_alpha * cos_beta, hypot(cos_alpha, sin_alpha * sin_beta)
    k2 = (A**2 / b**2 - 1) * cos_alpha0**2
    one = atan2(sin_beta, cos_alpha * cos_beta)

    def length(sigma):  # eq. 7
        return b * (ellipe(sigma, -k2) - ellipe(one, -k2))

    def w(sigma):
        return sqrt(1 + k2 * sin(sigma) ** 2)

    distance = float(length(one + arc))
    two = findroot(lambda sigma: length(sigma) - distance, (one + arc, one + arc + 1e-12), tol=1e-50)
    omega = atan2(sin(two - one) * sin_alpha, cos_beta * cos(two - one) - sin_beta * sin(two - one) * cos_alpha)
    lon = omega - f * sin_alpha0 * quad(lambda sigma: (2 - f) / (1 + (1 - f) * w(sigma)), [one, (one + two) / 2, two])  # eq. 8
    end = atan2(cos_alpha0 * sin(two), (1 - f) * hypot(sin_alpha0, cos_alpha0 * cos(two)))
    j = distance / b - (ellipf(two, -k2) - ellipf(one, -k2))
    reduced = b * (w(two) * cos(one) * sin(two) - w(one) * sin(one) * cos(two) - cos(one) * cos(two) * j)  # eq. 38
    exact = [degrees(end), degrees(lon), degrees(atan2(sin_alpha0, cos_alpha0 * cos(two)))]
    return [repr(inverse_flattening), repr(lat), repr(azimuth), repr(distance), *(nstr(x, 21) for x in exact), nstr(reduced, 8)]


def all_kinds():
    rng = random.Random(2013)

    def tiny(low, high):
        return 10 ** rng.uniform(low, high)

    for i in range(720):
        lat, azimuth, arc = rng.uniform(-90, 90), rng.uniform(0, 360), mpf(rng.uniform(0, 3.14))
        if i % 3 == 1:
            arc = mpf(tiny(-10, -1))  # from under a millimetre
        if i % 3 == 2:
            arc = pi - tiny(-9, -0.3)  # nearly opposite
        place = i // 3 % 8
        if place == 0:
            lat = rng.choice((0.0, tiny(-12, 0)))
            azimuth = rng.choice((90.0, 270 + tiny(-9, 1), azimuth))
        if place == 1:
            lat = rng.choice((-1, 1)) * rng.choice((90.0, 90 - tiny(-9, 0)))
        if place == 2:
            azimuth = rng.choice((0.0, 180.0, tiny(-9, 0)))
        yield row((298.257223563, 298.257223563, 298.257223563, 150.0, 0.0)[i // 24 % 5], lat, azimuth, arc)


def nearly_opposite():
    """Arcs that fall short of half a circle by 1 to 60 times the flattening, where the library changes its method."""
    rng = random.Random(45)
    for i in range(300):
        inverse_flattening = (298.257223563, 150.0, 100000.0)[i % 3]
        lat = rng.uniform(-90, 90) if i % 2 else rng.uniform(-10, 10)
        yield row(inverse_flattening, lat, rng.uniform(0, 360), pi - 60 ** rng.random() / inverse_flattening)


def main():
    print("inverse_flattening\tlat\tazimuth\tdistance\tend_lat\tend_lon\tend_azimuth\treduced_length")
    for cells in nearly_opposite() if sys.argv[1:] == ["opposite"] else all_kinds():
        print(*cells, sep="\t")


if __name__ == "__main__":
    main()
