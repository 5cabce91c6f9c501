#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Turns data/ into the character tables of the driver and the simulator."""

import argparse
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
ROMS = ("a00", "a02", "cyrillic")
GLYPH_WIDTH = 5
GLYPH_HEIGHT = 8
# Unicode never changes how these decompose, so any Python gives the same table.
COMPOSED = (range(0xC0, 0x250), range(0x386, 0x3CF), range(0x400, 0x460),
            range(0x1EA0, 0x1EFA), range(0x304C, 0x30FB))
# Every ROM has these at their own codes, and the driver knows it.
SAME_EVERYWHERE = set(range(ord(" "), ord("z") + 1)) - {ord("\\")}

BANNER = """\
// SPDX-License-Identifier: GPL-2.0
/* Generated from data/ by "make tables". Do not edit. */
"""

Rom = dict[int, list[int]]


class DataError(Exception):
    """A data file is not as its first lines say."""


def lines_of(name: str) -> Iterator[list[str]]:
    for line in (TOP / "data" / name).read_text(encoding="utf-8").splitlines():
        if line and not line.startswith(";"):
            yield line.split()


def characters(word: str) -> range:
    """Reads a character, U+XXXX, or a range such as a-z."""
    if word.startswith("U+"):
        word = chr(int(word[2:], 16))
    if len(word) != 1 and not (len(word) == 3 and word[1] == "-"):
        raise DataError(f"'{word}' is not a character or a range")
    return range(ord(word[0]), ord(word[-1]) + 1)


def read_rom(name: str) -> Rom:
    rom = {int(code, 16): [characters(word)[0] for word in words]
           for code, *words in lines_of(f"rom-{name}.txt")}
    if any(rom.get(ch, [0])[0] != ch for ch in SAME_EVERYWHERE):
        raise DataError(f"rom-{name}.txt differs from ASCII")
    return rom


def read_font() -> dict[int, list[int]]:
    font = {}
    lines = lines_of("font.txt")
    for names in lines:
        rows: list[list[str]] = [next(lines, []) for _ in range(GLYPH_HEIGHT)]
        for column, name in enumerate(names):
            picture = [row[column] if len(row) == len(names) else "" for row in rows]
            if any(len(row) != GLYPH_WIDTH or row.strip(".#") for row in picture):
                raise DataError(f"font.txt: {name} is not 8 rows of 5 '#' or '.'")
            font[characters(name)[0]] = [int(row.replace(".", "0").replace("#", "1"), 2)
                                         for row in picture]
    return font


def read_plain() -> dict[int, int]:
    plain: dict[int, int] = {}
    for first, *words in lines_of("plain.txt"):
        for word in words:
            if len(characters(word)) != len(characters(first)):
                raise DataError(f"plain.txt: {first} and {word} differ in length")
            plain.update(zip(characters(word), characters(first), strict=True))
    return plain


def compositions() -> dict[int, list[int]]:
    parts = {ch: unicodedata.decomposition(chr(ch)).split() for span in COMPOSED for ch in span}
    return {ch: [int(part, 16) for part in pair] for ch, pair in parts.items()
            if len(pair) == 2 and not pair[0].startswith("<")}


def check_chains_end(steps: dict[int, int]) -> None:
    """The driver follows stand-ins until there is none."""
    for start in steps:
        ch, seen = start, set()
        while ch in steps:
            if ch in seen:
                raise DataError(f"plain.txt: {chr(start)} leads round in a circle")
            seen.add(ch)
            ch = steps[ch]


def array(declaration: str, items: Iterable[str], per_line: int) -> str:
    cells = [f"{item}," for item in items]
    body = "".join("\t" + " ".join(cells[i:i + per_line]) + "\n"
                   for i in range(0, len(cells), per_line))
    return f"\n{declaration} = {{\n{body}}};\n"


def table(name: str) -> str:
    return f"{name}, ARRAY_SIZE({name}), sizeof(*{name})"


def rom_entries(rom: Rom) -> Iterator[str]:
    entries = sorted((ch, int(ch == chars[0]), code) for code, chars in rom.items()
                     for ch in chars if ch not in SAME_EVERYWHERE)
    return (f"{{ 0x{ch:04x}, {primary}, 0x{code:02x} }}" for ch, primary, code in entries)


def driver_tables(roms: dict[str, Rom]) -> str:
    font, plain, composed = read_font(), read_plain(), compositions()
    check_chains_end(plain | {ch: base for ch, (base, _) in composed.items()})
    in_every_rom = set.intersection(*({ch for chars in rom.values() for ch in chars}
                                      for rom in roms.values()))

    text = BANNER + '\n#include <linux/kernel.h>\n\n#include "tables.h"\n'
    for name, rom in roms.items():
        text += array(f"static const struct gpiolcd_rom_entry {name}[]", rom_entries(rom), 4)
    text += array("static const struct gpiolcd_font_entry font[]",
                  (f"{{ 0x{ch:04x}, {{ {', '.join(f'0x{row:02x}' for row in rows)} }} }}"
                   for ch, rows in sorted(font.items()) if ch not in in_every_rom), 1)
    text += array("static const struct gpiolcd_composed_entry composed[]",
                  (f"{{ 0x{ch:04x}, 0x{base:04x}, 0x{mark:04x} }}"
                   for ch, (base, mark) in composed.items()), 3)
    text += array("static const struct gpiolcd_plain_entry plain[]",
                  (f"{{ 0x{ch:04x}, 0x{other:04x} }}" for ch, other in sorted(plain.items())
                   if ch not in in_every_rom and ch not in composed), 4)
    text += array("const struct gpiolcd_table gpiolcd_rom_tables[]",
                  (f"[GPIOLCD_ROM_{name.upper()}] = {{ {table(name)} }}" for name in roms), 1)
    for name in ("font", "composed", "plain"):
        text += array(f"const struct gpiolcd_table gpiolcd_{name}_table", [table(name)], 1)
    return text + array("const u16 gpiolcd_cp1252[]",
                        (f"0x{ord(bytes([byte]).decode('cp1252', 'ignore') or chr(byte)):04x}"
                         for byte in range(0x80, 0xA0)), 8)


def simulator_tables(roms: dict[str, Rom]) -> str:
    def literal(rom: Rom, code: int) -> str:
        ch = chr(rom[code][0]) if code in rom else "▯"
        return '"' + ("\\" + ch if ch in '"\\' else ch) + '"'

    text = BANNER + '\n#include "draw.h"\n'
    for name, rom in roms.items():
        text += array(f"static const char {name}[256][5]",
                      (literal(rom, code) for code in range(256)), 8)
    return text + array("const char (* const sim_roms[])[5]",
                        (f"[SIM_{name.upper()}] = {name}" for name in roms), 1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only say whether they are current")
    check = parser.parse_args().check

    try:
        roms = {name: read_rom(name) for name in ROMS}
        outputs = {"drivers/gpiolcd/text/tables.c": driver_tables(roms),
                   "drivers/sim/roms.c": simulator_tables(roms)}
    except DataError as error:
        sys.exit(f"error: {error}")

    for name, text in outputs.items():
        if not check:
            (TOP / name).write_text(text, encoding="utf-8")
        elif (TOP / name).read_text(encoding="utf-8") != text:
            sys.exit(f"error: {name} is out of date; run: make tables")
    return 0


if __name__ == "__main__":
    sys.exit(main())
