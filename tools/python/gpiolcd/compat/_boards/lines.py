# SPDX-License-Identifier: GPL-2.0
"""The GPIO lines of a display, as a script sees them."""

from __future__ import annotations

from .connector import Connector
from .target import Target


class Line:
    def __init__(self, connector: Connector, pin: int, is_light: bool) -> None:
        self._connector, self._mask, self._is_light = connector, 1 << pin, is_light
        self.is_output = False

    def set(self, level: object) -> None:
        """This also makes it an output."""
        connector = self._connector
        levels = connector.levels | self._mask if level else connector.levels & ~self._mask
        # Most calls repeat a level. The light's may have to end a PWM all the same.
        if levels != connector.levels or not self.is_output or self._is_light:
            self.is_output = True
            connector.set(levels, connector.used | self._mask)

    def get(self) -> int:
        return int(bool(self._connector.sense() & self._mask))

    def let_go(self) -> None:
        """Makes it an input, which puts a light out. It keeps its level, lest a pulse be drawn."""
        if self._is_light and self.is_output:
            self._connector.go_dark()
        self.is_output = False

    def pulse(self, duty: float) -> None:
        """PWM, which can only be meant for the backlight."""
        if self._is_light:
            self._connector.dim(duty)


def lines_of(target: Target) -> dict[int, Line]:
    connector = Connector(target)
    return {pin: Line(connector, pin, name == "BL") for name, pin in target.wiring.pins.items()}
