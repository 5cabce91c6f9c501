# SPDX-License-Identifier: GPL-2.0
"""The interfaces of other Python libraries for these panels, on a gpiolcd display.

    python3 -m gpiolcd.compat SCRIPT

runs a script with them in place of the real ones. Or import one of the modules here.
"""
