#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A program that uses no display runs under gpiolcd.compat as it does without.

Each Python here is a new virtual environment, which lacks the package, as a user's would.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tap import Result, report

TOP = Path(__file__).resolve().parents[2]
PYTHONS_OWN = "os", "io", "fcntl", "subprocess", "site", "runpy", "importlib"
STUBS = "smbus", "smbus2", "pigpio", "lgpio", "wiringpi", "gpiod", "RPLCD", "gpiolcd"
PROGRAMS = {
    "has stubs with the names of libraries": f"""
import fcntl, {", ".join(STUBS)}
for stub in {", ".join(STUBS)}:
    print(stub.SMBus().open(1), stub.pi, type(stub.__loader__).__name__)
try:
    fcntl.ioctl(open("/dev/null"), 0x703, 0x27)
except OSError as error:
    print(error)""",
    "keeps ioctl in a class": """
import fcntl, os, termios
class Port:
    ioctl = fcntl.ioctl
print(Port().ioctl(os.pipe()[0], termios.FIONREAD, bytes(4)))""",
    "goes to its own folder, and pickles in a late thread": """
import os, pickle, sys, threading, time
class Mine: pass
os.chdir(os.path.dirname(__file__))
print(sys.argv, sys.path, sys.flags.optimize, sys.stdout.write_through)
threading.Thread(target=lambda: (time.sleep(0.2), print(pickle.dumps(Mine())))).start()""",
    "fails": "def fail():\n    open('/no/such/file')\nfail()",
}


def run(work: Path, *command: object) -> str:
    done = subprocess.run(list(map(str, command)), cwd=work, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace",
                          env={"PATH": os.environ["PATH"], "LC_ALL": "C", "HOME": str(work)})
    return f"{done.stdout}status {done.returncode}"


def verdicts(work: Path, python: Path, name: str) -> set[str]:
    """A line for each test that has passed, failed or been skipped."""
    said = run(work, python, "-m", "test", "--verbose", f"test_{name}")
    return set(re.findall(r"^test\w+ \(.*\) \.\.\. (?:ok|skipped)|^(?:ERROR|FAIL): .*", said, re.M))


def check(work: Path) -> list[Result]:
    compat = shutil.copytree(TOP / "tools/python/gpiolcd", work / "josé/gpiolcd") / "compat"
    plain, enabled = pythons = [work / f"{name}/bin/python" for name in ("plain", "enabled")]
    for python in pythons:
        run(work, sys.executable, "-m", "venv", "--without-pip", python.parents[1])
    run(work, enabled, compat, "--enable")
    # test_site skips a test if any such file has an import, so both Pythons get one.
    (next(work.glob("plain/lib/*/site-packages")) / "idle.pth").write_text("import sys\n")
    results: list[Result] = [("a Python starts with the hook from below josé/, in the C locale",
                              "status 0", run(work, enabled, "-c", "import gpiolcd_hook"))]

    (work / "mine").mkdir()
    for name in STUBS:
        (work / f"mine/{name}.py").write_text(
            "pi = 3\nclass SMBus:\n    def open(self, bus): return __name__")
    for title, text in PROGRAMS.items():
        (work / "mine/it.py").write_text(text)
        wanted = run(work, plain, "-uO", "mine/it.py", "-x")
        results += [(f"a program that {title}, {how}", wanted,
                     run(work, python, "-uO", *words, "mine/it.py", "-x").replace(how, "plain"))
                    for how, python, *words in (("enabled", enabled), ("started", plain, compat))]

    with ThreadPoolExecutor(4) as pool:
        runs = [[pool.submit(verdicts, work, python, name) for python in pythons]
                for name in PYTHONS_OWN]
    for name, (alone, hooked) in zip(PYTHONS_OWN, runs):
        results.append((f"Python's own test_{name} gives the same {len(alone.result())} verdicts",
                        (True, set()), (bool(alone.result()), alone.result() ^ hooked.result())))
    return results


with tempfile.TemporaryDirectory() as folder:
    sys.exit(report(check(Path(folder))))
