# SPDX-License-Identifier: GPL-2.0
"""Says on standard error why a script has not reached its panel."""

from __future__ import annotations

import errno
import os
import sys

from . import _wiring

_has_spoken = False


def is_runner() -> bool:
    """Whether "python3 -m gpiolcd.compat" has started this script, so that it is for a panel."""
    return "GPIOLCD_COMPAT" in os.environ


def _place(wiring: _wiring.Wiring) -> str:
    if not wiring.board:
        return "run by a driver that is older than this package, so reboot"
    if wiring.bus is not None:
        return f"at address {wiring.address:#04x} on I2C bus {wiring.bus}"
    return "on the GPIO lines " + " ".join(f"{name}={pin}" for name, pin in wiring.pins.items())


def give() -> None:
    """Only once, since a script may try again for months."""
    global _has_spoken
    if _has_spoken:
        return
    _has_spoken = True
    lines = [f"/dev/lcd{wiring.number} is {_place(wiring)}." for wiring in _wiring.displays()]
    lines.append("If the script goes there in a way that cannot be diverted, run it with "
                 "'sudo lcdctl lend'." if lines else "There is no display; lcdctl doctor says why.")
    try:
        sys.stderr.write("".join(f"gpiolcd.compat: {line}\n" for line in lines))
    except (OSError, AttributeError, ValueError):
        return  # standard error is closed


def refusal() -> OSError:
    """The error for a call that would go past the driver, to a display's pins or address."""
    give()
    return OSError(errno.EBUSY, "the driver gpiolcd has this hardware")


def at_exit() -> None:
    """Explains the exception that has ended the script, if that may have to do with a panel."""
    error = getattr(sys, "last_value", None)
    if isinstance(error, OSError) and (
            errno.errorcode.get(error.errno or 0) in ("EBUSY", "ENXIO", "EREMOTEIO", "EIO", "EPERM")
            or str(error.filename).startswith(("/dev/i2c", "/sys/class/gpio/"))):
        give()
