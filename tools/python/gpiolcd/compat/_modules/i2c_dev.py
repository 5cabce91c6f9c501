# SPDX-License-Identifier: GPL-2.0
"""/dev/i2c-N itself: ioctl(), read() and write(). smbus2 and Adafruit_PureIO come this way too.

The kernel sends what is written to the address that was last selected on that open file. When
a script selects one of ours, the kernel is given an address that no device may have. So a write
that we do not see, as from C or from another process, fails and reaches nobody.

What the script has selected is noted on the open file too, in the place of a signal that a bus
never sends. The note is then right after dup() and fork(), and goes when the file is closed.
"""

from __future__ import annotations

import atexit
import ctypes
import fcntl
import gc
import io
import itertools
import os
import stat
import struct
import sys
from collections.abc import Callable
from contextlib import suppress

from .. import _advice, _bus, _wiring
from . import NOT_OURS, TYPE_CHECKING, Foreign, divert

if TYPE_CHECKING:
    from .._boards.decoders import Device

# From <linux/i2c-dev.h> and <linux/i2c.h>.
_MAJOR = 89
_SLAVE_FORCE, _RDWR, _SMBUS = 0x706, 0x707, 0x720
_QUICK, _BYTE, _BYTE_DATA, _WORD_DATA, _BLOCK_DATA = 0, 1, 2, 3, 5
_PROCESS_CALLS = (4, 7)
_SMBUS_CALL, _RDWR_CALL, _MESSAGE = map(struct.Struct, ("@BBIP", "@PI0P", "@3HP"))
_LENGTHS = {_QUICK: 0, _BYTE_DATA: 1, _WORD_DATA: 2}
_IS_READ, _TEN_BITS = 0x01, 0x10
_MAX_MESSAGES = 42
_NOBODY = 0x01  # reserved for CBUS; the I2C standard forbids an answer to it
_STAND_IN = "/memfd:gpiolcd-i2c "

# The note on a file is 1 for the first of these addresses, and so on, or else 0.
_addresses: list[int] = []
_real_read, _real_write = os.read, os.write


def stand_in(bus: int, code: int) -> int:
    """A descriptor for a bus that could not be opened. Only our displays can be selected on it.

    Any other address gives that error code. It is sealed, so that a write that we miss fails.
    """
    fd = os.memfd_create(f"gpiolcd-i2c {bus} {code}", os.MFD_CLOEXEC | os.MFD_ALLOW_SEALING)
    fcntl.fcntl(fd, fcntl.F_ADD_SEALS, fcntl.F_SEAL_WRITE | fcntl.F_SEAL_GROW)
    return fd


def _bus_of(fd: int) -> tuple[int | None, int]:
    """The bus that a descriptor leads to, and the error code if it is a stand-in."""
    info = os.fstat(fd)
    if stat.S_ISCHR(info.st_mode) and os.major(info.st_rdev) == _MAJOR:
        return os.minor(info.st_rdev), 0
    if not info.st_nlink and (name := os.readlink(f"/proc/self/fd/{fd}")).startswith(_STAND_IN):
        return int(name.split()[1]), int(name.split()[2])
    return None, 0


def selected(fd: int) -> Device | None:
    note = fcntl.fcntl(fd, fcntl.F_GETSIG) if _addresses else 0
    is_noted = 0 < note <= len(_addresses)
    return _bus.device(_bus_of(fd)[0], _addresses[note - 1]) if is_noted else None


def _write(fd: int, data: bytes) -> object:
    if not (device := selected(fd)):
        return NOT_OURS
    device.write(data := bytes(memoryview(data)))
    return len(data)


def _read(fd: int, count: int) -> object:
    device = selected(fd)
    return device.read(1 if count < 0 else count) if device else NOT_OURS


def _readinto(fd: int, buffer: bytearray) -> object:
    view = memoryview(buffer).cast("B")
    if not isinstance(data := _read(fd, len(view)), bytes):
        return NOT_OURS
    view[:] = data
    return len(data)


def _divert_file(file: io.FileIO) -> None:
    divert(file, "write", lambda data: _write(file.fileno(), data))
    divert(file, "read", lambda count=-1: _read(file.fileno(), count))
    divert(file, "readinto", lambda buffer: _readinto(file.fileno(), buffer))


def _fdopen(fd: int, *args: Foreign, **options: Foreign) -> object:
    if not selected(fd):
        return NOT_OURS
    file: Foreign = open(fd, *args, **options)  # noqa: SIM115
    _divert_file(file.raw if hasattr(file, "raw") else file)
    return file


