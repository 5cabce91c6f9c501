# SPDX-License-Identifier: GPL-2.0
"""Displays in /etc/gpiolcd.conf, as people change them over months."""

import fcntl
import os
import random
import re
import stat
import subprocess
from pathlib import Path

from harness import SIM, Panel, load, main, run, start

CONF = Path("/etc/gpiolcd.conf")
DESCRIBED = Path("/sys/kernel/config/gpiolcd")
PINS = "pin_rs=8 pin_rw=9 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"


def lcdctl(words, status=0):
    done = subprocess.run(f"lcdctl {words}", shell=True, text=True, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert status in (None, done.returncode), f"{words}: {done.returncode}: {done.stdout}"
    return done.stdout


def begin():
    load("configfs", "gpiolcd-configfs", "i2c-dev")
    run("mkdir -p /etc; mount -t configfs none /sys/kernel/config 2>/dev/null; true")
    lcdctl("setup --remove --yes")


def backpack(words=""):
    return Panel(f"backpack driver=none {words}")


def kept(panel, words=""):
    lcdctl(f"setup 16x2 --yes --bus {panel.bus} {words}")
    return panel


def edit(old, new):
    assert old in CONF.read_text()
    CONF.write_text(CONF.read_text().replace(old, new))


def follow_the_doctor(number=0, **blanks):
    """Carries out the first command that the doctor advises."""
    said = lcdctl(f"-d {number} doctor --quick", None)
    remedy = re.search(r"[Rr]un\s+'sudo lcdctl (.*?)'", said)
    assert remedy, said
    words = re.sub("[A-Z]{3,}", lambda blank: str(blanks[blank[0]]), remedy[1])
    lcdctl(words + " --yes" * words.startswith("setup"))
    return said


def test_a_setting_is_changed_with_no_size_and_no_question():
    begin()
    first, second = kept(backpack(), "boot_text=One"), kept(backpack())
    lcdctl("setup id=1 boot_text=Two --yes")
    second.shows("Two")
    run("echo mine >/dev/lcd0")
    assert "is right already" in lcdctl("setup boot_text=One")
    first.shows("mine")
    assert "has not changed" in lcdctl("setup boot_text=Other", 1)
    first.shows("mine")
    assert "has that bus and address" in lcdctl(f"setup id=1 --bus {first.bus} --yes", 2)
    assert "no file keeps /dev/lcd5" in lcdctl("setup id=5 rom=a02 --yes", 2)
    second.unplug()
    assert "waits for" in lcdctl("setup id=1 boot_text=Later --yes")
    assert "boot_text=Later" in CONF.read_text()


def test_an_edit_by_hand_is_named_and_then_applied():
    begin()
    panel = kept(backpack(), "boot_text=A")
    for old, new, apply in ("A", "B", "start --restart"), ("B", "C", "setup 16x2 --yes"):
        edit(f"boot_text={old}", f"boot_text={new}")
        assert "is not running as line 2" in lcdctl("start")
        assert f"'boot_text={new}' is not what /dev/lcd0" in lcdctl("doctor --quick", 1)
        panel.shows(old)
        lcdctl(apply)
        run("lcdctl doctor --quick")
        panel.shows(new)


def test_a_restart_loses_no_display_to_a_mistake():
    begin()
    panel = Panel("driver=none")
    lcdctl(f"setup 16x2 --yes --chip panel64 {PINS}")
    for old, new in (("dtoverlay", "dtoverly"), ("pin_d7=7", "pin_d7=99"), ("id=0", "id=0,rom=x"),
                     ("panel64", "panle64")):
        edit(old, new)
        lcdctl("start --restart", 1)
        run(f"echo {new} >/dev/lcd0")
        panel.shows(new)
        edit(new, old)


def test_no_change_to_one_display_costs_another_its_line():
    begin()
    kept(backpack())
    second = kept(backpack())
    good = CONF.read_text()
    for words in f"16x2 --board i2c addr=0x27 id=0 --bus {second.bus}", \
            f"16x2 addr=0x27 id=5 --bus {second.bus}":
        assert "give id=1" in lcdctl(f"setup {words} --yes", 2)
    for old, new in (",id=1", ""), ("id=0", "id=1"):
        edit(old, new)
        lcdctl("start --restart", 1)
        for words in "rom=a02", "--remove":
            assert "both count as" in lcdctl(f"setup {words} {new or 'id=0'} --yes", 1)
        CONF.write_text(good)
    for old, new in ("id=1", "id=l"), (good.splitlines()[-1], "\ndtoverly=gpiolcd-i2c,id=1"):
        edit(old, new)
        lcdctl("setup id=0 rom=a02 --yes; lcdctl start --restart", 1)
        assert new in CONF.read_text()
        CONF.write_text(good)
    run("echo still >/dev/lcd1")
    second.shows("still")


def test_a_panel_that_is_plugged_in_again_during_a_loan_comes_back():
    begin()
    panel = kept(backpack())
    run(f"""lcdctl lend sh -c 'echo remove 64 >{SIM}/control
                               echo add 64 backpack driver=none >{SIM}/control; lcdctl start'""")
    panel.shows("Hello!|/dev/lcd0")


def test_the_doctors_remedies_bring_the_same_display_back():
    begin()
    kept(backpack(), "boot_text=Mine").unplug()
    moved = backpack("address=0x3f")
    assert "which is not there" in follow_the_doctor(BUS=moved.bus)
    assert "A chip answers at 0x3f" in follow_the_doctor()
    run("lcdctl doctor --quick")
    moved.shows("Mine")
    assert [path.name for path in Path("/dev").glob("lcd*")] == ["lcd0"]


def test_the_doctors_command_keeps_a_display_that_has_lost_its_line():
    begin()
    kept(backpack(), "rom=a02 \"boot_text=It's me\"")
    CONF.write_text("")
    lcdctl(re.search("keeps it:\\s+sudo lcdctl (.*)", lcdctl("doctor --quick"))[1] + " --yes")
    assert "rom=a02" in CONF.read_text() and "boot_text=It's me" in CONF.read_text()


def test_a_chip_that_shares_its_label_is_refused():
    begin()
    first = Panel("header driver=none")
    lcdctl(f"setup 16x2 --yes --chip pinctrl-sim {PINS}")
    (DESCRIBED / "lcdctl-0").rmdir()
    second, strobes = Panel("header driver=none"), first.state.strobes
    chip, = second.device.glob("gpiochip*")
    for words in "start", f"setup 16x2 --yes id=1 --chip {chip.name} {PINS}":
        assert "several GPIO chips have the label 'pinctrl-sim'" in lcdctl(words, 1)
    assert (first.state.strobes, second.state.strobes) == (strobes, 0)


def test_a_chip_on_i2c_is_kept_by_its_place():
    begin()
    load("gpio-pcf857x")
    panel, other = backpack(), backpack()
    wiring = "pin_rs=0 pin_rw=1 pin_en=2 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"
    run(f"echo pcf8574 0x27 >{panel.device}/i2c-{panel.bus}/new_device")
    lcdctl(f"setup 16x2 --yes --chip pcf8574 {wiring}")
    assert "gpio-chip=gpiolcd-sim.64/panel64/0x27/pcf8574" in CONF.read_text()
    panel.unplug()
    run(f"echo pcf8574 0x27 >{other.device}/i2c-{other.bus}/new_device")
    assert "waits for the GPIO chip" in lcdctl("start") and not other.state.strobes


def test_runs_at_once_all_keep_their_lines():
    begin()
    panels = [backpack() for _ in range(6)]
    runs = [start(f"lcdctl setup 16x2 --yes --bus {panel.bus} >/dev/null; lcdctl start")
            for panel in panels]
    assert [process.wait() for process in runs] == [0] * 6
    assert sorted(re.findall(r"id=(\d)", CONF.read_text())) == list("012345")


def test_no_user_can_hold_lcdctl_up():
    begin()
    panel = kept(backpack())
    fcntl.flock(os.open(DESCRIBED / "lcdctl-0", os.O_RDONLY), fcntl.LOCK_EX)
    run("timeout 20 lcdctl setup --yes boot_text=Free")
    panel.shows("Free")
    assert stat.S_IMODE(os.stat("/run/gpiolcd.lock").st_mode) == 0o600


def test_a_chip_that_a_read_locks_up_is_not_read_at_another_address_either():
    begin()
    panel = Panel("aip31068 address=0x3c driver=none")
    kept(panel, "--board aip31068 addr=0x3c boot_text=Alive")
    (DESCRIBED / "lcdctl-0").rmdir()
    lcdctl(f"setup 16x2 --dry-run --bus {panel.bus}", 1)
    run("lcdctl start; sleep 1")
    panel.shows("Alive")


def test_a_bind_mount_is_not_called_removed():
    begin()
    kept(backpack())
    run(f"cp {CONF} /tmp/conf; mount --bind /tmp/conf {CONF}")
    said = lcdctl("setup --remove --yes", 1)
    run(f"umount {CONF}")
    assert "cannot write" in said and Path("/dev/lcd0").exists()


def test_the_node_of_another_driver_is_named():
    begin()
    panel = backpack()
    os.mknod("/dev/lcd0", stat.S_IFCHR | 0o600, os.makedev(1, 3))
    try:
        for words in "clear", f"setup 16x2 --yes --bus {panel.bus} id=0":
            assert re.search("belongs to the driver 'mem'.*id=1", lcdctl(words, 1))
        assert "gets id=1" in lcdctl(f"setup 16x2 --yes --bus {panel.bus}")
    finally:
        os.unlink("/dev/lcd0")


class Months:
    """Does what people do. The oracle is the file, read here, against sysfs and the glass."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.panels = [backpack() for _ in range(3)]

    def lines(self):
        text = CONF.read_text() if CONF.exists() else ""
        return [dict(word.split("=") for word in line.split(","))
                for line in text.splitlines() if line.startswith("dtoverlay")]

    def name(self, panel):
        return f"gpiolcd-sim.{panel.id}/panel{panel.id}"

    def settings(self):
        return f"refresh_ms={self.random.randrange(50, 60)}000"

    def set_up(self, line):
        panel, size = self.random.choice(self.panels), self.random.choice(["16x2", "8x2"])
        lcdctl(f"setup {size} --yes --bus {panel.bus} {self.settings()}")

    def change(self, line):
        lcdctl(f"setup id={line['id']} --yes {self.settings()}")

    def remove(self, line):
        lcdctl(f"setup --remove --yes id={line['id']}")

    def edit_a_setting(self, line):
        edit(f"refresh_ms={line['refresh_ms']}", self.settings())

    def edit_the_id(self, line):
        free = {*map(str, range(6))} - {other["id"] for other in self.lines()}
        edit(f"id={line['id']}", f"id={self.random.choice(sorted(free))}")

    def delete_the_line(self, line):
        CONF.write_text(re.sub(f".*{line['i2c-path']}.*\n", "", CONF.read_text()))

    def move_the_adapter(self, line):
        old, = [panel for panel in self.panels if self.name(panel) == line["i2c-path"]]
        old.unplug()
        self.panels = [panel for panel in self.panels if panel is not old] + [backpack()]
        lcdctl("start")

    def reboot(self, line):
        for description in DESCRIBED.iterdir():
            description.rmdir()
        for panel in self.panels:
            (SIM / "control").write_text(f"remove {panel.id}")
        for panel in self.random.sample(self.panels, 3):
            (SIM / "control").write_text(f"add {panel.id} backpack driver=none")
            panel.bus = int(next(panel.device.glob("i2c-*")).name[4:])
            lcdctl("start")

    def differs(self):
        wanted = {(line["id"], line["i2c-path"], line.get("display_width", "16"),
                   line["refresh_ms"]) for line in self.lines()}
        return wanted ^ {(lcd.name[3:], self.name(panel), (lcd / "columns").read_text().strip(),
                          (lcd / "refresh_ms").read_text().strip())
                         for panel in self.panels for lcd in panel.device.glob("*/*/gpiolcd/lcd*")}

    def live(self, steps):
        for _ in range(steps):
            line = self.random.choice(self.lines() or [None])
            step = self.random.choice([
                self.set_up, self.set_up, self.change, self.remove, self.edit_a_setting,
                self.edit_the_id, self.delete_the_line, self.move_the_adapter, self.reboot,
            ]) if line else self.set_up
            step(line)
            if self.differs():
                assert step not in (self.set_up, self.change, self.remove, self.reboot), step
                follow_the_doctor(BUS=self.panels[-1].bus)
            assert not self.differs(), (step, self.differs())
            if lines := self.lines():
                assert "no line" not in lcdctl(f"-d {lines[0]['id']} doctor --quick")


def test_after_any_history_what_runs_is_what_the_file_says():
    begin()
    Months(int(os.environ.get("SEED", 1))).live(50)
    begin()


main()
