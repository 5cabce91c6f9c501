#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The make targets that image builders and other distributions use, on a copy of the source."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tap import Result, report

TOP = Path(__file__).resolve().parents[2]


def make(work: Path, *words: str) -> None:
    subprocess.run(["make", "-s", "-C", work / "source", *words], check=True,
                   env={"PATH": os.environ["PATH"]}, stdout=sys.stderr)


def files(folder: Path) -> list[str]:
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*"))


def cleaning(work: Path) -> Iterator[Result]:
    for title, names in (("a kernel's build folder", [".config", "tools/objtool/objtool"]),
                         ("any other folder", ["notes", "tools/obj/mine.o", "overlays/mine.dtbo"])):
        out = Path(tempfile.mkdtemp(dir=work))
        for name in names:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            (out / name).touch()
        before = files(out)
        make(work, f"O={out}", "overlays", *["tools", "CFLAGS=-O0"] * (".config" not in names))
        make(work, f"O={out}", "clean")
        yield f"clean leaves {title} as it was", before, files(out)
    yield "and removes what was built instead", False, (work / "source/build").exists()


def staging(work: Path) -> Iterator[Result]:
    words = "install-tools", "CFLAGS=-O0", f"DESTDIR={work}/image"
    make(work, *words, "PREFIX=/opt/lcd")
    yield ("the tools are built again for another compiler", 2, subprocess.run(
        ["make", "-C", work / "source", *words, "CC=false"], capture_output=True).returncode)
    make(work, "uninstall", f"DESTDIR={work}/image")
    yield ("uninstall finds the PREFIX by itself", [],
           [path for path in (work / "image").rglob("*") if path.is_file()])

    (work / "my").mkdir()
    subprocess.run(["make", "-C", work / "source", "install-python", f"DESTDIR={work}/my image"],
                   capture_output=True)
    yield "a path with a space removes no folder", True, (work / "my").exists()


def python_folders(work: Path) -> Iterator[Result]:
    """A virtual environment's Python, like Fedora's, does not look in Debian's folder."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", work / "venv"], check=True)
    make(work, "install-python", f"PYTHON={work}/venv/bin/python", f"DESTDIR={work}/other")
    shutil.copytree(f"{work}/other{work}/venv", work / "venv", dirs_exist_ok=True)
    yield ("another Python than Debian's gets the package where it looks", 0,
           subprocess.call([work / "venv/bin/python", "-I", "-c", "import gpiolcd"]))
    make(work, "install-python", f"DESTDIR={work}/root")
    yield ("Debian's gets it in the folder for all versions", True,
           (work / "root/usr/lib/python3/dist-packages/gpiolcd").is_dir())


with tempfile.TemporaryDirectory() as folder:
    shutil.copytree(TOP, f"{folder}/source", ignore=shutil.ignore_patterns(
        ".git", "build", "selftests", "Documentation", "*.o", "*.ko"))
    sys.exit(report([result for check in (cleaning, staging, python_folders)
                     for result in check(Path(folder))]))
