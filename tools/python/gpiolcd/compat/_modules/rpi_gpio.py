# SPDX-License-Identifier: GPL-2.0
"""RPi.GPIO: the classic one, which would write the registers itself, and rpi-lgpio."""

from __future__ import annotations

import warnings

from .. import _bus, _wiring
from . import NOT_OURS, Foreign, diverts

# The GPIO on each pin of the header, from pin 1 on. Power and ground have none.
_HEADER = (None, None, 2, None, 3, None, 4, 14, None, 15, 17, 18, 27, None, 22, 23, None, 24, 10,
           None, 9, 25, 11, 8, None, 7, 0, 1, 5, None, 6, 12, 13, None, 19, 16, 26, 20, None, 21)
_BOARD, _BCM = 10, 11
_DIVERTED = ("setup", "output", "cleanup", "PWM")


def gpio_of(mode: object, channel: object) -> object:
    """The GPIO that a channel stands for, by that way of numbering; or None."""
    if mode == _BOARD and isinstance(channel, int) and 1 <= channel <= len(_HEADER):
        return _HEADER[channel - 1]
    return channel if mode == _BCM else None


def _each(value: Foreign) -> list[Foreign]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


def adapt(module: Foreign) -> None:
    # Some projects bring a small mock of the module.
    if not all(hasattr(module, name) for name in (*_DIVERTED, "getmode")):
        return

    real = {name: getattr(module, name) for name in _DIVERTED}
    has_set_up_ours = False

    def find(channel: object) -> _bus.Line | None:
        return _bus.line(_wiring.HEADER, gpio_of(module.getmode(), channel))

    @diverts(module)
    def setup(channel: Foreign, direction: int, *args: Foreign, **options: Foreign) -> object:
        nonlocal has_set_up_ours
        if not any(map(find, _each(channel))):
            return NOT_OURS

        initial = options.get("initial", args[1] if len(args) > 1 else None)
        has_set_up_ours = True
        for one in _each(channel):
            if not (line := find(one)):
                real["setup"](one, direction, *args, **options)
            elif direction == module.OUT:
                line.set(line.get() if initial in (None, -1) else initial)
            else:
                line.let_go()
        return None

    @diverts(module)
    def output(channel: Foreign, value: Foreign) -> object:
        if isinstance(channel, int) and not isinstance(value, (list, tuple)):
            line = find(channel)
            return line.set(value) if line else NOT_OURS  # type: ignore[func-returns-value]

        channels, values = _each(channel), _each(value)
        values *= len(channels) if len(values) == 1 else 1
        if len(values) != len(channels) or not any(map(find, channels)):
            return NOT_OURS
        for one, level in zip(channels, values):
            module.output(one, level)
        return None

    @diverts(module)
    def input(channel: int) -> object:
        line = find(channel)
        return line.get() if line else NOT_OURS

    @diverts(module)
    def gpio_function(channel: int) -> object:
        line = find(channel)
        return (module.OUT if line.is_output else module.IN) if line else NOT_OURS

    @diverts(module)
    def cleanup(channel: Foreign = None) -> object:
        if not has_set_up_ours:
            return NOT_OURS
        others = [one for one in _each(channel) if not find(one)]
        # The real one would warn that no channel has been set up.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            if channel is None:
                real["cleanup"]()
            elif others:
                real["cleanup"](others)
        return None

    class PWM:
        def __new__(cls, channel: int, frequency: float) -> Foreign:
            return super().__new__(cls) if find(channel) else real["PWM"](channel, frequency)

        def __init__(self, channel: int, frequency: float) -> None:
            self._line: Foreign = find(channel)

        def start(self, dutycycle: float) -> None:
            self._line.pulse(dutycycle / 100)

        ChangeDutyCycle = start

        def ChangeFrequency(self, frequency: float) -> None:
            """The driver has its own."""

        def stop(self) -> None:
            self._line.pulse(0)

    module.PWM = PWM
