# SPDX-License-Identifier: GPL-2.0
"""pigpio. Its daemon would write the GPIO registers behind the driver's back."""

from __future__ import annotations

from .. import _advice, _bus, _wiring
from . import NOT_OURS, TYPE_CHECKING, Foreign, divert, diverts, handles

if TYPE_CHECKING:
    from collections.abc import Callable

    from .._boards.lines import Line

_OUTPUT = 1
_DEFAULT_RANGE = 255


def _is_local(pi: Foreign) -> bool:
    return vars(pi).get("_host") in (None, "", "localhost", "127.0.0.1", "::1")


def _trigger(line: Line, pulse_len: int = 10, level: int = 1) -> None:
    line.set(level)
    line.set(not level)


def _refuse(*args: object, **options: object) -> None:
    raise NotImplementedError("this script uses more than the display, which needs the real pigpio")


def stand_in(module: Foreign) -> None:
    calls = dict.fromkeys(("set_mode", "write", "read", *handles.DIVERSIONS), _refuse)
    idle = dict.fromkeys(("__init__", "stop"), lambda *args, **options: None)
    module.pi = type("pi", (), {**calls, **idle, "connected": True, "__getattr__": _refuse})
    module.__dict__.update(INPUT=0, OUTPUT=_OUTPUT, LOW=0, HIGH=1, _pigpio_command=_refuse)


def adapt(module: Foreign) -> None:
    if not hasattr(module, "_pigpio_command"):
        return
    ranges: dict[Line, int] = {}

    def on_line(name: str, action: Callable[..., object]) -> None:
        def call(pi: Foreign, *args: object, **options: object) -> object:
            if not args:
                args = (options.pop("gpio", options.pop("user_gpio", None)),)
            if not _wiring.find(_wiring.HEADER, args[0]) or not _is_local(pi):
                return NOT_OURS
            return action(_bus.line(_wiring.HEADER, args[0]), *args[1:], **options) or 0
        divert(module.pi, name, call)

    def on_bank(name: str, level: int) -> None:
        real = getattr(module.pi, name, None)

        def call(pi: Foreign, bits: int) -> object:
            for gpio in range(32 if _is_local(pi) else 0):
                if bits >> gpio & 1 and (line := _bus.line(_wiring.HEADER, gpio)):
                    line.set(level)
                    bits &= ~(1 << gpio)
            return real(pi, bits) if bits and real else 0
        divert(module.pi, name, call)

    def on_i2c(name: str, ours: Callable[..., object]) -> None:
        divert(module.pi, name,
               lambda pi, *args, **options: ours(*args, **options) if _is_local(pi) else NOT_OURS)

    @diverts(module.pi)
    def store_script(pi: Foreign, script: bytes | str) -> object:
        """The daemon would run it, out of our sight."""
        words = (script.decode("latin-1") if isinstance(script, bytes) else script).lower().split()
        if _is_local(pi) and any(verb in ("w", "write", "trig", "m", "modes") and pin.isdigit()
                                 and _wiring.find(_wiring.HEADER, int(pin))
                                 for verb, pin in zip(words, words[1:])):
            raise _advice.refusal()
        return NOT_OURS

    on_line("set_mode", lambda line, mode: line.set(line.get()) if mode == _OUTPUT
            else line.let_go())
    on_line("get_mode", lambda line: int(line.is_output))
    on_line("write", lambda line, level: line.set(level))
    on_line("read", lambda line: line.get())
    on_line("gpio_trigger", _trigger)
    on_line("set_pull_up_down", lambda line, pud: 0)
    on_line("set_PWM_frequency", lambda line, frequency: frequency)
    on_line("set_PWM_range", lambda line, range_: ranges.update({line: range_}))
    on_line("get_PWM_range", lambda line: ranges.get(line, _DEFAULT_RANGE))
    on_line("set_PWM_dutycycle",
            lambda line, dutycycle: line.pulse(dutycycle / ranges.get(line, _DEFAULT_RANGE)))
    on_bank("set_bank_1", 1)
    on_bank("clear_bank_1", 0)
    for name, ours in handles.DIVERSIONS.items():
        on_i2c(name, ours)
