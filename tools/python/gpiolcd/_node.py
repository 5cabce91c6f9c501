# SPDX-License-Identifier: GPL-2.0
"""An open /dev/lcdN, whose errors name a remedy."""

from __future__ import annotations

import atexit
import errno
import os
import select
import stat
import struct
import sys
import time
from contextlib import suppress

from . import _abi, _keys

# Windows lacks these, and can still have the FakeDisplay.
with suppress(ImportError):
    import fcntl
    import termios

_GONE = "the display was removed; open it anew once it is back"
_REMEDIES = {
    errno.ENOENT: "no such display; lcdctl doctor says why",
    errno.EACCES: "permission denied; run 'sudo usermod -aG gpio $USER' and log in again, "
                  "or give a service SupplementaryGroups=gpio",
    errno.EPERM: "a sandbox forbids this device. In a service, add DeviceAllow= for it",
    errno.ENOTTY: "the driver that is loaded is older than this package; reboot",
    errno.ENODEV: _GONE,
    errno.ENXIO: _GONE,
    errno.ENOSPC: "the display has 64 windows already; close some",
    errno.EIO: "the panel does not answer; check its cable. The change shows when it is back",
}
_HIDDEN = ("the device is there, but not in this program's /dev. In a sandbox with "
           "PrivateDevices, add BindPaths= and DeviceAllow= for it")
_MAX_TEXT = 4096
_LONGEST_POLL = 86400.0  # seconds; poll() cannot wait for much more than three weeks


