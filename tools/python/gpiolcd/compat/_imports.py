# SPDX-License-Identifier: GPL-2.0
"""Decides what a script gets when it imports one of the modules that the hook watches.

A module for I2C or GPIO is the real one, with an adapter from _modules put on it. RPLCD is
our layer. Any other library is the script's own. Stand-ins for what is missing are given only
under "python3 -m gpiolcd.compat", so that an enabled Python behaves as it did before.
"""

from __future__ import annotations

import os
import sys

from . import _advice
from ._modules import TYPE_CHECKING, Foreign

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from types import ModuleType

# The class ModuleSpec. Importing it by name would take longer than all the rest.
_Spec: Foreign = type(sys.__spec__)
_LIBRARIES = ("I2C_LCD_driver", "RPi_I2C_driver", "lcddriver", "drivers", "Adafruit_CharLCD",
              "rpi_lcd", "LCD1602")
_STAND_INS = ("RPi.GPIO", "pigpio", "smbus")


class _Loader:
    """Lets the real loader work, and then calls "finish". With none, it only calls "finish".

    That gets the module, and what has gone wrong. It returns whether it has made up for that.
    """

    def __init__(self, real: Foreign,
                 finish: Callable[[ModuleType, Exception | None], object]) -> None:
        self._real, self._finish = real, finish

    def __getattr__(self, name: str) -> object:
        return getattr(self._real, name)

    def create_module(self, spec: Foreign) -> object:
        return self._real and self._real.create_module(spec)

    def exec_module(self, module: Foreign) -> None:
        module.__loader__ = module.__spec__.loader = self._real
        try:
            if not self._real:
                raise ModuleNotFoundError(module.__name__)
            self._real.exec_module(module)
        except Exception as error:
            if not self._finish(module, error):
                raise
        else:
            self._finish(module, None)


def _ours(name: str) -> Foreign:
    return __import__(f"{__package__}.{name}", fromlist=["__name__"])


def _finish_bus(module: Foreign, error: Exception | None) -> bool:
    name = module.__spec__.name
    adapter = _ours("_modules." + name.lower().replace(".", "_"))
    # RPi.GPIO raises RuntimeError on a board that it does not know.
    is_missing = isinstance(error, (ImportError, RuntimeError))
    if is_missing and name in _STAND_INS and _advice.is_runner():
        adapter.stand_in(module)
    elif error:
        return False
    adapter.adapt(module)
    if name.startswith("smbus"):
        for starter in os, sys.modules.get("subprocess"):
            _ours("_modules.i2cdetect").adapt(starter)
    return True


def _finish_library(module: Foreign, error: Exception | None) -> bool:
    name = module.__spec__.name
    if not isinstance(error, (ImportError, OSError, RuntimeError, SyntaxError)):
        if not error and name == "Adafruit_CharLCD":
            _ours(name.lower()).back_up(module)
        return False
    if module.__loader__:
        print(f"gpiolcd.compat: {name} cannot be loaded ({error}), so gpiolcd's own takes "
              "its place", file=sys.stderr)
    sys.modules[name] = _ours(name.lower())
    return True


def _finish_subprocess(module: Foreign, error: Exception | None) -> None:
    if not error and ("smbus" in sys.modules or "smbus2" in sys.modules):
        _ours("_modules.i2cdetect").adapt(module)


def find_spec(hook: Foreign, name: str, path: Sequence[str] | None) -> object:
    """As for any finder in sys.meta_path, None leaves the import to those after it."""
    later = sys.meta_path[sys.meta_path.index(hook) + 1:] if hook in sys.meta_path else []
    real: Foreign = next(filter(None, (finder.find_spec(name, path) for finder in later
                                       if hasattr(finder, "find_spec"))), None)
    if name.startswith("RPLCD"):
        return _ours("_rplcd").find_spec(name, real)
    if name == "RPi":
        return real or _Spec(name, None, is_package=True)

    # Many scripts have a package "drivers" that is not for an LCD.
    if real and (not hasattr(real.loader, "exec_module") or name == "drivers" and not any(
            os.path.exists(f"{folder}/i2c_dev.py")
            for folder in real.submodule_search_locations or [])):
        return real
    if not real and not (name in (*_LIBRARIES, *_STAND_INS) and _advice.is_runner()):
        return None

    spec = real or _Spec(name, None)
    spec.loader = _Loader(spec.loader, _finish_library if name in _LIBRARIES else
                         _finish_subprocess if name == "subprocess" else _finish_bus)
    return spec
