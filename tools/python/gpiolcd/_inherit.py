# SPDX-License-Identifier: GPL-2.0
"""Finds the window that "lcdctl run" has given to this program, or to one that started it.

The window is the standard output of the command that lcdctl runs. GPIOLCD_WINDOW holds that
command's process number, the window's id and the display's path, as in 1234:1:/dev/lcd0.
"""

from __future__ import annotations

import os
from contextlib import suppress

_PIDFD_GETFD = 438  # the number of the system call, which Python does not wrap


def _copy(pid: int, fd: int) -> int:
    """A copy of a descriptor that a process has, or -1."""
    if pid == os.getpid():
        return os.dup(fd)

    import ctypes
    process = os.pidfd_open(pid)
    fd = int(ctypes.CDLL(None).syscall(_PIDFD_GETFD, process, fd, 0))
    os.close(process)
    return fd


def _take_from(pid: int, window_id: str, path: str) -> int | None:
    for fd in os.listdir(f"/proc/{pid}/fdinfo"):
        with suppress(OSError), open(f"/proc/{pid}/fdinfo/{fd}") as info:
            if (f"window-id:\t{window_id}\n" in info.read()
                    and os.stat(f"/proc/{pid}/fd/{fd}").st_rdev == os.stat(path).st_rdev
                    and (copy := _copy(pid, int(fd))) >= 0):
                return copy
    return None


def window() -> tuple[str, int | None]:
    """The path of the default display, and a new descriptor of the window if there is one."""
    parts = os.environ.get("GPIOLCD_WINDOW", "").split(":", 2)
    if len(parts) != 3 or not parts[0].isdigit():
        return "/dev/lcd0", None

    # If our own output has been redirected, the command still has the window.
    for pid in os.getpid(), int(parts[0]):
        with suppress(OSError):
            if (fd := _take_from(pid, parts[1], parts[2])) is not None:
                return parts[2], fd
    return parts[2], None
