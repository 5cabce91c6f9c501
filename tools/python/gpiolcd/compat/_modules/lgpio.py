# SPDX-License-Identifier: GPL-2.0
"""lgpio, on which gpiozero and Blinka run on a Raspberry Pi 5."""

from __future__ import annotations

from .. import _bus
from . import NOT_OURS, TYPE_CHECKING, Foreign, divert, diverts, handles

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from .._boards.lines import Line

_ACTIVE_LOW = 4  # in the flags of a line
_MODE_INPUT, _MODE_OUTPUT = 0x101, 0x203  # as gpio_get_mode() has them
_ALL = (1 << 64) - 1


def adapt(module: Foreign) -> None:
    if not hasattr(module, "_lgpio"):
        return
    real = {name: getattr(module, name) for name in ("gpiochip_open", "gpio_get_chip_info")}
    labels: dict[int, str] = {}
    inverted: set[Line] = set()
    # A group with one of our lines is kept as single lines. It is known by its first.
    groups: dict[tuple[int, int], Sequence[int]] = {}

    def find(handle: int, gpio: int) -> Line | None:
        return _bus.line(labels[handle], gpio) if handle in labels else None

    @diverts(module)
    def gpiochip_open(gpiochip: int) -> object:
        handle = real["gpiochip_open"](gpiochip)
        if handle >= 0:
            labels[handle] = real["gpio_get_chip_info"](handle)[3]
        return handle

    def on_line(name: str, action: Callable[..., object]) -> None:
        def call(handle: int, gpio: int, *args: object, **options: object) -> object:
            line = find(handle, gpio)
            return action(line, *args, **options) or 0 if line else NOT_OURS
        divert(module, name, call)

    def claim(line: Line, level: int | None, flags: int) -> None:
        (inverted.add if flags & _ACTIVE_LOW else inverted.discard)(line)
        if level is None:
            line.let_go()
        else:
            line.set(bool(level) != (line in inverted))

    on_line("gpio_claim_output", lambda line, level=0, lFlags=0: claim(line, level or 0, lFlags))
    on_line("gpio_claim_input", lambda line, lFlags=0: claim(line, None, lFlags))
    on_line("gpio_free", lambda line: setattr(line, "is_output", False))
    on_line("gpio_write", lambda line, level: line.set(bool(level) != (line in inverted)))
    on_line("gpio_read", lambda line: line.get() ^ (line in inverted))
    on_line("gpio_get_mode", lambda line: _MODE_OUTPUT if line.is_output else _MODE_INPUT)
    on_line("tx_pwm", lambda line, pwm_frequency, pwm_duty_cycle, *rest, **options:
            line.pulse(pwm_duty_cycle / 100))

    def claim_group(handle: int, gpios: Sequence[int], one: Callable[[int, int], object]) -> object:
        if not any(find(handle, gpio) for gpio in gpios):
            return NOT_OURS
        groups[handle, gpios[0]] = list(gpios)
        for index, gpio in enumerate(gpios):
            one(index, gpio)
        return 0

    @diverts(module)
    def group_claim_output(handle: int, gpio: Sequence[int], levels: Sequence[int] = (0,),
                           lFlags: int = 0) -> object:
        return claim_group(handle, gpio, lambda index, one: module.gpio_claim_output(
            handle, one, levels[index] if index < len(levels) else 0, lFlags))

    @diverts(module)
    def group_claim_input(handle: int, gpio: Sequence[int], lFlags: int = 0) -> object:
        return claim_group(handle, gpio,
                           lambda _, one: module.gpio_claim_input(handle, one, lFlags))

    @diverts(module)
    def group_write(handle: int, gpio: int, group_bits: int, group_mask: int = _ALL) -> object:
        for index, one in enumerate(groups.get((handle, gpio), ())):
            if group_mask >> index & 1:
                module.gpio_write(handle, one, group_bits >> index & 1)
        return 0 if (handle, gpio) in groups else NOT_OURS

    @diverts(module)
    def group_read(handle: int, gpio: int) -> object:
        levels = [module.gpio_read(handle, one) for one in groups.get((handle, gpio), ())]
        bits = sum(level << index for index, level in enumerate(levels))
        return [len(levels), bits] if levels else NOT_OURS

    @diverts(module)
    def group_free(handle: int, gpio: int) -> object:
        freed = [module.gpio_free(handle, one) for one in groups.pop((handle, gpio), ())]
        return 0 if freed else NOT_OURS

    for name, ours in handles.DIVERSIONS.items():
        divert(module, name, ours)
