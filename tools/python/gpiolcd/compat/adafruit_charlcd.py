# SPDX-License-Identifier: GPL-2.0
"""In place of Adafruit_CharLCD. Of the pins, only en is looked at, to choose the display."""

from __future__ import annotations

import inspect
from collections.abc import Sequence

from .._keys import Keys
from . import _find
from . import _instructions as op
from ._chip import ROW_STARTS
from ._instructions import *  # noqa: F403
from ._modules import Foreign

SELECT, RIGHT, DOWN, UP, LEFT = range(5)
_BUTTONS = ("select", "right", "down", "up", "left")
_BCM = 11


class Adafruit_CharLCD:
    def __init__(self, rs: object, en: object, d4: object, d5: object, d6: object, d7: object,
                 cols: int, lines: int, backlight: object = None, invert_polarity: bool = True,
                 enable_pwm: bool = False, gpio: object = None, pwm: object = None,
                 initial_backlight: float = 1.0) -> None:
        self._start(cols, lines, enable_pwm, enable=en)
        self._has_light = backlight is not None
        self.set_backlight(initial_backlight)

    def _start(self, cols: int, lines: int, dims: bool = False, bus: int | None = None,
               address: int | None = None, enable: object = None) -> None:
        if not address:
            _find.set_numbering(_BCM)
        self._chip = _find.start(bus, address, enable=enable)
        self._cols, self._lines, self._dims = cols, lines, dims
        self.displaycontrol = op.LCD_DISPLAYON
        self.displaymode = op.LCD_ENTRYLEFT

    def write8(self, value: int, char_mode: bool = False) -> None:
        self._chip.send(value, char_mode)

    def home(self) -> None:
        self.write8(op.LCD_RETURNHOME)

    def clear(self) -> None:
        self.write8(op.LCD_CLEARDISPLAY)

    def _go(self, col: int, row: int) -> None:
        # As in the library, a row that is too high by one is not corrected.
        self._chip.go_to(ROW_STARTS[row if row <= self._lines else self._lines - 1] + col)

    def set_cursor(self, col: int, row: int) -> None:
        self._go(col, row)
        self._chip.show()

    def message(self, text: str) -> None:
        try:
            for row, line in enumerate("".join(text).split("\n")):
                if row:
                    self._go(0 if self.displaymode & op.LCD_ENTRYLEFT else self._cols - 1, row)
                self._chip.put_codes(map(ord, line))
        finally:
            self._chip.show()

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._chip.instruction(op.LCD_SETCGRAMADDR + location % 8 * 8)
        self._chip.put_codes(pattern[y] for y in range(8))
        self._chip.show()

    def _set_control(self, flag: int, on: bool) -> None:
        self.displaycontrol = self.displaycontrol & ~flag | (flag if on else 0)
        self.write8(op.LCD_DISPLAYCONTROL | self.displaycontrol)

    def enable_display(self, enable: bool) -> None:
        self._set_control(op.LCD_DISPLAYON, enable)

    def show_cursor(self, show: bool) -> None:
        self._set_control(op.LCD_CURSORON, show)

    def blink(self, blink: bool) -> None:
        self._set_control(op.LCD_BLINKON, blink)

    def _set_entry(self, flag: int, on: bool) -> None:
        self.displaymode = self.displaymode & ~flag | (flag if on else 0)
        self.write8(op.LCD_ENTRYMODESET | self.displaymode)

    def set_left_to_right(self) -> None:
        self._set_entry(op.LCD_ENTRYLEFT, True)

    def set_right_to_left(self) -> None:
        self._set_entry(op.LCD_ENTRYLEFT, False)

    def autoscroll(self, autoscroll: bool) -> None:
        self._set_entry(op.LCD_ENTRYSHIFTINCREMENT, autoscroll)

    def move_left(self) -> None:
        self.write8(op.LCD_CURSORSHIFT | op.LCD_DISPLAYMOVE)

    def move_right(self) -> None:
        self.write8(op.LCD_CURSORSHIFT | op.LCD_DISPLAYMOVE | op.LCD_MOVERIGHT)

    def _level(self, value: float) -> float:
        return min(max(value, 0), 1) if self._dims else bool(value)

    def set_backlight(self, backlight: float) -> None:
        if self._has_light:
            self._chip.light(self._level(backlight))


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    def __init__(self, rs: object, en: object, d4: object, d5: object, d6: object, d7: object,
                 cols: int, lines: int, red: object, green: object, blue: object,
                 gpio: object = None, invert_polarity: bool = True, enable_pwm: bool = False,
                 pwm: object = None,
                 initial_color: tuple[float, float, float] = (1.0, 1.0, 1.0)) -> None:
        self._start(cols, lines, enable_pwm, enable=en)
        self.set_color(*initial_color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        self._chip.light_in_color(self._level(red), self._level(green), self._level(blue))

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    def __init__(self, address: int = 0x20, busnum: int = 1, cols: int = 16,
                 lines: int = 2) -> None:
        self._start(cols, lines, False, busnum, address)
        self._keys: Keys | None = None
        self.set_backlight(1)

    def is_pressed(self, button: int) -> bool:
        if button not in range(len(_BUTTONS)):
            raise ValueError("the button must be SELECT, RIGHT, DOWN, UP or LEFT")
        display = self._chip.display
        self._keys = self._keys or Keys(display.path, display.fileno())
        return _BUTTONS[button] in self._keys.held()


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    def __init__(self, address: int = 0x20, busnum: int = 1, cols: int = 16,
                 lines: int = 2) -> None:
        self._start(cols, lines, False, busnum, address)
        self._chip.light(1)

    def set_backlight(self, backlight: float) -> None:
        """The library has this the wrong way round, and scripts have made up for that."""
        self._chip.light(not backlight)


def back_up(library: Foreign) -> None:
    """Has the real library make our objects, where it would reach no display of ours."""
    def new(kind: Foreign, *args: object, **options: object) -> object:
        if getattr(library, kind.__name__, None) is kind:
            given = inspect.signature(kind.__init__).bind(None, *args, **options)
            given.apply_defaults()
            bus, address, enable, expander = map(given.arguments.get,
                                                 ("busnum", "address", "en", "gpio"))
            if not (expander or _find.exact(bus, address, enable)
                    or _find.is_another_panel(bus, address, enable)):
                return globals()[kind.__name__](*args, **options)
        return object.__new__(kind)

    # An older library of the same name has only the first class, with other arguments.
    if hasattr(library, "Adafruit_RGBCharLCD"):
        library.Adafruit_CharLCD.__new__ = staticmethod(new)
