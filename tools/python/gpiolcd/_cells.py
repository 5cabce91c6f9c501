# SPDX-License-Identifier: GPL-2.0
"""Cuts text into cells as the driver and lcdctl do, and lays those out in rows.

A cell is a string: one character, and any accents that go on it.
"""

import re
import unicodedata

Row = list[str]

_TAB_WIDTH = 4
_MAX_ACCENTS = 30  # on one character; Unicode's own limit for text that is safe to stream
_ESCAPE = re.compile(r"\x1b(\[[ -?]*[@-~]?|\]R|\]P[^\a\x1b\n]{7}"
                     r"|[\]PX^_][^\a\x18\x1a\x1b\n]*\a?|[ -/]*[0-~]?)")
_ACCENT = re.compile("[\u0300-\u036f]")
_INVISIBLE = re.compile("[\x7f-\x9f\xad\u0300-\u036f\u0483-\u0489\u061c\u180b-\u180f\u1ab0-\u1aff"
                        "\u1dc0-\u1dff\u200b-\u200f\u2028-\u202e\u2060-\u206f\u20d0-\u20ff"
                        "\ufe00-\ufe0f\ufe20-\ufe2f\ufeff\U0001f3fb-\U0001f3ff"
                        "\U000e0000-\U000e0fff]")
_PICTURE = re.compile("[\u2190-\u2bff\U0001f000-\U0001faff]")
_HALF_FLAG = re.compile("[\U0001f1e6-\U0001f1ff]")
_KANA = re.compile("[\u304c-\u30fa]")
_JOINER = "\u200d"


def cut(text: str) -> Row:
    """An ASCII control, such as a newline, is returned like a cell."""
    cells: Row = []
    after = ""
    for ch in text:
        if _INVISIBLE.match(ch):
            if ch == _JOINER and after == "picture":
                after = "joiner"
            elif (_ACCENT.match(ch) and cells and cells[-1] >= " "
                  and len(cells[-1]) <= _MAX_ACCENTS):
                cells[-1] += ch
        elif _HALF_FLAG.match(ch):
            cells += "" if after == "half a flag" else "⚑"
            after = "" if after == "half a flag" else "half a flag"
        elif _PICTURE.match(ch):
            cells += "" if after == "joiner" else ch
            after = "picture"
        else:
            # The sound mark of a kana takes a cell of its own.
            cells += unicodedata.normalize("NFD", ch) if _KANA.match(ch) else ch
            after = ""
    return cells


def lines(text: str) -> list[Row]:
    """Leaves out escapes, and the controls that are no tab, line end or glyph."""
    result: list[Row] = [[]]
    for cell in cut(_ESCAPE.sub("", text.replace("\r\n", "\n"))):
        if cell in ("\r", "\n"):
            result.append([])
        elif cell == "\t":
            result[-1] += " " * (_TAB_WIDTH - len(result[-1]) % _TAB_WIDTH)
        elif not "\b" <= cell < " ":
            result[-1].append(cell)
    while len(result) > 1 and not result[-1]:
        result.pop()
    return result


def _word_break(line: Row, start: int, width: int) -> tuple[int, int]:
    """Where the row that begins at start ends, and where the next begins."""
    edge = word = start + width
    if line[edge] == " ":
        while word < len(line) and line[word] == " ":
            word += 1
    else:
        while word > start and line[word - 1] != " ":
            word -= 1

    end = min(word, edge)
    while end > start and line[end - 1] == " ":
        end -= 1
    return (end, word) if end > start else (edge, max(edge, word))


def fold(line: Row, width: int, at_spaces: bool) -> list[Row]:
    """Breaks a line into rows."""
    rows = []
    start = 0
    while len(line) - start > width:
        end, following = _word_break(line, start, width) if at_spaces else (start + width,) * 2
        rows.append(line[start:end])
        start = following
    return rows + [line[start:]] if start < len(line) or not rows else rows


def field(row: Row, width: int, align: str) -> str:
    """Pads or cuts a row to that width."""
    spare = max(width - len(row), 0)
    indents = {"left": 0, "center": spare // 2, "centre": spare // 2, "right": spare}
    if align not in indents:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    return " " * indents[align] + "".join(row[:width]) + " " * (spare - indents[align])
