# SPDX-License-Identifier: GPL-2.0
"""I2C through handles, as lgpio and pigpio both have it."""

from __future__ import annotations

import itertools
from collections.abc import Callable

from .. import _bus
from . import NOT_OURS
from .calls import NAMES, Calls

_open: dict[object, Calls] = {}
# Far above the handles that either library gives out.
_handles = itertools.count(1 << 24)


def _i2c_open(i2c_bus: int, i2c_address: int, i2c_flags: int = 0) -> object:
    device = _bus.device(i2c_bus, i2c_address)
    if not device:
        return NOT_OURS
    handle = next(_handles)
    _open[handle] = Calls(device)
    return handle


def _i2c_close(handle: int) -> object:
    return 0 if _open.pop(handle, None) else NOT_OURS


def _call(name: str) -> Callable[..., object]:
    def call(handle: int, *args: object, **options: object) -> object:
        if handle not in _open:
            return NOT_OURS
        result = getattr(_open[handle], name)(*args, **options)
        return (len(result), bytearray(result)) if isinstance(result, list) else result or 0
    return call


DIVERSIONS: dict[str, Callable[..., object]] = {
    "i2c_open": _i2c_open, "i2c_close": _i2c_close,
    **{f"i2c_{name}": _call(name) for name in NAMES}}
