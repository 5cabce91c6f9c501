# SPDX-License-Identifier: GPL-2.0
"""Stands in for smbus where that is missing. It reaches our displays, and nothing else."""

import errno

from ._modules.calls import NAMES


class SMBus:
    def open(self, bus: int) -> None:
        raise OSError(errno.ENOENT, f"this script uses I2C bus {bus} for more than a gpiolcd "
                      "display, which needs the real smbus: sudo apt install python3-smbus")

    def close(self) -> None:
        pass


def _refuse(*args: object) -> None:
    raise OSError(errno.EBADF, "the bus has not been opened")


for _name in NAMES:
    setattr(SMBus, _name, _refuse)
