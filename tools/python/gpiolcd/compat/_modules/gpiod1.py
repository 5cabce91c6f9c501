# SPDX-License-Identifier: GPL-2.0
"""gpiod 1. Its classes are in C and cannot be changed, so ours stand in front of them."""

from __future__ import annotations

from .. import _bus, _wiring
from . import TYPE_CHECKING, Foreign, divert

if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from .._boards.lines import Line as Ours

_REQUEST_OUTPUT, _FLAG_ACTIVE_LOW = 3, 4
_DIRECTION_INPUT, _DIRECTION_OUTPUT = 1, 2


class Line:
    """One of a display's. What only describes it is answered by the real one."""

    def __init__(self, real: Foreign, line: Ours) -> None:
        self._real, self._line = real, line
        self._requested = self._inverted = False

    def __getattr__(self, name: str) -> object:
        return getattr(self._real, name)

    def request(self, consumer: str = "", type: int = 0, flags: int = 0,
                default_val: int = 0, default_vals: Sequence[int] = ()) -> None:
        self._requested = True
        self.set_config(type, flags, [*default_vals, default_val][0])

    def set_config(self, direction: int, flags: int, value: int = 0) -> None:
        self._inverted = bool(flags & _FLAG_ACTIVE_LOW)
        if direction == _REQUEST_OUTPUT:
            self.set_value(value)
        else:
            self._line.let_go()

    def set_value(self, value: int = 0) -> None:
        self._line.set(bool(value) != self._inverted)

    set_direction_output = set_value

    def set_direction_input(self) -> None:
        self._line.let_go()

    def get_value(self) -> int:
        return self._line.get() ^ self._inverted

    def direction(self) -> int:
        return _DIRECTION_OUTPUT if self._line.is_output else _DIRECTION_INPUT

    def is_requested(self) -> bool:
        return self._requested

    is_used = is_requested

    def release(self) -> None:
        self._requested = self._line.is_output = False


class Bulk:
    """Lines of which some are a display's. Each call goes to them one by one."""

    def __init__(self, lines: Sequence[Foreign]) -> None:
        self._lines = list(lines)

    def __iter__(self) -> Iterator[Foreign]:
        return iter(self._lines)

    def to_list(self) -> list[Foreign]:
        return list(self._lines)

    def _with(self, values: Sequence[int] | None) -> Iterator[tuple[Foreign, int]]:
        return zip(self._lines, values or [0] * len(self._lines))

    def request(self, consumer: str = "", type: int = 1, flags: int = 0,
                default_vals: Sequence[int] | None = None) -> None:
        for line, value in self._with(default_vals):
            line.request(consumer=consumer, type=type, flags=flags, default_val=value)

    def set_values(self, values: Sequence[int]) -> None:
        for line, value in self._with(values):
            line.set_value(value)

    def get_values(self) -> list[int]:
        return [line.get_value() for line in self._lines]

    def set_direction_output(self, values: Sequence[int] | None = None) -> None:
        for line, value in self._with(values):
            line.set_direction_output(value)

    def set_direction_input(self) -> None:
        for line in self._lines:
            line.set_direction_input()

    def release(self) -> None:
        for line in self._lines:
            line.release()


class _Front(type):
    """For a class that may make an object of another: the real one, which is first in _kinds."""

    _kinds: tuple[type, ...]

    def __instancecheck__(cls, instance: object) -> bool:
        return type(instance) is cls or isinstance(instance, cls._kinds)

    def __getattr__(cls, name: str) -> object:
        return getattr(cls._kinds[0], name)


def _wrapped(real: Foreign) -> Foreign:
    line = real and _bus.line(real.owner().label(), real.offset())
    return Line(real, line) if line else real


def adapt(module: Foreign) -> None:
    real_chip, real_bulk, real_find = module.Chip, module.LineBulk, module.find_line

    class LineBulk(metaclass=_Front):
        _kinds = real_bulk, Bulk

        def __new__(cls, lines: Sequence[Foreign]) -> Foreign:
            lines = list(lines)
            return (Bulk if any(isinstance(line, Line) for line in lines) else real_bulk)(lines)

    class Chip(metaclass=_Front):
        _kinds = (real_chip,)

        def __new__(cls, *args: object) -> Foreign:
            real = real_chip(*args)
            if not _wiring.is_used(real.label()):
                return real
            chip = super().__new__(cls)
            vars(chip)["_real"] = real
            return chip

        def __getattr__(self, name: str) -> Foreign:
            return getattr(self._real, name)

        def __enter__(self) -> Chip:
            return self

        def __exit__(self, *exception: object) -> None:
            self._real.close()

        def get_line(self, offset: int) -> Foreign:
            return _wrapped(self._real.get_line(offset))

        def find_line(self, name: str) -> Foreign:
            return _wrapped(self._real.find_line(name))

        def get_lines(self, offsets: Sequence[int]) -> Foreign:
            return LineBulk([_wrapped(line) for line in self._real.get_lines(offsets).to_list()])

        def find_lines(self, names: Sequence[str]) -> Foreign:
            return LineBulk([_wrapped(line) for line in self._real.find_lines(names).to_list()])

    module.Chip, module.LineBulk = Chip, LineBulk
    divert(module, "find_line", lambda name: _wrapped(real_find(name)))
