# SPDX-License-Identifier: GPL-2.0
"""Stands in for RPi.GPIO where that is missing. It has the pins of our displays, and no others."""

from __future__ import annotations

LOW, HIGH = 0, 1
OUT, IN = 0, 1
BOARD, BCM = 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": RPI_REVISION}

_mode: int | None = None


def setmode(mode: int) -> None:
    global _mode
    _mode = mode


def getmode() -> int | None:
    return _mode


def _nothing(*args: object, **options: object) -> None:
    pass


def _refuse(*args: object, **options: object) -> None:
    raise NotImplementedError("this script uses pins of its own, which needs the real RPi.GPIO: "
                              "sudo apt install python3-rpi-lgpio")


setwarnings = cleanup = _nothing
setup = input = output = PWM = gpio_function = wait_for_edge = _refuse
add_event_detect = add_event_callback = remove_event_detect = event_detected = _refuse
