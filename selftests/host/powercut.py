#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Checks what a power cut leaves on a FAT boot partition, at every moment of a change.

usage: powercut.py prepare DIRECTORY OVERLAYS    makes the disks, and prints QEMU's options
       powercut.py judge DIRECTORY OVERLAYS      judges what the guest has done to them

QEMU logs each write to a disk. The log is played back one sector at a time, and after each
sector mtools reads the files: as the firmware finds them, and again after fsck.vfat.
"""

import shutil
import struct
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tap import Result, report

SECTOR = 512
DISK_KIB = 34000  # about the least that FAT32 allows
CONFIG, BACKUP = "config.txt", "config.txt.before-lcdctl"
STOCK = b"# A comment, so that the file takes several clusters.\n" * 30 + b"arm_boost=1\n"
OURS = STOCK + (b"# The display, from lcdctl setup\n"
                b"dtoverlay=gpiolcd,display_width=20,display_height=4\n")

Files = dict[str, bytes]


@dataclass
class Case:
    """The files before and after. With free_sectors, the disk is full but for so many."""
    before: Files
    after: Files
    status: int = 0
    free_sectors: int | None = None


def cases(overlays: Path) -> dict[str, Case]:
    new = {f"overlays/{name}": (overlays / name).read_bytes()
           for name in ("gpiolcd.dtbo", "gpiolcd-i2c.dtbo")}
    old = {"overlays/gpiolcd.dtbo": b"an older overlay\n" * 99}
    stock = new | {CONFIG: STOCK}
    return {
        "setup": Case(stock, {CONFIG: OURS, BACKUP: STOCK}),
        "setup-again": Case(stock | {BACKUP: b"older\n"}, {CONFIG: OURS, BACKUP: STOCK}),
        "remove": Case(new | {CONFIG: OURS, BACKUP: STOCK}, {CONFIG: STOCK, BACKUP: OURS}),
        "setup-full": Case(stock | {BACKUP: b"older\n"}, {CONFIG: STOCK, BACKUP: b"older\n"}, 1, 2),
        "setup-nearly-full": Case(stock, {CONFIG: STOCK, BACKUP: STOCK}, 1, 6),
        "overlays": Case(old, new),
        "overlays-full": Case(old, old, 1, 1),
    }


def run(*words: object) -> None:
    subprocess.run(list(map(str, words)), check=True, stdout=subprocess.DEVNULL)


def make_disk(image: Path, case: Case) -> None:
    def add(name: str, content: bytes) -> None:
        subprocess.run(["mcopy", "-i", image, "-", f"::{name}"], input=content, check=True)

    run("mkfs.vfat", "-C", "-F", 32, "-s", 1, image, DISK_KIB)
    run("mmd", "-i", image, "::overlays")
    # These leave free entries in the directory, so that a draft is listed before config.txt,
    # and in another sector.
    spare = [f"spare{number}" for number in range(20)]
    for name in spare:
        add(name, b"")
    for name, content in case.before.items():
        add(name, content)
    run("mdel", "-i", image, *(f"::{name}" for name in spare))

    if case.free_sectors is not None:
        listing = subprocess.check_output(["mdir", "-i", image], text=True)
        free = int(listing.split("bytes")[-2].replace(" ", ""))
        add("filler", bytes(free - case.free_sectors * SECTOR))


def prepare(work: Path, overlays: Path) -> int:
    for name, case in cases(overlays).items():
        make_disk(work / f"{name}.first", case)
        run("cp", "--sparse=always", work / f"{name}.first", work / f"{name}.img")
        (work / f"{name}.log").touch()
        print("-blockdev", f"driver=blklogwrites,node-name={name},log-super-update-interval=1,"
              f"file.driver=file,file.filename={work}/{name}.img,"
              f"log.driver=file,log.filename={work}/{name}.log",
              "-device", f"virtio-blk-device,drive={name},serial={name}", sep="\n")
    return 0


def written_sectors(log: bytes) -> Iterator[tuple[int, bytes]]:
    """The log has a header, and then for each write a sector that describes it, and its data."""
    at = SECTOR
    for _ in range(struct.unpack_from("<3Q", log)[2]):
        first, count = struct.unpack_from("<2Q", log, at)
        at += SECTOR
        for sector in range(first, first + count):
            yield sector, log[at:at + SECTOR]
            at += SECTOR


def read_files(image: Path, names: list[str]) -> Files:
    """A file that is missing or cannot be read counts as empty."""
    return {name: subprocess.run(["mtype", "-i", image, f"::{name}"], capture_output=True).stdout
            for name in names}


def views(image: Path, names: list[str]) -> list[Files]:
    checked = image.with_suffix(".checked")
    run("cp", "--sparse=always", image, checked)
    subprocess.run(["fsck.vfat", "-a", checked], capture_output=True)
    return [read_files(image, names), read_files(checked, names)]


def judge_case(work: Path, name: str, case: Case) -> Iterator[Result]:
    image, names = work / f"{name}.cut", list(case.after)
    run("cp", "--sparse=always", work / f"{name}.first", image)
    damaged = []
    for step, (sector, data) in enumerate(written_sectors((work / f"{name}.log").read_bytes())):
        with image.open("r+b") as disk:
            disk.seek(sector * SECTOR)
            if disk.read(SECTOR) == data:
                continue
            disk.seek(sector * SECTOR)
            disk.write(data)
        damaged += [f"{file} has {len(content)} bytes after write {step}"
                    for view in views(image, names) for file, content in view.items()
                    if content not in (case.before.get(file, b""), case.after[file])]
    yield f"{name}: at every moment each file is the old one or the new one", [], damaged[:4]

    lost = [f"{file} has {len(content)} bytes" for view in views(work / f"{name}.img", names)
            for file, content in view.items() if content != case.after[file]]
    console = (work / "console").read_text(errors="replace").splitlines()
    yield (f"{name}: once it has returned, nothing is lost",
           ([], [f"status of {name}: {case.status}"]),
           (lost, [line for line in console if line.startswith(f"status of {name}:")]))


def judge(work: Path, overlays: Path) -> int:
    status = report([result for name, case in cases(overlays).items()
                     for result in judge_case(work, name, case)])
    if not status:
        shutil.rmtree(work)
    return status


if __name__ == "__main__":
    sys.exit({"prepare": prepare, "judge": judge}[sys.argv[1]](*map(Path, sys.argv[2:])))
