#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Holds the Python package to the C header, and to lcdctl's counting of cells."""

import random
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

from tap import Result, report

TOP = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(TOP / "tools/python"))

import gpiolcd  # noqa: E402
from gpiolcd import _abi, _cells  # noqa: E402

# For a call: its struct, and the fields in the order in which the package gives them.
FIELDS = {
    "GET_INFO": ("info", " ".join(_abi.Info._fields)),
    "SET_CURSOR": ("position", "row column"),
    "SET_GLYPH": ("glyph", "index flags rows[0]"),
    "SET_WINDOW": ("window", "row column rows columns priority flags"),
}


def run_c(statements: list[str]) -> bytes:
    with tempfile.TemporaryDirectory() as work:
        source = "#include <stdio.h>\n#include <linux/gpiolcd.h>\nint main(void) {%s}"
        subprocess.run(["gcc", f"-I{TOP}/include/uapi", "-xc", "-", "-o", f"{work}/a"],
                       input=source % "".join(statements), text=True, check=True)
        return subprocess.check_output(f"{work}/a")


def numbers() -> Result:
    ours = {name: getattr(value, "number", value) for name, value in vars(_abi).items()
            if name.isupper() and name[0] != "_"}
    theirs = run_c([f'printf("%lu ", (unsigned long)GPIOLCD_{name});' for name in ours]).split()
    return "numbers are the header's", {n: int(theirs[i]) for i, n in enumerate(ours)}, ours


def layout(call: str) -> Result:
    name, fields = FIELDS[call]
    values = dict(enumerate(fields.split(), 1))
    theirs = run_c([f"static struct gpiolcd_{name} s;",
                    *(f"s.{field} = {value};" for value, field in values.items()),
                    "fwrite(&s, sizeof(s), 1, stdout);"])
    ours = [struct.pack("B", v) if "[" in field else v for v, field in values.items()]
    return f"struct gpiolcd_{name} is the header's", theirs, getattr(_abi, call).layout.pack(*ours)


def cells(title: str, lines: list[str]) -> Result:
    lines = [f"x{line}x" for line in lines]
    with tempfile.NamedTemporaryFile() as file:
        file.write("".join(f"{line}\n" for line in lines).encode())
        file.flush()
        counts = subprocess.check_output([TOP / "build/host/count-cells", file.name]).split()
    return title, [], [line for i, line in enumerate(lines)
                       if len(_cells.lines(line)[0]) != int(counts[i])][:3]


def main() -> int:
    every = [chr(code) for code in (*range(0xD800), *range(0xE000, 0x20000),
                                    *range(0xDFF00, 0xE1100)) if chr(code) not in "\r\n"]
    bits = ["a", " ", "\t", "\0", "\u0301", "が", "\u200d", "\ufe0f", "👩", "♥", "🇫", "🏽",
            "\033[1;31m", "\033]0;title\a", "\033(B", "\033Pq\033\\", "\033]P1ff0000", "\033c"]
    rng = random.Random(1)
    version = f"PACKAGE_VERSION={gpiolcd.__version__}"

    return report([
        numbers(),
        *map(layout, FIELDS),
        cells("each character takes as many cells as in lcdctl", every),
        cells("and so do random texts", ["".join(rng.choices(bits, k=9)) for _ in range(5000)]),
        ("the version is the driver's", True, version in (TOP / "dkms.conf").read_text().split()),
    ])


sys.exit(main())
