#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""lcdctl doctor, with the mistakes that people make in config.txt."""

import shutil
import sys
import time
from collections.abc import Iterator

from doctor_cases import RIGHT, WRONG
from machine import CONFIG, LINE, TREE, Machine
from tap import Result, report


def complains(machine: Machine, config: str, *texts: str) -> Result:
    found = machine.complaints(config)
    right = len(found) == 1 and all(text in found[0] for text in texts)
    return f"{config!a:.70} is named".replace("#", ""), texts, texts if right else found


def booted() -> Machine:
    machine = Machine()
    for number in range(2):
        machine.write(f"{TREE}/lcd{number}/compatible", "gpiolcd,hd44780\0")
    return machine


def lines() -> Iterator[Result]:
    machine, start = Machine(), time.monotonic()
    yield from (complains(machine, *case) for case in WRONG)
    print(f"# figure: {len(WRONG)} runs of the doctor take {time.monotonic() - start:.2f} s")

    machine = booted()
    for config in RIGHT:
        yield f"{config!a:.70} is right".replace("#", ""), [], machine.complaints(config)


def other_files() -> Iterator[Result]:
    machine = Machine()
    machine.write("/boot/firmware/user.txt", "\ndtoverlay=gpiolcd,ID=1\n")
    yield complains(machine, "include user.txt", "line 2 of /boot/firmware/user.txt: 'ID=1'")

    machine.path("/boot/firmware/current/overlays").mkdir(parents=True)
    yield complains(machine, "os_prefix=current/\ndtoverlay=gpiolcd",
                    "needs /boot/firmware/current/overlays/gpiolcd.dtbo, which is missing")
    overlay = machine.path("/boot/firmware/overlays/gpiolcd.dtbo")
    overlay.write_bytes(overlay.read_bytes()[:900])
    yield complains(machine, "dtoverlay=gpiolcd", "missing or damaged")

    machine.write("/boot/config.txt", "dtoverlay=gpiolcd\n")
    yield complains(machine, "[all]", f"Move it to {CONFIG}")


def an_older_pi() -> Iterator[Result]:
    machine = booted()
    machine.write(f"{TREE}/model", "Raspberry Pi 4 Model B Rev 1.4\0")
    yield complains(machine, "dtparam=audio=on\ndtoverlay=pwm,pin=12\ndtoverlay=gpiolcd,pwm=0",
                    f"{LINE[3]}: 'pwm=0' shares the PWM with the audio, by {LINE[1]}")
    yield complains(machine, "dtoverlay=gpiolcd-i2c,i2c-path=i2c0", "dtparam=i2c_vc=on")
    yield ("i2c0 is right once it is on", [],
           machine.complaints("dtparam=i2c_vc=on\ndtoverlay=gpiolcd-i2c,i2c-path=i2c0"))


def secure_boot() -> Iterator[Result]:
    for file, text, is_locked in (
            ("/sys/module/module/parameters/sig_enforce", "Y", True),
            ("/sys/kernel/security/lockdown", "none [integrity] confidentiality", True),
            ("/sys/kernel/security/lockdown", "[none] integrity confidentiality", False)):
        machine = Machine()
        shutil.rmtree(machine.path("/sys/module/gpiolcd"))
        machine.write(file, f"{text}\n")
        yield (f"whether the key is named for {text}", is_locked,
               "mokutil --import /var/lib/dkms/mok.pub" in machine.lcdctl("doctor")[1])


sys.exit(report([*lines(), *other_files(), *an_older_pi(), *secure_boot()]))
