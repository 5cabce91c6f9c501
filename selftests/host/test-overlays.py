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
CELLS_AFTER_PHANDLE = {"gpios": 2, "pwms": 3}


def spell(tree: overlay.Node, name: str, value: bytes) -> str:
    if re.fullmatch(rb"([ -~]*\0)", value) and name.endswith("text"):
        return value[:-1].decode() or "empty"
    if re.fullmatch(rb"([ -~]+\0)+", value):
        return value[:-1].decode().replace("\0", " ")
    after = CELLS_AFTER_PHANDLE.get(name.split("-")[-1])
    return " ".join(tree.by_phandle(cell).name if after and i % (after + 1) == 0 else str(cell)
                    for i, cell in enumerate(overlay.cells(value)))


def describe(tree: overlay.Node, node: overlay.Node) -> dict[str, str]:
    parents = {child: parent for parent in tree.walk() for child in parent.children}
    return {name: spell(tree, name, value) for name, value in overlay.in_effect(node).items()
            } | {"path": f"{parents[node].name}/{node.name}"}


def as_described(node: dict[str, str]) -> dict[str, str]:
    """The lines in configfs that say the same as a node, apart from the number of its bus."""
    lines = {name: "" if value == "empty" else value for name, value in node.items()
             if name != "path"} | {"compatible": node["compatible"].split()[-1]}
    for name in [name for name in node if name.endswith("-gpios")]:
        cells = node[name].split()
        lines |= {"gpio-chip": cells[0], name: " ".join(cells[1::3])}
        if "1" in cells[2::3]:
            lines["gpiolcd,backlight-active-low"] = ""
    if "reg" in node:
        lines |= {"reg": hex(int(node["reg"])), "i2c-bus": "1"}
    return lines


def described(name: str, words: str) -> dict[str, str]:
    text = subprocess.check_output([OVERLAYS.parent / "host/describe-line", name, words], text=True)
    return {key: value for line in text.splitlines() for key, _, value in [line.partition("=")]}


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
    for path in sorted(OVERLAYS.glob("*.dtbo")):
        name = path.stem
        yield name, [DEFAULTS[name]], displays(work, [name])
        for words, change in CHANGES[name].items():
            expected = {key: value for key, value in (DEFAULTS[name] | change).items()
                        if value is not None}
            nodes = displays(work, [f"{name},{words}"])
            yield f"{name},{words}", [expected], nodes
            if "pwm" not in words:
                lines = described(name, words)
                yield f"{name},{words} is described alike", as_described(nodes[0]), lines

        offered = set(overlay.read(path).at("__overrides__").props)
        tried = {word.split("=")[0] for words in CHANGES[name] for word in words.split(",")}
        yield f"every parameter of {name} is tried", offered, tried

    for lines, ids in SEVERAL:
        yield (" and ".join(lines), ids,
               sorted(node.get("gpiolcd,id", "any") for node in displays(work, lines)))

    validation = subprocess.run(["dt-validate", "-s", MANUAL / "devicetree/bindings",
                                 "-l", "devicetree/bindings", *work.glob("*.dtb")],
                                capture_output=True, text=True, check=True)
    yield "every one of those nodes keeps to the binding", "", validation.stdout + validation.stderr


def main() -> int:
    with tempfile.TemporaryDirectory() as work:
        return report(list(results(Path(work))))


if __name__ == "__main__":
    sys.exit(main())
