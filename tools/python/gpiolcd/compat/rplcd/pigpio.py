# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.pigpio. Of the pins, only pin_e is looked at, to choose the display."""

from __future__ import annotations

from ... import _abi
from ._base import BaseCharLCD


class CharLCD(BaseCharLCD):
    def __init__(self, pi: object, pin_rs: object = None, pin_rw: object = None,
                 pin_e: object = None, pin_e2: object = None, pins_data: object = None,
                 pin_backlight: object = None, backlight_mode: str = "active_low",
                 backlight_pwm: object = False, backlight_enabled: float = True,
                 pin_contrast: object = None, contrast_mode: str = "active_high",
                 contrast_pwm: object = None, contrast: float = 0.5, cols: int = 20,
                 rows: int = 4, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True) -> None:
        if pin_contrast is not None:
            raise NotImplementedError("gpiolcd drives no contrast pin: wire V0 to a trimmer, "
                                      "and leave pin_contrast out")
        super().__init__(cols, rows, dotsize, charmap, auto_linebreaks, enable=pin_e)
        self._start_light(pin_backlight is not None, backlight_enabled)

    @property
    def contrast(self) -> float:
        """From 0 to 1, on a panel whose chip sets its own."""
        return self._chip.display.contrast / _abi.CONTRAST_MAX

    @contrast.setter
    def contrast(self, value: float) -> None:
        self._chip.display.contrast = round(value * _abi.CONTRAST_MAX)
