# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the gpiolcd driver.

    with gpiolcd.Display() as lcd:
        lcd.show("Kitchen\\n21°C")
"""

from .display import Display, Window

__all__ = ["Display", "Window"]
__version__ = "1.4.0"
