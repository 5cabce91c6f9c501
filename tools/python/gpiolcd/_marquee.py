# SPDX-License-Identifier: GPL-2.0
"""Text that scrolls through a row, from a thread of its own."""

from __future__ import annotations

import threading
from collections.abc import Callable

from . import _cells

_GAP = 4  # blank cells between the end of the text and its start


class Marquee:
    """From Display.marquee(). Text that fits stands still. The last picture stays."""

    def __init__(self, text: object, width: int, draw: Callable[[str], None], interval: float,
                 pause: float) -> None:
        self._width, self._draw, self._interval, self._pause = width, draw, interval, pause
        self._lock = threading.RLock()
        self._ended = threading.Event()
        self._error: Exception | None = None
        self._text: str | None = None
        self.text = str(text)
        self._thread = threading.Thread(target=self._turn, daemon=True)
        self._thread.start()

    def __enter__(self) -> Marquee:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Stops it. Raises the error that has stopped it early, if one has."""
        self._ended.set()
        self._thread.join()
        error, self._error = self._error, None
        if error:
            raise error

    @property
    def text(self) -> str:
        """A new text starts from its beginning. Setting the same one again changes nothing."""
        return self._text or ""

    @text.setter
    def text(self, text: str) -> None:
        with self._lock:
            if str(text) != self._text:
                self._text = str(text)
                ring = [cell for line in _cells.lines(self._text) for cell in (*line, " ")][:-1]
                self._moves = len(ring) > self._width
                self._ring = ring + [" "] * _GAP * self._moves
                self._show(0)

    def _show(self, start: int) -> None:
        self._start, self._held = start, 0.0
        cells = self._ring[start:start + self._width]
        cells += self._ring[:self._width - len(cells)] if self._moves else []
        self._draw(_cells.field(cells, self._width, "left"))

    def _turn(self) -> None:
        try:
            while not self._ended.wait(self._interval):
                with self._lock:
                    self._held += self._interval
                    if self._moves and (self._start or self._held >= self._pause):
                        self._show((self._start + 1) % len(self._ring))
        except (OSError, ValueError) as error:  # the display was removed, or closed
            self._error = error
