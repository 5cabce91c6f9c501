# SPDX-License-Identifier: GPL-2.0
"""The numbers and layouts of <linux/gpiolcd.h>, by its names less GPIOLCD_."""

from struct import Struct
from typing import NamedTuple

CAP_BACKLIGHT = 1 << 1
CAP_DIMMING = 1 << 2
CAP_SPLIT_ROW = 1 << 3
CAP_COLOR = 1 << 5
CAP_CONTRAST = 1 << 6

DISPLAY_ON = 1 << 0
DISPLAY_CURSOR = 1 << 1
DISPLAY_BLINK = 1 << 2
ENTRY_LEFTWARD = 1 << 0
GLYPH_DEFINED = 1 << 0
WINDOW_HIDDEN = 1 << 0
LEFT = 0
RIGHT = 1

KS0073 = 1

BACKLIGHT_MAX = 255
CONTRAST_MAX = 63
PRIORITY_MAX = 255


class Info(NamedTuple):
    """What the display is, as in struct gpiolcd_info."""

    rows: int
    columns: int
    bus_width: int
    glyph_height: int
    glyph_count: int
    capabilities: int
    rom: int
    family: int
    chips: int


class Call(NamedTuple):
    """An ioctl, and the layout of its argument."""

    number: int
    layout: Struct


_IN = 1
_OUT = 2


def _call(direction: int, index: int, fields: str = "") -> Call:
    """Makes the number as Linux does on ARM, x86 and RISC-V."""
    layout = Struct("=" + fields)
    return Call(direction << 30 | layout.size << 16 | 0xBC << 8 | index, layout)


GET_INFO = _call(_OUT, 0x00, "9I28x")
CLEAR = _call(0, 0x01)
HOME = _call(0, 0x02)
GET_CURSOR = _call(_OUT, 0x03, "2I")
SET_CURSOR = _call(_IN, 0x04, "2I")
GET_DISPLAY = _call(_OUT, 0x06, "I")
SET_DISPLAY = _call(_IN, 0x07, "I")
GET_BACKLIGHT = _call(_OUT, 0x08, "I")
SET_BACKLIGHT = _call(_IN, 0x09, "I")
GET_ENTRY = _call(_OUT, 0x0A, "I")
SET_ENTRY = _call(_IN, 0x0B, "I")
SHIFT = _call(_IN, 0x0C, "I")
GET_GLYPH = _call(_IN | _OUT, 0x0D, "2I16s8x")
SET_GLYPH = _call(_IN, 0x0E, "2I16s8x")
RELEASE_GLYPH = _call(_IN, 0x0F, "I")
REINIT = _call(0, 0x13)
GET_COLOR = _call(_OUT, 0x15, "I")
SET_COLOR = _call(_IN, 0x16, "I")
GET_CONTRAST = _call(_OUT, 0x17, "I")
SET_CONTRAST = _call(_IN, 0x18, "I")
SET_WINDOW = _call(_IN, 0x1B, "6I8x")
