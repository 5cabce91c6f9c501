# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.gpio. Of the pins, only pin_e is looked at, to choose the display."""

from __future__ import annotations

from .._find import set_numbering
from .._modules.rpi_gpio import gpio_of
from ._base import BaseCharLCD, or_real


class CharLCD(BaseCharLCD):
    @or_real
    def __init__(self, numbering_mode: object = None, pin_rs: object = None,
                 pin_rw: object = None, pin_e: object = None, pins_data: object = None,
                 pin_backlight: object = None, backlight_mode: str = "active_low",
                 backlight_enabled: bool = True, cols: int = 20, rows: int = 4, dotsize: int = 8,
                 charmap: str = "A02", auto_linebreaks: bool = True,
                 compat_mode: bool = False) -> None:
        set_numbering(numbering_mode)
        super().__init__(cols, rows, dotsize, charmap, auto_linebreaks,
                         enable=gpio_of(numbering_mode, pin_e))
        self._start_light(pin_backlight is not None, backlight_enabled)
