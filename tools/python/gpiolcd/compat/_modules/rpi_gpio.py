# SPDX-License-Identifier: GPL-2.0
"""RPi.GPIO: the classic one, which would write the registers itself, and rpi-lgpio."""

from __future__ import annotations

from .. import _advice, _bus, _wiring
from . import NOT_OURS, TYPE_CHECKING, Foreign, divert, diverts, is_in_c

if TYPE_CHECKING:
    from collections.abc import Callable

    from .._boards.lines import Line

# The GPIO on each pin of the header, from pin 1 on. Power and ground have none.
_HEADER = (None, None, 2, None, 3, None, 4, 14, None, 15, 17, 18, 27, None, 22, 23, None, 24, 10,
           None, 9, 25, 11, 8, None, 7, 0, 1, 5, None, 6, 12, 13, None, 19, 16, 26, 20, None, 21)
_BOARD, _BCM = 10, 11
_DIVERTED = ("setup", "output", "cleanup", "PWM")
# What each call of a PWM object does to a line of ours. The driver has a frequency of its own.
_PWM_CALLS: dict[str, Callable[..., object]] = {
    "start": lambda line, dc: line.pulse(dc / 100),
    "ChangeDutyCycle": lambda line, dc: line.pulse(dc / 100),
    "ChangeFrequency": lambda line, frequency: None,
    "stop": lambda line: line.pulse(0)}


def gpio_of(mode: object, channel: object) -> object:
    """The GPIO that a channel stands for, by that way of numbering; or None."""
    if mode == _BOARD and isinstance(channel, int) and 1 <= channel <= len(_HEADER):
        return _HEADER[channel - 1]
    return channel if mode == _BCM else None


def _each(value: Foreign) -> list[Foreign]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


def stand_in(module: Foreign) -> None:
    def refuse(*args: object, **options: object) -> None:
        raise NotImplementedError("this script uses pins of its own, which needs the real "
                                  "RPi.GPIO: sudo apt install python3-rpi-lgpio")

    names: dict[str, object] = module.__dict__
    names.update(dict.fromkeys(("setup", "input", "output", "gpio_function", "wait_for_edge",
                                "add_event_detect", "add_event_callback", "remove_event_detect",
                                "event_detected"), refuse))
    names.update(dict.fromkeys(("setwarnings", "cleanup"), lambda *args, **options: None),
                 setmode=lambda mode: names.update(_mode=mode), getmode=lambda: names.get("_mode"),
                 PWM=type("PWM", (), dict.fromkeys(("__init__", *_PWM_CALLS), refuse)),
                 LOW=0, HIGH=1, OUT=0, IN=1, BOARD=_BOARD, BCM=_BCM,
                 PUD_OFF=20, PUD_DOWN=21, PUD_UP=22, RISING=31, FALLING=32, BOTH=33,
                 RPI_REVISION=3, RPI_INFO={"P1_REVISION": 3})


def adapt(module: Foreign) -> None:
    # A script that was started for a display may draw on it through a whole mock of the module.
    is_known = is_in_c(getattr(module, "PWM", None)) or hasattr(module, "lgpio")
    is_whole = all(hasattr(module, name) for name in (*_DIVERTED, "getmode"))
    if not is_whole or not (is_known or _advice.is_runner()):
        return

    real = {name: getattr(module, name) for name in _DIVERTED}
    taken: set[Line] = set()

    def find(channel: object) -> Line | None:
        return _bus.line(_wiring.HEADER, gpio_of(module.getmode(), channel))

    @diverts(module)
    def setup(channel: Foreign, direction: int, *args: Foreign, **options: Foreign) -> object:
        if not any(map(find, _each(channel))):
            return NOT_OURS

        initial = options.get("initial", args[1] if len(args) > 1 else None)
        taken.update(filter(None, map(find, _each(channel))))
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
        if not taken:
            return NOT_OURS
        import warnings
        for line in filter(None, taken if channel is None else map(find, _each(channel))):
            line.let_go()
        others = [one for one in _each(channel) if not find(one)]
        # The real one would warn that no channel has been set up.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            if channel is None:
                real["cleanup"]()
            elif others:
                real["cleanup"](others)
        return None

    if not isinstance(real["PWM"], type):
        return

    class PWM(real["PWM"]):  # type: ignore[misc,valid-type]
        _line: Line | None = None

        def __init__(self, channel: int, frequency: float) -> None:
            self._line = find(channel)
            if not self._line:
                super().__init__(channel, frequency)

    def on_pwm(name: str) -> None:
        divert(PWM, name, lambda pwm, *args, **options:
               _PWM_CALLS[name](pwm._line, *args, *options.values()) if pwm._line else NOT_OURS)

    for name in _PWM_CALLS:
        on_pwm(name)
    module.PWM = PWM
