#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Shows text and a glyph, and lights the backlight."""

import sys

import gpiolcd


def main(path: str = "/dev/lcd0") -> None:
    with gpiolcd.Display(path) as lcd:
        heart = lcd.define_glyph(1, [".....", ".#.#.", "#####", "#####", ".###.", "..#.."])
        lcd.show(f"I {heart} Python\n21°C")
        if lcd.has_backlight:
            lcd.backlight = True


if __name__ == "__main__":
    main(*sys.argv[1:])
