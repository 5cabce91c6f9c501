# SPDX-License-Identifier: GPL-2.0
"""Stands in for pigpio where that is missing, for scripts that only hand it to RPLCD."""


class pi:
    connected = True

    def __init__(self, *args: object, **options: object) -> None:
        pass

    def stop(self) -> None:
        pass

    def __getattr__(self, name: str) -> object:
        raise NotImplementedError(f"this script calls {name}(), which needs the real pigpio")
