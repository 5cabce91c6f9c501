# SPDX-License-Identifier: GPL-2.0
"""The panel's own pins: turns their levels into bytes for its chips, and into its light."""

from __future__ import annotations

from .. import _instructions as op
from .._chip import Chip
from .target import Target

_COLORS = ("RED", "GREEN", "BLUE")
# Two halves that make no sensible instruction. A script that begins with them takes the chip
# to be fresh from power-on, where the first is a whole instruction: "use four lines".
_FROM_POWER_ON = 0x22


class _Interface:
    """Puts the halves of a byte together, as the chip does."""

    def __init__(self, chip: Chip) -> None:
        self._chip = chip
        self._wide = chip.display.info.bus_width == 8
        self._first_half: int | None = None
        self._is_fresh = True
        self._reads_second_half = False

    def write(self, is_data: bool, byte: int) -> None:
        # Adafruit's driver for the plate reads only half of the busy flag's byte, and plates
        # are known to work with it.
        self._reads_second_half = False
        if not self._wide:
            first, self._first_half = self._first_half, None
            if first is None:
                self._first_half = byte & 0xF0
                return
            byte = first | byte >> 4
            fresh, self._is_fresh = self._is_fresh, False
            if fresh and byte == _FROM_POWER_ON and not is_data:
                self._first_half = first
                return

        if not is_data and byte & 0xE0 == op.LCD_FUNCTIONSET:
            self._wide = bool(byte & op.LCD_8BITMODE)
        self._chip.send(byte, is_data)

    def output(self, is_data: bool) -> int:
        """What the chip puts on DB7 to DB0 while it is being read."""
        byte = self._chip.peek(is_data)
        return byte << 4 & 0xFF if self._reads_second_half else byte

    def end_read(self, is_data: bool) -> None:
        self._reads_second_half = not (self._reads_second_half or self._wide)
        if is_data and not self._reads_second_half:
            self._chip.end_read()


class Connector:
    """All levels here are masks, with a bit for each pin of the expander or GPIO chip."""

    def __init__(self, target: Target) -> None:
        masks = {name: 1 << pin for name, pin in target.wiring.pins.items()}
        self.levels = self.used = 0
        self.pins = sum(masks.values())
        self._target = target
        self._rs, self._rw = masks.get("RS", 0), masks.get("RW", 0)
        self._data = [(masks[f"D{bit}"], 1 << bit) for bit in range(8) if f"D{bit}" in masks]
        self.data_pins = sum(pin for pin, _ in self._data)
        self._needed = self._rs | sum(pin for pin, bit in self._data if bit >= 0x10)
        self._enables = [(masks[name], _Interface(chip))
                         for name, chip in zip(("EN", "EN2"), target.chips) if name in masks]
        # The colours of a clone are an LED of their own, and not the backlight.
        self._lights = ([masks["BL"]] if "BL" in masks
                        else [masks[name] for name in _COLORS if name in masks])
        self._light_pins = sum(self._lights)
        self._active_low = self._light_pins if "BL" not in masks or target.wiring.inverted else 0
        self._lit: int | None = None

    def set(self, levels: int, used: int) -> None:
        """Only the pins in "used" are the script's.

        A script that does not use all of the panel's pins was written for something else
        on them, so its pulses draw nothing.
        """
        before, self.levels, self.used = self.levels, levels, used
        for enable, interface in self._enables:
            if not before & ~levels & enable or self._needed & ~used:
                continue
            if before & self._rw:
                interface.end_read(bool(before & self._rs))
            else:
                interface.write(bool(before & self._rs),
                                sum([bit for pin, bit in self._data if before & pin]))

        lit = (levels ^ self._active_low) & self._light_pins & used
        if lit != self._lit and used & self._light_pins:
            self._lit = lit
            red, green, blue = ([float(bool(lit & pin)) for pin in self._lights] * 3)[:3]
            if len(self._lights) == 1:
                self._target.chips[0].light(red)
            else:
                self._target.chips[0].light_in_color(red, green, blue)

    def dim(self, duty: float) -> None:
        """The pin of the backlight is high for this part of the time."""
        self._lit = None
        self._target.chips[0].light(1 - duty if self._active_low else duty)

    def go_dark(self) -> None:
        self.dim(bool(self._active_low))

    def light_levels(self) -> int:
        """The levels that would give the light as it is now."""
        display = self._target.display
        is_lit = display.has_backlight and display.backlight
        return (self._light_pins if is_lit else 0) ^ self._active_low

    def sense(self) -> int:
        """The levels, with those that a chip drives while it is being read."""
        levels = self.levels
        for enable, interface in self._enables:
            if levels & enable and levels & self._rw:
                byte = interface.output(bool(levels & self._rs))
                for pin, bit in self._data:
                    levels = levels | pin if byte & bit else levels & ~pin
        return levels
