# SPDX-License-Identifier: GPL-2.0
"""/dev/gpiochipN itself, which python-periphery and others reach by ioctl(). It is not decoded."""

from __future__ import annotations

import struct
from collections.abc import Callable

from .. import _advice, _wiring

# From <linux/gpio.h>. A request for lines begins with their 64 offsets.
_GET_CHIP_INFO, _CHIP_INFO, _OFFSETS = 0x8044B401, struct.Struct("32x32s4x"), struct.Struct("64I")


def was_busy(ioctl: Callable[..., bytes], chip: object, request: bytes) -> None:
    """The kernel has refused a request for lines. Says why, if one of them is a display's."""
    name = _CHIP_INFO.unpack(ioctl(chip, _GET_CHIP_INFO, bytes(_CHIP_INFO.size)))[0]
    first, *others = _OFFSETS.unpack_from(request)
    label = name.rstrip(b"\0").decode(errors="replace")
    if any(_wiring.find(label, line) for line in (first, *filter(None, others))):
        _advice.give()
