#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Turns QEMU's trace of a Pi into the changes of pins that replay.c reads.

usage: pins-of-trace.py pins|i2c

The trace has no times of the guest's, so the changes are given 10 ms each.
"""

import re
import sys
from collections.abc import Iterator

GPSET0, GPCLR0 = 0x1c, 0x28
# The pin that replay.c has for each bit of a PCF8574. R/W and the backlight have none.
BACKPACK = {0: 20, 4: 6, 5: 13, 6: 19, 7: 26, 2: 21}


def on_pins(trace: str) -> Iterator[tuple[int, int]]:
    for address, value in re.findall(r"addr (\w+) value (\w+) .*'bcm2835_gpio'", trace):
        register = int(address, 16) & 0xff
        if register in (GPSET0, GPCLR0):
            yield from ((pin, register == GPSET0) for pin in range(32) if int(value, 16) >> pin & 1)


def on_i2c(trace: str) -> Iterator[tuple[int, int]]:
    for byte in re.findall(r"send\(addr:0x27\) data:(\w+)", trace):
        yield from ((pin, int(byte, 16) >> bit & 1) for bit, pin in BACKPACK.items())


decode = {"pins": on_pins, "i2c": on_i2c}[sys.argv[1]]
for step, (pin, level) in enumerate(decode(sys.stdin.read())):
    print(f"pin {1 + step // 100}.{step % 100 * 10000:06} {pin} {level:d}")
print("end")
