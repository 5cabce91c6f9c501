# SPDX-License-Identifier: GPL-2.0
"""pigpio. Its daemon would write the GPIO registers behind the driver's back."""

from __future__ import annotations

from collections.abc import Callable

from .. import _bus, _wiring
from . import NOT_OURS, Foreign, divert, handles

_OUTPUT = 1
_DEFAULT_RANGE = 255


def _is_local(pi: Foreign) -> bool:
    return vars(pi).get("_host") in (None, "", "localhost", "127.0.0.1", "::1")


def _trigger(line: _bus.Line, pulse_len: int = 10, level: int = 1) -> None:
    line.set(level)
    line.set(not level)


def adapt(module: Foreign) -> None:
    ranges: dict[_bus.Line, int] = {}

    def on_line(name: str, action: Callable[..., object]) -> None:
        def call(pi: Foreign, *args: object, **options: object) -> object:
            if not args:
                args = (options.pop("gpio", options.pop("user_gpio", None)),)
            line = _bus.line(_wiring.HEADER, args[0]) if _is_local(pi) else None
            return action(line, *args[1:], **options) or 0 if line else NOT_OURS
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
