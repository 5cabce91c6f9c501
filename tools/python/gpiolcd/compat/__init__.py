# SPDX-License-Identifier: GPL-2.0
"""Runs scripts that were written for other libraries, on a gpiolcd display.

    python3 -m gpiolcd.compat SCRIPT

The script's own driver runs. What it sends to the I2C address or the pins of one of our
displays is decoded, and drawn there. The modules here whose names have no underscore have the
interfaces of other libraries, and can also be imported.
"""
