#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Holds all that repeats the tables of boards and properties against those tables."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any as Json

import yaml
from machine import OUT
from tap import Result, report

TOP = Path(__file__).resolve().parent.parent.parent
sys.path += [str(TOP / "selftests/rig"), str(TOP / "tools/python")]
import overlay  # noqa: E402
from gpiolcd.compat._boards.decoders import DECODERS  # noqa: E402

BINDINGS = TOP / "Documentation/devicetree/bindings/auxdisplay"
BOARDS = [json.loads(line)
          for line in subprocess.check_output(OUT / "host/list-schema").splitlines()]
WITHIN_RANGES = {"pin_d1", "pin_d2", "pin_d5", "pin_d6"}  # as in "pin_d4 to pin_d7"
MANUAL = (TOP / "Documentation/overlays.rst").read_text()


def binding(name: str) -> Json:
    return yaml.safe_load((BINDINGS / f"{name}.yaml").read_text())["properties"]


def limits(rule: Json) -> Json:
    """The choices, or the least and the greatest number, apart from a 0 that means off."""
    rule = rule.get("oneOf", rule.get("anyOf", [rule]))[-1]
    values = rule.get("enum", [rule.get("minimum", 0), rule.get("maximum")])
    return values if isinstance(values[0], str) else [values[0], values[-1]]


def row_of(name: str) -> str:
    """The parameter's rows in the manual's tables."""
    return " ".join(re.findall(f"^.*``{name}``.*\n(?: .*\n)*", MANUAL, re.M))


def check_board(board: Json) -> Iterator[Result]:
    name, parameters = board["overlay"], board["parameters"]
    offered = set(overlay.read(OUT / f"overlays/{name}.dtbo").at("__overrides__").props)
    yield f"{name} has the table's parameters", set(parameters) - {"gpio-chip"}, offered
    yield (f"they are in the manual, for {name}", [],
           [word for word in offered - WITHIN_RANGES if not row_of(word)])

    rules = binding(board["compatible"]) | binding("gpiolcd-common")
    for word, row in parameters.items():
        expected = row["choices"].split() or [row["min"], row["max"]]
        if row["property"] and word != "bl_invert":
            rule = rules.get(row["property"])
            yield f"{word} of {name} is in the binding", True, rule is not None
            if expected[-1]:
                yield "with the same values", expected, limits(rule)
        if row["choices"] and word != "light" or 0 < row["max"] < 1 << 26 and word not in (
                "addr", "rgb", "buffer_width"):
            yield (f"the manual has the values of {word}", [],
                   [value for value in expected if str(value) not in row_of(word)])


def check_lists() -> Iterator[Result]:
    for key, files in (
            ("name", "tools/lcdctl/lcdctl.1 tools/lcdctl/lcdctl.bash Documentation/setup.rst"),
            ("overlay", "Documentation/boards.rst Documentation/overlays.rst"),
            ("compatible", "Documentation/ABI/testing/configfs-gpiolcd")):
        for file in files.split():
            text = (TOP / file).read_text()
            yield f"{file} has every board", [], [b[key] for b in BOARDS if b[key] not in text]

    yield ("each overlay is a board's", {board["overlay"] for board in BOARDS},
           {path.stem for path in OUT.glob("overlays/*.dtbo")})
    yield ("Python can decode each board on I2C", {board["chip"] for board in BOARDS} - {"pins"},
           set(DECODERS))


sys.exit(report([*(result for board in BOARDS for result in check_board(board)), *check_lists()]))
