# SPDX-License-Identifier: GPL-2.0
"""A display with no kernel behind it, for unit tests and for writing a script on a laptop.

    lcd = FakeDisplay(20, 4)
    lcd.show("Kitchen")
    assert lcd.read()[0].rstrip() == "Kitchen"
"""

from .display import FakeDisplay

__all__ = ["FakeDisplay"]
