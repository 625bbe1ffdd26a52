"""Chooses the shift to WGS 84 for an area, among those in PROJ's copy of the EPSG Dataset. For epsg.py."""
import math
from collections import defaultdict, namedtuple

WGS84 = 6326  # the datum
UNKNOWN = 999  # what EPSG writes for an accuracy that is not known
SECOND = math.pi / 180 / 3600

# `numbers` are x, y, z, rx, ry, rz and ppm as a position vector. `accuracy` is in metres.
Shift = namedtuple("Shift", "code numbers accuracy area")
NO_MOVE = Shift(0, (0,) * 7, 2, (-90, -180, 90, 180))


def width(area):
    return area[3] - area[1] + (360 if area[1] > area[3] else 0)


def share_covered(area, cover):
    """How much of `area` lies in `cover`. Both are south, west, north and east."""
    north_south = min(area[2], cover[2]) - max(area[0], cover[0])
    start = (cover[1] - area[1]) % 360
    east_west = sum(max(0, min(width(area), west + width(cover)) - max(0, west)) for west in (start, start - 360))
    return max(north_south, 0) * east_west / ((area[2] - area[0]) * width(area))


def moved(numbers, point):
    """The step that a shift gives a geocentric point."""
    x, y, z = point
    rx, ry, rz = (angle * SECOND for angle in numbers[3:6])
    turned = (x - rz * y + ry * z, rz * x + y - rx * z, -ry * x + rx * y + z)
    return [step + (1 + numbers[6] * 1e-6) * new - old for step, new, old in zip(numbers, turned, point)]


def metres_moved(shift):
    """How far the shift moves the middle of its area."""
    lat, lon = math.radians((shift.area[0] + shift.area[2]) / 2), math.radians(shift.area[1] + width(shift.area) / 2)
    return math.hypot(*moved(shift.numbers, [6371e3 * part for part in (math.cos(lat) * math.cos(lon),
                                                                         math.cos(lat) * math.sin(lon), math.sin(lat))]))


class Shifts:
    """`database` is a `Database` of epsg.py."""

    def __init__(self, database):
        self.database = database
        self.ways = defaultdict(list)  # for each datum, the pairs of a target datum and a shift to it
        superseded = {row[0] for row in database.query(
            "superseded_code FROM supersession WHERE superseded_auth_name = 'EPSG' AND same_source_target_crs "
            "AND superseded_table_name = 'helmert_transformation' AND replacement_table_name = 'helmert_transformation'")}
        for row in database.rows("helmert_transformation").values():
            if row["deprecated"] or row["code"] in superseded or row["epoch"] is not None:
                continue
            source, target = (database.systems[row[side]]["datum_code"] for side in ("source_crs_code", "target_crs_code"))
            shift = Shift(row["code"], self.numbers_of(row), UNKNOWN if row["accuracy"] is None else row["accuracy"],
                          database.area("helmert_transformation", row["code"]))
            self.ways[source].append((target, shift))
            # EPSG defines the way back as the same numbers with the other sign.
            self.ways[target].append((source, shift._replace(numbers=tuple(-n for n in shift.numbers))))
        self.modern = {code for code in database.datums if self.is_modern(code)}

    def numbers_of(self, row):
        def scaled(names, unit, per):
            return [(row[name] or 0) * self.database.unit(row[unit]) / per if row[unit] else 0 for name in names]

        sign = -1 if "Coordinate Frame" in row["method_name"] or "(CF " in row["method_name"] else 1
        numbers = (*scaled(("tx", "ty", "tz"), "translation_uom_code", 1),
                   *scaled(("rx", "ry", "rz"), "rotation_uom_code", sign * SECOND),
                   *scaled(("scale_difference",), "scale_difference_uom_code", 1e-6))
        # Molodensky-Badekas turns about a pivot. That is the same as turning about the centre, with another step.
        pivot = scaled(("px", "py", "pz"), "pivot_uom_code", 1)
        steps = [step - own for step, own in zip(numbers, moved((0, 0, 0, *numbers[3:]), pivot))]
        return tuple(round(number, 7) for number in (*steps, *numbers[3:]))

    def is_modern(self, datum):
        """Whether the datum was realized by satellites, so that it is within a few metres of WGS 84."""
        a, inverse_flattening = self.database.ellipsoid(datum)
        if abs(a - 6378137) > 1 or abs(inverse_flattening - 298.257) > 1e-3:
            return False
        sizes = [metres_moved(shift) for target, shift in self.ways[datum] if target == WGS84]
        if sizes and datum != WGS84:
            return min(sizes) < 3
        sizes = [metres_moved(shift) for target, shift in self.ways[datum] if self.database.ellipsoid(target)[0] == 6378137]
        return datum in self.database.geocentric_datums and min(sizes, default=0) < 3

    def candidates(self, datum):
        """The shifts to WGS 84 if there are any. Those to another modern datum, such as ETRS89, come second."""
        direct = [shift for target, shift in self.ways[datum] if target == WGS84]
        # The last step, which moves nothing, adds a metre.
        others = [shift._replace(accuracy=shift.accuracy + 1)
                  for target, shift in self.ways[datum] if target != WGS84 and target in self.modern]
        return direct, others

    def best(self, datum, area):
        """The most accurate of the shifts that cover the most of `area`, or None. An unknown accuracy is -1."""
        if datum in self.modern:
            return NO_MOVE
        direct, others = self.candidates(datum)
        most = max((share_covered(area, shift.area) for shift in direct + others), default=0)
        if most == 0:
            return None
        # A grid's area often takes in some sea that a shift's does not, so a fifth less counts as the same.
        widest = [[shift for shift in group if share_covered(area, shift.area) >= 0.8 * most] for group in (direct, others)]
        best = min(widest[0] or widest[1], key=lambda s: (s.accuracy, -share_covered(area, s.area), -s.code))
        # A stated accuracy does not hold far outside the shift's area.
        return best if most >= 0.5 and best.accuracy < UNKNOWN else best._replace(accuracy=-1)
