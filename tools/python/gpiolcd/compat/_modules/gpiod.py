# SPDX-License-Identifier: GPL-2.0
"""gpiod, from libgpiod. Its two versions have little in common."""

from __future__ import annotations

from . import Foreign, is_in_c


def adapt(module: Foreign) -> None:
    if hasattr(module, "request_lines") and hasattr(module, "_ext"):
        from . import gpiod2
        gpiod2.adapt(module)
    elif is_in_c(getattr(module, "LineBulk", None)):
        from . import gpiod1
        gpiod1.adapt(module)
