# SPDX-License-Identifier: GPL-2.0
"""Some scripts find their panel by running i2cdetect, which shows UU where a driver has it.

Their command is made to run this file, which runs i2cdetect and puts our addresses back.
"""

from __future__ import annotations

import functools
import re
import shlex
import subprocess
import sys

_COMMAND = re.compile(r"(?<![^\s;|&(])((?:[\w/]*/)?i2cdetect)(?=\s|$)")


@functools.cache
def install() -> None:
    from .. import _wiring
    from . import NOT_OURS, Foreign, divert

    def wrapper() -> list[str]:
        ours = [f"{wiring.bus}:{address:02x}" for wiring in _wiring.displays()
                for address in (wiring.address, wiring.light_address) if address]
        return [sys.executable, "-I", __file__, ",".join(ours)] if ours else []

    def start(self: Foreign, args: Foreign = "", *rest: object, **options: Foreign) -> object:
        first = args[0] if isinstance(args, (list, tuple)) and args else args
        if (not isinstance(first, str) or not _COMMAND.search(first) or __file__ in first
                or not wrapper()):
            return NOT_OURS
        if options.get("shell"):
            args = _COMMAND.sub(lambda found: f"{shlex.join(wrapper())} {found[1]}", first)
        else:
            args = [*wrapper(), *([args] if args is first else args)]
        return subprocess.Popen.__init__(self, args, *rest, **options)  # type: ignore[call-overload]

    divert(subprocess.Popen, "__init__", start)


def main(ours: str, *command: str) -> int:
    """The first argument is like 1:27,1:60: the bus and the address of each of our chips."""
    try:
        done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    except OSError as error:
        print(f"{command[0]}: {error.strerror}", file=sys.stderr)
        return 127

    table = done.stdout
    bus = next((word for word in command[1:] if word.isdigit()), None)
    for address in re.findall(rf"\b{bus}:(..)", ours):
        table = re.sub(rf"(?m)^({address[0]}0:(?:...){{{int(address[1], 16)}}} )UU",
                       rf"\g<1>{address}", table)
    print(table, end="")
    return done.returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