class Node:
    def __init__(self, path: str, blocking: bool = True, fd: int | None = None,
                 carries_on: bool = False) -> None:
        """Opens the path, unless it is given as a descriptor that is open already.

        carries_on is for other people's scripts, which know nothing of our errors: a panel that
        is away is named once on standard error, and raises nothing. The node is opened anew if
        the display has been restarted, or if the script has closed a descriptor it never saw.
        """
        self.path = path
        self._blocking, self._carries_on = blocking, carries_on
        self._away, self._look_at = False, 0.0
        self._keys: _keys.Keys | None = None
        foreign = OSError(errno.ENOTTY, "not a gpiolcd display; those are /dev/lcd0, /dev/lcd1 "
                          "and so on. If it is a plain file in /dev, run lcdctl doctor", path)
        try:
            if fd is None and stat.S_ISCHR(os.stat(path).st_mode):
                fd = self._open()
        except OSError as error:
            raise self._explain(error) from None
        if fd is None:
            raise foreign

        self._use(fd)
        try:
            self.info = self.get_info()
        except OSError:
            self.close()
            raise foreign from None
        if carries_on and not blocking:
            atexit.register(self._finish)

    def _open(self) -> int:
        flags = os.O_RDWR | os.O_NOCTTY
        return os.open(self.path, flags if self._blocking else flags | os.O_NONBLOCK)

    def _use(self, fd: int) -> None:
        self._file = open(fd, "r+b", 0, closefd=not self._carries_on)  # noqa: SIM115
        self._identity = os.fstat(fd)

    def _is_same(self, file: int | str) -> bool | None:
        """Whether that is the file that we have opened; or None if there is no such file."""
        try:
            return os.path.samestat(os.stat(file), self._identity)
        except OSError:
            return None

    def _release(self) -> None:
        if self._carries_on and not self._file.closed and self._is_same(self._file.fileno()):
            os.close(self._file.fileno())
        self._file.close()

    def _explain(self, error: OSError) -> OSError:
        path = error.filename or self.path
        remedy = _REMEDIES.get(error.errno or 0, error.strerror)
        if error.errno == errno.ENOENT and any(
                os.path.exists(f"/sys/class/{kind}/{os.path.basename(path)}/dev")
                for kind in ("gpiolcd", "input")):
            remedy = _HIDDEN
        return OSError(error.errno, remedy, path)

    def _fail(self, error: OSError) -> None:
        if error.errno != errno.EIO or not self._carries_on:
            raise self._explain(error) from None
        self._note_outage(True)

    def _note_outage(self, away: bool) -> None:
        """Says so once on standard error when the panel goes away."""
        if away and not self._away:
            with suppress(OSError, AttributeError, ValueError):  # standard error may be closed
                sys.stderr.write(f"gpiolcd: {self.path}: {_REMEDIES[errno.EIO]}\n")
        self._away = away

    def _ask_if_away(self) -> None:
        """A call that does not wait never learns that the panel is away, so this asks sysfs."""
        self._look_at = time.monotonic() + 1
        with suppress(OSError), open(f"/sys/class/gpiolcd/{self.path[5:]}/away") as away:
            self._note_outage(away.read() == "1\n")

    def _finish(self) -> None:
        """The text is on the panel by the time that the script has ended."""
        try:
            os.fsync(self.fileno())
        except OSError as error:
            self._note_outage(error.errno == errno.EIO)

    def reopen(self) -> Node:
        """Another open file of the same display."""
        return Node(self.path, self._blocking)

    def has_keys(self) -> bool:
        return bool(_keys.find(self.fileno()))

    def key(self, seconds: float) -> str | None:
        try:
            self._keys = self._keys or _keys.Keys(self.path, self.fileno())
        except OSError as error:
            raise self._explain(error) from None
        return self._keys.next(seconds)

    def close(self) -> None:
        atexit.unregister(self._finish)
        if self._keys:
            self._keys.close()
        self._release()

    def _is_stale(self) -> bool:
        """Every write asks this, so the path is looked up only once our node has been removed."""
        try:
            now = os.fstat(self._file.fileno())
        except OSError:
            return True
        return (not os.path.samestat(now, self._identity)
                or not now.st_nlink and self._is_same(self.path) is False)

    def fileno(self) -> int:
        if self._carries_on and self._is_stale():
            was_open, fd = self._is_same(self._file.fileno()), self._open()
            if was_open:
                self._release()
            self._use(fd)
        return self._file.fileno()

    def call(self, call: _abi.Call, *fields: int | bytes) -> bytearray:
        """Returns the argument as the driver has left it."""
        argument = bytearray(call.layout.pack(*fields) if fields else call.layout.size)
        try:
            fcntl.ioctl(self.fileno(), call.number, argument)
        except OSError as error:
            self._fail(error)
        return argument

    def size(self) -> tuple[int, int]:
        """The rows and columns of this file's window, or else of the display."""
        answer = fcntl.ioctl(self.fileno(), termios.TIOCGWINSZ, bytes(8))
        rows, columns = struct.unpack_from("2H", answer)
        return rows, columns

    def get(self, call: _abi.Call) -> int:
        return int(call.layout.unpack(self.call(call))[0])

    def get_info(self) -> _abi.Info:
        return _abi.Info(*_abi.GET_INFO.layout.unpack(self.call(_abi.GET_INFO)))

    def write(self, data: bytes) -> None:
        if self._carries_on and not self._blocking and time.monotonic() >= self._look_at:
            self._ask_if_away()
        try:
            # Only a signal makes the driver take less than all.
            while data:
                data = data[os.write(self.fileno(), data):]
                self._away &= not self._blocking
        except OSError as error:
            self._fail(error)

    def read(self) -> str:
        try:
            return os.pread(self.fileno(), _MAX_TEXT, 0).decode()
        except OSError as error:
            raise self._explain(error) from None

    def wait(self, seconds: float) -> bool:
        poll = select.poll()
        poll.register(self.fileno(), select.POLLPRI)
        end = time.monotonic() + seconds
        while not (events := poll.poll(min(max(seconds, 0), _LONGEST_POLL) * 1000)):
            if (seconds := end - time.monotonic()) <= 0:
                break
        if events and events[0][1] & select.POLLHUP:
            raise OSError(errno.ENODEV, _GONE, self.path)
        return bool(events)
