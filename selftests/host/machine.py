# SPDX-License-Identifier: GPL-2.0
"""A made-up Raspberry Pi 5 in a temporary directory, for lcdctl to run on."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

OUT = Path(os.environ["OUT"])
LCDCTL = OUT / os.environ.get("LCDCTL_BUILD", "host") / "lcdctl"
CONFIG = "/boot/firmware/config.txt"
ETC = "/etc/gpiolcd.conf"
TREE = "/sys/firmware/devicetree/base"
LINE = [f"line {number} of {CONFIG}" for number in range(9)]


class Machine:
    def __init__(self) -> None:
        self.directory = tempfile.TemporaryDirectory()
        self.root = Path(self.directory.name).resolve()
        shutil.copytree(OUT / "overlays", self.path("/boot/firmware/overlays"))
        self.write(f"{TREE}/model", "Raspberry Pi 5 Model B Rev 1.0\0")
        for name in "audio", "i2c_arm", "spi":
            self.write(f"{TREE}/__overrides__/{name}", "")
        self.write("/sys/module/gpiolcd/refcnt", "0\n")

    def path(self, name: str) -> Path:
        return self.root / name.lstrip("/")

    def write(self, name: str, text: str) -> None:
        self.path(name).parent.mkdir(parents=True, exist_ok=True)
        self.path(name).write_bytes(text.encode())

    def link(self, name: str, target: str) -> None:
        self.path(name).parent.mkdir(parents=True, exist_ok=True)
        self.path(name).symlink_to(self.path(target))

    def read(self, name: str = CONFIG) -> str:
        return self.path(name).read_bytes().decode()

    def add_command(self, name: str) -> None:
        """The command does nothing but note its arguments in /calls."""
        self.write(f"/bin/{name}", f'#!/bin/sh\necho {name} "$@" >>{self.root}/calls\n')
        self.path(f"/bin/{name}").chmod(0o755)

    def lcdctl(self, *words: str, answers: str = "") -> tuple[int, str]:
        """Returns the exit status, and all that was printed. lcdctl frees no memory."""
        done = subprocess.run(
            [LCDCTL, *words], input=answers.replace(" ", "\n"), text=True,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            env={"LCDCTL_ROOT": str(self.root),
                 "ASAN_OPTIONS": "detect_leaks=0:exitcode=99:malloc_context_size=0",
                 "UBSAN_OPTIONS": "exitcode=99"})
        return done.returncode, done.stdout

    def complaints(self, config: str | None = None) -> list[str]:
        """The doctor's. A made-up machine has no /dev/lcd0, so that one is left out."""
        if config is not None:
            self.write(CONFIG, f"{config}\n")
        status, said = self.lcdctl("doctor", "--quick")
        assert status == 1, said
        return [text for text in said.split("PROBLEM  ")[1:]
                if not text.startswith("the node does not exist")]
