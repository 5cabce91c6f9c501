# SPDX-License-Identifier: GPL-2.0
"""An HD44780 as the other libraries see it: instructions and data go in.

It keeps the chip's memory itself, and show() writes what would be seen to the display.
"""

from __future__ import annotations

from collections.abc import Iterable

from .. import _abi
from ..display import Display
from . import _instructions as op

# Where the rows begin for the libraries that take every panel for a 20x4.
ROW_STARTS = (0x00, 0x40, 0x14, 0x54)

_SECOND_LINE = 0x40
_CELLS = 80
_KS0073_ROW = 0x20
_RAW_CODES = 0xF000


def cell_of(code: int) -> str:
    """The character that the driver shows as this code, whatever the ROM."""
    code &= 0xFF
    return chr(code if 0x20 <= code <= 0x7A and code != 0x5C else _RAW_CODES + code)


class Chip:
    def __init__(self, display: Display, index: int = 0) -> None:
        """A 40x4 panel has a second chip, with the index 1. Call reset() or take_over() next."""
        self.display = display
        self._rows = range(display.rows) if display.info.chips == 1 else (2 * index, 2 * index + 1)
        self._four_lines = False
        self._places: dict[tuple[int, bool], dict[int, list[tuple[int, int]]]] = {}
        self._glyph_memory = bytearray(64)
        self._glyph_size = 8 if display.info.glyph_height == 8 else 16
        self._new_glyphs: set[int] = set()

    def _begin(self, two_lines: bool) -> None:
        self._two_lines = two_lines
        self._control = op.LCD_DISPLAYON
        self._entry = 0
        self._extended = False
        self._clear()
        self._written: set[int] = set()
        self._all_stale = False
        self._shown_on = True
        self._shown_cursor = ""

    def reset(self, two_lines: bool = True) -> None:
        """What each library's constructor does: blank, switched on, and with no cursor."""
        self._begin(two_lines)
        self.display.write("\033c")
        self.display.on = True

    def take_over(self) -> None:
        """Goes on from what is shown, as a script's own driver would find the chip."""
        display = self.display
        self._four_lines = display.info.family == _abi.KS0073 and display.rows == 4
        self._begin(display.rows > 1 or bool(display.info.capabilities & _abi.CAP_SPLIT_ROW))
        self._shown_on = display.on
        self._shown_cursor = "" if display.cursor_style == "off" else "another program's"
        rows = display.read()
        for address, places in self._where().items():
            for row, column in places if address >= 0 else ():
                self._memory[address] = rows[row][column]

    def _clear(self) -> None:
        self._memory = [" "] * 128
        self._entry |= op.LCD_ENTRYLEFT
        self._shift = 0
        self._all_stale = True
        self.go_to(0)

    def go_to(self, address: int) -> None:
        self._address = address & 0x7F
        self._in_glyphs = False

    def _step(self, forward: int) -> None:
        address = self._address + (1 if forward else -1)
        if self._in_glyphs:
            self._address = address % len(self._glyph_memory)
        elif self._four_lines:
            self._address = address & 0x7F
        elif self._two_lines:
            self._address = {0x28: 0x40, 0x68: 0, -1: 0x67, 0x3F: 0x27}.get(address, address) & 0x7F
        else:
            self._address = address % _CELLS

    def _move_text(self, columns: int) -> None:
        self._shift += columns
        self._all_stale = self._all_stale or bool(columns)

    def instruction(self, byte: int) -> None:
        byte &= 0xFF
        if byte & op.LCD_SETDDRAMADDR:
            self.go_to(byte)
        elif byte & op.LCD_SETCGRAMADDR:
            self._address = byte & 0x3F
            self._in_glyphs = True
        elif byte & op.LCD_FUNCTIONSET:
            self._all_stale |= self._two_lines != bool(byte & op.LCD_2LINE)
            self._two_lines = bool(byte & op.LCD_2LINE)
            self._extended = self._four_lines and bool(byte & op.LCD_5x10DOTS)
        elif self._extended:
            pass  # a KS0073 is being told that it has four lines, which the driver has done
        elif byte & op.LCD_CURSORSHIFT and byte & op.LCD_DISPLAYMOVE:
            self._move_text(1 if byte & op.LCD_MOVERIGHT else -1)
        elif byte & op.LCD_CURSORSHIFT:
            self._step(byte & op.LCD_MOVERIGHT)
        elif byte & op.LCD_DISPLAYCONTROL:
            self._control = byte
        elif byte & op.LCD_ENTRYMODESET:
            self._entry = byte
        elif byte & op.LCD_RETURNHOME:
            self._move_text(-self._shift)
            self.go_to(0)
        elif byte:
            self._clear()

    def put(self, cell: str) -> None:
        """Writes a data byte, as cell_of() gives it, or any other character."""
        forward = self._entry & op.LCD_ENTRYLEFT
        if self._in_glyphs:
            self._glyph_memory[self._address] = ord(cell[0]) & 0b11111
            self._new_glyphs.add(self._address // self._glyph_size)
        else:
            self._memory[self._address] = cell
            self._written.add(self._address)
            if self._entry & op.LCD_ENTRYSHIFTINCREMENT:
                self._move_text(-1 if forward else 1)
        self._step(forward)

    def put_codes(self, codes: Iterable[int]) -> None:
        for code in codes:
            self.put(cell_of(code))

    def send(self, byte: int, is_data: int = False) -> None:
        """Takes one byte of either kind, and shows the result."""
        if is_data:
            self.put(cell_of(byte))
        else:
            self.instruction(byte)
        self.show()

    def peek(self, is_data: bool) -> int:
        """What a read gives: the address, with the busy flag clear; or what is stored there."""
        if not is_data:
            return self._address
        if self._in_glyphs:
            return self._glyph_memory[self._address]
        return ord(self._memory[self._address][0]) & 0xFF

    def end_read(self) -> None:
        self._step(self._entry & op.LCD_ENTRYLEFT)

    def _addresses(self, row: int) -> list[int]:
        """What each column of a row shows; -1 where the chip does not drive it."""
        info = self.display.info
        if self._four_lines:
            return [row * _KS0073_ROW + (x - self._shift) % info.columns
                    for x in range(info.columns)]

        row = row if info.chips == 1 else row % 2
        width = info.columns // 2 if info.capabilities & _abi.CAP_SPLIT_ROW else info.columns
        length = _CELLS // 2 if self._two_lines else _CELLS
        offsets = [(row // 2 * width + x - self._shift) % length for x in range(width)]
        return [line * _SECOND_LINE + offset if self._two_lines or not line else -1
                for line in range(row % 2, row % 2 + info.columns // width) for offset in offsets]

    def _where(self) -> dict[int, list[tuple[int, int]]]:
        """The rows and columns that show each address, or -1."""
        key = self._shift % (_CELLS * self.display.columns), self._two_lines
        if key not in self._places:
            places: dict[int, list[tuple[int, int]]] = {}
            for row in self._rows:
                for column, address in enumerate(self._addresses(row)):
                    places.setdefault(address, []).append((row, column))
            self._places = {key: places}
        return self._places[key]

    def _show_glyphs(self) -> None:
        slots, self._new_glyphs = self._new_glyphs, set()
        for slot in slots & set(range(self.display.info.glyph_count)):
            rows = self._glyph_memory[slot * self._glyph_size:][:self.display.info.glyph_height]
            self.display.define_glyph(slot, rows)

    def show(self) -> None:
        """Sends only the cells that were written, so that other programs keep theirs."""
        where = self._where()
        changed = where if self._all_stale else self._written
        self._written, self._all_stale = set(), False
        text = cursor = ""

        cells = sorted((place, address) for address in changed for place in where.get(address, ()))
        following = None
        for place, address in cells:
            text += "" if place == following else f"\033[{place[0] + 1};{place[1] + 1}H"
            text += " " if address < 0 else self._memory[address]
            following = place[0], place[1] + 1

        if self._control & (op.LCD_CURSORON | op.LCD_BLINKON) and self._address in where:
            row, column = where[self._address][-1]
            underline = "h" if self._control & op.LCD_CURSORON else "l"
            blink = "h" if self._control & op.LCD_BLINKON else "l"
            cursor = f"\033[{row + 1};{column + 1}H\033[?25{underline}\033[?12{blink}"

        if text or cursor != self._shown_cursor:
            text += cursor or ("\033[?25;12l" if self._shown_cursor else "")
        self._shown_cursor = cursor
        if self._new_glyphs:
            self._show_glyphs()
        self.display.write(text)
        if self._shown_on != bool(self._control & op.LCD_DISPLAYON):
            self.display.on = self._shown_on = not self._shown_on

    def light(self, level: float) -> None:
        """From 0 to 1. As with the real libraries, a light that is not wired is no error."""
        if self.display.has_backlight:
            self.display.backlight = round(min(max(level, 0), 1) * _abi.BACKLIGHT_MAX)

    def light_in_color(self, red: float, green: float, blue: float) -> None:
        """Each is from 0 to 1. A light of one colour is as bright as the largest."""
        level = max(red, green, blue)
        if level and self.display.has_color:
            # The driver rounds up when it dims a colour, so this rounds down.
            red, green, blue = (part * 255 / level + 1e-6 for part in (red, green, blue))
            self.display.color = int(red), int(green), int(blue)
        self.light(level)
