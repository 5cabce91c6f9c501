# SPDX-License-Identifier: GPL-2.0
"""Some scripts find their panel by running i2cdetect, which shows UU where a driver has it.

Their command is made to run this file, which runs i2cdetect and puts our addresses back.
"""

from __future__ import annotations

import sys

# The program's name where a shell takes it for a command, and not for an argument.
_COMMAND = r"((?:^|[;|&(`\n])\s*)((?:sudo\s+)?(?:[\w/]*/)?i2cdetect)(?=\s|$)"


def _rewritten(command: object, shell: object) -> object:
    """The command with this file in front of i2cdetect, or None if it is to stay as it is."""
    words = list(command) if isinstance(command, (list, tuple)) else [command]
    if not any(isinstance(word, str) and "i2cdetect" in word for word in words[:2]):
        return None
    import re
    import shlex

    from .. import _wiring
    ours = [f"{wiring.bus}:{address:02x}" for wiring in _wiring.displays()
            for address in (wiring.address, wiring.light_address) if address]
    wrapper = [sys.executable, "-I", __file__, ",".join(ours)]
    if not ours or not shell:
        program = " ".join(map(str, words[:2 if words[0] == "sudo" else 1]))
        return [*wrapper, *words] if ours and re.fullmatch(_COMMAND, program) else None

    def replace(found: re.Match[str]) -> str:
        before = found.string[:found.start(2)]
        is_quoted = before.count("'") % 2 or before.count('"') % 2
        return found[0] if is_quoted else f"{found[1]}{shlex.join(wrapper)} {found[2]}"
    return re.sub(_COMMAND, replace, words[0]) if len(words) == 1 else None


def adapt(module: object) -> None:
    """Takes the module os, or subprocess."""
    from . import NOT_OURS, divert

    def system(command: object) -> object:
        return real(new) if (new := _rewritten(command, True)) else NOT_OURS

    def start(self: object, args: object = "", *rest: object, **options: object) -> object:
        new = _rewritten(args, options.get("shell"))
        return real(self, new, *rest, **options) if new else NOT_OURS

    if popen := getattr(module, "Popen", None):
        real = popen.__init__
        divert(popen, "__init__", start)
    elif real := getattr(module, "system", None):
        divert(module, "system", system)


def main(ours: str, *command: str) -> int:
    """The first argument is like 1:27,1:60: the bus and the address of each of our chips."""
    import re
    import subprocess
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
