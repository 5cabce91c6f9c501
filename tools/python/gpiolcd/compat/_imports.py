# SPDX-License-Identifier: GPL-2.0
"""Decides what a script gets when it imports one of the modules that the hook watches.

A module for I2C or GPIO is the real one, with an adapter from _modules put on it. RPLCD is
our layer. Any other library is the script's own. Stand-ins for what is missing are given only
under "python3 -m gpiolcd.compat", so that an enabled Python behaves as it did before.
"""

from __future__ import annotations

import copy
import importlib
import importlib.util
import os
import sys
from collections.abc import Callable, Sequence
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

from . import _wiring

_STAND_INS = {"RPi.GPIO": "_rpi_gpio", "pigpio": "_pigpio", "smbus": "_smbus"}
_RPLCD_LAYERS = ("gpio", "i2c", "pigpio")
# What takes the place of RPLCD's other modules if it is not installed.
_RPLCD_SPARES = {"codecs": "rplcd.codecs", "common": "_instructions",
                 "contextmanagers": "rplcd", "lcd": "rplcd._base"}


class _Replacer(Loader):
    """Python takes whatever a loader leaves in sys.modules for the module."""

    def __init__(self, make: Callable[[], ModuleType]) -> None:
        self._make = make

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = self._make()


def _made_by(make: Callable[[], ModuleType], name: str, real: ModuleSpec | None) -> ModuleSpec:
    spec = copy.copy(real) if real else ModuleSpec(name, None)
    spec.loader = _Replacer(make)
    return spec


def _ours(name: str) -> ModuleType:
    return importlib.import_module(f"{__package__}.{name}")


def _load(spec: ModuleSpec) -> ModuleType:
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    if spec.loader:
        spec.loader.exec_module(sys.modules[spec.name])
    return sys.modules[spec.name]


def _package(name: str, path: Sequence[str]) -> ModuleType:
    module = ModuleType(name)
    module.__path__ = list(path)
    module.__spec__ = ModuleSpec(name, None, is_package=True)
    return module


def _bus(name: str, real: ModuleSpec | None, stand_in: str | None) -> ModuleType:
    try:
        module = _load(real) if real else None
    except (ImportError, RuntimeError):  # RPi.GPIO raises the second on a board that it lacks
        if not stand_in:
            raise
        module = None
    module = module or _ours(stand_in or "")
    _ours("_modules." + name.lower().replace(".", "_")).adapt(module)
    return module


def _library(name: str, real: ModuleSpec | None) -> ModuleType:
    try:
        module = _load(real) if real else _ours(name.lower())
    except (ImportError, OSError, RuntimeError, SyntaxError) as error:
        print(f"gpiolcd.compat: {name} cannot be loaded ({error}), so gpiolcd's own takes "
              "its place", file=sys.stderr)
        return _ours(name.lower())
    if real and name == "Adafruit_CharLCD":
        _ours(name.lower()).back_up(module)
    return module


def _rplcd(real: ModuleSpec | None) -> ModuleType:
    """Our layer, in a package whose path leads to the real one's other modules."""
    layer = _ours("rplcd")
    package = _package("RPLCD", real and real.submodule_search_locations or [])
    vars(package).update({name: getattr(layer, name) for name in [*layer.__all__, "__version__"]})
    return package


def _rplcd_part(name: str, path: Sequence[str]) -> ModuleSpec | None:
    part = name.partition(".")[2]
    if getattr(sys.modules["RPLCD"], "CharLCD", None) is not _ours("rplcd").CharLCD:
        return None
    if part in _RPLCD_LAYERS:
        return _made_by(lambda: _ours(f"rplcd.{part}"), name, None)
    if part in _RPLCD_SPARES and not PathFinder.find_spec(name, path):
        return _made_by(lambda: _ours(_RPLCD_SPARES[part]), name, None)
    return None


def find_spec(hook: object, name: str, path: Sequence[str] | None,
              stand_in: bool) -> ModuleSpec | None:
    """As for any finder in sys.meta_path, None leaves the import to those after it."""
    if name.startswith("RPLCD."):
        return _rplcd_part(name, path or [])

    finders = (finder for finder in sys.meta_path if finder is not hook)
    real = next(filter(None, (finder.find_spec(name, path) for finder in finders
                              if hasattr(finder, "find_spec"))), None)
    if name == "RPi":
        return None if real else _made_by(lambda: _package(name, []), name, None)
    if name == "RPLCD":
        wanted = stand_in or real and _wiring.displays()
        return _made_by(lambda: _rplcd(real), name, real) if wanted else None

    if name in sys.modules["gpiolcd_hook"].BUSES:
        spare = _STAND_INS.get(name) if stand_in else None
        return _made_by(lambda: _bus(name, real, spare), name, real) if real or spare else None

    # Many scripts have a package "drivers" that is not for an LCD.
    if name == "drivers" and real and not any(os.path.exists(f"{folder}/i2c_dev.py")
                                              for folder in real.submodule_search_locations or []):
        return None
    return _made_by(lambda: _library(name, real), name, real)
