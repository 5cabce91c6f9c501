# SPDX-License-Identifier: GPL-2.0
"""Runs a script with the hook in place, or has every script of this Python start with it."""

import os
import runpy
import site
import sys

USAGE = """usage: python3 -m gpiolcd.compat SCRIPT [ARGUMENT...]
       python3 -m gpiolcd.compat -m MODULE [ARGUMENT...]
       python3 -m gpiolcd.compat --enable | --disable"""
STARTUP = os.path.join(os.path.dirname(os.path.abspath(__file__)), "startup")

# Python runs a line of such a file if it begins with "import". This one is harmless once
# gpiolcd has been removed.
PTH = f"""# From "python3 -m gpiolcd.compat --enable". To undo that, delete this file.
import os, sys; os.path.exists({os.path.join(STARTUP, "gpiolcd_hook.py")!r}) and \
(sys.path.insert(0, {STARTUP!r}), __import__("gpiolcd_hook"), sys.path.pop(0))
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


def install_hook() -> None:
    """For this Python, and for those that it starts."""
    os.environ["GPIOLCD_COMPAT"] = "1"
    others = [entry for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep)
              if entry not in ("", STARTUP)]
    os.environ["PYTHONPATH"] = os.pathsep.join([STARTUP, *others])
    sys.path.insert(0, STARTUP)
    __import__("gpiolcd_hook")
    del sys.path[0]


def main() -> None:
    del sys.argv[0]
    if sys.argv in (["--enable"], ["--disable"]):
        switch(sys.argv == ["--enable"])
    elif len(sys.argv) > 1 and sys.argv[0] == "-m":
        del sys.argv[0]
        install_hook()
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    elif not sys.argv or sys.argv[0].startswith("-"):
        sys.exit(USAGE)
    elif not os.path.isfile(sys.argv[0]):
        sys.exit(f"gpiolcd.compat: there is no file {sys.argv[0]}")
    else:
        install_hook()
        # Python has put the working directory here, where it would have put the script's.
        sys.path[0] = os.path.dirname(os.path.realpath(sys.argv[0]))
        runpy.run_path(sys.argv[0], run_name="__main__")


if __name__ == "__main__":
    main()
