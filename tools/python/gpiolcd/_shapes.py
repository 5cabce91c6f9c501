# SPDX-License-Identifier: GPL-2.0
"""The large digits. They are those of lcdctl big, and a test holds the two together."""

_SIGNS = "0123456789:_.- °%CF"
_DOTS = ":_."
# By height, and by whether they are the narrow ones: each row of each of the signs.
_FONTS = {
    (2, False): (
        "█▔█|  █|⚌⚌█|⚌⚌█|█▂█|█⚌⚌|█⚌⚌|▔▔█|█⚌█|█⚌█|•| | |▂▂▂|   |█⚌█| |█▔▔|█⚌⚌",
        "█▂█|  █|█▂▂|▂▂█|  █|▂▂█|█▂█|  █|█▂█|▂▂█|•| |.|   |   |   |%|█▂▂|█  ",
    ),
    (2, True): (
        "⊓|⎹|⊐|⊐|⊔|⊏|⊏|⊓|▯|▯|·| | |▁| |▯| |⌈|⊏",
        "⊔|⎹|⌊|⌋|⎹|⌋|⊔|⎹|⊔|⌋|·| |.| | | |%|⌊|▏",
    ),
    (4, False): (
        "█▀█|  █|▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█| | | |   |   |█▀█| |█▀▀|█▀▀",
        "█ █|  █|▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|•| | |▄▄▄|   |█▄█| |█  |█▄▄",
        "█ █|  █|█  |  █|  █|  █|█ █|  █|█ █|  █|•| | |   |   |   | |█  |█  ",
        "▀▀▀|  ▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀| | |▄|   |   |   |%|▀▀▀|▀  ",
    ),
    (4, True): (
        "▛▜| ▐|▀▜|▀▜|▌▐|▛▀|▛▀|▀▜|▛▜|▛▜| | | |  |  |▛▜| |▛▀|▛▀",
        "▌▐| ▐|▄▟|▄▟|▙▟|▙▄|▙▄| ▐|▙▟|▙▟|·| | |▄▄|  |▙▟| |▌ |▙▄",
        "▌▐| ▐|▌ | ▐| ▐| ▐|▌▐| ▐|▌▐| ▐|·| | |  |  |  | |▌ |▌ ",
        "▙▟| ▐|▙▄|▄▟| ▐|▄▟|▙▟| ▐|▙▟|▄▟| | |.|  |  |  |%|▙▄|▌ ",
    ),
}


def _draw(text: str, height: int, narrow: bool) -> list[str]:
    spaced = not (narrow and height == 2)
    gaps = [" " * (spaced and sign not in _DOTS and after not in _DOTS)
            for sign, after in zip(text, text[1:] + _DOTS)]
    return ["".join(row.split("|")[_SIGNS.index(sign)] + gap for sign, gap in zip(text, gaps))
            for row in _FONTS[height, narrow]]


def big(text: str, height: int, room: int) -> list[str]:
    """The rows of the text, in the narrow digits if the usual ones need more than the room."""
    if set(text) - set(_SIGNS):
        raise ValueError(f"big draws only digits, spaces and : _ . - ° % C F, not {text!r}")
    for narrow in False, True:
        rows = _draw(text, height, narrow)
        if len(rows[0]) <= room:
            return rows
    raise ValueError(f"{text!r} is {len(rows[0])} columns wide, and there are only {room}")
