# SPDX-License-Identifier: GPL-2.0
"""The hardware of the whole system, and the runner for the tests of one boot."""

import sys
import time
import traceback
from pathlib import Path

from harness import SIM, Panel, run
from manual import type_in

CONF = Path("/etc/gpiolcd.conf")
OLD_RULE = Path("/etc/udev/rules.d/61-gpiolcd-setup.rules")


class Wired(Panel):
    """The panel with that number, which /srv/hardware or plug() has made."""

    def __init__(self, number):
        self.id = number

    @property
    def bus(self):
        adapter, = Path(f"/sys/devices/platform/gpiolcd-sim.{self.id}").glob("i2c-*")
        return int(adapter.name[4:])

    def plug(self, words):
        (SIM / "control").write_text(f"add {self.id} {words}")
        run("udevadm settle")
        return self

    def unplug(self):
        (SIM / "control").write_text(f"remove {self.id}")
        run("udevadm settle")

    def comes_to_show(self, text, seconds=20):
        """Waits until the text is a part of what the panel shows."""
        assert wait(lambda: text in self.glass(), seconds), f"{self.glass()!r} lacks {text!r}"

    def is_display(self, number):
        type_in(f"echo I am {number} >/dev/lcd{number}")
        self.shows(f"I am {number}")

    def press(self, key):
        self.inject(f"press {1 << ['select', 'right', 'down', 'up', 'left'].index(key)}")
        time.sleep(0.1)
        self.inject("press 0")
        time.sleep(0.9)


def wait(condition, seconds=20):
    end = time.monotonic() + seconds
    while not (met := condition()) and time.monotonic() < end:
        time.sleep(0.25)
    return met


def wire_for_next_boot(*lines):
    """Buses get their numbers in the order of these lines."""
    Path("/srv/hardware").write_text("".join(f"{line}\n" for line in lines))


def no_panel_has_seen_a_timing_violation():
    for counts in SIM.glob("panel*/breaches"):
        assert not any(map(int, counts.read_text().split()[1::2])), counts.read_text()


def main(**stages):
    """Runs the tests of the stage that the command line names. They build on each other."""
    tests = stages[sys.argv[1]]
    print(f"\n1..{len(tests)}", flush=True)
    for number, test in enumerate(tests, 1):
        try:
            test()
            no_panel_has_seen_a_timing_violation()
            result = "ok"
        except Exception:
            print(*(f"# {line}" for line in traceback.format_exc().splitlines()), sep="\n")
            result = "not ok"
        print(result, number, test.__name__.replace("_", " "), flush=True)
