# SPDX-License-Identifier: GPL-2.0
"""An open /dev/lcdN, whose errors name a remedy."""

from __future__ import annotations

import errno
import fcntl
import os
import select
import stat

from . import _abi

_GONE = "the display was removed; load its overlay again, and open it anew"
_REMEDIES = {
    errno.ENOENT: "no such display; lcdctl doctor says why",
    errno.EACCES: "permission denied; run 'sudo usermod -aG gpio $USER' and log in again",
    errno.ENOTTY: "the driver that is loaded is older than this package; reboot",
    errno.ENODEV: _GONE,
    errno.ENXIO: _GONE,
    errno.ENOSPC: "the display has 64 windows already; close some",
    errno.EIO: "the panel does not answer; check its cable. The change shows when it is back",
}
_MAX_TEXT = 4096


class Node:
    def __init__(self, path: str) -> None:
        self.path = path
        foreign = OSError(errno.ENOTTY, "not a gpiolcd display; those are /dev/lcd0, /dev/lcd1 "
                          "and so on. If it is a plain file in /dev, run lcdctl doctor", path)
        try:
            is_device = stat.S_ISCHR(os.stat(path).st_mode)
            if is_device:
                self._file = open(os.open(path, os.O_RDWR | os.O_NOCTTY), "r+b", 0)  # noqa: SIM115
        except OSError as error:
            raise self._explain(error) from None
        if not is_device:
            raise foreign

        try:
            self.info = self.get_info()
        except OSError:
            self.close()
            raise foreign from None

    def _explain(self, error: OSError) -> OSError:
        return OSError(error.errno, _REMEDIES.get(error.errno or 0, error.strerror), self.path)

    def close(self) -> None:
        self._file.close()

    def fileno(self) -> int:
        return self._file.fileno()

    def call(self, call: _abi.Call, *fields: int | bytes) -> bytearray:
        """Returns the argument as the driver has left it."""
        argument = bytearray(call.layout.pack(*fields) if fields else call.layout.size)
        try:
            fcntl.ioctl(self.fileno(), call.number, argument)
        except OSError as error:
            raise self._explain(error) from None
        return argument

    def get(self, call: _abi.Call) -> int:
        return int(call.layout.unpack(self.call(call))[0])

    def get_info(self) -> _abi.Info:
        return _abi.Info(*_abi.GET_INFO.layout.unpack(self.call(_abi.GET_INFO)))

    def write(self, data: bytes) -> None:
        try:
            # Only a signal makes the driver take less than all.
            while data:
                data = data[os.write(self.fileno(), data):]
        except OSError as error:
            raise self._explain(error) from None

    def read(self) -> str:
        try:
            return os.pread(self.fileno(), _MAX_TEXT, 0).decode()
        except OSError as error:
            raise self._explain(error) from None

    def wait(self, seconds: float | None) -> bool:
        poll = select.poll()
        poll.register(self.fileno(), select.POLLPRI)
        events = poll.poll(None if seconds is None else max(seconds, 0) * 1000)
        if events and events[0][1] & select.POLLHUP:
            raise OSError(errno.ENODEV, _GONE, self.path)
        return bool(events)