def _divert_reads_and_writes(fd: int) -> None:
    # The search is slow, so each open file has it once in a process. Its owner says which.
    if os.write is _real_write:
        atexit.register(_advice.at_exit)
    elif fcntl.fcntl(fd, fcntl.F_GETOWN) == os.getpid():
        return
    fcntl.fcntl(fd, fcntl.F_SETOWN, os.getpid())
    gc.collect()  # a diverted file refers to itself, so only this closes one that was dropped
    for file in [each for each in gc.get_objects() if type(each) is io.FileIO]:
        with suppress(OSError, ValueError):  # it has been closed
            if os.path.sameopenfile(file.fileno(), fd):
                _divert_file(file)

    for name, ours in ("write", _write), ("read", _read), ("fdopen", _fdopen):
        divert(os, name, ours)  # type: ignore[arg-type]
    # The callers may have said "from os import write".
    frame: Foreign = sys._getframe()
    while frame := frame.f_back:
        for name, value in list(frame.f_globals.items()):
            if frame.f_globals is not globals() and (value is _real_write or value is _real_read):
                frame.f_globals[name] = getattr(os, value.__name__)


def select(real: Callable[..., object], fd: int, request: int, address: int) -> object:
    bus, code = _bus_of(fd)
    is_ours = _bus.device(bus, address)
    if code and not is_ours:
        raise OSError(code, os.strerror(code), f"/dev/i2c-{bus}")
    if not code:
        real(fd, *((_SLAVE_FORCE, _NOBODY) if is_ours else (request, address)))

    # A backpack's address is noted in any case, since a display may yet start there.
    is_noted = is_ours or address in _bus.BACKPACKS
    if is_noted and address not in _addresses:
        _addresses.append(address)
    if _addresses and bus is not None:
        fcntl.fcntl(fd, fcntl.F_SETSIG, _addresses.index(address) + 1 if is_noted else 0)
    if is_ours or is_noted and bus is not None and _advice.is_runner():
        _divert_reads_and_writes(fd)
    return 0


def _unpack(layout: struct.Struct, argument: Foreign) -> tuple[int, ...]:
    """The argument of an ioctl is a buffer, or the address of one."""
    if isinstance(argument, int):
        argument = ctypes.string_at(argument, layout.size) if argument else b""
    return layout.unpack(bytes(argument).ljust(layout.size, b"\0")[:layout.size])


def _smbus(device: Device, reads: int, command: int, size: int, data: int) -> None:
    if size in _PROCESS_CALLS or reads and size == _BLOCK_DATA:
        raise _advice.refusal()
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


def _rdwr(real: Callable[..., object], fd: int, argument: object) -> object:
    bus, code = _bus_of(fd)
    first, count = _unpack(_RDWR_CALL, argument)
    places = [first + n * _MESSAGE.size for n in range(count if count <= _MAX_MESSAGES else 0)]
    devices = {}
    for place in places if first and (code or _wiring.is_used(bus) or _bus.is_forgiven()) else ():
        address, flags, _, _ = _unpack(_MESSAGE, place)
        if not flags & _TEN_BITS and (device := _bus.device(bus, address)):
            devices[place] = device
    if code and len(devices) < count:
        raise OSError(code, os.strerror(code), f"/dev/i2c-{bus}")
    if not devices:
        return NOT_OURS

    # Messages for other devices that stood together stay together, with no stop between them.
    for device, group in itertools.groupby(places, devices.get):
        if not device:
            others = list(group)
            real(fd, _RDWR, bytearray(_RDWR_CALL.pack(others[0], len(others))))
            continue
        for _, flags, length, data in (_unpack(_MESSAGE, place) for place in group):
            if flags & _IS_READ:
                ctypes.memmove(data, device.read(length), length)
            else:
                device.write(ctypes.string_at(data, length))
    return count


def ioctl(real: Callable[..., object], file: Foreign, request: int, argument: Foreign,
          *rest: object) -> object:
    """Takes I2C_SLAVE, I2C_SLAVE_FORCE, I2C_RDWR and I2C_SMBUS."""
    fd = file.fileno() if hasattr(file, "fileno") else file
    if not isinstance(fd, int) or fd < 0:
        pass
    elif request == _SMBUS:
        if device := selected(fd):
            _smbus(device, *_unpack(_SMBUS_CALL, argument))
            return 0
    elif request == _RDWR:
        if (result := _rdwr(real, fd, argument)) is not NOT_OURS:
            return result
    elif isinstance(argument, int):
        return select(real, fd, request, argument)
    return real(file, request, argument, *rest)
