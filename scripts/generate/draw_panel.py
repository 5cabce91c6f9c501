#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Turns a simulated panel's "glass" file, or the output of "make demo", into SVG.

Glyphs have the pixels that the simulated chip holds. The simulator has no
pictures of the ROM, so the public-domain X11 6x10 font stands in for those.
Needs the packages xfonts-base and pcf2bdf.
"""

import re
import subprocess
import sys

FONT = "/usr/share/fonts/X11/misc/6x10.pcf.gz"
MARKS = "₀₁₂₃₄₅₆₇"
WIDTH, HEIGHT = 5, 8
MARGIN = 5

Picture = list[list[bool]]


def rom_pictures() -> dict[str, Picture]:
    bdf = subprocess.run(["pcf2bdf", FONT], capture_output=True, check=True, text=True).stdout
    glyphs = re.findall(r"ENCODING (\d+)\n.*?BITMAP\n(.*?)ENDCHAR", bdf, re.S)
    return {chr(int(code)): [[bool(int(row, 16) & 0x80 >> x) for x in range(WIDTH)]
                             for row in rows.split()[1:1 + HEIGHT]] for code, rows in glyphs}


def glyph_pictures(lines: list[str]) -> dict[str, Picture]:
    """Each follows its mark, with two rows of pixels to a line."""
    return {mark: [[pixel in lit for pixel in line[at + 2:at + 2 + WIDTH].ljust(WIDTH)]
                   for line in lines[:HEIGHT // 2] for lit in ("▀█", "▄█")]
            for at, mark in enumerate("".join(lines[:1])) if mark in MARKS}


def main() -> None:
    panel, edge, below = sys.stdin.read().partition("┘\n")
    if not edge:
        sys.exit("draw_panel.py: there is no panel on standard input")
    rows = re.findall("│(.*)│", panel)
    pictures = rom_pictures() | glyph_pictures(below.splitlines())
    width = len(rows[0]) * (WIDTH + 1) - 1 + 2 * MARGIN
    height = len(rows) * (HEIGHT + 1) - 1 + 2 * MARGIN

    cells, dots = "", ""
    for row, text in enumerate(rows):
        for column, character in enumerate(text):
            left, top = MARGIN + column * (WIDTH + 1), MARGIN + row * (HEIGHT + 1)
            cells += f"M{left} {top}h{WIDTH}v{HEIGHT}h-{WIDTH}z"
            dots += "".join(f"M{left + x} {top + y}h.9v.9h-.9z"
                            for y, pixels in enumerate(pictures[character])
                            for x, lit in enumerate(pixels) if lit)

    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
          f'width="{4 * width}" height="{4 * height}">\n'
          f'<rect x="1" y="1" width="{width - 2}" height="{height - 2}" rx="2" '
          'fill="#a4c639" stroke="#222" stroke-width="2"/>\n'
          f'<path fill="#98b934" d="{cells}"/>\n<path fill="#1c2a10" d="{dots}"/>\n</svg>')


if __name__ == "__main__":
    main()
