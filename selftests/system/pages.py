# SPDX-License-Identifier: GPL-2.0
"""The manual's other commands and programs, each on a new panel as /dev/lcd0."""

import contextlib
import functools
import re
import subprocess
import time
from pathlib import Path

from harness import HEART, SIM, run
from machine import Wired, no_panel_has_seen_a_timing_violation, wait
from manual import block, line, quoted, running, save, type_in

PANEL = Wired(5)
TESTS = []


def on(words):
    """Makes a test of a function, with a panel that these words describe."""
    def decorate(function):
        @functools.wraps(function)
        def test():
            PANEL.plug(words)
            try:
                function()
                no_panel_has_seen_a_timing_violation()
            finally:
                PANEL.unplug()
        TESTS.append(test)
    return decorate


def shows(commands, text, **options):
    said = type_in(commands, **options)
    PANEL.shows(text)
    return said


def matches(pattern):
    assert wait(lambda: re.fullmatch(pattern, PANEL.glass())), f"{PANEL.glass()!r}, not {pattern}"


def python(page, words, before=""):
    save("example.py", before + block(page, words))
    return "python3 example.py"


@on("")
def text_and_escapes():
    said = shows(block("text", "a new page"), "Kitchen 22<df>C|Door open")
    assert said.split() == ["Kitchen", "22°C", "Door", "open"]


@on("size=20x4")
def a_heading_above_the_kernels_log():
    with running(block("text", "dmesg")):
        time.sleep(5)
        Path("/dev/kmsg").write_text("the last line\n")
        matches(r"Log\|.*the last line")


@on("")
def lcdctl_prints_rows_and_fields():
    release = run("uname -r").strip()
    shows(block("lcdctl", "lcdctl clear", slice(3)), f"      21<df>C|{release:>16}")
    with running(line("lcdctl", "--rounds 1")) as marquee:
        PANEL.comes_to_show("|A title that is")
        assert marquee.wait() == 0
    shows("rpm=42\n" + block("lcdctl", "Fan"), "Fan  42 rpm")
    shows("lcdctl clear; title=Blue\n" + block("lcdctl", "--still \"$title"), "07 Blue")


@on("")
def lcdctl_shows_pages_and_titles():
    save("notice.txt", "The water is off on Monday from eight until noon\n")
    with running(line("lcdctl", "--pages")):
        PANEL.comes_to_show("The water is off|on Monday from")
        PANEL.comes_to_show("eight until noon")
    shows("lcdctl clear; echo Blue |" + line("lcdctl", "playerctl").split("|")[1], "Blue")


@on("")
def lcdctl_draws_digits_bars_and_glyphs():
    type_in(block("lcdctl", "lcdctl big", slice(2)))
    matches(r".*<0\d>.*\|(<ff>){6}<0\d>")
    shows(block("lcdctl", "lcdctl big", slice(2, None)), "I <01> Pi")
    assert PANEL.pixels(2) == HEART
    type_in(line("lcdctl", "bell") + r"printf '\2' >/dev/lcd0")
    assert PANEL.pixels(0) == [4, 14, 14, 14, 31, 0, 4, 0]


@on("backlight")
def lcdctl_sets_the_display():
    type_in("echo text >/dev/lcd0\n" + block("lcdctl", "lcdctl reinit", slice(2)))
    assert (PANEL.state.cursor, PANEL.state.blink, PANEL.state.backlight) == (16, 1, 0)
    shows(line("lcdctl", "display off"), "")
    said = shows(block("lcdctl", "lcdctl reinit", slice(3, None)), "")
    assert f"│{'':16}│" in said and '"columns": 16' in said


@on("aip31068 rgb=0x62")
def the_backlight_is_dimmed_coloured_and_triggered():
    type_in(block("backlight", "backlight red", slice(1)))
    assert not PANEL.state.color
    type_in(block("backlight", "backlight red", slice(1, None)))
    assert PANEL.state.color == 77 << 16, hex(PANEL.state.color)
    type_in(block("backlight", "trigger"))
    assert wait(lambda: not PANEL.state.color) and wait(lambda: PANEL.state.color)


@on("rom=a02 +gpiolcd,rom=a00")
def the_rom_is_set_in_sysfs():
    shows(line("sysfs", "a02") + "echo é >/dev/lcd0", "<e9>")


@on("")
def the_doctor_finds_nothing_wrong():
    assert "PROBLEM" not in type_in(block("troubleshooting", "lcdctl doctor"), "1 1 1 1")


@on("")
def a_plain_file_gives_way_to_the_node():
    run("rm /dev/lcd0; echo text >/dev/lcd0")
    type_in(line("troubleshooting", "sudo rm"))
    run("udevadm settle")
    PANEL.is_display(0)


@on("")
def alerts_and_rows_go_with_their_programs():
    type_in("echo behind >/dev/lcd0")
    with running(block("sharing", "Freezer")) as alerts:
        matches("Door open")
        matches(r"behind\|Freezer -2<df>C")
        assert alerts.wait() == 0
    with running(block("sharing", "--height 1") + "wait"):
        time.sleep(2)
        run("logger news")
        matches(r"\d\d:\d\d:\d\d\|news")
    matches("behind")


