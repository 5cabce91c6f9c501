# SPDX-License-Identifier: GPL-2.0
"""I2C through handles, as lgpio and pigpio both have it."""

from __future__ import annotations

from .. import _bus
from . import NOT_OURS, TYPE_CHECKING
from .calls import NAMES, Calls

if TYPE_CHECKING:
    from collections.abc import Callable

# A handle of ours is this, with the bus and the address. No library gives out one so high.
_OURS = 1 << 24


def _is_ours(handle: object) -> bool:
    return isinstance(handle, int) and handle >= _OURS


def _i2c_open(i2c_bus: int, i2c_address: int, i2c_flags: int = 0) -> object:
    return _OURS | i2c_bus << 8 | i2c_address if _bus.device(i2c_bus, i2c_address) else NOT_OURS


def _call(name: str) -> Callable[..., object]:
    def call(handle: int, *args: object, **options: object) -> object:
        device = _bus.device(*divmod(handle - _OURS, 0x100)) if _is_ours(handle) else None
        if not device:
            return NOT_OURS
        result = getattr(Calls(device), name)(*args, **options)
        return (len(result), bytearray(result)) if isinstance(result, list) else result or 0
    return call


DIVERSIONS: dict[str, Callable[..., object]] = {
    "i2c_open": _i2c_open, "i2c_close": lambda handle: 0 if _is_ours(handle) else NOT_OURS,
    **{f"i2c_{name}": _call(name) for name in (*NAMES, "read_device", "write_device", "zip")}}
