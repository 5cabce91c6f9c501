#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Checks that lcdctl doctor accepts exactly the lines that the driver accepts.

usage: agreement.py prepare BASE.dtb RESULT.dtb   adds a display for each of some random lines
       agreement.py judge LOG                     compares the guest's probes with the doctor

Each line goes through the real overlay, on a simulated bus and GPIO chip of its own.
"""

import random
import re
import sys
from pathlib import Path

from machine import OUT, Machine
from tap import report

sys.path.append(str(Path(__file__).resolve().parent.parent / "rig"))
import overlay  # noqa: E402

LINES = 180
PANELS = {"gpiolcd": "", "gpiolcd-i2c": "backpack", "gpiolcd-mcp23008": "mcp23008",
          "gpiolcd-mcp23017": "mcp23017", "gpiolcd-aip31068": "aip31068",
          "gpiolcd-st7032": "st7032"}
SWITCH = "1 on on 0 off"
# GPIO 2 and 3 are left out: the doctor knows that they belong to I2C, and the driver does not.
PIN = "0 1 4 5 6 7 8 9 15 16 22 27 28"
# Right and wrong values. A parameter that is in neither list is a switch.
VALUES = {
    "display_width": "0 1 8 15 16 20 21 24 25 40 41", "display_height": "0 1 1 2 3 4 4",
    "buffer_width": "0 8 16 20 24 128 129", "controller": "hd44780 ks0073 ws0010 st7032",
    "rom": "a00 a02 a02 cyrillic st7032", "delay_percent": "off 9 10 300 1000 1001",
    "refresh_ms": "0 off 50 100 3600000 3600001", "id": "0 7 31 32",
    "boot_text": "Hi", "shutdown_text": "Bye", "reboot_text": "Soon",
    "bl_timeout_ms": "0 900 86400000 86400001", "bl_wake": "change manual never",
    "light": "sn3193 sgm31323 dfrobot-rgb2 pca9633 candle", "rgb": "0x60 0x62",
    "contrast": "0 63 64", "glyphs": "6 7 8", "pwm": "0", "pwm_period": "50000",
}
# These only say where the board is.
LEFT_OUT = {"addr", "i2c-path"}


def random_lines() -> list[str]:
    rng, lines = random.Random(1), []
    offered = {name: overlay.read(OUT / f"overlays/{name}.dtbo").at("__overrides__").props.keys()
               for name in PANELS}
    for name in list(PANELS) * (LINES // len(PANELS)):
        chosen = rng.sample(sorted(offered[name] - LEFT_OUT), rng.randint(1, 4))
        values = [VALUES.get(word, PIN if word.startswith("pin_") else SWITCH) for word in chosen]
        lines.append(",".join([name, *(f"{word}={rng.choice(values[i].split())}"
                                       for i, word in enumerate(chosen))]))
    return lines


def add_panel(tree: overlay.Node, name: str, words: str, labels: list[str]) -> overlay.Node:
    node = overlay.Node(name, {"compatible": b"gpiolcd,sim\0", "label": f"{name}\0".encode(),
                               "gpiolcd,panel": f"{words}\0".encode()})
    node.set_cell("phandle", 0, max(other.phandle() for other in tree.walk()) + 1)
    tree.children.append(node)
    for label in labels:
        tree.at("__symbols__").props[label] = f"/{name}\0".encode()
    return node


def prepare(base: str, result: str) -> int:
    tree = overlay.read(Path(base))
    tree.children.append(overlay.Node("__symbols__"))
    for number, line in enumerate(random_lines()):
        header = add_panel(tree, f"header-{number}", "header", ["gpio", "pwm"])
        header.props["gpio-controller"] = b""
        header.set_cell("#gpio-cells", 0, 2)
        header.set_cell("#pwm-cells", 0, 3)
        if board := PANELS[line.split(",")[0]]:
            add_panel(tree, f"bus-{number}", board, ["i2c_arm"])

        before = set(tree.walk())
        overlay.apply(tree, OUT / "overlays", line)
        for node in set(tree.walk()) - before:
            if node in tree.children:
                node.name = f"{number}-{node.name}".replace("@", "-")
            if "display-width-chars" in node.props:
                node.props["line"] = f"{number}\0".encode()
    overlay.write(tree, Path(result))
    return 0


def judge(log: str) -> int:
    probed = dict(re.findall(r"^line (\d+) is (\w+)", Path(log).read_text(errors="replace"), re.M))
    machine, results = Machine(), []
    for number, line in enumerate(random_lines()):
        config = f"dtoverlay={line.replace(',', chr(10) + 'dtparam=')}\ndtoverlay=pwm,pin=40"
        faults = [text for text in machine.complaints(config) if "has not booted" not in text]
        results.append((line, probed.get(str(number)), "refused" if faults else "accepted"))

    accepted = list(probed.values()).count("accepted")
    print(f"# figure: the driver accepts {accepted} of {LINES} random lines")
    return report([*results, ("both verdicts occur", True, LINES / 4 < accepted < LINES * 3 / 4)])


if __name__ == "__main__":
    sys.exit({"prepare": prepare, "judge": judge}[sys.argv[1]](*sys.argv[2:]))
