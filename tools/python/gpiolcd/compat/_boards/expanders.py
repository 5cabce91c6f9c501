# SPDX-License-Identifier: GPL-2.0
"""The PCF8574, the MCP23008 and the MCP23017, as a script sees them on I2C."""

from __future__ import annotations

from .connector import Connector
from .spare import SparePins
from .target import Target

# The registers of an MCP, in the order of their addresses.
_IODIR, _IPOL, _IOCON, _GPPU, _GPIO, _OLAT, _REGISTERS = 0, 1, 5, 6, 9, 10, 11
_SEQOP, _BANK = 0x20, 0x80


class Pcf8574:
    def __init__(self, target: Target) -> None:
        self._connector = Connector(target)
        self._connector.levels = self._connector.light_levels()

    def write(self, data: bytes) -> None:
        for byte in data:
            self._connector.set(byte, 0xFF)

    def read(self, count: int) -> bytes:
        return bytes([self._connector.sense() & self._connector.levels] * count)


class Mcp:
    """Each register has both ports in it, if the chip has two."""

    def __init__(self, target: Target) -> None:
        self._connector = Connector(target)
        self._ports = 2 if target.wiring.board == "mcp23017" else 1
        self._spare = SparePins(target) if self._ports == 2 else None
        self._registers = [0] * _REGISTERS
        # The panel's signals are outputs already, as the driver has left them.
        signals = sum(1 << pin for name, pin in target.wiring.pins.items()
                      if name[0] in "DE" or name in ("RS", "RW"))
        self._registers[_IODIR] = 0xFFFF & ~signals
        self._pointer = 0

    def _next(self) -> tuple[int, int]:
        """The register that the pointer is at, and the first bit of its port. Then it moves on.

        The register is _REGISTERS or more where the chip has none.
        """
        address, options = self._pointer, self._registers[_IOCON]
        if self._ports == 2 and options & _BANK:
            port, register = divmod(address, 0x10) if address < 0x20 else (0, _REGISTERS)
            following = address + 1 if register < _OLAT else 0x10 * (1 - port)
            self._pointer = address if options & _SEQOP else following
        else:
            register, port = divmod(address, self._ports)
            following = (address + 1) % (_REGISTERS * self._ports)
            self._pointer = address ^ self._ports - 1 if options & _SEQOP else following
        return register, 0 if register == _IOCON else 8 * port

    def write(self, data: bytes) -> None:
        registers = self._registers
        self._pointer = data[0] if data else self._pointer
        for byte in data[1:]:
            register, shift = self._next()
            register = _OLAT if register == _GPIO else register
            if register < _REGISTERS:
                registers[register] = registers[register] & ~(0xFF << shift) | byte << shift
            outputs = ~registers[_IODIR] & 0xFFFF
            # Data pins that have been made inputs to read the chip are still in use.
            self._connector.set(registers[_OLAT] & outputs, outputs | self._connector.data_pins)
            if self._spare:
                self._spare.set(outputs, registers[_OLAT], registers[_GPPU])

    def _sense(self, shift: int) -> int:
        inputs = self._registers[_IODIR] & 0xFF << shift
        foreign = inputs & ~self._connector.pins
        levels = self._connector.sense() | (self._spare.sense(foreign) if self._spare
                                            else self._registers[_GPPU] & foreign)
        return (levels ^ self._registers[_IPOL]) & inputs | self._registers[_OLAT] & ~inputs

    def read(self, count: int) -> bytes:
        answer = bytearray()
        for _ in range(count):
            register, shift = self._next()
            value = (self._sense(shift) if register == _GPIO
                     else self._registers[register] if register < _REGISTERS else 0)
            answer.append(value >> shift & 0xFF)
        return bytes(answer)
