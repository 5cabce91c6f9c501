# SPDX-License-Identifier: GPL-2.0
"""In place of lcddriver.py."""

from ._instructions import *  # noqa: F403
from ._pasted import Pasted

I2CBUS = 1
ADDRESS = 0x27
Rs = 1


class lcd(Pasted):
    def __init__(self, address: int = 0) -> None:
        super().__init__(I2CBUS, address or ADDRESS)
