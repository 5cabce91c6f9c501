#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""What lcdctl setup makes of config.txt. No display can start here, so it asks for a reboot."""

import shlex
import sys
from collections.abc import Iterator

from machine import CONFIG, TREE, Machine
from tap import Result, report

HEADING = "# The display, from lcdctl setup\n"
BIG = "display_width=20,display_height=4\n"
# Lines with our name in them, without which a Pi would boot otherwise.
NEEDED = "kernel=gpiolcd.img\ninitramfs gpiolcd.gz\n[pi4]\n[all] dtoverlay=gpiolcd\na=1\n"

# The file; after "setup 20x4 --board pins"; and after "setup --remove".
EDITS = [
    ("a=1", f"a=1\n{HEADING}dtoverlay=gpiolcd,{BIG}", "a=1\n"),
    ("\ufeffdtoverlay=gpiolcd,rom=a02\r\n\r\nb=2 \r\n",
     "\ufeffdtoverlay=gpiolcd,rom=a02,display_width=20,display_height=4\r\n\r\nb=2 \r\n",
     "\ufeff\r\nb=2 \r\n"),
    ("dtoverlay=x\ndtoverlay=gpiolcd\ndtparam=pin_rs=4,audio=on\n dtparam=spi=off\n",
     f"dtoverlay=x\ndtoverlay=gpiolcd,pin_rs=4,{BIG}dtparam=audio=on\n dtparam=spi=off\n",
     "dtoverlay=x\ndtoverlay=\ndtparam=audio=on\n dtparam=spi=off\n"),
    ("[pi4]\ndtoverlay=gpiolcd\n[pi5]\ndtoverlay=gpiolcd,pin_rs=4\n",
     f"[pi4]\ndtoverlay=gpiolcd\n[pi5]\ndtoverlay=gpiolcd,pin_rs=4,{BIG}",
     "[pi4]\ndtoverlay=gpiolcd\n[pi5]\n"),
    ("dtoverlay=hd44780-lcd\ndtparam=pin_en=4\nz=1\n",
     f"#lcdctl: dtoverlay=hd44780-lcd\ndtoverlay=gpiolcd,pin_en=4,charlcd,{BIG}"
     "#lcdctl: dtparam=pin_en=4\nz=1\n",
     "dtoverlay=hd44780-lcd\ndtparam=pin_en=4\nz=1\n"),
    ("dtoverlay=gpiolcd-i2c,id=1\nDTOVERLAY=gpiolcd\n",
     f"dtoverlay=gpiolcd-i2c,id=1\n#lcdctl: DTOVERLAY=gpiolcd\n{HEADING}dtoverlay=gpiolcd,{BIG}",
     "DTOVERLAY=gpiolcd\n"),
    (NEEDED, f"{NEEDED}{HEADING}dtoverlay=gpiolcd,{BIG}", NEEDED),
]

# What follows "setup --yes --board i2c", and what the refusal has to say.
REFUSED = [
    ("", "such as 16x2"),
    ("204", "such as 16x2"),
    ("20x4x", "such as 16x2"),
    ("4x20", "such as 16x2"),
    ("16x3", "display_height must be 1, 2 or 4"),
    ("40x4 pin_en2=2", "pin_en and pin_en2 are both 2"),
    ("16x2 --board pcf", "there are: pins i2c"),
    ("16x2 rom=x", "a00 a02"),
    ("16x2 colour=red", "is no parameter"),
    ("16x2 'boot_text=a\nb'", "control"),
    (f"16x2 boot_text={'0' * 90}", "at most 90"),
    (f"16x2 boot_text={'é' * 45}", "takes 100 bytes, since a letter such as é takes two"),
    ("16x2 'boot_text=Hello, world'", "'boot_text=Hello' ends at a comma"),
    ("16x2 --remove", "only with"),
]

machine = Machine()


def setup(config: str | None, words: str, status: int, after: str, says: str = "",
          answers: str = "") -> Result:
    """With no config, it goes on from the file that the last run has left."""
    if config is not None:
        machine.write(CONFIG, config)
    title = f"setup {words!a:.50} on {machine.read()!a:.40}".replace("#", "")
    got, said = machine.lcdctl("setup", *shlex.split(words), answers=answers)
    return title, (status, says, after), (got, says if says in said else said, machine.read())


