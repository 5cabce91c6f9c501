# SPDX-License-Identifier: GPL-2.0
"""A decoder for each kind of board. Each turns what a script sends into calls of a Chip."""
