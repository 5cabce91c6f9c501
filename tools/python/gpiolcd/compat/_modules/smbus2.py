# SPDX-License-Identifier: GPL-2.0
"""smbus2. Its calls are ioctls, which i2c_dev takes. Only the opening of the bus is left."""

from __future__ import annotations

from .. import _bus
from . import Foreign, i2c_dev, i2cdetect

_PLAIN_I2C = 1  # I2C_FUNC_I2C


def adapt(module: Foreign) -> None:
    real_open = module.SMBus.open

    def open_(self: Foreign, bus: int) -> None:
        """Our displays need no /dev/i2c-N. Its error waits for a call that does."""
        try:
            real_open(self, bus)
        except OSError as error:
            if not _bus.can_do_without(bus):
                raise
            self.fd, self.funcs = i2c_dev.stand_in(bus, error), _PLAIN_I2C

    module.SMBus.open = open_
    i2cdetect.install()
