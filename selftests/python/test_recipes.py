# SPDX-License-Identifier: GPL-2.0
"""The recipes of the manual, run as they are printed there."""

import os
import re
import shutil
import subprocess
import textwrap
import time
from pathlib import Path

from harness import Panel, load, main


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


def test_the_menu_follows_the_keys():
    load("evdev")
    panel = Panel("mcp23017")
    menu = subprocess.Popen(["bash", "-c", recipe("recipes", "items=(")], text=True,
                            stdout=subprocess.PIPE, start_new_session=True)
    for pins, shown in (4, "> Restart"), (8, "> Status"), (8, "> Shutdown"), (1, "> Shutdown"):
        time.sleep(1)
        panel.inject(f"press {pins}")
        time.sleep(0.5)
        panel.inject("press 0")
        panel.shows(shown)
    assert menu.stdout.readline() == "Shutdown\n"
    os.killpg(menu.pid, 9)


main()
