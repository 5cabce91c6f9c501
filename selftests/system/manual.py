# SPDX-License-Identifier: GPL-2.0
"""Takes commands from the README and the manual, and types them as the ordinary user.

In the manual, a block after "::" holds shell commands, and any other has a code-block directive.
A command that cannot run here is marked in its page by a comment: not run "ITS START": REASON.
"""

import contextlib
import os
import pwd
import re
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

SOURCE = Path("/srv/gpiolcd")
TYPED = Path("/srv/typed")
HOME = Path("/home/user")
FENCED = re.compile(r"^```(\w+)\n(.*?)^```", re.M | re.S)
INDENTED = re.compile(r"^( *)(?:\.\. code-block:: (\w+)|(?!\.\. )(?:\S.*)?::)\n\n"
                      r"((?:\1 {4}.*\n|\n)+)", re.M)


def text_of(page):
    return (SOURCE / ("README.md" if page == "README" else f"Documentation/{page}.rst")).read_text()


def blocks_of(page):
    """Each block of the page, as its language and its text."""
    if page == "README":
        return FENCED.findall(text_of(page))
    return [(language or "sh", textwrap.dedent(text).strip() + "\n")
            for _, language, text in INDENTED.findall(text_of(page))]


def bare(line):
    return re.sub(r"\s+# .*", "", line).strip()


def block(page, words, lines=slice(None)):
    """The one block of that page with these words in it, or some of its lines."""
    found = [text for _, text in blocks_of(page) if words in text]
    assert len(found) == 1, f"{page} has {len(found)} blocks with {words!r}"
    chosen = found[0].splitlines()[lines]
    with TYPED.open("a") as typed:
        typed.writelines(f"{bare(line)}\n" for line in chosen)
    return "\n".join(chosen).replace("ADDRESS", f"file://{SOURCE}") + "\n"


def line(page, words):
    """The one line with these words in it."""
    (text, number), = ((text, number) for _, text in blocks_of(page)
                       for number, each in enumerate(text.splitlines()) if words in each)
    return block(page, text, slice(number, number + 1))


def quoted(page, words):
    """The command with these words in it that stands within a sentence or a table."""
    found, = {text for text in re.findall(r"``(.+?)``", text_of(page), re.S) if words in text}
    return found


def never_typed():
    """The lines of commands and programs that no test has taken, and that are not marked."""
    typed = {"", *TYPED.read_text().splitlines()}
    for page in "README", *(path.stem for path in SOURCE.glob("Documentation/*.rst")):
        marked = tuple(re.findall(r'(?:\.\.|<!--) not run "(.+?)": \w', text_of(page)))
        yield from (f"{page}: {each}" for language, text in blocks_of(page) if language != "text"
                    for each in map(bare, text.splitlines())
                    if each not in typed and not each.startswith(marked))


def login(commands, folder=HOME, **options):
    """Each command gets a new login, so the groups are those that the user has by now."""
    user = pwd.getpwnam("user")
    return subprocess.Popen(
        ["bash", "--login", "-e", "-o", "pipefail", "-c", commands], cwd=folder, user=user.pw_uid,
        group=user.pw_gid, extra_groups=os.getgrouplist("user", user.pw_gid), text=True,
        env={"HOME": str(HOME), "USER": "user", "LOGNAME": "user", "LANG": "C.UTF-8"},
        stdin=subprocess.PIPE, start_new_session=True, **options)


def type_in(commands, answers="", status=0, folder=HOME):
    """Returns all that was printed. The answers have a space between them."""
    shell = login(commands, folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    said = shell.communicate("".join(f"{answer}\n" for answer in answers.split()))[0]
    assert shell.returncode == status, f"{commands}\nended with {shell.returncode}:\n{said}"
    return said


@contextlib.contextmanager
def running(commands, **options):
    """For commands that do not end by themselves."""
    shell = login(commands, **options)
    try:
        yield shell
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(shell.pid, signal.SIGKILL)
        shell.wait()


def save(name, text):
    """Writes a file of the user's."""
    type_in(f"mkdir -p $(dirname {name}); cat >{name} <<'END'\n{text}END\nchmod +x {name}")


if __name__ == "__main__":
    # usage: manual.py FOLDER PAGE WORDS, to type one line
    print(type_in(line(*sys.argv[2:]), "y", folder=sys.argv[1]))