@on("")
def two_scripts_take_turns():
    seen = ""
    with running(block("sharing", "flock") + "wait"):
        for _ in range(22):
            time.sleep(1)
            seen += "s" if PANEL.glass() == "shed" else "t" if ":" in PANEL.glass() else ""
            assert Path("/sys/class/gpiolcd/lcd0/windows").read_text() <= "1\n"
    assert re.search("s{4,}t{4,}s{4}|t{4,}s{4,}t{4}", seen), seen


@on("")
def the_programs_in_c_run():
    shows("./ioctl", "|<01>")
    assert PANEL.pixels(16) == HEART
    with running("./sharing"):
        matches(r"\|Door open")


@on("")
def a_loop_a_log_and_watch():
    with running(block("recipes", "while sleep 1")):
        matches(r"\w{3} \d\d \w{3}\|\d\d:\d\d:\d\d")
    with running(block("recipes", "--follow\n")):
        time.sleep(2)
        run("logger first news")
        matches(r".*first news")
    with running(block("recipes", "'Log'")):
        time.sleep(2)
        run("logger more news")
        matches(r"Log\|more news")
    with running(line("recipes", "watch")):
        matches(r"\w{3} \w{3} [ \d]\d \d\d:\d\d\|.*")


@on("")
def the_clock_runs_from_cron():
    save("clock.cron", block("recipes", "* * * * *"))
    type_in("crontab clock.cron")
    time.sleep(60)
    matches(r" {5}\d\d:\d\d")
    type_in("crontab -r")


@on("")
def the_graph_rises_and_a_rom_code_is_shown():
    loads = "import os; values = iter([0, 1, 2, 4]); os.getloadavg = lambda: [next(values)]\n"
    assert "StopIteration" in type_in(python("recipes", "deque", loads), status=1)
    matches(r"Load 4.00\| <0\d><0\d><ff>")
    assert [PANEL.pixels(cell).count(0x1f) for cell in (17, 18)] == [2, 4]
    shows(python("recipes", "0xF000"), "<fa>")


@on("")
def the_node_is_all_that_a_container_needs():
    """As Docker does, this makes a new node in an empty root."""
    device, command = re.search(r"--device (\S+) \S+ (.*)", line("recipes", "docker")).groups()
    run("mkdir -p /box/bin /box/dev; cp /bin/busybox /box/bin/sh;"
        f"cp -a {device} /box/dev; chroot /box {command}")
    PANEL.shows("Hello")
    run("cp --parents /usr/local/bin/lcdctl $(ldd /usr/local/bin/lcdctl | grep -o '/[^ ]*') /box;"
        "chroot /box lcdctl print -r 1 too")
    PANEL.shows("Hello|too")


@on("mcp23017")
def the_keys_drive_a_menu_and_are_gpio_lines():
    with running(block("recipes", "items=("), stdout=subprocess.PIPE) as menu:
        PANEL.comes_to_show("> Status")
        time.sleep(1)
        for key, shown in ("down", "> Restart"), ("up", "> Status"), ("up", "> Shutdown"):
            PANEL.press(key)
            PANEL.shows(shown)
        PANEL.press("select")
        assert menu.stdout.readline() == "Shutdown\n"
    with running(line("boards", "lcdctl keys"), stdout=subprocess.PIPE) as keys:
        time.sleep(2)
        PANEL.press("left")
        assert keys.stdout.readline() == "left\n"
    PANEL.inject("press 1")
    assert type_in(line("boards", "gpiofind")) == "1\n"


@on("backlight")
def the_python_examples_draw():
    opened = "import time, gpiolcd\nlcd = gpiolcd.Display()\n"
    shows(python("README", "import gpiolcd"), "Kitchen|21<df>C")
    shows(python("python", "with gpiolcd"), "Kitchen|21<df>C     42")
    assert not PANEL.state.backlight
    shows(python("python", "define_glyph", opened), "I <00> Python")
    for words, text in ("marquee", "|The next title"), ("alert", "|Door open"):
        with running(python("python", words, opened)):
            PANEL.comes_to_show(text)
    type_in(python("python", "FakeDisplay"))
    save("clock.py", opened + "lcd.show('12:00')\n")
    assert "│12:00   " in type_in(line("python", "GPIOLCD_FAKE"))


@on("backpack driver=none")
def setup_adds_texts_for_boot_and_power_off():
    type_in(f"sudo lcdctl setup 16x2 --yes --bus {PANEL.bus}")
    try:
        shows(line("setup", "boot_text"), "Starting", answers="y")
        assert ",shutdown_text=Safe to unplug" in Path("/etc/gpiolcd.conf").read_text()
    finally:
        type_in("sudo lcdctl setup --remove --yes")


