#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Applies dtoverlay lines to a device tree, as the firmware of a Raspberry Pi does.

usage: overlay.py BASE.dtb RESULT.dtb OVERLAY-DIRECTORY LINE...

A LINE is what follows "dtoverlay=". Only the kinds of parameter that our
overlays use are known, and any other is an error.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import libfdt  # type: ignore

SWITCH_WORDS = {"on": 1, "yes": 1, "true": 1, "off": 0, "no": 0, "false": 0}


def cell(data: bytes, offset: int = 0) -> int:
    return int.from_bytes(data[offset:offset + 4], "big")


def cells(data: bytes) -> list[int]:
    return [cell(data, offset) for offset in range(0, len(data), 4)]


def text(data: bytes, offset: int = 0) -> str:
    return data[offset:data.index(0, offset)].decode()


@dataclass(eq=False)
class Node:
    name: str
    props: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((node for node in self.children if node.name == name), None)

    def at(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            found = node.child(name)
            if not found:
                raise ValueError(f"there is no node {path}")
            node = found
        return node

    def walk(self) -> Iterator["Node"]:
        yield self
        for node in self.children:
            yield from node.walk()

    def by_phandle(self, phandle: int) -> "Node":
        return next(node for node in self.walk() if node.phandle() == phandle)

    def phandle(self) -> int:
        return cell(self.props.get("phandle", b""))

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.props.get(name, b"").ljust(offset + 4, b"\0")
        self.props[name] = old[:offset] + value.to_bytes(4, "big") + old[offset + 4:]


def read(path: Path) -> Node:
    fdt = libfdt.Fdt(path.read_bytes())

    def take(at: int) -> Node:
        node = Node(fdt.get_name(at))
        offset = fdt.first_property_offset(at, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            prop = fdt.get_property_by_offset(offset)
            node.props[prop.name] = bytes(prop)
            offset = fdt.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
        offset = fdt.first_subnode(at, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            node.children.append(take(offset))
            offset = fdt.next_subnode(offset, libfdt.QUIET_NOTFOUND)
        return node

    return take(0)


def write(root: Node, path: Path) -> None:
    writer = libfdt.FdtSw()
    writer.finish_reservemap()

    def put(node: Node) -> None:
        with writer.add_node(node.name):
            for name, value in node.props.items():
                writer.property(name, value)
            for child in node.children:
                put(child)

    put(root)
    fdt = writer.as_fdt()
    fdt.pack()
    path.write_bytes(fdt.as_bytearray())


def link(overlay: Node, base: Node) -> None:
    """Moves the overlay's phandles above those of the base, and resolves its labels."""
    shift = max(node.phandle() for node in base.walk())

    def shift_references(fixups: Node, node: Node) -> None:
        for name, offsets in fixups.props.items():
            for offset in cells(offsets):
                node.set_cell(name, offset, cell(node.props[name], offset) + shift)
        for below in fixups.children:
            shift_references(below, node.at(below.name))

    for node in overlay.walk():
        if node.phandle():
            node.set_cell("phandle", 0, node.phandle() + shift)
    shift_references(overlay.at("__local_fixups__"), overlay)

    for label, places in overlay.at("__fixups__").props.items():
        phandle = base.at(text(base.at("__symbols__").props[label])).phandle()
        for place in places.decode().rstrip("\0").split("\0"):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)


def number(value: str) -> int:
    return SWITCH_WORDS[value] if value in SWITCH_WORDS else int(value, 0)


def set_target(node: Node, target: str, value: str) -> None:
    parts = re.fullmatch(r"([\w,#-]+)(\?|:\d+)?(?:=(.+))?", target)
    if not parts:
        raise ValueError(f"'{target}' is a kind of target that is not known here")
    name, kind, value = parts[1], parts[2], parts[3] or value

    if not kind:
        node.props[name] = value.encode() + b"\0"
    elif kind == "?":
        node.props.pop(name, None)
        if number(value):
            node.props[name] = b""
    else:
        if name != "reg" or name in node.props:
            node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg":
            node.name = re.sub("@.*", f"@{number(value):x}", node.name)


def switch_fragments(overlay: Node, target: str, value: str) -> None:
    for sign, index in re.findall(r"([-+=!])(\d+)", target):
        awake = sign == "+" or (sign != "-" and bool(number(value)) == (sign == "="))
        overlay.at(f"fragment@{index}").children[0].name = "__overlay__" if awake else "__dormant__"


def set_parameter(overlay: Node, word: str) -> None:
    name, equals, value = word.partition("=")
    value = value if equals else "true"
    targets = overlay.at("__overrides__").props[name]
    while targets:
        phandle, target = cell(targets), text(targets, 4)
        targets = targets[4 + len(target) + 1:]
        if phandle:
            set_target(overlay.by_phandle(phandle), target, value)
        else:
            switch_fragments(overlay, target, value)


def merge(source: Node, into: Node) -> None:
    for node in source.children:
        twin = into.child(node.name)
        if not twin:
            twin = Node(node.name)
            into.children.append(twin)
        twin.props |= node.props
        merge(node, twin)


def apply(base: Node, directory: Path, line: str) -> None:
    name, *words = line.split(",")
    overlay = read(directory / f"{name}.dtbo")
    link(overlay, base)
    for word in words:
        set_parameter(overlay, word)

    for fragment in overlay.children:
        content = fragment.child("__overlay__")
        if not content or not fragment.name.startswith("fragment@"):
            continue
        if "target" in fragment.props:
            target = base.by_phandle(cell(fragment.props["target"]))
        else:
            path = text(fragment.props["target-path"])
            target = base.at(path if "/" in path else text(base.at("aliases").props[path]))
        target.props |= {key: value for key, value in content.props.items() if key != "phandle"}
        merge(content, target)


def in_effect(node: Node) -> dict[str, bytes]:
    """A display's properties, with those of the options that a parameter has switched on."""
    props = dict(node.props)
    for child in node.children:
        if child.props.get("status") == b"okay\0":
            props |= child.props
    return {name: value for name, value in props.items() if name not in ("phandle", "status")}


def main(base: str, result: str, directory: str, *lines: str) -> None:
    tree = read(Path(base))
    for line in lines:
        apply(tree, Path(directory), line)
    write(tree, Path(result))


if __name__ == "__main__":
    main(*sys.argv[1:])
