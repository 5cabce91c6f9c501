# SPDX-License-Identifier: GPL-2.0
"""gpiod, from libgpiod. Its two versions have little in common."""

from __future__ import annotations

from . import Foreign, gpiod1, gpiod2


def adapt(module: Foreign) -> None:
    if hasattr(module, "request_lines"):
        gpiod2.adapt(module)
    elif hasattr(module, "LineBulk"):
        gpiod1.adapt(module)
