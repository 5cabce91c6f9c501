# SPDX-License-Identifier: GPL-2.0
"""Puts our layer in the place of RPLCD, where it has the interface of the one installed."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
from importlib.machinery import ModuleSpec

from . import _advice, _wiring
from ._modules import Foreign

_VERSIONS = ("1.0.", "1.1.", "1.2.", "1.3.", "1.4.")
_LAYERS = ("gpio", "i2c", "pigpio")
# What takes the place of RPLCD's other modules if it is not installed.
_SPARES = {"codecs": "rplcd.codecs", "common": "_instructions", "contextmanagers": "rplcd",
           "lcd": "rplcd._base"}


def _ours(name: str) -> Foreign:
    return importlib.import_module(f"{__package__}.{name}")


def _is_served(real: Foreign) -> bool:
    if os.environ.get("GPIOLCD_RPLCD") == "real":
        return False
    if not real or not (_advice.is_runner() or _wiring.displays()):
        return _advice.is_runner()
    source = hasattr(real.loader, "get_source") and real.loader.get_source(real.name) or ""
    return any(f"__version__ = '{version}" in source for version in _VERSIONS)


def _real_class(name: str) -> object:
    """The class of that module of the real RPLCD."""
    if f"RPLCD._{name}" not in sys.modules:
        spec: Foreign = importlib.util.spec_from_file_location(
            f"RPLCD._{name}", f"{sys.modules['RPLCD'].__path__[0]}/{name}.py")
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        sys.modules[spec.name] = module
    return sys.modules[f"RPLCD._{name}"].CharLCD


class _Loader:
    """Python takes whatever a loader leaves in sys.modules for the module."""

    def __init__(self, ours: str) -> None:
        self._ours = ours

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: Foreign) -> None:
        layer = _ours(self._ours)
        if module.__name__ != "RPLCD":
            sys.modules[module.__name__] = layer
            return
        # The package's path still leads to the real one's other modules.
        for name in *layer.__all__, "__version__":
            setattr(module, name, getattr(layer, name))
        if module.__path__:
            layer.BaseCharLCD._real_class = staticmethod(_real_class)


def find_spec(name: str, real: Foreign) -> object:
    part = name.partition(".")[2]
    if not part and _is_served(real):
        real = real or ModuleSpec(name, None, is_package=True)
        real.loader = _Loader("rplcd")
    elif part and isinstance(getattr(sys.modules.get("RPLCD"), "__loader__", None), _Loader):
        ours = f"rplcd.{part}" if part in _LAYERS else not real and _SPARES.get(part)
        return ModuleSpec(name, _Loader(ours)) if ours else real  # type: ignore[arg-type]
    return real
