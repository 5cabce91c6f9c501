# SPDX-License-Identifier: GPL-2.0
"""A display, a window on it, and a fake one."""

from __future__ import annotations

import errno
import math
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

from . import _abi, _cells, _inherit, _shapes
from ._marquee import Marquee
from ._node import Node

_Self = TypeVar("_Self", bound="Display")

# These escapes save and restore the cursor, which other programs may be relying on.
_SET_ASIDE = "\033[?4478h"
_PUT_BACK = "\033[?4478l"
# A cell with 0 to 5 of its columns lit.
_BAR = " ▎▍▋▊█"
# The index of each has a bit for the underline, and one for the blinking block.
_CURSOR_STYLES = ("off", "underline", "blink", "both")
_INTERVAL, _LONGEST_INTERVAL = 0.3, 86400  # of a marquee, in seconds
_COLORS = {"red": "#ff0000", "orange": "#ff8000", "yellow": "#ffff00", "green": "#00ff00",
           "cyan": "#00ffff", "blue": "#0000ff", "magenta": "#ff00ff", "white": "#ffffff"}
_LACKS = {
    _abi.CAP_BACKLIGHT: "this display has no switched backlight; wire one, and name it with pin_bl",
    _abi.CAP_COLOR: "this backlight has only one colour; use backlight to switch or dim it",
    _abi.CAP_CONTRAST: "this panel's contrast is set by hand; turn its trimmer",
}


def _within(name: str, value: int, low: int, high: int) -> int:
    if not isinstance(value, int) or not low <= value <= high:
        raise ValueError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    return value


def _number(name: str, value: float) -> float:
    """Returns any kind of number, such as a Decimal, as a float. Text and NaN are refused."""
    try:
        if not math.isnan(value):
            return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf
    except TypeError:
        pass
    raise ValueError(f"{name} must be a number, not {'NaN' if value != value else repr(value)}")


def _pixels(row: int | str) -> int:
    if not isinstance(row, str):
        return _within("a row of a glyph", row, 0, 0b11111)
    if len(row) != 5 or row.strip(".# 01"):
        raise ValueError(f"a row of a glyph is five of '#' and '.', not {row!r}")
    return sum(0b10000 >> x for x, pixel in enumerate(row) if pixel in "#1")


def _color(color: object) -> int:
    """Returns 0xRRGGBB."""
    if isinstance(color, (tuple, list)) and len(color) == 3:
        return int.from_bytes([_within("a part of a colour", n, 0, 255) for n in color], "big")
    code = _COLORS.get(color.lower(), color.lower()) if isinstance(color, str) else ""
    if not re.fullmatch("#[0-9a-f]{6}", code):
        raise ValueError(f"color must be like (255, 128, 0) or '#ff8000', or one of "
                         f"{', '.join(_COLORS)}; not {color!r}")
    return int(code[1:], 16)


@contextmanager
def _despite_outage() -> Iterator[None]:
    """Ignores EIO, so that a call's later steps are made too. The driver keeps each change."""
    try:
        yield
    except OSError as error:
        if error.errno != errno.EIO:
            raise


