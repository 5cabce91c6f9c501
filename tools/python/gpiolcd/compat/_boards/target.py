# SPDX-License-Identifier: GPL-2.0
"""The display that a decoder draws on."""

from __future__ import annotations

from ...display import Display
from .._chip import Chip
from .._wiring import Wiring


class Target:
    """It never waits for the panel. The script has waited already, as if it were the driver."""

    def __init__(self, wiring: Wiring) -> None:
        self.wiring = wiring
        self.display = Display(wiring.number, blocking=False, _carries_on=True)
        self.chips = [Chip(self.display, index) for index in range(self.display.info.chips)]
        for chip in self.chips:
            chip.take_over()
