#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""The help, the man page and the completion must name the options that lcdctl takes."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from machine import LCDCTL
from tap import Result, report

SOURCE = Path(__file__).resolve().parent.parent.parent / "tools/lcdctl"
os.environ["ASAN_OPTIONS"] = "detect_leaks=0"  # lcdctl frees no memory
PLACE = "--row --column --centre --right"
TIME = "--for --priority --blink"
EVERYWHERE = {"--device", "--help", "--version"}


def options_in(text: str) -> set[str]:
    text = text.replace("PLACE", PLACE).replace("TIME", TIME)
    return set(re.findall(r"--[a-z-]+", text)) - EVERYWHERE


def completed(*words: str) -> set[str]:
    script = '. "$0"; COMP_WORDS=(lcdctl "$@") COMP_CWORD=$#; _lcdctl; echo "${COMPREPLY[*]}"'
    return set(subprocess.check_output(["bash", "-c", script, SOURCE / "lcdctl.bash", *words],
                                       text=True).split())


def takes(command: str, option: str) -> bool:
    said = subprocess.run([LCDCTL, "-d", "/nonexistent/lcd", command, option, "11"],
                          capture_output=True, text=True).stderr
    return "takes no" not in said and "no option" not in said


def results() -> Iterator[Result]:
    usages = dict(re.findall(r"^  ([a-z]+)(.*(?:\n {10}.*)*)",
                             subprocess.check_output([LCDCTL, "help"], text=True), re.M))
    page = (SOURCE / "lcdctl.1").read_text().replace("\\-", "-")
    entries = re.findall(r"^\.TP\n\.B[RI]? ([a-z]+)(.*)", page, re.M)
    every_option = options_in(" ".join(usages.values()))

    yield "the help has the commands", True, {"print", "run", "doctor"} < set(usages)
    yield "the man page has the same", set(usages), {name for name, _ in entries}
    yield "so has the completion", set(usages), completed("") - EVERYWHERE - {"help"}
    for command, usage in usages.items():
        expected = options_in(usage)
        yield (f"{command} in lcdctl, the man page and the completion", [expected] * 3, [
            {option for option in every_option if takes(command, option)},
            options_in(" ".join(line for name, line in entries if name == command)),
            completed(command, "--") - EVERYWHERE])


if __name__ == "__main__":
    sys.exit(report(list(results())))
