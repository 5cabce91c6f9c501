# SPDX-License-Identifier: GPL-2.0
"""gpiod 2, where a script asks for all of its lines in one request."""

from __future__ import annotations

from .. import _bus, _wiring
from . import NOT_OURS, TYPE_CHECKING, Foreign, diverts

if TYPE_CHECKING:
    from collections.abc import Iterable

    from .._boards.lines import Line


def _one_by_one(config: dict[Foreign, Foreign]) -> dict[Foreign, Foreign]:
    """A key of a configuration is a line's offset or name, or several of those."""
    return {key: settings for keys, settings in config.items()
            for key in ([keys] if isinstance(keys, (int, str)) else keys)}


class Request:
    """Has the lines of a display itself, and a real request for any others."""

    def __init__(self, module: Foreign, ours: dict[Foreign, Line],
                 offsets: dict[Foreign, int], real: Foreign) -> None:
        self._module, self._real = module, real
        self._ours = ours | {offsets[key]: line for key, line in ours.items()}
        self._inverted: set[Line] = set()
        self.lines, self.offsets = list(offsets), list(offsets.values())
        self.num_lines = len(offsets)

    def __getattr__(self, name: str) -> object:
        return getattr(self._real, name)

    def __enter__(self) -> Request:
        return self

    def __exit__(self, *exception: object) -> None:
        self.release()

    def release(self) -> None:
        if self._real:
            self._real.release()

    def configure_ours(self, config: dict[Foreign, Foreign]) -> None:
        for key, settings in config.items():
            if settings and (line := self._ours.get(key)):
                (self._inverted.add if settings.active_low else self._inverted.discard)(line)
                if settings.direction == self._module.line.Direction.OUTPUT:
                    self.set_value(key, settings.output_value)
                else:
                    line.let_go()

    def reconfigure_lines(self, config: dict[Foreign, Foreign]) -> None:
        config = _one_by_one(config)
        self.configure_ours(config)
        if others := {key: config[key] for key in config if key not in self._ours}:
            self._real.reconfigure_lines(others)

    def set_value(self, line: Foreign, value: Foreign) -> None:
        if ours := self._ours.get(line):
            ours.set(bool(getattr(value, "value", value)) != (ours in self._inverted))
        else:
            self._real.set_value(line, value)

    def get_value(self, line: Foreign) -> Foreign:
        if ours := self._ours.get(line):
            return self._module.line.Value(ours.get() ^ (ours in self._inverted))
        return self._real.get_value(line)

    def set_values(self, values: dict[Foreign, Foreign]) -> None:
        for line, value in values.items():
            self.set_value(line, value)

    def get_values(self, lines: Iterable[Foreign] | None = None) -> list[Foreign]:
        return [self.get_value(line) for line in lines or self.lines]


def adapt(module: Foreign) -> None:
    request_real = module.Chip.request_lines

    @diverts(module.Chip)
    def request_lines(chip: Foreign, config: dict[Foreign, Foreign], *args: Foreign,
                      **options: Foreign) -> object:
        label, each = chip.get_info().label, _one_by_one(config)
        offsets = {key: chip.line_offset_from_id(key) for key in each if _wiring.is_used(label)}
        ours = {key: line for key in offsets if (line := _bus.line(label, offsets[key]))}
        if not ours:
            return NOT_OURS

        others = {key: settings for key, settings in each.items() if key not in ours}
        values = options.pop("output_values", None) or {}
        request = Request(module, ours, offsets,
                          request_real(chip, others, *args, **options) if others else None)
        request.configure_ours(each)
        request.set_values(values)
        return request
