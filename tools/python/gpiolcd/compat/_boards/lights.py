# SPDX-License-Identifier: GPL-2.0
"""The LED chips that light the panels with an AiP31068."""

from __future__ import annotations

from collections.abc import Callable

from .target import Target

Registers = list[int]
Color = tuple[float, float, float]


def _pca9633(registers: Registers, has_color: bool) -> Color:
    """Blue is on LED0, green on LED1 and red on LED2. A light of one colour is on LED0."""
    is_asleep, blinks = registers[0] & 0x10, registers[1] & 0x20
    group = 1 if blinks else registers[6] / 255
    levels = []
    for led in (2, 1, 0) if has_color else (0, 0, 0):
        own = 0 if is_asleep else registers[2 + led] / 255
        levels.append((0, 1, own, own * group)[registers[8] >> 2 * led & 3])
    return levels[0], levels[1], levels[2]


def _sn3193(registers: Registers, has_color: bool) -> Color:
    runs = registers[0] & 0x21 == 0x20 and registers[0x1D] & 1
    level = registers[4] / 255 if runs else 0
    return level, level, level


def _sgm31323(registers: Registers, has_color: bool) -> Color:
    red, green, blue = (min(registers[6 + led] + 1, 192) / 192 if registers[4] >> 2 * led & 3
                        else 0 for led in range(3))
    return red, green, blue


def _dfrobot(registers: Registers, has_color: bool) -> Color:
    return registers[1] / 255, registers[2] / 255, registers[3] / 255


# For each: what it shows, and its registers while the driver has it fully lit.
_KINDS: dict[str, tuple[Callable[[Registers, bool], Color], dict[int, int]]] = {
    "pca9633": (_pca9633, {2: 255, 3: 255, 4: 255, 6: 255, 8: 0x2A}),
    "sn3193": (_sn3193, {0: 0x20, 4: 255, 0x1D: 1}),
    "sgm31323": (_sgm31323, {4: 0x15, 6: 191, 7: 191, 8: 191}),
    "dfrobot-rgb2": (_dfrobot, {1: 255, 2: 255, 3: 255}),
}


class Light:
    def __init__(self, target: Target) -> None:
        self._chip = target.chips[0]
        self._has_color = target.display.has_color
        self._color_of, start = _KINDS[target.wiring.light]
        self._registers = [start.get(address, 0) for address in range(256)]
        self._is_pca9633 = target.wiring.light == "pca9633"
        self._pointer, self._step = 0, 1
        self._shown: Color | None = None

    def _next(self) -> int:
        address, self._pointer = self._pointer, self._pointer + self._step & 0xFF
        return address

    def write(self, data: bytes) -> None:
        if data and self._is_pca9633:  # its top bit says whether the pointer moves on
            self._pointer, self._step = data[0] & 0x0F, data[0] >> 7
        elif data:
            self._pointer = data[0]
        for byte in data[1:]:
            self._registers[self._next()] = byte

        color = self._color_of(self._registers, self._has_color)
        if data[1:] and color != self._shown:
            self._shown = color
            self._chip.light_in_color(*color)

    def read(self, count: int) -> bytes:
        return bytes(self._registers[self._next()] for _ in range(count))