class Display:
    """An open display. Rows and columns count from 0.

    Each call sends its text in one piece, so threads and programs do not mix theirs.
    """

    def __new__(cls, *args: object, **options: object) -> Display:
        if cls is Display and os.environ.get("GPIOLCD_FAKE"):
            return super().__new__(_InTerminal)
        return super().__new__(cls)

    def __init__(self, device: int | str | os.PathLike[str] | None = None, *,
                 blocking: bool = True, _carries_on: bool = False) -> None:
        """Takes the display's number, or the path of its node.

        With neither, it is the window that "lcdctl run" has given us, or else display 0.
        With blocking=False no call waits for the panel, or fails because it is away.
        """
        fd = None
        if device is None:
            device, fd = _inherit.window()
        self._use(Node(f"/dev/lcd{device}" if isinstance(device, int) else os.fspath(device),
                       blocking, fd, _carries_on))

    def _use(self, node: Node) -> None:
        self._node = node
        self.path, self.info = node.path, node.info
        self.rows, self.columns = node.size()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """A display keeps its text on the panel. A window disappears."""
        self._node.close()

    def fileno(self) -> int:
        return self._node.fileno()

    def write(self, text: str | bytes) -> None:
        """Writes at the cursor, as to a terminal: controls and escapes are obeyed."""
        self._node.write(text.encode(errors="replace") if isinstance(text, str) else text)

    def _put(self, rows: Iterable[str], row: int = 0, column: int = 0) -> None:
        placed = (f"\033[{row + y + 1};{column + 1}H{text}" for y, text in enumerate(rows))
        self.write(_SET_ASIDE + "".join(placed) + _PUT_BACK)

    def _folded(self, text: object, width: int, wrap: bool) -> list[_cells.Row]:
        return [row for line in _cells.lines(str(text)) for row in _cells.fold(line, width, wrap)]

    def show(self, text: object, *, align: str = "left", wrap: bool = False) -> None:
        """Replaces the screen. A long line goes on in the next row: with wrap, at a space."""
        rows = self._folded(text, self.columns, wrap)[:self.rows]
        self.write("\f" + "".join(
            f"\033[{y + 1};1H{_cells.field(row, self.columns, align).rstrip(' ')}"
            for y, row in enumerate(rows)))

    def pages(self, text: object, *, wrap: bool = True) -> list[str]:
        """Cuts a long text into screenfuls, each of them for show()."""
        rows = ["".join(row) for row in self._folded(text, self.columns, wrap)]
        return ["\n".join(rows[top:top + self.rows]) for top in range(0, len(rows), self.rows)]

    def _width_at(self, row: int, column: int, width: int | None) -> int:
        _within("row", row, 0, self.rows - 1)
        room = self.columns - _within("column", column, 0, self.columns - 1)
        return room if width is None else _within("width", width, 1, room)

    def print(self, text: object, row: int = 0, column: int | None = None,
              width: int | None = None, *, align: str = "left", wrap: bool = False) -> None:
        """Changes a part of the screen, and leaves the cursor alone.

        That is the whole row; or with a column, the cells that the text takes; or with a
        width, a field that the text is padded or cut to. Further lines go below.
        """
        room = self._width_at(row, column or 0, width)
        rows = self._folded(text, room, True) if wrap else _cells.lines(str(text))
        padded = column is None or width is not None or align != "left"
        self._put((_cells.field(cells, room if padded else min(room, len(cells)), align)
                   for cells in rows[:self.rows - row]), row, column or 0)

    def bar(self, percent: float, row: int = 0, column: int = 0, width: int | None = None) -> None:
        """Draws a bar to the pixel. More than 100 counts as 100, and less than 0 as 0."""
        percent = _number("percent", percent)
        width = self._width_at(row, column, width)
        pixels = int(min(max(percent, 0), 100) * width * 5 / 100 + 0.5)
        self._put(["".join(_BAR[min(max(pixels - 5 * x, 0), 5)] for x in range(width))],
                  row, column)

    def big(self, text: object, row: int = 0, column: int = 0, width: int | None = None,
            height: int | None = None) -> None:
        """Draws large digits, 2 or 4 rows high: by default, as high as there is room.

        It also has : . - ° % C F and the space, and _ for a colon that is not lit.
        The rest of those rows is blanked, or with a width, the rest of that field.
        """
        room = self._width_at(row, column, width)
        height = height or (4 if self.rows - row >= 4 else 2)
        if height not in (2, 4) or height > self.rows - row:
            raise ValueError(f"big digits are 2 or 4 rows high, and there are {self.rows - row}")
        rows = _shapes.big(str(text), height, room)
        self._put((cells.ljust(room) for cells in rows), row, column)

    def marquee(self, text: object, row: int = 0, column: int = 0, width: int | None = None, *,
                interval: float | None = None, pause: float = 0) -> Marquee:
        """Scrolls text through a row, in the background, until the "with" block ends.

        It moves a column every interval seconds, and rests for pause seconds at its start.
        """
        room = self._width_at(row, column, width)
        interval = _INTERVAL if interval is None else _number("interval", interval)
        if not 0 < interval <= _LONGEST_INTERVAL:
            raise ValueError(f"interval must be above 0 seconds and at most a day, not {interval}")
        if (pause := _number("pause", pause)) < 0:
            raise ValueError(f"pause must be 0 seconds or more, not {pause}")

        def draw(cells: str) -> None:
            with _despite_outage():
                self._put([cells], row, column)

        return Marquee(text, room, draw, interval, pause)

    def clear(self) -> None:
        self._node.call(_abi.CLEAR)

    def home(self) -> None:
        """Undoes any shift, and moves the cursor to the start."""
        self._node.call(_abi.HOME)

    def shift(self, columns: int) -> None:
        """Shifts the display as the chip would: to the right, or if negative to the left."""
        if not isinstance(columns, int):
            raise ValueError(f"columns must be a whole number, not {columns!r}")
        direction = _abi.LEFT if columns < 0 else _abi.RIGHT
        for _ in range(abs(columns) - 1):
            with _despite_outage():
                self._node.call(_abi.SHIFT, direction)
        if columns:
            self._node.call(_abi.SHIFT, direction)

    def reinit(self) -> None:
        """Initialises the panel again. The text stays."""
        self._node.call(_abi.REINIT)

    def read(self) -> list[str]:
        """The rows that are shown, whoever has written them. A window gives its own."""
        return self._node.read().split("\n")[:-1]

    def wait(self, timeout: float | None = None) -> bool:
        """Waits until read() has something new. Returns False after timeout seconds."""
        return self._node.wait(math.inf if timeout is None else _number("timeout", timeout))

    def key(self, timeout: float | None = None) -> str | None:
        """Waits for a button, and returns 'up', 'down', 'left', 'right' or 'select'.

        Returns None after timeout seconds. From the first call on, no press is missed.
        """
        return self._node.key(math.inf if timeout is None else _number("timeout", timeout))

    def window(self, row: int = 0, column: int = 0, rows: int = 0, columns: int = 0, *,
               priority: int = 0) -> Window:
        """Opens a window in front of the screen. A size of 0 reaches to the edge."""
        window = object.__new__(Window)
        window._use(self._node.reopen())
        try:
            with _despite_outage():
                window.place(row, column, rows, columns, priority=priority)
        except (OSError, ValueError):
            window.close()
            raise
        return window

    def _slot(self, index: int) -> int:
        return _within("the index of a glyph", index, 0, self.info.glyph_count - 1)

    def define_glyph(self, index: int, rows: Iterable[int | str]) -> str:
        """Takes rows like 0b01010 or '.#.#.', from the top. Returns the glyph's character."""
        picture = bytes(_pixels(row) for row in rows)
        _within("the number of rows in a glyph", len(picture), 1, self.info.glyph_height)
        self._node.call(_abi.SET_GLYPH, self._slot(index), 0, picture)
        return chr(index)

    def glyph(self, index: int) -> list[int] | None:
        """The rows of a glyph, or None if it is not defined."""
        answer = self._node.call(_abi.GET_GLYPH, self._slot(index), 0, b"")
        _, flags, rows = _abi.GET_GLYPH.layout.unpack(answer)
        return list(rows[:self.info.glyph_height]) if flags & _abi.GLYPH_DEFINED else None

    def release_glyph(self, index: int) -> None:
        """Frees its slot for characters that the chip lacks."""
        self._node.call(_abi.RELEASE_GLYPH, self._slot(index))

    def _set_flag(self, get: _abi.Call, set_: _abi.Call, flag: int, on: bool) -> None:
        self._node.call(set_, self._node.get(get) & ~flag | (flag if on else 0))

    @property
    def on(self) -> bool:
        """Whether the text is shown."""
        return bool(self._node.get(_abi.GET_DISPLAY) & _abi.DISPLAY_ON)

    @on.setter
    def on(self, on: bool) -> None:
        self._set_flag(_abi.GET_DISPLAY, _abi.SET_DISPLAY, _abi.DISPLAY_ON, on)

    @property
    def leftward(self) -> bool:
        """Whether write() goes from right to left."""
        return bool(self._node.get(_abi.GET_ENTRY) & _abi.ENTRY_LEFTWARD)

    @leftward.setter
    def leftward(self, on: bool) -> None:
        self._set_flag(_abi.GET_ENTRY, _abi.SET_ENTRY, _abi.ENTRY_LEFTWARD, on)

    @property
    def cursor(self) -> tuple[int, int]:
        """Its row and column."""
        row, column = _abi.GET_CURSOR.layout.unpack(self._node.call(_abi.GET_CURSOR))
        return row, column

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        row, column = place
        self._width_at(row, column, None)
        self._node.call(_abi.SET_CURSOR, row, column)

    @property
    def cursor_style(self) -> str:
        """'off', 'underline', 'blink' or 'both'."""
        return _CURSOR_STYLES[self._node.get(_abi.GET_DISPLAY) // _abi.DISPLAY_CURSOR]

    @cursor_style.setter
    def cursor_style(self, style: str) -> None:
        if style not in _CURSOR_STYLES:
            raise ValueError(f"cursor_style must be one of {_CURSOR_STYLES}, not {style!r}")
        blink, underline = divmod(_CURSOR_STYLES.index(style), 2)
        self.write(f"\033[?25{'lh'[underline]}\033[?12{'lh'[blink]}")

    def _has(self, capability: int) -> bool:
        # Asked each time, since LEDs come and go with their driver.
        return bool(self._node.get_info().capabilities & capability)

    def _node_with(self, capability: int) -> Node:
        if not self._has(capability):
            raise OSError(errno.EOPNOTSUPP, _LACKS[capability], self.path)
        return self._node

    @property
    def has_backlight(self) -> bool:
        return self._has(_abi.CAP_BACKLIGHT)

    @property
    def has_color(self) -> bool:
        return self._has(_abi.CAP_COLOR)

    @property
    def has_contrast(self) -> bool:
        return self._has(_abi.CAP_CONTRAST)

    @property
    def has_keys(self) -> bool:
        return self._node.has_keys()

    @property
    def backlight(self) -> int:
        """0 to 255. It can also be set to True or False."""
        return self._node_with(_abi.CAP_BACKLIGHT).get(_abi.GET_BACKLIGHT)

    @backlight.setter
    def backlight(self, level: int) -> None:
        level = _abi.BACKLIGHT_MAX if level is True else level
        _within("backlight", level, 0, _abi.BACKLIGHT_MAX)
        self._node_with(_abi.CAP_BACKLIGHT).call(_abi.SET_BACKLIGHT, level)

    @property
    def color(self) -> tuple[int, int, int]:
        """The backlight's red, green and blue, each 0 to 255. It can also be set to a name."""
        red, green, blue = self._node_with(_abi.CAP_COLOR).get(_abi.GET_COLOR).to_bytes(3, "big")
        return red, green, blue

    @color.setter
    def color(self, color: tuple[int, int, int] | str) -> None:
        value = _color(color)
        if not value:
            raise ValueError("color cannot be black; set backlight to False instead")
        self._node_with(_abi.CAP_COLOR).call(_abi.SET_COLOR, value)

    @property
    def contrast(self) -> int:
        """0 to 63."""
        return self._node_with(_abi.CAP_CONTRAST).get(_abi.GET_CONTRAST)

    @contrast.setter
    def contrast(self, contrast: int) -> None:
        _within("contrast", contrast, 0, _abi.CONTRAST_MAX)
        self._node_with(_abi.CAP_CONTRAST).call(_abi.SET_CONTRAST, contrast)


class Window(Display):
    """A part of the panel with a screen of its own, from Display.window().

    It shows from its first text on, and goes when it is closed or its program ends.
    """

    # The process that has placed it.
    _owner: int | None = None

    def close(self) -> None:
        # A child that was forked meanwhile has the file open too, and would keep it showing.
        if self._owner == os.getpid():
            self._owner = None
            with suppress(OSError):
                self._node.call(_abi.SET_WINDOW, 0, 0, 0, 0, 0, _abi.WINDOW_HIDDEN)
        super().close()

    def place(self, row: int = 0, column: int = 0, rows: int = 0, columns: int = 0, *,
              priority: int = 0, hidden: bool = False) -> None:
        """Moves, resizes, raises or hides it. The higher priority is in front."""
        below = self.info.rows - _within("row", row, 0, self.info.rows - 1)
        beside = self.info.columns - _within("column", column, 0, self.info.columns - 1)
        rows = _within("rows", rows, 0, below) or below
        columns = _within("columns", columns, 0, beside) or beside
        _within("priority", priority, 0, _abi.PRIORITY_MAX)

        self._owner = self._owner or os.getpid()
        try:
            self._node.call(_abi.SET_WINDOW, row, column, rows, columns, priority,
                            _abi.WINDOW_HIDDEN if hidden else 0)
        finally:
            with suppress(OSError):
                self.rows, self.columns = self._node.size()


class FakeDisplay(Display):
    """It has a backlight of any colour, a contrast and keys, so that every call works."""

    def __init__(self, columns: int = 16, rows: int = 2) -> None:
        from ._fake.panel import FakeNode, FakePanel
        self._use(FakeNode(FakePanel(columns, rows)))

    def press(self, key: str) -> None:
        """Has key() return that word: 'up', 'down', 'left', 'right' or 'select'."""
        self._node.press(key)  # type: ignore[attr-defined]


class _InTerminal(FakeDisplay):
    """What Display() makes if GPIOLCD_FAKE is set."""

    def __init__(self, device: object = None, *, blocking: bool = True,
                 _carries_on: bool = False) -> None:
        from ._fake import in_terminal, panel
        self._use(panel.FakeNode(in_terminal(os.environ["GPIOLCD_FAKE"], device)))
