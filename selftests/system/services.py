# SPDX-License-Identifier: GPL-2.0
"""The manual's services under the real systemd: the status screen, sandboxes, and LCDd."""

import gzip
import socket
import time
from pathlib import Path

from harness import run
from machine import Wired, wait
from manual import block, line, quoted, running, type_in

BACKPACK, PLATE = Wired(0), Wired(1)
EXAMPLES = "/usr/local/share/doc/gpiolcd-tools/examples"


def restart_the_display():
    """In both ways: for a moment, and for longer than systemd waits between two tries."""
    for command in (f"setup 20x4 --yes --bus {BACKPACK.bus} boot_text={time.monotonic()}",
                    "lend --yes true", "lend --yes sleep 20"):
        type_in(f"sudo lcdctl {command}")
        yield


def sandboxed(settings, command, status=1):
    options = " ".join(f"-p '{setting}'" for setting in ("DynamicUser=yes", *settings))
    unit = f"sandbox-{time.monotonic_ns()}"
    run(f"systemd-run -q --collect -u {unit} -p Type=oneshot -p StandardOutput=truncate:/run/said"
        f" {options} {command} 2>/dev/null; [ $? = {status} ]")
    return Path("/run/said").read_text()


def a_sandbox_that_hides_the_display_is_named():
    for command in "lcdctl clear", "python3 -c 'import gpiolcd; gpiolcd.Display()'":
        assert "SupplementaryGroups=gpio" in sandboxed([], command)
        for setting, remedy in (("DevicePolicy=closed", "DeviceAllow="),
                                ("PrivateDevices=yes", "BindPaths=")):
            said = sandboxed(["SupplementaryGroups=gpio", setting], command)
            assert "sandbox" in said and remedy in said, said


def the_status_screen_runs_with_no_privileges():
    type_in(block("recipes", "lcd-status.service"), folder=EXAMPLES)
    BACKPACK.comes_to_show("shed|no network|Temp")
    pid = run("systemctl show -P MainPID lcd-status").strip()
    status = Path(f"/proc/{pid}/status").read_text()
    assert "Uid:\t0" not in status and "CapEff:\t0000000000000000" in status
    assert [node.name for node in Path(f"/proc/{pid}/root/dev").glob("lcd*")] == ["lcd0"]


def it_follows_the_display():
    for _ in restart_the_display():
        BACKPACK.comes_to_show("shed|no network|Temp")
    run("systemctl disable --now lcd-status 2>&1")


def lcdproc_shows_its_screens_and_leaves_the_light_on():
    type_in(block("recipes", "apt install lcdproc", slice(1, None)), folder=EXAMPLES)
    BACKPACK.comes_to_show("LCDproc")
    Path("/run/idle").write_text("0.00 0.00 0.00 1/1 1\n")
    run("mount --bind /run/idle /proc/loadavg")
    with running(line("recipes", "lcdproc -f")):
        BACKPACK.comes_to_show("CPU")
        for _ in range(40):
            time.sleep(0.5)
            assert BACKPACK.state.backlight == 255
    run("umount -l /proc/loadavg")


def connect(commands):
    client = socket.create_connection(("127.0.0.1", 13666))
    client.sendall(f"hello\n{commands}\n".encode())
    return client


def screen(name):
    return (f"screen_add {name}\nscreen_set {name} -duration 9999\n"
            f"widget_add {name} w string\nwidget_set {name} w 1 1 {name}\n")


def lcdd_and_its_client_follow_the_display():
    with connect(screen("client")):
        for _ in restart_the_display():
            BACKPACK.comes_to_show("client")
    run("systemctl enable lcd-status 2>&1")


def the_keys_change_screens_and_values():
    with connect(screen("one") + screen("two") + screen("three") + "client_set -name Pump\n"
                 "menu_add_item {} b ring Speed -strings {low\thigh}"):
        assert wait(lambda: PLATE.press("right") or "one" in PLATE.glass(), 10), PLATE.glass()
        for key, shown in (("right", "two"), ("right", "three"), ("up", "two"), ("left", "Options"),
                           ("up", "Pump"), ("select", "low"), ("right", "high"), ("left", "Pump")):
            PLATE.press(key)
            if "LCDproc Server" in PLATE.glass():  # with a stock file, it is one of the screens
                PLATE.press(key)
            assert shown in PLATE.glass(), f"after {key}: {PLATE.glass()}"
        PLATE.press("left")
        assert "Options" not in PLATE.glass(), PLATE.glass()


def so_they_do_after_the_display_has_been_lent():
    type_in("sudo lcdctl lend --yes true")
    PLATE.comes_to_show("LCDproc")
    the_keys_change_screens_and_values()


def keep_settings(text):
    Path("/etc/LCDd.conf").write_text(text)
    type_in(block("recipes", "sed -E") + line("recipes", "systemctl restart"))


def so_they_do_with_the_settings_of_a_stock_file():
    with gzip.open("/usr/share/doc/lcdproc/LCDd.conf.gz", "rt", errors="replace") as stock:
        keep_settings(stock.read())
    PLATE.comes_to_show("LCDproc Server")
    the_keys_change_screens_and_values()


def settings_are_kept_however_they_are_spelt():
    for number, lines in enumerate((
            "DriverPath=server/drivers/\nDriver=hd44780", "Driver=curses\n#DriverPath=/x/",
            "driverpath = /usr/lib/arm-linux-gnueabihf/lcdproc/\n  Driver = hd44780")):
        keep_settings(f"[Server]\n{lines}\nHello=Mine{number}\n[hd44780]\nSize=16x2\n")
        PLATE.comes_to_show(f"Mine{number}")


def a_sandbox_that_hides_the_keys_is_named_and_the_manual_opens_it():
    unit = Path(EXAMPLES, "lcd-status.service").read_text().splitlines()
    settings = [each for each in unit if each.startswith(("Supp", "Priv", "Bind", "Device"))]
    wait_for_key = "python3 -c 'import gpiolcd; gpiolcd.Display().key(0)'"
    for command in "lcdctl keys", wait_for_key:
        assert "sandbox" in sandboxed(settings, command)
    settings += quoted("recipes", "/dev/input"), quoted("recipes", "char-input")
    assert not sandboxed(settings, wait_for_key, status=0)


ON_THE_BACKPACK = [a_sandbox_that_hides_the_display_is_named,
                   the_status_screen_runs_with_no_privileges,
                   it_follows_the_display,
                   lcdproc_shows_its_screens_and_leaves_the_light_on,
                   lcdd_and_its_client_follow_the_display]
ON_THE_PLATE = [the_keys_change_screens_and_values,
                so_they_do_after_the_display_has_been_lent,
                so_they_do_with_the_settings_of_a_stock_file,
                settings_are_kept_however_they_are_spelt,
                a_sandbox_that_hides_the_keys_is_named_and_the_manual_opens_it]
