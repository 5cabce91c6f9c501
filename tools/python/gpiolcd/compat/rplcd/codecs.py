# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.codecs, where RPLCD is not installed.

Our CharLCD needs no codec, since the driver knows the chip's characters. These give the codes
of the characters that a ROM has at their own number, and a space for any other.
"""

CR, LF = -1, -2

_ASCII = {chr(code) for code in range(0x20, 0x7F)}
# Scripts count on chr(223) and chr(255) being the degree sign and the block of the commonest ROM.
OWN_CODE = {"A00": _ASCII - set("\\~"), "A02": _ASCII | set("\xdf\xff"), "ST0B": _ASCII - {"`"}}


class Codec:
    _own_code = _ASCII

    def encode(self, input_: str) -> list[int]:
        return [ord(ch) if ch in self._own_code or ch < "\b" else {"\r": CR, "\n": LF}.get(ch, 0x20)
                for ch in input_]


class A00Codec(Codec):
    _own_code = OWN_CODE["A00"]


class A02Codec(Codec):
    _own_code = OWN_CODE["A02"]


class ST0BCodec(Codec):
    _own_code = OWN_CODE["ST0B"]
