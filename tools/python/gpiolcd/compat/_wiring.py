# SPDX-License-Identifier: GPL-2.0
"""How the running displays are wired, as the driver tells it in sysfs."""

from __future__ import annotations

import errno
import os
import time

CLASS = "/sys/class/gpiolcd"
# In place of a GPIO chip's label: the chip of a Raspberry Pi's header. Its label begins so.
HEADER = "pinctrl-"
_FRESH_SECONDS = 1


class Wiring:
    def __init__(self, name: str, inode: int) -> None:
        """The inode is that of its folder in sysfs. A display that is made anew has another."""
        with open(f"{CLASS}/{name}/uevent") as uevent:
            facts = dict(line[8:-1].split("=", 1) for line in uevent if line.startswith("GPIOLCD_"))
        self.number, self.inode = int(name[3:]), inode
        self.board = facts.get("BOARD", "")  # "pins", or the name of a chip on I2C
        self.pins = {key[4:]: int(pin) for key, pin in facts.items() if key.startswith("PIN_")}
        self.inverted = "BL_INVERT" in facts  # the backlight is on while its pin is low
        self.gpio_chip = facts.get("GPIO_CHIP", "")
        self.light = facts.get("LIGHT", "")  # the LED chip on the same bus
        self.light_address = int(facts.get("LIGHT_ADDR", "0"), 0)

        for size in "columns", "rows":
            with open(f"{CLASS}/{name}/{size}") as file:
                facts[size] = file.read()
        self.facts = facts

        client = os.path.basename(os.readlink(f"{CLASS}/{name}/device"))
        # A display on the GPIO lines of an expander is, to a script, a display on that expander.
        for chip in "pcf8574", "mcp23008", "mcp23017":
            if self.gpio_chip.startswith(chip):
                self.board, self.gpio_chip = chip, ""
                client = next((link[13:] for link in os.listdir(f"{CLASS}/{name}/device")
                               if link.startswith("supplier:i2c:")), "")
        bus, _, address = client.partition("-")  # as in 1-0027
        self.bus, self.address = (int(bus), int(address, 16)) if bus.isdigit() else (None, 0)

    def places(self) -> list[tuple[object, object]]:
        """Each is an I2C bus and an address, or the label of a GPIO chip and a line."""
        if self.bus is not None:
            return [(self.bus, one) for one in (self.address, self.light_address) if one]
        labels = [self.gpio_chip] + [HEADER] * self.gpio_chip.startswith(HEADER)
        return [(label, pin) for label in labels for pin in self.pins.values()]


_known: list[Wiring] = []
_owners: dict[tuple[object, object], Wiring] = {}
_stale_at = 0.0


def displays(fresh: bool = False) -> list[Wiring]:
    """In the order of their numbers. A display keeps its object for as long as it lasts."""
    global _known, _owners, _stale_at
    if fresh or time.monotonic() >= _stale_at:
        before, found = {wiring.inode: wiring for wiring in _known}, []
        try:
            names = os.listdir(CLASS)
        except OSError as error:  # there is no driver, or the program has no descriptor left
            names = [] if error.errno == errno.ENOENT else [f"lcd{old.number}" for old in _known]
        for name in names:
            try:
                inode = os.stat(f"{CLASS}/{name}").st_ino
                found.append(before.get(inode) or Wiring(name, inode))
            except OSError:
                continue  # it has just gone
        _known = sorted(found, key=lambda wiring: wiring.number)
        _owners = {place: wiring for wiring in found for place in wiring.places()}
        _stale_at = time.monotonic() + _FRESH_SECONDS
    return _known


def find(where: object, which: object) -> Wiring | None:
    """The display at that bus and address, or on that GPIO chip and line."""
    if time.monotonic() >= _stale_at:
        displays()
    return _owners.get((where, which))


def is_used(where: object) -> bool:
    """Whether that bus or GPIO chip has a display."""
    return any(place[0] == where for wiring in displays() for place in wiring.places())
