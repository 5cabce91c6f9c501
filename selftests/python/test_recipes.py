# SPDX-License-Identifier: GPL-2.0
"""The recipes of the manual, run as they are printed there."""

import re
import shutil
import subprocess
import textwrap
import time
from pathlib import Path

from harness import Panel, main


def recipe(page, words):
    """The one indented block of that page which has these words in it."""
    text = Path(f"/Documentation/{page}.rst").read_text()
    block, = (block for block in re.findall(r"::\n\n((?: {4}.*\n|\n)+)", text) if words in block)
    return textwrap.dedent(block).strip() + "\n"


def test_the_clock_runs_from_cron():
    panel = Panel()
    for folder in "/usr/local/bin", "/tmp/crontabs":
        Path(folder).mkdir(parents=True)
    Path("/etc/passwd").write_text("root::0:0::/:/bin/sh\n")
    Path("/etc/group").write_text("root::0:\n")
    Path("/tmp/crontabs/root").write_text(recipe("recipes", "* * * * *"))
    shutil.move("/bin/lcdctl", "/usr/local/bin")
    cron = subprocess.Popen(["crond", "-f", "-c", "/tmp/crontabs"], env={"PATH": "/usr/bin:/bin"})
    time.sleep(65)
    cron.kill()
    shutil.move("/usr/local/bin/lcdctl", "/bin")
    assert re.fullmatch(r" {5}\d\d:\d\d", panel.glass()), panel.glass()


main()
