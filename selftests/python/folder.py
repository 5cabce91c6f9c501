# SPDX-License-Identifier: GPL-2.0
"""Runs scripts under gpiolcd.compat, as a user would."""

import os
import subprocess
import textwrap
from pathlib import Path


class Folder:
    """A user's folder of scripts."""

    def __init__(self):
        self.path = Path(f"/tmp/scripts-{os.getpid()}")
        self.path.mkdir()

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(textwrap.dedent(text) + "\n")

    def run(self, *words, status=0, python=("python3", "-m", "gpiolcd.compat")):
        """Returns all that was printed."""
        done = subprocess.run([*python, *words], cwd=self.path, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        assert done.returncode == status, f"status {done.returncode}: {done.stdout}"
        return done.stdout
