# SPDX-License-Identifier: GPL-2.0
"""Runs a script with the hook in place, or has every script of this Python start with it.

It imports nothing of the package, so a Python that lacks that can run this folder as a script.
"""

import os
import re
import site
import sys

FOLDER = os.path.dirname(os.path.abspath(__file__))
USAGE = f"""usage: python3 -m gpiolcd.compat SCRIPT [ARGUMENT...]
       python3 -m gpiolcd.compat -m MODULE [ARGUMENT...]
       python3 -m gpiolcd.compat --enable | --disable
In a virtual environment, begin with: python {FOLDER}"""
STARTUP = os.path.join(FOLDER, "startup")

# Python runs a line of such a file if it begins with "import". This one is harmless once
# gpiolcd has been removed. It is in ASCII, since Python does not start if it cannot decode it.
PTH = f"""# From "python3 -m gpiolcd.compat --enable". To undo that, delete this file.
import os, sys; folder = os.fsdecode({os.fsencode(STARTUP)!r}); \
os.path.exists(folder + "/gpiolcd_hook.py") and \
(sys.path.insert(0, folder), __import__("gpiolcd_hook"), sys.path.pop(0))
"""


def switch(on: bool) -> None:
    path = os.path.join(site.getsitepackages()[0], "gpiolcd-compat.pth")
    if not on and not os.path.exists(path):
        print(f"It is not enabled: there is no {path}.")
        return

    try:
        if on:
            os.makedirs(os.path.dirname(path), exist_ok=True)
            with open(f"{path}.new", "w") as draft:
                draft.write(PTH)
            os.chmod(draft.name, 0o644)
            os.replace(draft.name, path)
        else:
            os.remove(path)
    except OSError as error:
        hint = "; run it with sudo" if isinstance(error, PermissionError) else ""
        sys.exit(f"gpiolcd.compat: cannot change {path}: {error.strerror}{hint}")

    print(f"Wrote {path}.\nEvery script of {sys.executable} now draws through gpiolcd. "
          "To undo that, use --disable, or delete the file." if on else f"Removed {path}.")


def python_options() -> list[str]:
    """Those that this Python was given, less the three that would keep it from the hook."""
    with open("/proc/self/cmdline", "rb") as file:
        words = os.fsdecode(file.read()).split("\0")[1:-len(sys.argv)]
    # The last words name this program: as its folder, or after -m, which may have company.
    last = words.pop()
    if last == __package__:
        last = words.pop()
    words += re.findall(r"^(-\w*?)m", last)
    letters = re.compile("-[bBdEiIOPqsSuvx]+")
    words = [re.sub("[EIS]", "", word) if letters.fullmatch(word) else word for word in words]
    return [word for word in words if word != "-"]


def run(arguments: list[str]) -> None:
    """Becomes a new Python, so that the script finds all as it would with no gpiolcd.

    PYTHONPATH leads that one to the hook, and also those that it starts.
    """
    others = [entry for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep)
              if entry not in ("", STARTUP)]
    os.environ.update(GPIOLCD_COMPAT="1", PYTHONPATH=os.pathsep.join([STARTUP, *others]))
    os.execv(sys.executable, [sys.executable, *python_options(), *arguments])


def main() -> None:
    arguments = sys.argv[1:]
    if arguments in (["--enable"], ["--disable"]):
        switch(arguments == ["--enable"])
    elif len(arguments) > 1 and arguments[0] == "-m":
        run(arguments)
    elif not arguments or arguments[0].startswith("-"):
        sys.exit(USAGE)
    elif not os.path.isfile(arguments[0]):
        sys.exit(f"gpiolcd.compat: there is no file {arguments[0]}")
    else:
        run(arguments)


if __name__ == "__main__":
    main()
