# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.pigpio. Of the pins, only pin_e is looked at, to choose the display."""

from __future__ import annotations

from typing import Any as Foreign

from ... import _abi
from ._base import BaseCharLCD, or_real


class CharLCD(BaseCharLCD):
    @or_real
    def __init__(self, pi: Foreign, pin_rs: object = None, pin_rw: object = None,
                 pin_e: object = None, pin_e2: object = None, pins_data: object = None,
                 pin_backlight: object = None, backlight_mode: str = "active_low",
                 backlight_pwm: object = False, backlight_enabled: float = True,
                 pin_contrast: object = None, contrast_mode: str = "active_high",
                 contrast_pwm: object = None, contrast: float = 0.5, cols: int = 20,
                 rows: int = 4, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True) -> None:
        super().__init__(cols, rows, dotsize, charmap, auto_linebreaks, enable=pin_e)
        self._start_light(pin_backlight is not None, backlight_enabled)
        # The driver has no such pin, so it stays with the script's own pigpio.
        self.pi, self._pin_contrast, self.contrast_mode = pi, pin_contrast, contrast_mode
        if pin_contrast is not None:
            if contrast_pwm not in (None, False, True):
                pi.set_PWM_frequency(pin_contrast, contrast_pwm)
            self.contrast = contrast

    def _get_contrast(self) -> float:
        """From 0 to 1: on pin_contrast, or else on a panel whose chip sets its own."""
        if self._pin_contrast is None:
            return self._chip.display.contrast / _abi.CONTRAST_MAX
        return self._contrast

    def _set_contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f"contrast must be from 0 to 1, not {value!r}")
        self._contrast: float = value
        if self._pin_contrast is None:
            self._chip.display.contrast = round(value * _abi.CONTRAST_MAX)
        else:
            duty = 1 - value if self.contrast_mode == "active_low" else value
            self.pi.set_PWM_dutycycle(self._pin_contrast, round(255 * duty))

    contrast = property(_get_contrast, _set_contrast)
