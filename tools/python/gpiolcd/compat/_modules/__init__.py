# SPDX-License-Identifier: GPL-2.0
"""An adapter for each module through which Python reaches I2C or GPIO.

adapt(module) changes the module so that calls for one of our displays go to its decoder. All
other calls reach the module's own code, as they were made. It leaves a module alone that only
shares the library's name. stand_in(module), where there is one, fills an empty module in place
of a missing library, with just enough for adapt() to work on.

An adapter is loaded with its library, in programs that may have no LCD. So it imports little.
"""

from __future__ import annotations

TYPE_CHECKING = False  # importing it from typing would take longer than all the rest
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Foreign = Any  # an object of somebody else's module
else:
    Foreign = object

# What a diversion returns for a call that is none of our business.
NOT_OURS = object()
_HEAP_TYPE = 1 << 9  # Py_TPFLAGS_HEAPTYPE


def is_in_c(kind: object) -> bool:
    """Whether that is a class of an extension module, which no script's mock is."""
    return isinstance(kind, type) and not kind.__flags__ & _HEAP_TYPE


def divert(owner: Foreign, name: str, ours: Callable[..., object]) -> None:
    """Has a function of a module or class ask "ours" first, with the same arguments."""
    real = getattr(owner, name, None)
    if not real or getattr(real, "is_diverted", False):
        return

    def in_python(*args: object, **options: object) -> object:
        result = ours(*args, **options)
        return real(*args, **options) if result is NOT_OURS else result  # type: ignore[misc]

    def in_c(real: Foreign, /, *args: object, **options: object) -> object:
        result = ours(*args, **options)
        return real(*args, **options) if result is NOT_OURS else result

    # A function in C does not become a method when a class holds it. Nor does a bound one.
    binds = hasattr(real, "__get__")
    new: Foreign = in_python if binds else in_c
    new.__name__, new.__doc__, new.is_diverted = name, real.__doc__, True
    if binds:
        new.__wrapped__, new.__qualname__ = real, getattr(real, "__qualname__", name)
        new.__module__ = getattr(real, "__module__", __name__)
    setattr(owner, name, new if binds else new.__get__(real))


def diverts(owner: Foreign) -> Callable[[Callable[..., object]], None]:
    """The same as a decorator, for the function of the same name."""
    return lambda ours: divert(owner, ours.__name__, ours)
