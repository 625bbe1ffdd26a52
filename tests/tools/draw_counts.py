"""Draws docs/counts.svg: seeded points where four grid zones meet, counted by the example.

    draw_counts.py build/tests/examples/example_count_by_cell
"""
import json
import math
import random
import subprocess
import sys
from pathlib import Path

MIDDLE = (48.0, 6.0)
PIXELS = 330  # in a degree of latitude
CROWDS = ((48.10, 5.75, 0.16, 60_000), (47.85, 6.40, 0.12, 40_000))  # latitude, longitude, spread, points
SHADES = ("#eef3f8", "#cfdfee", "#9dc0e0", "#5b9bd5")  # from 1, 10, 100 and 1,000 points


def pixel(lon, lat):
    return f"{300 + (lon - MIDDLE[1]) * PIXELS * math.cos(math.radians(lat)):.1f},{240 - (lat - MIDDLE[0]) * PIXELS:.1f}"


def main(example):
    rng = random.Random(2014)
    points = "".join(f"{rng.gauss(lat, spread):.6f} {rng.gauss(lon, spread * 1.5):.6f}\n"
                     for lat, lon, spread, count in CROWDS for _ in range(count))
    cells = json.loads(subprocess.check_output([example, "1"], input=points, text=True))["features"]
    parts = ["<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 600 480' font-family='sans-serif' font-size='9' "
             "text-anchor='middle'>", "<rect width='100%' height='100%' fill='white'/>"]
    for cell in cells:
        ring, count = cell["geometry"]["coordinates"][0], cell["properties"]["count"]
        shade = min(len(str(count)), len(SHADES)) - 1
        parts.append(f"<polygon points='{' '.join(pixel(*point) for point in ring[:-1:2])}' fill='{SHADES[shade]}' stroke='white'/>")
        lons, lats = zip(*ring)
        if max(lons) - min(lons) > 0.1 and max(lats) - min(lats) > 0.05:
            x, y = pixel((max(lons) + min(lons)) / 2, (max(lats) + min(lats)) / 2).split(",")
            parts.append(f"<text x='{x}' y='{y}' dy='3'>{count}</text>")
    parts.append("<path d='M300 0V480M0 240H600' stroke='#e08a1e'/>")
    parts += [f"<text x='{x}' y='{y}' font-size='16' fill='#b06a10'>{name}</text>"
              for name, x, y in (("31U", 25, 22), ("32U", 575, 22), ("31T", 25, 470), ("32T", 575, 470))]
    (Path(__file__).resolve().parents[2] / "docs" / "counts.svg").write_text("\n".join(parts) + "</svg>\n", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
