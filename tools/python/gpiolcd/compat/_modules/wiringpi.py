# SPDX-License-Identifier: GPL-2.0
"""WiringPi. It would write the GPIO registers behind the driver's back."""

from __future__ import annotations

import errno

from .. import _advice, _bus, _wiring
from . import NOT_OURS, TYPE_CHECKING, Foreign, divert, diverts
from .calls import Calls

if TYPE_CHECKING:
    from collections.abc import Callable

_CALLS = {"Read": "read_byte", "ReadReg8": "read_byte_data", "ReadReg16": "read_word_data",
          "Write": "write_byte", "WriteReg8": "write_byte_data", "WriteReg16": "write_word_data"}
# Each call that sets a way of numbering the pins, and the call that gives the GPIO of such a pin.
_NUMBERINGS = {"wiringPiSetup": "wpiPinToGpio", "wiringPiSetupPhys": "physPinToGpio",
               "wiringPiSetupGpio": "", "wiringPiSetupSys": ""}
_HEADER_BUS, _HEADER_PINS, _OUTPUT = 1, 64, 1


def _set_up(bus: int, address: int) -> object:
    """Its handles for I2C are file descriptors."""
    if not _bus.device(bus, address):
        return NOT_OURS
    from . import i2c_dev
    fd = i2c_dev.stand_in(bus, errno.EBUSY)
    i2c_dev.select(int, fd, _bus.I2C_SLAVE, address)
    return fd


def _call(name: str) -> Callable[..., object]:
    def call(fd: int, *args: object) -> object:
        from . import i2c_dev
        try:
            device = i2c_dev.selected(fd)
        except (OSError, ValueError):  # the library has its own answer to a bad descriptor
            return NOT_OURS
        return getattr(Calls(device), name)(*args) or 0 if device else NOT_OURS
    return call


def _refuse(is_ours: object) -> object:
    if is_ours:
        raise _advice.refusal()
    return NOT_OURS


def adapt(module: Foreign) -> None:
    if not hasattr(module, "_wiringpi"):
        return
    numbering: list[str] = []  # the library heeds only the first

    def gpio_of(pin: int) -> object:
        if not numbering or pin not in range(_HEADER_PINS):
            return None
        return getattr(module, numbering[0])(pin) if numbering[0] else pin

    def on_setup(name: str) -> None:
        def note() -> object:
            numbering[1:] = [_NUMBERINGS[name]]
            return NOT_OURS
        divert(module, name, note)

    def on_line(name: str, action: Callable[..., object]) -> None:
        def call(pin: int, *args: int) -> object:
            line = _bus.line(_wiring.HEADER, gpio_of(pin))
            return action(line, *args) if line else NOT_OURS
        divert(module, name, call)

    @diverts(module)
    def lcdInit(rows: int, cols: int, bits: int, rs: int, strb: int, *data: int) -> object:
        return _refuse(_wiring.find(_wiring.HEADER, gpio_of(strb)))

    @diverts(module)
    def wiringPiI2CSetupInterface(device: str, devId: int) -> object:
        bus = device.removeprefix("/dev/i2c-")
        return _set_up(int(bus), devId) if bus.isdigit() else NOT_OURS

    divert(module, "wiringPiI2CSetup", lambda devId: _set_up(_HEADER_BUS, devId))
    for suffix, name in _CALLS.items():
        divert(module, f"wiringPiI2C{suffix}", _call(name))
    for chip in "pcf8574", "mcp23008", "mcp23017":
        divert(module, f"{chip}Setup",
               lambda pinBase, i2cAddress: _refuse(_wiring.find(_HEADER_BUS, i2cAddress)))
    for name in _NUMBERINGS:
        on_setup(name)
    on_line("pinMode", lambda line, mode: line.set(line.get()) if mode == _OUTPUT
            else line.let_go())
    on_line("digitalWrite", lambda line, value: line.set(value))
    on_line("digitalRead", lambda line: line.get())