@on("backpack")
def a_script_with_a_driver_of_its_own_runs():
    for name in "clock.py", "weather/main.py", "enabled.py":
        save(name, "import smbus2\n"
             f"bus = smbus2.SMBus({PANEL.bus})\n"
             f"for rs, data in (0, b'\\x33\\x32\\x28\\x0c\\x01'), (1, b'{name}'):\n"
             "    for bits in (byte << shift & 0xf0 for byte in data for shift in (0, 4)):\n"
             "        for enable in 4, 0:\n"
             "            bus.write_byte(0x27, bits | 8 | enable | rs)\n")
    shows(line("migrating", "gpiolcd.compat clock.py"), "clock.py")
    shows(line("migrating", "weather.main"), "weather/main.py")
    type_in("python3 -m venv --without-pip venv; "
            "cp -r /usr/lib/python3/dist-packages/smbus2 venv/lib/*/site-packages")
    shows(line("migrating", "gpiolcd/compat clock"), "clock.py")
    shows(line("migrating", "gpiolcd.compat --enable") + "python3 enabled.py", "enabled.py")
    type_in(f"sudo python3 -m gpiolcd.compat {quoted('migrating', '--disable')}")


STATION = """import itertools, smbus2, time
bus = smbus2.SMBus({bus})
def send(rs, data):
    nibbles = [byte << shift & 0xf0 | 8 | rs for byte in data for shift in (0, 4)]
    bus.write_i2c_block_data(0x27, 8, [bits | enable for bits in nibbles for enable in (4, 0)])
send(0, b"\\x33\\x32\\x28\\x0c\\x01")
for count in itertools.count(1):
    bus.write_byte_data(0x62, 2, count % 99)
    send(0, b"\\x80"), send(1, b"%4d %2d" % (count, bus.read_byte_data(0x62, 2)))
    time.sleep(999 if count == 2000 else 0)
"""


@on("backpack rgb=0x62 -gpiolcd,rgb")
def a_weather_station_in_an_enabled_python_shows_its_reading_number_2000():
    """A register of an LED chip, of which the display knows nothing, serves as the sensor."""
    save("station.py", STATION.format(bus=PANEL.bus))
    type_in("sudo python3 -m gpiolcd.compat --enable; sudo modprobe i2c-dev; udevadm settle; "
            "sudo systemd-run -u station --uid user -p 'SupplementaryGroups=gpio i2c' "
            "python3 ~/station.py")
    try:
        PANEL.comes_to_show("2000 20", 300)
    finally:
        type_in("sudo systemctl stop station; sudo python3 -m gpiolcd.compat --disable")


@contextlib.contextmanager
def pretending_to_be_a_pi():
    """Only the model's name and the boot partition are those of a Pi. Gives config.txt."""
    run("""mount -t tmpfs none /sys/firmware; mount -t tmpfs none /boot
        mkdir -p /sys/firmware/devicetree/base /boot/firmware; touch /boot/firmware/config.txt
        echo Raspberry Pi 4 >/sys/firmware/devicetree/base/model
        cp -r /usr/share/gpiolcd/overlays /boot/firmware""")
    try:
        yield Path("/boot/firmware/config.txt")
    finally:
        run("lcdctl setup --remove --yes; umount /sys/firmware /boot")


def header(**pins):
    wires = {pin: name for name, pin in {"d4": 6, "d5": 13, "d6": 19, "d7": 26, **pins}.items()}
    return f"header driver=none wires={','.join(wires.get(pin, '') for pin in range(27))}"


@on(header(rs=20, en=21))
def setup_on_the_pins_of_a_pi():
    with pretending_to_be_a_pi() as config:
        shows(block("setup", "--board pins", slice(1)), "Hello!|/dev/lcd0", answers="y 1 1 1 1 y")
        assert config.read_text().endswith("\ndtoverlay=gpiolcd\n")


@on(header(rs=25, en=24))
def setup_on_other_pins():
    with pretending_to_be_a_pi() as config:
        shows(line("setup", "pin_rs=25"), "Hello!|/dev/lcd0", answers="y 1 1 1 1 y")
        assert "pin_rs=25,pin_en=24" in config.read_text()


@on("st7032 driver=none")
def a_backpack_on_bus_1_by_setup_and_by_new_device():
    """The panel of this test only takes bus 0."""
    backpack = Wired(6).plug("backpack size=20x4 driver=none")
    with pretending_to_be_a_pi():
        type_in(block("README", "git clone", slice(4, None)), "y 1 1 1 1 1 y")
        backpack.shows("Hello")
    type_in(line("boards", "new_device"))
    run("udevadm settle")
    backpack.is_display(0)
    backpack.unplug()


def the_simulator_runs_on_a_pc():
    run("rmmod gpiolcd_configfs gpiolcd gpiolcd_sim")
    assert "│hello   " in type_in(block("simulator", "sudo modprobe"))
    assert (SIM / "panel0").exists()


TESTS.append(the_simulator_runs_on_a_pc)
