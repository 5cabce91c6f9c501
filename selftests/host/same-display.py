#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Checks that the config.txt lines of version 1.0 describe the same displays as they did.

usage: same-display.py BOARD.dtb OLD-OVERLAY-DIRECTORY NEW-OVERLAY-DIRECTORY
"""

import sys
from pathlib import Path

from tap import report

sys.path.append(str(Path(__file__).resolve().parent.parent / "rig"))
import overlay  # noqa: E402

COMMON = ("display_width=20,display_height=4,buffer_width=20,controller=ks0073,rom=a02,busy_flag,"
          "split_row,font_5x10,delay_percent=300,refresh_ms=500,charlcd,boot_text=Hi,id=3")
LINES = [
    "gpiolcd",
    f"gpiolcd,{COMMON}",
    "gpiolcd,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=4,pin_rs=7,pin_rw=8,pin_en=9,pin_bl=10,bl_invert",
    "gpiolcd,pin_d0=1,pin_d1=2,pin_d2=3,pin_d3=4,pin_en2=7,pwm=1,pwm_period=5000,bl_invert",
    "gpiolcd-i2c",
    f"gpiolcd-i2c,addr=0x3f,i2c-path=i2c0,{COMMON}",
    "gpiolcd-i2c,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_invert",
]

# The bits of a backpack's port where its node names none, as its binding gives them.
USUAL_PINS = {"data": [4, 5, 6, 7], "rs": [0], "rw": [1], "enable": [2], "backlight": [3]}


def describe(board: str, overlays: str, line: str) -> dict[str, object]:
    """The display's properties, with its wiring in one form for every binding."""
    tree = overlay.read(Path(board))
    overlay.apply(tree, Path(overlays), line)
    place = {child: (parent.name, child.props.get("reg", child.name))
             for parent in tree.walk() for child in parent.children}
    (node,) = (node for node in place if "display-width-chars" in node.props)
    props = dict(node.props)
    wiring = {}

    for signal, usual in USUAL_PINS.items():
        if b"gpiolcd,pcf8574" in props["compatible"]:
            pins = props.pop(f"gpiolcd,{signal}-pin{'s' * (signal == 'data')}", b"")
            low = props.pop(f"gpiolcd,{signal}-active-low", None) is not None
            wiring[signal] = [(place[node], pin, low) for pin in overlay.cells(pins) or usual]
        else:
            cells = overlay.cells(props.pop(f"{signal}-gpios", b""))
            wiring[signal] = [(place[tree.by_phandle(cells[i])], cells[i + 1], bool(cells[i + 2]))
                              for i in range(0, len(cells), 3)]

    return wiring | {name: value for name, value in props.items()
                     if name not in ("compatible", "phandle", "reg")}


def main(board: str, old: str, new: str) -> int:
    tried = {(line.split(",")[0], word.split("=")[0]) for line in LINES for word in line.split(",")}
    untried = [(path.stem, name) for path in Path(old).glob("gpiolcd*.dtbo")
               for name in overlay.read(path).at("__overrides__").props
               if (path.stem, name) not in tried]
    return report([("every parameter of version 1.0 is tried", [], untried),
                   *((line, describe(board, old, line), describe(board, new, line))
                     for line in LINES)])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
