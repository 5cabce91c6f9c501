# SPDX-License-Identifier: GPL-2.0
"""Stands in for pigpio where that is missing. It reaches our displays, and nothing else."""

from ._modules.handles import DIVERSIONS

INPUT, OUTPUT = 0, 1
LOW, HIGH = 0, 1


class pi:
    connected = True

    def __init__(self, *args: object, **options: object) -> None:
        pass

    def stop(self) -> None:
        pass

    def __getattr__(self, name: str) -> object:
        raise NotImplementedError(f"this script calls {name}(), which needs the real pigpio")


def _refuse(*args: object, **options: object) -> None:
    raise NotImplementedError("this script uses more than the display, which needs the real pigpio")


for _name in "set_mode", "write", "read", *DIVERSIONS:
    setattr(pi, _name, _refuse)
