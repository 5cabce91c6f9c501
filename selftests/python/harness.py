# SPDX-License-Identifier: GPL-2.0
"""Simulated panels for tests in Python, and a runner for those tests."""

import contextlib
import ctypes
import io
import itertools
import os
import subprocess
import sys
import traceback
from pathlib import Path

SIM = Path("/sys/kernel/debug/gpiolcd-sim")
HEART = [0, 10, 31, 31, 14, 4, 0, 0]
U8, U32, U64 = ctypes.c_uint8, ctypes.c_uint32, ctypes.c_uint64


def fields(kind, names):
    return [(name, kind) for name in names.split()]


class State(ctypes.Structure):
    """As struct sim_state in drivers/sim/state.h."""
    _fields_ = [
        *fields(U64, "ready_at changed_at fault_at idle_us settle_ns"),
        *fields(U32, "rows cols backlight color contrast half_byte function pending_fault"),
        ("breaches", U32 * 9),
        *fields(U32, "strobes last_pulse_ns writes data_writes clears rw_rises light_rises"),
        *fields(U32, "transfers wire_bits longest_message changes morphs cursor_moves"),
        ("codes", U8 * 160), ("pixels", U8 * 11 * 160),
        *fields(U8, "cursors cursor underline blink"),
        ("ddram", U8 * 128 * 2), ("cgram", U8 * 64 * 2),
    ]


panels = []
numbers = itertools.count(64)


class Panel:
    """A simulated panel that these words describe, and its display if it has one."""

    def __init__(self, words=""):
        self.id = next(numbers)
        self.excused = 0
        (SIM / "control").write_text(f"add {self.id} {words}")
        panels.append(self)
        self.device = Path(f"/sys/devices/platform/gpiolcd-sim.{self.id}")
        self.bus = next((int(path.name[4:]) for path in self.device.glob("i2c-*")), None)
        for pattern in "gpiolcd.*/gpiolcd/lcd*", "i2c-*/*/gpiolcd/lcd*":
            for self.sysfs in self.device.glob(pattern):  # noqa: B020
                self.node = f"/dev/{self.sysfs.name}"
                self.sync()

    def sync(self):
        """Waits until the panel shows all that was written."""
        with open(self.node, "rb") as node:
            os.fsync(node.fileno())

    @property
    def state(self):
        data = (SIM / f"panel{self.id}/state").read_bytes()
        assert len(data) == ctypes.sizeof(State), "State differs from state.h"
        return State.from_buffer_copy(data)

    def glass(self):
        """The rows with | between them, less the blanks at their ends. Other codes are <df>."""
        state = self.state
        cells = [chr(code) if 32 <= code <= 125 and code != 124 else f"<{code:02x}>"
                 for code in state.codes]
        return "|".join("".join(cells[row * state.cols:][:state.cols]).rstrip(" ")
                        for row in range(state.rows)).rstrip("|")

    def shows(self, text):
        assert self.glass() == text, f"the glass has {self.glass()!r}, not {text!r}"

    def pixels(self, cell):
        return list(self.state.pixels[cell][:8])

    def inject(self, command):
        (SIM / f"panel{self.id}/control").write_text(command)

    def excuse_breaches(self):
        self.excused = sum(self.state.breaches)

    def unplug(self):
        (SIM / "control").write_text(f"remove {self.id}")
        panels.remove(self)

    def unbind(self):
        (self.sysfs / "device/driver/unbind").write_text(self.sysfs.parents[1].name)


@contextlib.contextmanager
def raises(kind, text=""):
    try:
        yield
    except kind as error:
        assert text in str(error), f"{error!r} does not say {text!r}"
    else:
        raise AssertionError(f"no {kind.__name__}")


def run(command):
    """Runs a shell command, which has to succeed, and returns its output."""
    done = subprocess.run(command, shell=True, stdout=subprocess.PIPE, text=True)
    assert done.returncode == 0, f"{command} ended with {done.returncode}: {done.stdout}"
    return done.stdout


def start(command):
    """Starts a shell command, or a list of arguments, in a process group of its own."""
    return subprocess.Popen(command, shell=isinstance(command, str), stderr=subprocess.PIPE,
                            text=True, start_new_session=True)


def load(*modules):
    for module in modules:
        name, *parameters = module.split()
        if not Path("/sys/module", name.replace("-", "_")).exists():
            subprocess.run(["insmod", f"/modules/{name}.ko", *parameters], check=True)


def run_alone(test):
    """Returns whether it has passed. A test gets a process and panels of its own."""
    if not (pid := os.fork()):
        try:
            test()
            for panel in panels:
                assert sum(panel.state.breaches) == panel.excused, list(panel.state.breaches)
        except BaseException:
            with io.StringIO(traceback.format_exc()) as lines:
                print(*(f"# {line}" for line in lines), sep="", flush=True)
            os._exit(1)
        os._exit(0)

    passed = os.waitpid(pid, 0)[1] == 0
    for panel in SIM.glob("panel*"):
        (SIM / "control").write_text(f"remove {panel.name[5:]}")
    return passed


def main():
    """Runs the functions of the program whose names begin with test_."""
    tests = {name[5:]: test for name, test in vars(sys.modules["__main__"]).items()
             if name.startswith("test_")}
    load("gpiolcd", "gpiolcd-sim panel=none")
    print(f"1..{len(tests)}", flush=True)
    for number, (name, test) in enumerate(tests.items(), 1):
        print(f"{'ok' if run_alone(test) else 'not ok'} {number} {name}", flush=True)
