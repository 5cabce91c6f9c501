# SPDX-License-Identifier: GPL-2.0
"""smbus2. Its calls are ioctls, which i2c_dev takes. Only the opening of the bus is left."""

from __future__ import annotations

import fcntl
import os

from . import Foreign, divert

_PLAIN_I2C = 1  # I2C_FUNC_I2C


def _close(state: dict[str, Foreign], fd: int) -> None:
    if state.get("fd") == fd:
        os.close(fd)


def adapt(module: Foreign) -> None:
    if not hasattr(getattr(module, "smbus2", None), "i2c_smbus_ioctl_data"):
        return
    real_open = module.SMBus.open

    def open_(self: Foreign, bus: int) -> None:
        """Our displays need no /dev/i2c-N. Its error waits for a call that does."""
        try:
            real_open(self, bus)
        except OSError as error:
            import weakref

            from .. import _bus
            from . import i2c_dev
            if not isinstance(bus, int) or not _bus.can_do_without(bus):
                raise
            self.fd, self.funcs = i2c_dev.stand_in(bus, error.errno or 0), _PLAIN_I2C
            # A script does not close a bus that has given it nothing but an error.
            weakref.finalize(self, _close, self.__dict__, self.fd).atexit = False
        # No file object has this descriptor, so i2c_dev need not search for one.
        fcntl.fcntl(self.fd, fcntl.F_SETOWN, os.getpid())

    divert(module.SMBus, "open", open_)
