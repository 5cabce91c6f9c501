# SPDX-License-Identifier: GPL-2.0
"""/dev/i2c-N itself: ioctl(), read() and write(). smbus2 and Adafruit_PureIO come this way too."""

from __future__ import annotations

import ctypes
import fcntl
import gc
import io
import os
import stat
import struct
from collections.abc import Callable

from .. import _bus
from . import NOT_OURS, Foreign, divert

# From <linux/i2c-dev.h> and <linux/i2c.h>.
_MAJOR = 89
_RDWR, _SMBUS = 0x707, 0x720
_QUICK, _BYTE, _BYTE_DATA, _WORD_DATA, _BLOCK_DATA = 0, 1, 2, 3, 5
_SMBUS_CALL, _RDWR_CALL, _MESSAGE = map(struct.Struct, ("@BBIP", "@PI0P", "@3HP"))
_LENGTHS = {_QUICK: 0, _BYTE_DATA: 1, _WORD_DATA: 2}
_IS_READ = 1

# The bus that a descriptor was on when it chose one of our addresses, and the decoder.
_chosen: dict[int, tuple[int, _bus.Device]] = {}
# By inode: the files that stand for a bus which could not be opened, and the error from that.
_stand_ins: dict[int, tuple[int, OSError]] = {}


def stand_in(bus: int, error: OSError) -> int:
    """A descriptor through which our displays on that bus can be reached, but nothing else."""
    fd = os.memfd_create(f"i2c-{bus}")
    _stand_ins[os.fstat(fd).st_ino] = bus, error
    return fd


def _bus_of(fd: int) -> tuple[int | None, OSError | None]:
    info = os.fstat(fd)
    if stat.S_ISCHR(info.st_mode):
        return os.minor(info.st_rdev) if os.major(info.st_rdev) == _MAJOR else None, None
    return _stand_ins.get(info.st_ino, (None, None))


def _device(fd: int, bus: int | None = None) -> _bus.Device | None:
    """The number may belong to another file by now, so its bus is looked up, unless given."""
    if fd not in _chosen:
        return None
    chosen_on, device = _chosen[fd]
    return device if chosen_on == (_bus_of(fd)[0] if bus is None else bus) else None


def _write(fd: int, data: bytes) -> object:
    device = _device(fd)
    if device:
        device.write(bytes(data))
    return len(bytes(data)) if device else NOT_OURS


def _read(fd: int, count: int) -> object:
    device = _device(fd)
    return device.read(count) if device else NOT_OURS


def _divert_file(file: io.FileIO) -> None:
    def readinto(buffer: bytearray) -> object:
        data = _read(file.fileno(), len(buffer))
        if isinstance(data, bytes):
            buffer[:] = data
        return len(data) if isinstance(data, bytes) else NOT_OURS

    divert(file, "write", lambda data: _write(file.fileno(), data))
    divert(file, "read", lambda count=-1: _read(file.fileno(), max(count, 1)))
    divert(file, "readinto", readinto)


def choose(fd: int, bus: int, device: _bus.Device) -> None:
    """From now on, reading and writing that descriptor reaches the decoder."""
    if not _chosen:
        divert(os, "write", _write)
        divert(os, "read", _read)
    _chosen[fd] = bus, device

    # The search is slow, so a flag that means nothing to a bus marks the files that have had it.
    flags = fcntl.fcntl(fd, fcntl.F_GETFL)
    if not flags & os.O_APPEND:
        fcntl.fcntl(fd, fcntl.F_SETFL, flags | os.O_APPEND)
        for file in gc.get_objects():
            if type(file) is io.FileIO and not file.closed and file.fileno() == fd:
                _divert_file(file)


def _unpack(layout: struct.Struct, argument: Foreign) -> tuple[int, ...]:
    """The argument of an ioctl is a buffer, or the address of one."""
    data = ctypes.string_at(argument, layout.size) if isinstance(argument, int) else bytes(argument)
    return layout.unpack(data.ljust(layout.size, b"\0")[:layout.size])


def _smbus(device: _bus.Device, reads: int, command: int, size: int, data: int) -> None:
    length = reads if size == _BYTE else _LENGTHS.get(size)
    if length is None:  # a block, which begins with its length
        length = ctypes.string_at(data, 1)[0]
        length, data = (length + 1, data) if size == _BLOCK_DATA else (length, data + 1)

    if not reads:
        rest = ctypes.string_at(data, length) if length else b""
        device.write(b"" if size == _QUICK else bytes((command,)) + rest)
    elif length:
        if size != _BYTE:
            device.write(bytes((command,)))
        ctypes.memmove(data, device.read(length), length)


def _rdwr(real: Callable[..., object], fd: int, bus: int, first: int, count: int) -> object:
    places = range(first, first + count * _MESSAGE.size, _MESSAGE.size)
    messages = [_unpack(_MESSAGE, place) for place in places]
    devices = [_bus.device(bus, message[0]) for message in messages]
    if not any(devices):
        return NOT_OURS

    for place, (_, flags, length, data), device in zip(places, messages, devices):
        if not device:
            real(fd, _RDWR, _RDWR_CALL.pack(place, 1))
        elif flags & _IS_READ:
            ctypes.memmove(data, device.read(length), length)
        else:
            device.write(ctypes.string_at(data, length))
    return count


def _take(real: Callable[..., object], fd: int, bus: int, request: int,
          argument: Foreign) -> object:
    if request == _RDWR:
        return _rdwr(real, fd, bus, *_unpack(_RDWR_CALL, argument))

    device = _device(fd, bus) if request == _SMBUS else _bus.device(bus, argument)
    if not device:
        _chosen.pop(fd, None)
        return NOT_OURS
    if request == _SMBUS:
        _smbus(device, *_unpack(_SMBUS_CALL, argument))
    else:
        choose(fd, bus, device)
    return 0


def ioctl(real: Callable[..., object], file: Foreign, request: int, *rest: object) -> object:
    """Takes I2C_SLAVE, I2C_SLAVE_FORCE, I2C_RDWR and I2C_SMBUS."""
    fd = file.fileno() if hasattr(file, "fileno") else file
    bus, error = _bus_of(fd) if isinstance(fd, int) and fd >= 0 and rest else (None, None)
    result = NOT_OURS if bus is None else _take(real, fd, bus, request, rest[0])
    if result is NOT_OURS and error:
        raise error
    return real(file, request, *rest) if result is NOT_OURS else result
