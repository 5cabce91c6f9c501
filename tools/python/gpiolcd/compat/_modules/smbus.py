# SPDX-License-Identifier: GPL-2.0
"""smbus, the module in C that comes with i2c-tools."""

from __future__ import annotations

import errno

from .. import _bus
from . import Foreign, is_in_c
from .calls import NAMES, Calls


class _Missing:
    def open(self, bus: int) -> None:
        raise OSError(errno.ENOENT, f"this script uses I2C bus {bus} for more than a gpiolcd "
                      "display, which needs the real smbus: sudo apt install python3-smbus, "
                      "or in a virtual environment pip install smbus")

    def close(self) -> None:
        pass

    def __getattr__(self, name: str) -> object:
        if name in NAMES:
            raise OSError(errno.EBADF, "the bus has not been opened")
        raise AttributeError(name)


def stand_in(module: Foreign) -> None:
    module.SMBus = _Missing


def adapt(module: Foreign) -> None:
    real_class: Foreign = getattr(module, "SMBus", None)
    if real_class is not _Missing and not is_in_c(real_class):
        return

    class SMBus:
        """The real class cannot be changed or derived from, so this has one of those inside."""

        __module__, __qualname__ = "smbus", "SMBus"
        _number: int | None = None
        _error: tuple[object, ...] = ()

        def __init__(self, bus: int = -1) -> None:
            self._real = real_class()
            if bus >= 0:
                self.open(bus)

        def __getattr__(self, name: str) -> object:
            return getattr(object.__getattribute__(self, "_real"), name)

        def __setattr__(self, name: str, value: object) -> None:
            object.__setattr__(self._real if name == "pec" else self, name, value)

        def open(self, bus: int) -> None:
            """Our displays need no /dev/i2c-N. Its error waits for a call that does."""
            try:
                self._real.open(bus)
                self._error = ()
            except OSError as error:
                if not _bus.can_do_without(bus):
                    raise
                self._error = error.args
            self._number = bus

    def add(name: str) -> None:
        def call(self: SMBus, address: int, *args: object) -> object:
            if device := _bus.device(self._number, address):
                return getattr(Calls(device), name)(*args)
            if self._error:
                raise OSError(*self._error)
            return getattr(self._real, name)(address, *args)
        setattr(SMBus, name, call)

    for name in NAMES:
        add(name)
    module.SMBus = SMBus
