#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Applies each parameter of each overlay, and checks the node against the binding."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from overlay_cases import CHANGES, DEFAULTS, SEVERAL
from tap import Result, report

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "rig"))
import overlay  # noqa: E402

MANUAL = HERE.parent.parent / "Documentation"
OVERLAYS = Path(os.environ["OUT"]) / "overlays"
WITHIN_RANGES = {"pin_d1", "pin_d2", "pin_d5", "pin_d6"}  # as in "pin_d4 to pin_d7"
CELLS_AFTER_PHANDLE = {"gpios": 2, "pwms": 3}


def spell(tree: overlay.Node, name: str, value: bytes) -> str:
    if re.fullmatch(rb"([ -~]*\0)", value) and name.endswith("text"):
        return value[:-1].decode() or "empty"
    if re.fullmatch(rb"([ -~]+\0)+", value):
        return value[:-1].decode().replace("\0", " ")
    after = CELLS_AFTER_PHANDLE.get(name.split("-")[-1])
    return " ".join(re.sub("gpio@.*", "port", tree.by_phandle(cell).name)
                    if after and i % (after + 1) == 0 else str(cell)
                    for i, cell in enumerate(overlay.cells(value)))


def describe(tree: overlay.Node, node: overlay.Node) -> dict[str, str]:
    parents = {child: parent for parent in tree.walk() for child in parent.children}
    backlight = node.child("backlight")
    leds = list(map(tree.by_phandle, overlay.cells(backlight.props["leds"]))) if backlight else []
    chips = {tree.by_phandle(overlay.cell(value)) for name, value in node.props.items()
             if name.endswith("-gpios")} | {parents[led] for led in leds}
    extras = {
        "path": f"{parents[node].name}/{node.name}",
        "uses": " ".join(sorted(f"{parents[chip].name}/{chip.name}" for chip in chips
                                if chip.name != "gpio")),
        "leds": ", ".join(spell(tree, name, led.props[name]) for led in leds
                          for name in ("gpios", "reg") if name in led.props),
    }
    return ({name: spell(tree, name, value) for name, value in node.props.items()
             if name != "phandle"} | {name: value for name, value in extras.items() if value})


def displays(work: Path, lines: list[str]) -> list[dict[str, str]]:
    """Also keeps the tree, for the binding."""
    tree = overlay.read(work / "board")
    for line in lines:
        overlay.apply(tree, OVERLAYS, line)
    overlay.write(tree, work / f"{len(list(work.iterdir()))}.dtb")
    return [describe(tree, node) for node in tree.walk() if "display-width-chars" in node.props]


def results(work: Path) -> Iterator[Result]:
    subprocess.run(["dtc", "-q", "-@", "-O", "dtb", "-o", work / "board", HERE / "board.dts"],
                   check=True)
    manual = "".join(page.read_text() for page in MANUAL.glob("*.rst"))

    for path in sorted(OVERLAYS.glob("*.dtbo")):
        name = path.stem
        yield name, [DEFAULTS[name]], displays(work, [name])
        for words, change in CHANGES[name].items():
            expected = {key: value for key, value in (DEFAULTS[name] | change).items()
                        if value is not None}
            yield f"{name},{words}", [expected], displays(work, [f"{name},{words}"])

        offered = set(overlay.read(path).at("__overrides__").props)
        tried = {word.split("=")[0] for words in CHANGES[name] for word in words.split(",")}
        yield f"every parameter of {name} is tried", offered, tried
        yield (f"every parameter of {name} is in the manual", [],
               [word for word in offered - WITHIN_RANGES if f"``{word}``" not in manual])

    for lines, ids in SEVERAL:
        yield (" and ".join(lines), ids,
               sorted(node.get("gpiolcd,id", "any") for node in displays(work, lines)))

    validation = subprocess.run(["dt-validate", "-s", MANUAL / "devicetree/bindings",
                                 "-l", "gpiolcd", *work.glob("*.dtb")],
                                capture_output=True, text=True, check=True)
    yield "every one of those nodes keeps to the binding", "", validation.stdout + validation.stderr


def main() -> int:
    with tempfile.TemporaryDirectory() as work:
        return report(list(results(Path(work))))


if __name__ == "__main__":
    sys.exit(main())
