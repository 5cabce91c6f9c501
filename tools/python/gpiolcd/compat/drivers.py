# SPDX-License-Identifier: GPL-2.0
"""In place of the folder "drivers" from The Raspberry Pi Guy."""

from __future__ import annotations

import re

from ._pasted import Pasted

_BOX = ("11111", *["10001"] * 6, "11111")


class Lcd(Pasted):
    _relights = False

    def __init__(self, addr: int | None = None) -> None:
        super().__init__(1, addr or 0x27)

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """{0xDF} and its like stand for that code."""
        self.lcd_display_string(re.sub(r"(?i)\{(0x[0-9a-f]{2})\}",
                                       lambda code: chr(int(code[1], 16)), string), line)


class CustomCharacters:
    """Set char_1_data to char_8_data to rows like "01010", and then load them."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", list(_BOX))

    def load_custom_characters_data(self) -> None:
        glyphs = (getattr(self, f"char_{number}_data") for number in range(1, 9))
        self.lcd.lcd_load_custom_chars([[int(rows[y], 2) for y in range(8)] for rows in glyphs])
