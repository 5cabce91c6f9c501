# SPDX-License-Identifier: GPL-2.0
"""The AiP31068 and the ST7032, whose messages are control bytes and then bytes for the chip."""

from __future__ import annotations

from .. import _instructions as op
from .target import Target

# In a control byte: another one follows the next byte; that byte is data.
_MORE, _DATA = 0x80, 0x40
# In Function Set: an ST7032 is to take the instructions of its second table.
_SECOND_TABLE = 0x01
_CONTRAST_HIGH, _CONTRAST_LOW = 0x50, 0x70


class Serial:
    def __init__(self, target: Target) -> None:
        self._target = target
        self._is_st7032 = target.wiring.board == "st7032"
        self._second_table = False

    def _takes_itself(self, byte: int) -> bool:
        """Of the second table only the contrast matters. The driver has set the rest."""
        if byte & 0xE0 == op.LCD_FUNCTIONSET:
            self._second_table = self._is_st7032 and bool(byte & _SECOND_TABLE)
        if not self._second_table or byte & 0xF0 not in (0x10, 0x40, 0x50, 0x60, 0x70):
            return False

        display = self._target.display
        if byte & 0xF0 == _CONTRAST_HIGH:
            display.contrast = display.contrast & 0x0F | (byte & 0x03) << 4
        elif byte & 0xF0 == _CONTRAST_LOW:
            display.contrast = display.contrast & 0x30 | byte & 0x0F
        return True

    def write(self, data: bytes) -> None:
        control = None
        for byte in data:
            if control is None:
                control = byte
                continue
            if control & _DATA or not self._takes_itself(byte):
                self._target.chips[0].send(byte, bool(control & _DATA))
            control = None if control & _MORE else control

    def read(self, count: int) -> bytes:
        """The chips cannot be read. This is enough for a probe, and for a busy flag."""
        return bytes(count)
