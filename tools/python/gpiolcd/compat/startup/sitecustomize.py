# SPDX-License-Identifier: GPL-2.0
"""Loads the hook in each Python that a script starts. PYTHONPATH leads those here.

Any version of Python may run this file, so it keeps to the syntax that all have.
"""

import os
import sys

if sys.hexversion >= 0x03090000:
    __import__("gpiolcd_hook")

# This file has taken the place of any sitecustomize of the system's, which has to run too.
sys.path[:] = [entry for entry in sys.path if entry != os.path.dirname(__file__)]
_ours = sys.modules.pop("sitecustomize")
try:
    __import__("sitecustomize")
except ImportError:
    sys.modules["sitecustomize"] = _ours
