# SPDX-License-Identifier: GPL-2.0
"""Runs scripts under gpiolcd.compat, as a user would."""

import os
import subprocess
import textwrap
from pathlib import Path

# A driver such as people paste into their scripts, for any way of setting the panel's pins.
DRIVER = """
import time

class Lcd:
    def __init__(self, put):
        self.put = put
        for byte in 0x33, 0x32, 0x28, 0x0c, 0x06, 0x01:
            self.send(byte)
            time.sleep(0.005)

    def send(self, byte, rs=0):
        for nibble in byte >> 4, byte & 15:
            for enable in 0, 1, 0:
                self.put(rs, enable, nibble)

    def text(self, text, address=0):
        self.send(0x80 | address)
        for ch in text:
            self.send(ord(ch), 1)


def backpack(write, light=8):
    return Lcd(lambda rs, enable, nibble: write(rs | enable << 2 | light | nibble << 4))


def on_pins(write, pins=(7, 25, 24, 23, 18, 8)):
    def put(rs, enable, nibble):
        for pin, level in zip(pins, (rs, *(nibble >> bit & 1 for bit in range(4)), enable)):
            write(pin, level)
    return Lcd(put)
"""
# A header that is wired as on_pins() has it, with the backlight on GPIO 15.
HEADER = "header backlight wires=,,,,,,,rs,en,,,,,,,bl,,,d7,,,,,d6,d5,d4"


class Folder:
    """A user's folder of scripts."""

    def __init__(self):
        self.path = Path(f"/tmp/scripts-{os.getpid()}")
        self.path.mkdir()
        self.write("hd.py", DRIVER)

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(textwrap.dedent(text) + "\n")

    def script(self, text, *words, **options):
        self.write("script.py", text)
        return self.run("script.py", *map(str, words), **options)

    def run(self, *words, status=0, python=("python3", "-m", "gpiolcd.compat")):
        """Returns all that was printed."""
        done = subprocess.run([*python, *words], cwd=self.path, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        assert done.returncode == status, f"status {done.returncode}: {done.stdout}"
        return done.stdout