def edits() -> Iterator[Result]:
    for before, after, removed in EDITS:
        yield setup(before, "20x4 --board pins --yes", 0, after)
        yield "the backup is the file as it was", before, machine.read(f"{CONFIG}.before-lcdctl")
        yield setup(None, "--remove --yes", 0, removed)

    text = f"boot_text={'0' * 80}\n"
    yield setup(f"dtoverlay=gpiolcd,rom=a02,{text}", "16x2 --board pins --yes", 0,
                f"dtoverlay=gpiolcd,rom=a02\ndtparam={text}")
    foreign = f"dtoverlay=gpiolcd\ndtparam=x={'0' * 99}\r\n"
    yield setup(foreign, "16x2 --board pins --yes", 0, foreign, "is right already")


def refusals() -> Iterator[Result]:
    for words, says in REFUSED:
        yield setup("a=1\n", f"--yes --board i2c {words}", 2, "a=1\n", says)

    ours = "dtoverlay=gpiolcd,boot_text=Hi,rom=a02\n"
    yield setup(ours, "16x2 --board pins 'boot_text=Hello, world'", 2, ours, "ends at a comma")
    for word in "id=lcd1", "id=one", "id=", "id", "id=32", "id=010", "id=-0":
        yield setup(ours, f"--remove --yes {word}", 2, ours, "id must be the N of /dev/lcdN")
    stock = "dtoverlay=hd44780-lcd\n"
    yield setup(stock, "16x2 --board pins", 1, stock, "own driver. Replace it?", answers="n")


def included_files() -> Iterator[Result]:
    more, twice = "/boot/firmware/more.txt", "include more.txt\n" * 2
    machine.write(more, "a=1\r\ndtoverlay=gpiolcd\r\n")
    yield setup(twice, "20x4 --board pins --yes", 0, twice, f"The change to {more}")
    yield ("a line is changed where it stands", f"a=1\r\ndtoverlay=gpiolcd,{BIG[:-1]}\r\n",
           machine.read(more))
    yield setup(None, "--remove --yes", 0, twice)
    yield "and removed there", "a=1\r\n", machine.read(more)


def other_spellings() -> Iterator[Result]:
    yield setup("", "1602 --board pins --yes", 0, f"{HEADING}dtoverlay=gpiolcd\n")
    for size in "2004", "20×4", "20X4":
        yield setup("", f"{size} --board pins --yes", 0, f"{HEADING}dtoverlay=gpiolcd,{BIG}")
    for board in "pcf8574", "PCF8574AT":
        yield setup("", f"16x2 --board {board} --yes", 0, f"{HEADING}dtoverlay=gpiolcd-i2c\n")


def a_dry_run() -> Iterator[Result]:
    machine.add_command("modprobe")
    machine.add_command("dtparam")
    machine.write("/calls", "")
    yield setup("", "16x2 --board i2c --dry-run", 0, "", "+ dtoverlay=gpiolcd-i2c")
    yield "a dry run runs no command", "", machine.read("/calls")


def a_card_for_several_pis() -> Iterator[Result]:
    ours, other = "[0x12345678]\n", "[0x87654321]\ndtoverlay=gpiolcd,pin_rs=4\n"
    both, words = f"{other}{ours}dtoverlay=gpiolcd\n", "20x4 --board pins"
    after = f"{other}{ours}dtoverlay=gpiolcd,{BIG}"

    yield setup(both, f"{words} --yes", 1, both, f"line 2 of {CONFIG} is under [0x87654321]")
    yield setup(both, words, 0, after, "Does this Pi read that line", answers="2 1 y y")

    machine.write(f"{TREE}/serial-number", "1000000012345678\0")
    yield setup(both, f"{words} --yes", 0, after)
    yield setup(None, "--remove --yes", 0, f"{other}{ours}")
    yield setup(other, f"{words} --yes", 0,
                f"{other}{HEADING}[all]\n{ours}dtoverlay=gpiolcd,{BIG}[all]\n")
    yield setup("[gpio4=1]\ndtoverlay=gpiolcd\n", words, 0, f"[gpio4=1]\ndtoverlay=gpiolcd,{BIG}",
                answers="1 y y")


def files_that_are_no_text() -> Iterator[Result]:
    for config, says in ("a=1\rb=2\r", "end in CR alone"), ("#" * (1 << 20) + "\n", "over 1 MiB"):
        yield setup(config, "16x2 --board pins --yes", 1, config, says)


sys.exit(report([*edits(), *refusals(), *included_files(), *other_spellings(), *a_dry_run(),
                 *a_card_for_several_pis(), *files_that_are_no_text()]))
