#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Runs the host's tests of lcdctl again, on one that was built with musl."""

import os
import subprocess
import sys
from pathlib import Path

from tap import Result, report


def passes(name: str) -> Result:
    done = subprocess.run(Path(__file__).with_name(f"test-{name}.py"), text=True,
                          stdout=subprocess.PIPE, env={**os.environ, "LCDCTL_BUILD": "musl"})
    failures = [line for line in done.stdout.splitlines() if line.startswith("not ok")]
    return f"test-{name} passes with musl", (0, []), (done.returncode, failures)


sys.exit(report([passes(name) for name in ("doctor", "etc", "options", "setup")]))
