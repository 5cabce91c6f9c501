#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Checks that the config.txt lines of an older release describe the same displays as they did.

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
LIGHT = "shutdown_text=Bye,bl_off,bl_timeout_ms=900"
SERIAL = f"{LIGHT},addr=0x3c,i2c-path=i2c0,display_width=8,display_height=1,split_row,id=3," \
         "delay_percent=300,refresh_ms=500,charlcd,boot_text=Hi"
SINCE_1_1 = [
    f"gpiolcd,{LIGHT}",
    f"gpiolcd-i2c,{LIGHT}",
    "gpiolcd-mcp23008",
    "gpiolcd-mcp23008,bl_invert=0,pin_bl=0",
    f"gpiolcd-mcp23008,addr=0x21,i2c-path=i2c0,{COMMON},{LIGHT},bl_invert=1,"
    "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,pin_en=7,pin_bl=6",
    "gpiolcd-mcp23017",
    f"gpiolcd-mcp23017,addr=0x21,i2c-path=i2c0,clone,{COMMON},{LIGHT}",
    "gpiolcd-aip31068",
    f"gpiolcd-aip31068,{SERIAL},rgb=0x60,buffer_width=20,rom=a02,font_5x10",
    "gpiolcd-st7032",
    f"gpiolcd-st7032,{SERIAL},contrast=9,supply_5v,pin_bl=4,bl_invert",
]
SINCE_1_2 = [
    *(f"{name},reboot_text=Soon,bl_wake=manual" for name in
      ("gpiolcd", "gpiolcd-i2c", "gpiolcd-mcp23008", "gpiolcd-mcp23017")),
    "gpiolcd-aip31068,reboot_text=Soon,bl_wake=manual,light=sn3193",
    "gpiolcd-st7032,reboot_text=Soon,bl_wake=manual,glyphs=6",
]

SINCE_1_3 = [
    "gpiolcd-i2c,pin_en2=1",
    "gpiolcd-mcp23008,pin_en2=0",
    "gpiolcd-mcp23017,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,pin_en=6,pin_en2=7,"
    "pin_bl=8,bl_invert",
]
# The bits of a backpack's port where its node names none, as the bindings give them.
SIGNALS = ("data", "rs", "rw", "enable", "backlight")
USUAL_PINS = {b"gpiolcd,pcf8574": ([4, 5, 6, 7], [0], [1], [2], [3]),
              b"gpiolcd,mcp23008": ([3, 4, 5, 6], [1], [], [2], [7]),
              b"gpiolcd,mcp23017": ([12, 11, 10, 9], [15], [14], [13], [])}


def describe(board: str, overlays: str, line: str) -> dict[str, object]:
    """The display's properties, with its wiring in one form for every binding."""
    tree = overlay.read(Path(board))
    overlay.apply(tree, Path(overlays), line)
    place = {child: (parent.name, child.props.get("reg", child.name))
             for parent in tree.walk() for child in parent.children}
    (node,) = (node for node in place if "display-width-chars" in node.props)
    props = overlay.in_effect(node)
    wiring: dict[str, object] = {}

    backpack = USUAL_PINS.get(props["compatible"].split(b"\0")[-2])
    for index, signal in enumerate(SIGNALS):
        if backpack:
            usual = backpack[index]
            pins = props.pop(f"gpiolcd,{signal}-pin{'s' * (signal == 'data')}", b"")
            low = props.pop(f"gpiolcd,{signal}-active-low", None) is not None
            wiring[signal] = [(place[node], pin, low) for pin in overlay.cells(pins) or usual]
        else:
            cells = overlay.cells(props.pop(f"{signal}-gpios", b""))
            wiring[signal] = [(place[tree.by_phandle(cells[i])], cells[i + 1], bool(cells[i + 2]))
                              for i in range(0, len(cells), 3)]

    light = node.child("backlight")
    leds = list(map(tree.by_phandle, overlay.cells(light.props["leds"]))) if light else []
    wiring["leds"] = [(place[led], b"") for led in leds]
    if leds and "gpios" in leds[0].props:
        # An LED on a GPIO is the same light as that GPIO itself.
        wiring["leds"] = []
        wiring["backlight"] = [(place[tree.by_phandle(chip)], pin, bool(low)) for led in leds
                               for chip, pin, low in [overlay.cells(led.props["gpios"])]]
    if b"gpiolcd,mcp23017" in props["compatible"]:
        clone = props.pop("gpiolcd,plate-clone", None) is not None
        wiring["backlight"] = [(place[node], pin, True) for pin in ([5] if clone else [6, 7, 8])]
    if "gpiolcd,rgb" in props:
        chip = f"led-controller@{overlay.cell(props.pop('gpiolcd,rgb')):x}"
        wiring["leds"] = [((chip, led.to_bytes(4, "big")), b"") for led in (2, 1, 0)]
    return wiring | {name: value for name, value in props.items()
                     if name not in ("compatible", "phandle", "reg")}


def main(board: str, old: str, new: str) -> int:
    lines = LINES + SINCE_1_1 * (Path(old) / "gpiolcd-st7032.dtbo").exists()
    lines += SINCE_1_2 * ("bl_wake" in overlay.read(Path(old) / "gpiolcd.dtbo")
                          .at("__overrides__").props)
    lines += SINCE_1_3 * ("pin_en2" in overlay.read(Path(old) / "gpiolcd-i2c.dtbo")
                          .at("__overrides__").props)
    tried = {(line.split(",")[0], word.split("=")[0]) for line in lines for word in line.split(",")}
    untried = [(path.stem, name) for path in Path(old).glob("gpiolcd*.dtbo")
               for name in overlay.read(path).at("__overrides__").props
               if (path.stem, name) not in tried]
    return report([("every parameter of that release is tried", [], untried),
                   *((line, describe(board, old, line), describe(board, new, line))
                     for line in lines)])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
