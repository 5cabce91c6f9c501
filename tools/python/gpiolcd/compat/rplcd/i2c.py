# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.i2c."""

from __future__ import annotations

from ._base import BaseCharLCD, or_real


class CharLCD(BaseCharLCD):
    @or_real
    def __init__(self, i2c_expander: str, address: int, expander_params: object = None,
                 port: int = 1, cols: int = 20, rows: int = 4, dotsize: int = 8,
                 charmap: str = "A02", auto_linebreaks: bool = True,
                 backlight_enabled: bool = True) -> None:
        if i2c_expander not in ("PCF8574", "MCP23008", "MCP23017"):
            raise NotImplementedError(f"RPLCD knows no expander {i2c_expander!r}")
        super().__init__(cols, rows, dotsize, charmap, auto_linebreaks, port, address)
        self._start_light(True, backlight_enabled)
