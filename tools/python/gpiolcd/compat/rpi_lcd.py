# SPDX-License-Identifier: GPL-2.0
"""In place of rpi_lcd."""

from . import _find
from . import _instructions as op
from ._chip import ROW_STARTS


class LCD:
    def __init__(self, address: int = 0x27, bus: int = 1, width: int = 20, rows: int = 4,
                 backlight: bool = True) -> None:
        self.address, self.width, self.rows = address, width, rows
        self._chip = _find.start(bus, address)
        self.backlight(backlight)

    def backlight(self, turn_on: bool = True) -> None:
        self.backlight_status = turn_on
        self._chip.light(bool(turn_on))

    def write(self, byte: int, mode: int = 0) -> None:
        self._chip.send(byte, mode & 1)

    def clear(self) -> None:
        self.write(op.LCD_CLEARDISPLAY)

    def text(self, text: str, line: int, align: str = "left") -> None:
        """Pads the row, and goes on in the rows below, breaking at spaces."""
        pad = {"right": str.rjust, "center": str.center}.get(align, str.ljust)
        for number in range(line, max(line, self.rows) + 1):
            space = text.rfind(" ", 0, self.width + 1) if len(text) > self.width else -1
            end = self.width if space < 0 else space
            self._chip.go_to(ROW_STARTS[number - 1] if 1 <= number <= 4 else 0)
            self._chip.put_codes(map(ord, pad(text[:end], self.width)))
            text = text[end:].strip()
            if not text:
                break
        self._chip.show()
