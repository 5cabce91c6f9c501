# SPDX-License-Identifier: GPL-2.0
"""The pins of an MCP23017 that are not the panel's: its keys, a clone's LED, and GPIO lines."""

from __future__ import annotations

import fcntl
import glob
import os
import struct
from contextlib import suppress

from ..._keys import Keys
from .._wiring import CLASS
from .target import Target

_KEYS = ("select", "right", "down", "up", "left")  # by pin

# From <linux/gpio.h>: struct gpio_v2_line_request for one line, with one attribute.
_REQUEST = struct.Struct("=I252x32sQI20xI4x2Q216xI24xi")
_GET_LINE, _GET_VALUES, _SET_VALUES = 0xC250B407, 0xC010B40E, 0xC010B40F
_INPUT, _OUTPUT, _PULL_UP = 1 << 2, 1 << 3, 1 << 8
_OUTPUT_VALUES = 2


class SparePins:
    """All arguments are masks, with a bit for each pin."""

    def __init__(self, target: Target) -> None:
        pins = target.wiring.pins
        self._display = target.display
        self._device = f"{CLASS}/lcd{target.wiring.number}/device"
        self._keys: Keys | None = None
        self._has_keys = min(pins.values()) >= len(_KEYS)
        self._is_plate = "RED" in pins
        self._leds = {pins[name]: name.lower() for name in ("RED", "GREEN", "BLUE")
                      if name in pins and "BL" in pins}
        self._free = 0xFFFF & ~sum(1 << pin for pin in pins.values())
        self._mine = self._free | sum(1 << pin for pin in self._leds)
        self._lines: dict[int, tuple[int, int]] = {}  # the flags and the descriptor, by pin
        self._outputs = self._high = self._pull_ups = 0

    def _line(self, pin: int, flags: int, level: int = 0) -> int:
        """A descriptor for that line of the driver's GPIO chip."""
        if pin in self._lines and self._lines[pin][0] != flags:
            os.close(self._lines.pop(pin)[1])
        if pin not in self._lines:
            # The kernel refuses an attribute that is filled in but not counted.
            attribute = (1, _OUTPUT_VALUES, level, 1) if flags == _OUTPUT else (0, 0, 0, 0)
            request = bytearray(_REQUEST.pack(pin, b"gpiolcd.compat", flags, *attribute, 1, 0))
            name = os.path.basename(glob.glob(f"{self._device}/gpiochip*")[0])
            with open(f"/dev/{name}", "rb") as chip:
                fcntl.ioctl(chip, _GET_LINE, request)
            self._lines[pin] = flags, _REQUEST.unpack(request)[-1]
        return self._lines[pin][1]

    def _drive(self, pin: int, is_output: int, level: int) -> None:
        if pin in self._leds:
            # Only root may set an LED, and that is no reason to stop the script.
            for led in glob.glob(f"{self._device}/leds/{self._leds[pin]}:*"):
                with suppress(OSError), open(f"{led}/brightness", "w") as brightness:
                    brightness.write("1" if is_output and not level else "0")
        elif is_output:
            fcntl.ioctl(self._line(pin, _OUTPUT, level), _SET_VALUES, struct.pack("2Q", level, 1))
        else:
            self._line(pin, _INPUT)

    def set(self, outputs: int, levels: int, pull_ups: int) -> None:
        high = levels & outputs
        changed = (outputs ^ self._outputs | high ^ self._high) & self._mine
        self._outputs, self._high, self._pull_ups = outputs, high, pull_ups
        for pin in range(changed.bit_length()):
            if changed >> pin & 1:
                self._drive(pin, outputs >> pin & 1, high >> pin & 1)

    def _level(self, pin: int) -> int:
        pulled_up = self._pull_ups >> pin & 1
        if self._is_plate and not pulled_up:  # nothing is connected to it
            return 0
        line = self._line(pin, _INPUT | _PULL_UP * pulled_up)
        return fcntl.ioctl(line, _GET_VALUES, struct.pack("2Q", 0, 1)) != struct.pack("2Q", 0, 1)

    def sense(self, inputs: int) -> int:
        levels = 0
        keys = inputs & (1 << len(_KEYS)) - 1 if self._has_keys else 0
        if keys:
            self._keys = self._keys or Keys(self._display.path, self._display.fileno())
            held = self._keys.held()
            levels = sum(1 << pin for pin, word in enumerate(_KEYS) if word not in held)
        return levels & keys | sum(self._level(pin) << pin for pin in range(16)
                                   if inputs & self._free & ~keys & 1 << pin)
