#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Shows text and a glyph, and lights the backlight. Needs only the standard library."""

import errno
import fcntl
import struct
import sys

# The numbers of two calls in <linux/gpiolcd.h>, on ARM and x86.
SET_BACKLIGHT = 0x4004BC09
SET_GLYPH = 0x4020BC0E

HEART = bytes([0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100])


def main(path: str = "/dev/lcd0") -> None:
    with open(path, "r+b", buffering=0) as lcd:
        # struct gpiolcd_glyph: the index, flags, 16 rows, and reserved bytes.
        fcntl.ioctl(lcd, SET_GLYPH, struct.pack("II16s8x", 1, 0, HEART))
        lcd.write("\fI \x01 Python\n21°C".encode())

        try:
            fcntl.ioctl(lcd, SET_BACKLIGHT, struct.pack("I", 255))
        except OSError as error:
            if error.errno != errno.EOPNOTSUPP:  # no backlight is wired
                raise


if __name__ == "__main__":
    main(*sys.argv[1:])
