# SPDX-License-Identifier: GPL-2.0
"""The buttons of a display, which are an input device beside it."""

from __future__ import annotations

import errno
import glob
import os
import select
import struct
import time

# struct input_event: the time, then a type, a code and a value.
_EVENT = struct.Struct("@2L2Hi")
_EV_KEY = 1
_PRESSED = 1
# BTN_DPAD_UP and so on, from <linux/input-event-codes.h>.
_WORDS = {0x220: "up", 0x221: "down", 0x222: "left", 0x223: "right", 0x13A: "select"}
_KEY_BYTES = 96
_GET_KEYS = 0x80004518 | _KEY_BYTES << 16  # EVIOCGKEY
_LONGEST_POLL = 86400.0  # seconds


def find(fd: int) -> list[str]:
    """Where sysfs has the input device of that open display. The list is empty if it has none."""
    number = os.fstat(fd).st_rdev
    return glob.glob(f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"
                     "/device/input/input*")


class Keys:
    """The driver watches the buttons for as long as one of these is open."""

    def __init__(self, path: str, fd: int) -> None:
        found = find(fd)
        if not found:
            raise OSError(errno.EOPNOTSUPP,
                          "this display has no keys; only an MCP23017 with pins 0 to 4 free has",
                          path)
        nodes = glob.glob(f"{found[0]}/event*")
        if not nodes:
            raise OSError(errno.EOPNOTSUPP, "the keys need a module: sudo modprobe evdev", path)
        self._file = open(f"/dev/input/{os.path.basename(nodes[0])}", "rb", 0)  # noqa: SIM115

    def close(self) -> None:
        self._file.close()

    def held(self) -> set[str]:
        """The buttons that are down at this moment."""
        import fcntl
        keys = fcntl.ioctl(self._file, _GET_KEYS, bytes(_KEY_BYTES))
        return {word for code, word in _WORDS.items() if keys[code // 8] >> code % 8 & 1}

    def next(self, seconds: float) -> str | None:
        poll = select.poll()
        poll.register(self._file, select.POLLIN)
        end = time.monotonic() + seconds
        while True:
            if poll.poll(min(max(end - time.monotonic(), 0), _LONGEST_POLL) * 1000):
                *_, kind, code, value = _EVENT.unpack(self._file.read(_EVENT.size))
                if (kind, value) == (_EV_KEY, _PRESSED) and code in _WORDS:
                    return _WORDS[code]
            elif time.monotonic() >= end:
                return None
