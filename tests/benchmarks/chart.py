"""Draws docs/speed.svg from the first table of docs/performance.md."""
import math
import re
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
SERIES = (("batch, AVX-512", "#1f4e79"), ("batch, AVX2", "#5b9bd5"), ("one point", "#e08a1e"))


def x_of(ratio):
    return round(215 + 220 * math.log10(ratio), 1)


def main():
    top = (DOCS / "performance.md").read_text("utf-8").partition("\n## ")[0]
    rows = re.findall(r"^\| ([^|]+) \| [^|]+" + r" \| [\d.]+ \(([\d.]+)×\)" * 3, top, re.M)
    bottom = 40 + 22 * len(rows)
    parts = [f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 {bottom + 45}' font-family='sans-serif' "
             "font-size='12'>", "<rect width='100%' height='100%' fill='white'/>"]
    for ratio in (1, 2, 5, 10, 20, 50, 100, 200):
        parts.append(f"<path d='M{x_of(ratio)} 36V{bottom}' stroke='{'#555' if ratio == 1 else '#ddd'}'/>"
                     f"<text x='{x_of(ratio)}' y='{bottom + 15}' text-anchor='middle'>{ratio}×</text>")
    for index, (name, colour) in enumerate(SERIES):
        parts.append(f"<circle cx='{525 - 140 * index}' cy='18' r='5' fill='{colour}'/>"
                     f"<text x='{535 - 140 * index}' y='22'>{name}</text>")
    for index, (name, *ratios) in enumerate(rows):
        y = 51 + 22 * index
        parts.append(f"<text x='205' y='{y + 4}' text-anchor='end'>{name}</text>"
                     f"<path d='M215 {y}H{x_of(float(ratios[0]))}' stroke='#ccc'/>")
        parts += [f"<circle cx='{x_of(float(ratio))}' cy='{y}' r='5' fill='{colour}'/>"
                  for ratio, (_, colour) in zip(ratios, SERIES)]
    parts.append(f"<text x='470' y='{bottom + 36}' text-anchor='middle'>speed over the fastest peer's</text></svg>\n")
    (DOCS / "speed.svg").write_text("\n".join(parts), "utf-8")


if __name__ == "__main__":
    main()
