# SPDX-License-Identifier: GPL-2.0
"""/etc/gpiolcd.conf with Debian's real udev, over two boots whose buses have other numbers.

usage: two_boots.py first|second
The first boot prints the file, and the host gives it to the second.
"""

import sys
import time
from pathlib import Path

from harness import SIM, Panel, load, panels, run

CONF = Path("/etc/gpiolcd.conf")
OLD_RULE = Path("/etc/udev/rules.d/61-gpiolcd-setup.rules")
PINS = "pin_rs=8 pin_rw=9 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"
# By the number of the panel. Eight more are behind the multiplexer.
OLD, ON_PINS, LATE = 8, 9, 10
WORDS = {OLD: "backpack size=20x4 rom=a02", ON_PINS: "size=16x4", LATE: "mcp23017"}
count = 0


def check(name, passed):
    global count
    count += 1
    print(f"{'ok' if passed else 'not ok'} {count} {name}\n1..1", flush=True)


def settle():
    time.sleep(1)
    run("udevadm settle")


def plug(number):
    (SIM / "control").write_text(f"add {64 + number} {WORDS[number]} driver=none")
    settle()


def unplug(number):
    (SIM / "control").write_text(f"remove {64 + number}")
    settle()


def shows_own_text(number, display):
    """Whether what is written to that display appears on that panel."""
    node = Path(f"/dev/lcd{display}")
    if node.is_char_device():
        node.write_text(f"\fI am {display}")
    return panels[number].glass() == f"I am {display}"


def make_machine(other_buses):
    load("configfs", "evdev", "i2c-dev", "i2c-mux", "i2c-mux-pca954x", "gpiolcd",
         "gpiolcd-configfs", "gpiolcd-sim panel=none")
    for number in range(other_buses):
        (SIM / "control").write_text(f"add {number} st7032 driver=none")
    for number in range(11):
        Panel(f"{WORDS.get(number, 'backpack')} driver=none")
    load(f"tca9548a first={panels[0].bus}")


def start_udev():
    Path("/etc/udev/rules.d").mkdir(parents=True, exist_ok=True)
    Path("/etc/group").write_text("root:x:0:\ngpio:x:997:\n")
    run("mkdir -p /run; /lib/systemd/systemd-udevd --daemon </dev/null >/dev/null 2>&1")
    run("udevadm trigger --action=add --subsystem-match=i2c --subsystem-match=gpio")
    settle()


def setup(words):
    run(f"lcdctl setup --yes {words}")
    settle()


def first():
    make_machine(0)
    start_udev()

    run("mkdir -p /usr/share/gpiolcd/overlays; cp /tests/*.dtbo /usr/share/gpiolcd/overlays")
    run(f"/old/lcdctl setup 20x4 --yes --bus {panels[OLD].bus} rom=a02; udevadm control --reload")
    unplug(OLD)
    plug(OLD)
    check("the rule that 1.2 wrote still starts its display", shows_own_text(OLD, 0))

    for channel in range(8):
        bus = Path(f"/sys/bus/i2c/devices/{panels[LATE].bus + 1}-0070/channel-{channel}").resolve()
        setup(f"16x2 --bus {bus.name[4:]}")
    check("the next setup moves that rule", not OLD_RULE.exists() and shows_own_text(OLD, 0))
    check("eight panels behind a multiplexer get an id each",
          all(shows_own_text(channel, 1 + channel) for channel in range(8)))

    setup(f"16x4 --chip panel{64 + ON_PINS} {PINS}")
    setup(f"16x2 --bus {panels[LATE].bus} id=20")
    check("a panel on pins, and one with an id of its own",
          shows_own_text(ON_PINS, 9) and shows_own_text(LATE, 20))
    print(*(f"# conf: {line}" for line in CONF.read_text().splitlines()), sep="\n")


def second():
    make_machine(3)
    (SIM / "control").write_text(f"remove {64 + LATE}")
    start_udev()

    check("the eight are back, on other bus numbers",
          all(shows_own_text(channel, 1 + channel) for channel in range(8)))
    check("so is the display of 1.2, with its size and its ROM", shows_own_text(OLD, 0) and
          run("cd /sys/class/gpiolcd/lcd0; cat columns rom") == "20\na02\n")
    check("so is the one on pins", shows_own_text(ON_PINS, 9))
    check("one whose bus is missing is named", "/dev/lcd20 waits for" in run("lcdctl start") and
          "which is not there" in run("lcdctl doctor --quick; true"))

    plug(LATE)
    check("it starts when its adapter is plugged in", shows_own_text(LATE, 20))
    check("its group may read its keys",
          run("stat -c '%a %g' /dev/lcd20 /dev/input/event*") == "660 997\n" * 2)

    for number, display in (LATE, 20), (ON_PINS, 9):
        unplug(number)
        plug(number)
        check(f"lcd{display} starts again after a second plugging", shows_own_text(number, display))
    run("rmmod tca9548a")
    load(f"tca9548a first={panels[0].bus}")
    settle()
    check("a multiplexer that comes late brings all eight",
          all(shows_own_text(channel, 1 + channel) for channel in range(8)))

    run("lcdctl setup --remove --yes")
    check("--remove takes them all away", not CONF.exists() and not [*Path("/dev").glob("lcd*")])


{"first": first, "second": second}[sys.argv[1]]()
