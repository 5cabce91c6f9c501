# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings. "make docs" says where the kernel's kerneldoc extension is."""

project: str = "gpiolcd"
extensions: list[str] = ["kerneldoc"]
highlight_language: str = "none"
html_show_copyright: bool = False
