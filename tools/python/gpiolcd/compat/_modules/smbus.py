# SPDX-License-Identifier: GPL-2.0
"""smbus, the module in C that comes with i2c-tools."""

from __future__ import annotations

from .. import _bus
from . import Foreign, i2cdetect
from .calls import NAMES, Calls


def adapt(module: Foreign) -> None:
    real_class = module.SMBus

    class SMBus:
        """The real class cannot be changed or derived from, so this has one of those inside."""

        def __init__(self, bus: int = -1) -> None:
            self._real = real_class()
            self._number: int | None = None
            self._error: OSError | None = None
            if bus >= 0:
                self.open(bus)

        def __getattr__(self, name: str) -> object:
            return getattr(self._real, name)

        def __setattr__(self, name: str, value: object) -> None:
            object.__setattr__(self._real if name == "pec" else self, name, value)

        def open(self, bus: int) -> None:
            """Our displays need no /dev/i2c-N. Its error waits for a call that does."""
            self._number, self._error = bus, None
            try:
                self._real.open(bus)
            except OSError as error:
                if not _bus.can_do_without(bus):
                    raise
                self._error = error

    def add(name: str) -> None:
        def call(self: SMBus, address: int, *args: object) -> object:
            if device := _bus.device(self._number, address):
                return getattr(Calls(device), name)(*args)
            if self._error:
                raise self._error
            return getattr(self._real, name)(address, *args)
        setattr(SMBus, name, call)

    for name in NAMES:
        if hasattr(real_class, name):
            add(name)
    module.SMBus = SMBus
    i2cdetect.install()
