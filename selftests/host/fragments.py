#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Names each fragment that targets a label of its own overlay, and has a phandle in it.

usage: fragments.py OVERLAY.dtbo...
"""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "rig"))
import overlay  # noqa: E402


def fragile(path: Path) -> list[str]:
    tree = overlay.read(path)
    outside = b"".join(tree.at("__fixups__").props.values())
    return [f"{path.name}: {fragment.name} targets the overlay's own label, and has a phandle"
            for fragment in tree.at("__local_fixups__").children
            if "target" in fragment.props
            and (fragment.children or f"/{fragment.name}/".encode() in outside)]


if __name__ == "__main__":
    sys.exit("\n".join(fault for name in sys.argv[1:] for fault in fragile(Path(name))) or 0)
