# SPDX-License-Identifier: GPL-2.0
"""The display that a decoder draws on."""

from __future__ import annotations

import atexit
import errno
import os
import time
from contextlib import suppress

from ...display import Display
from .._chip import Chip
from .._wiring import CLASS, Wiring


class Target:
    """It never waits for the panel. The script has waited already, as if it were the driver."""

    def __init__(self, wiring: Wiring) -> None:
        self.wiring = wiring
        self.display = Display(wiring.number, blocking=False)
        self.chips = [Chip(self.display, index) for index in range(self.display.info.chips)]
        for chip in self.chips:
            chip.take_over()
        self._look_at = 0.0
        atexit.register(self._finish)

    def send(self, chip: Chip, byte: int, is_data: bool) -> None:
        chip.send(byte, is_data)
        if time.monotonic() >= self._look_at:
            self._look_at = time.monotonic() + 1
            with suppress(OSError), open(f"{CLASS}/lcd{self.wiring.number}/away") as away:
                self.display._node.note_outage(away.read() == "1\n")

    def _finish(self) -> None:
        """The text is on the panel by the time that the script has ended."""
        try:
            os.fsync(self.display.fileno())
        except OSError as error:
            self.display._node.note_outage(error.errno == errno.EIO)
