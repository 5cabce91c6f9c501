# SPDX-License-Identifier: GPL-2.0
"""The calls of SMBus, made of plain messages. Most modules have them under these names."""

from __future__ import annotations

from .. import _advice
from . import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Iterable

    from .._boards.decoders import Device

NAMES = ("write_quick", "read_byte", "write_byte", "read_byte_data", "write_byte_data",
         "read_word_data", "write_word_data", "read_i2c_block_data", "write_i2c_block_data",
         "write_block_data", "read_block_data", "process_call", "block_process_call")


def _bytes(data: Iterable[int] | str) -> bytes:
    return data.encode("latin-1") if isinstance(data, str) else bytes(n & 0xFF for n in data)


class Calls:
    def __init__(self, device: Device) -> None:
        self._device = device

    def __getattr__(self, name: str) -> object:
        """A call that is not below has no meaning for a display's chips."""
        raise _advice.refusal()

    def write_device(self, data: Iterable[int] | str) -> None:
        self._device.write(_bytes(data))

    def read_device(self, count: int) -> list[int]:
        return list(self._device.read(count))

    def write_quick(self, bit: int = 0) -> None:
        self._device.write(b"")

    def read_byte(self) -> int:
        return self._device.read(1)[0]

    def write_byte(self, byte_val: int) -> None:
        self._device.write(bytes([byte_val & 0xFF]))

    def read_i2c_block_data(self, reg: int, count: int = 32) -> list[int]:
        self.write_byte(reg)
        return self.read_device(count)

    def write_i2c_block_data(self, reg: int, data: Iterable[int] | str) -> None:
        self.write_device([reg, *_bytes(data)])

    def write_block_data(self, reg: int, data: Iterable[int] | str) -> None:
        block = _bytes(data)
        self.write_device([reg, len(block), *block])

    def read_byte_data(self, reg: int) -> int:
        return self.read_i2c_block_data(reg, 1)[0]

    def write_byte_data(self, reg: int, byte_val: int) -> None:
        self.write_device([reg, byte_val])

    def read_word_data(self, reg: int) -> int:
        return int.from_bytes(self.read_i2c_block_data(reg, 2), "little")

    def write_word_data(self, reg: int, word_val: int) -> None:
        self.write_device([reg, word_val, word_val >> 8])
