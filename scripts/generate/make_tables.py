#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Turns data/ into the character tables of the driver and the simulator."""

import argparse
import itertools
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
ROMS = ("a00", "a02", "cyrillic", "st7032")
GLYPH_WIDTH = 5
GLYPH_HEIGHT = 8
# Unicode had filled these blocks by version 14, and never changes a decomposition or a
# name. So any Python from 3.11 on gives the same tables.
ALPHABETS = (range(0xC0, 0x2B0), range(0x370, 0x3E2), range(0x3F0, 0x530), range(0x1E00, 0x2000),
             range(0x2C60, 0x2C80), range(0xA640, 0xA66F), range(0xA680, 0xA69C),
             range(0xA722, 0xA7CB))
FIRST_GREEK = 0x370
KANA = range(0x304C, 0x30FB)
SIGNS = (range(0xA0, 0xC0), range(0x2B0, 0x2B9), range(0x2070, 0x209D), range(0x2100, 0x2150),
         range(0x2460, 0x2469))
# Entries hold a character in 16 bits. These pictures take the numbers of the surrogates,
# which are no characters, as text/tables.h says.
PICTURES = range(0x1F300, 0x1FB00)
FIRST_SURROGATE = 0xD800
# Every ROM has these at their own codes, and the driver knows it.
SAME_EVERYWHERE = set(range(ord(" "), ord("z") + 1)) - {ord("\\")}

BANNER = """\
// SPDX-License-Identifier: GPL-2.0
/* Generated from data/ by "make tables". Do not edit. */
"""

Rom = dict[int, list[int]]
Steps = dict[int, int]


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


def read_stand_ins() -> dict[str, Steps]:
    kinds: dict[str, Steps] = {}
    for first, *words in lines_of("stand-ins.txt"):
        if not words:
            steps = kinds.setdefault(first.strip("[]"), {})
        for word in words:
            chars, stand_ins = characters(word), characters(first)
            if len(stand_ins) not in (1, len(chars)):
                raise DataError(f"stand-ins.txt: {first} and {word} differ in length")
            steps.update(zip(chars, itertools.cycle(stand_ins)))
    return kinds


def in_alphabets(ch: int) -> bool:
    return any(ch in span for span in ALPHABETS)


def letters() -> Iterator[int]:
    return (ch for span in ALPHABETS for ch in span if chr(ch).isalpha())


def decomposition(ch: int) -> list[int]:
    return [int(part, 16) for part in unicodedata.decomposition(chr(ch)).split()
            if not part.startswith("<")]


def compositions() -> dict[int, list[int]]:
    """The letters that are another letter and one mark."""
    return {ch: decomposition(ch) for ch in (*letters(), *KANA)
            if len(decomposition(ch)) == 2 and "<" not in unicodedata.decomposition(chr(ch))}


def by_name(ch: int) -> tuple[str, int]:
    """The kind of stand-in, and the stand-in, that a letter's name suggests."""
    name, marked, _ = unicodedata.name(chr(ch)).partition(" WITH ")
    script, *words = name.split()
    case = "CAPITAL" if chr(ch).isupper() else "SMALL"

    # "Turned a" is an a, and "ka with descender" is a ka.
    for word in reversed(words):
        try:
            other = ord(unicodedata.lookup(f"{script} {case} LETTER {word}"))
        except KeyError:
            continue
        if other < ch and (chr(other).isascii() or in_alphabets(other)):
            return "good" if marked else "rough", other

    initial = words[-2 if words[-1] in ("DIGRAPH", "SYMBOL") else -1][0]
    return "rough", ord(initial if chr(ch).isupper() else initial.lower())


def all_stand_ins(taken: set[int]) -> dict[str, Steps]:
    """Those in the data file, then Unicode's for the characters that are not yet @taken."""
    kinds = read_stand_ins()
    taken = taken.union(*kinds.values())

    for ch in (*letters(), *(ch for span in SIGNS for ch in span)):
        parts = [part for part in decomposition(ch) if chr(part).isalnum()]
        capital = chr(ch).upper()
        if ch in taken:
            continue
        if parts:
            kinds["good" if len(decomposition(ch)) == 1 else "rough"][ch] = parts[0]
        elif ch >= FIRST_GREEK and len(capital) == 1 and ord(capital) in taken:
            kinds["good"][ch] = ord(capital)
        elif in_alphabets(ch):
            kind, other = by_name(ch)
            kinds[kind][ch] = other

    kinds["good"].update({ch: ord("0") + unicodedata.decimal(chr(ch)) for ch in range(0x80, 0x10000)
                          if chr(ch).isdecimal() and ch not in taken})
    return kinds


def check_chains_end(steps: Steps) -> None:
    """The driver follows stand-ins until there is none."""
    for start in steps:
        ch, seen = start, set()
        while ch in steps:
            if ch in seen:
                raise DataError(f"stand-ins.txt: {chr(start)} leads round in a circle")
            seen.add(ch)
            ch = steps[ch]


def short(ch: int) -> int:
    if ch in PICTURES:
        return ch - PICTURES.start + FIRST_SURROGATE
    if ch > 0xFFFF:
        raise DataError(f"U+{ch:X} does not fit the tables")
    return ch


def by_short(entry: tuple[int, object]) -> int:
    return short(entry[0])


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
    font, composed = read_font(), compositions()
    in_every_rom = set.intersection(*({ch for chars in rom.values() for ch in chars}
                                      for rom in roms.values()))
    stand_ins = all_stand_ins(in_every_rom | set(composed))
    check_chains_end({ch: base for ch, (base, _) in composed.items()} |
                     stand_ins["good"] | stand_ins["rough"])

    text = BANNER + '\n#include <linux/kernel.h>\n\n#include "tables.h"\n'
    for name, rom in roms.items():
        text += array(f"static const struct gpiolcd_rom_entry {name}[]", rom_entries(rom), 4)
    text += array("static const struct gpiolcd_font_entry font[]",
                  (f"{{ 0x{short(ch):04x}, {{ {', '.join(f'0x{row:02x}' for row in rows)} }} }}"
                   for ch, rows in sorted(font.items(), key=by_short) if ch not in in_every_rom), 1)
    text += array("static const struct gpiolcd_composed_entry composed[]",
                  (f"{{ 0x{ch:04x}, 0x{base:04x}, 0x{mark:04x} }}"
                   for ch, (base, mark) in sorted(composed.items())), 3)
    for kind, steps in stand_ins.items():
        text += array(f"static const struct gpiolcd_stand_in_entry {kind}[]",
                      (f"{{ 0x{short(ch):04x}, 0x{short(other):04x} }}"
                       for ch, other in sorted(steps.items(), key=by_short)
                       if ch not in in_every_rom), 4)
    text += array("const struct gpiolcd_table gpiolcd_rom_tables[]",
                  (f"[GPIOLCD_ROM_{name.upper()}] = {{ {table(name)} }}" for name in roms), 1)
    for name in ("font", "composed", *stand_ins):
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
                        (f"[SIM_ROM_{name.upper()}] = {name}" for name in roms), 1)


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
