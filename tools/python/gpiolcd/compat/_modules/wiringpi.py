# SPDX-License-Identifier: GPL-2.0
"""The I2C calls of WiringPi, whose handles are file descriptors."""

from __future__ import annotations

import errno
import re

from .. import _bus
from . import NOT_OURS, Foreign, divert, diverts, i2c_dev
from .calls import Calls

_CALLS = {"Read": "read_byte", "ReadReg8": "read_byte_data", "ReadReg16": "read_word_data",
          "Write": "write_byte", "WriteReg8": "write_byte_data", "WriteReg16": "write_word_data"}
_HEADER_BUS = 1


def adapt(module: Foreign) -> None:
    opened: dict[int, Calls] = {}

    def set_up(bus: int, address: int) -> object:
        device = _bus.device(bus, address)
        if not device:
            return NOT_OURS
        fd = i2c_dev.stand_in(bus, OSError(errno.EBUSY, "this descriptor is only for the LCD"))
        i2c_dev.choose(fd, bus, device)
        opened[fd] = Calls(device)
        return fd

    @diverts(module)
    def wiringPiI2CSetup(devId: int) -> object:
        return set_up(_HEADER_BUS, devId)

    @diverts(module)
    def wiringPiI2CSetupInterface(device: str, devId: int) -> object:
        bus = re.fullmatch(r"/dev/i2c-(\d+)", device)
        return set_up(int(bus[1]), devId) if bus else NOT_OURS

    def add(suffix: str, name: str) -> None:
        divert(module, f"wiringPiI2C{suffix}", lambda fd, *args:
               getattr(opened[fd], name)(*args) or 0 if fd in opened else NOT_OURS)

    for suffix, name in _CALLS.items():
        add(suffix, name)
