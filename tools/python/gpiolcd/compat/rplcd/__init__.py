# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from . import gpio, i2c, pigpio
from ._base import BaseCharLCD

__all__ = ["CharLCD", "cleared", "cursor", "gpio", "i2c", "pigpio"]
__version__ = "1.4.0"


class CharLCD:
    """Takes the arguments of any of the three classes, and makes that one."""

    def __new__(cls, *args: object, **options: object) -> BaseCharLCD:  # type: ignore[misc]
        first = args[0] if args else None
        kind: Callable[..., BaseCharLCD] = gpio.CharLCD
        if isinstance(first, str) or "i2c_expander" in options:
            kind = i2c.CharLCD
        elif not isinstance(first, (int, type(None))) or "pi" in options:
            kind = pigpio.CharLCD
        return kind(*args, **options)


@contextmanager
def cursor(lcd: BaseCharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: BaseCharLCD) -> Iterator[None]:
    lcd.clear()
    yield
