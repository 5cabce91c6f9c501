#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""What lcdctl start makes of /etc/gpiolcd.conf. There is no bus here, so each display waits."""

import resource
import sys
from collections.abc import Iterator

from machine import ETC, Machine
from tap import Result, report

LINE = "dtoverlay=gpiolcd-i2c,id=0,i2c-path=gone"
FIRST, SECOND = f"line 1 of {ETC}", f"line 2 of {ETC}"

# The file, and two things that the one complaint must say.
WRONG = [
    (LINE.replace("dtoverlay", "DTOVERLAY"), f"{FIRST} is not understood", "lower case"),
    (LINE.replace("=", " = ", 1), FIRST, "no spaces"),
    (LINE.replace("dtoverlay", "dtoverly"), FIRST, "Begin the line with dtoverlay="),
    (LINE.replace("dtoverlay=", ""), FIRST, "Begin the line with dtoverlay="),
    (f"\xa0{LINE}", FIRST, "invisible"),
    (f"{LINE},\ndisplay_width=20", f"{SECOND} is not understood: 'display_width=20'", "join"),
    (f"dtparam=display_width=20\n{LINE}", FIRST, "no display above it"),
    (f"{LINE}\0,display_width=20", FIRST, "byte 0"),
    (f"include gone.conf\n{LINE}", "/etc/gone.conf, which cannot be read", ""),
    (LINE.encode("utf-16-le").decode(), "is UTF-16", "UTF-8"),
    (LINE.encode("utf-16-be").decode(), "is UTF-16", "UTF-8"),
    (f"{LINE},bus=1", "'bus=1'", "i2c-path"),
    (f"{LINE},boot_text=Hello, big, world,rom=a02", "'boot_text=Hello' ends at a comma", ""),
    (f"{LINE},boot_text={'x' * 4000},rom=a02", f"{FIRST} has too much text", ""),
    (f"{LINE}\n{LINE}", f"{SECOND} has the id of {FIRST}", ""),
    (f"{LINE}\n{LINE},id=1", f"{SECOND} has the bus and address of {FIRST}", ""),
]
RIGHT = [f"\ufeff# mine\r\n\r\n  {LINE}\r\n", f"[all]\n{LINE}\ndtparam=rom=a02\ndtoverlay=\n"]

machine = Machine()


def start(text: str) -> tuple[int, str]:
    machine.write(ETC, text)
    return machine.lcdctl("start")


def lines() -> Iterator[Result]:
    for text, *parts in WRONG:
        status, said = start(f"{text}\n")
        right = said.count("PROBLEM") == 1 and all(part in said for part in parts)
        yield f"{text!a:.70} is named", (1, parts), (status, parts if right else said)
    for text in RIGHT:
        yield (f"{text!a:.70} is right".replace("#", ""),
               (0, "/dev/lcd0 waits for the I2C bus 'gone'.\n"), start(text))


def copies() -> Iterator[Result]:
    said = start(f"{LINE}\n" * 5000)[1]
    yield "each of 4,999 copies of a line is named once", 4999, said.count("PROBLEM")
    found = machine.complaints("dtoverlay=gpiolcd\n" * 5000)
    yield "and the doctor stops counting in config.txt", 4999 + 1 + 32, len(found)
    yield ("that takes less than 300 MB, with the sanitizers", True,
           resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss < 300_000)


sys.exit(report([*lines(), *copies()]))
