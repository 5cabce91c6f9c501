# SPDX-License-Identifier: GPL-2.0
"""An adapter for each module through which Python reaches I2C or GPIO.

Each has adapt(module), which changes the module so that calls for one of our displays go to
its decoder. All other calls reach the module's own code, as they were made.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

# An object of somebody else's module.
Foreign = Any
# What a diversion returns for a call that is none of our business.
NOT_OURS = object()


def divert(owner: Foreign, name: str, ours: Callable[..., object]) -> None:
    """Has a function of a module or class ask "ours" first, with the same arguments."""
    real = getattr(owner, name, None)

    def diverted(*args: object, **options: object) -> object:
        result = ours(*args, **options)
        return real(*args, **options) if result is NOT_OURS else result  # type: ignore[misc]

    if real:
        diverted.__name__, diverted.__doc__ = name, real.__doc__
        setattr(owner, name, diverted)


def diverts(owner: Foreign) -> Callable[[Callable[..., object]], None]:
    """The same as a decorator, for the function of the same name."""
    return lambda ours: divert(owner, ours.__name__, ours)
