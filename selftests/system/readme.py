# SPDX-License-Identifier: GPL-2.0
"""A user follows the README and the manual, and lives with the result over three boots."""

from pathlib import Path

import pages
import services
from harness import run
from machine import CONF, Wired, main, wire_for_next_boot
from manual import HOME, block, line, quoted, save, type_in

BACKPACK, PLATE, PINS = map(Wired, range(3))
BEHIND_MULTIPLEXER = [Wired(number) for number in range(10, 18)]
WORDS = {
    BACKPACK: "backpack size=20x4 driver=none",
    PLATE: "mcp23017 size=20x4 driver=none",
    PINS: "wires=,,,,,,,rs,en,d4,d5,,,,,,,,,,d6,d7 driver=none",
}
ALL_IS_WELL = "y 1 1 1 1 1 y"  # the answers to setup, for a backpack


def wire(*panels, spare_buses):
    buses = spare_buses + len({*panels} - {PINS})
    wire_for_next_boot(*(f"{20 + number} st7032 driver=none" for number in range(spare_buses)),
                       *(f"{panel.id} {WORDS[panel]}" for panel in panels),
                       *(f"{panel.id} backpack driver=none" for panel in BEHIND_MULTIPLEXER),
                       f"multiplexer first={buses}")


def the_readme_installs_it():
    said = type_in(block("README", "git clone", slice(4)), "y")
    assert said.endswith("    sudo lcdctl setup 16x2\n"), said
    type_in(block("README", "groupadd", slice(2)))
    wire(PLATE, BACKPACK, PINS, spare_buses=2)


def pip_installs_the_package_from_a_folder_and_from_an_address():
    type_in("python3 -m venv venv")
    package = HOME / "gpiolcd/tools/python/gpiolcd"
    for way in "pip install ./", "git+":
        type_in(". venv/bin/activate; " + line("python", way))
        installed, = HOME.glob("venv/lib/*/site-packages/gpiolcd")
        run(f"diff -r -x __pycache__ {package} {installed}")
        type_in("venv/bin/pip uninstall -y gpiolcd")


def the_programs_in_c_compile():
    for page in "ioctl", "sharing":
        save(f"{page}.c", block(page, "#include"))
        assert not type_in(f"cc -Wall -o {page} {page}.c")


def lcdproc_is_installed():
    type_in(line("recipes", "apt install lcdproc"), "y")


def setup_lists_the_buses_of_a_pc():
    assert not [*Path("/sys/module").glob("*i2c_dev")], "i2cdetect -l would work"
    assert not Path("/sys/module/gpiolcd").exists()
    assert "--bus 3   panel0\n" in type_in("sudo lcdctl setup 16x2", status=2)


def the_readme_leads_to_text_with_no_pause_after_setup():
    type_in(block("README", "groupadd", slice(2, None)), ALL_IS_WELL)
    BACKPACK.shows("Hello")


def a_panel_on_gpio_lines_and_the_plate_are_set_up():
    type_in(line("setup", "--chip").rstrip() + " boot_text=Pins", "y 1 1 1 1 y")
    type_in(f"sudo lcdctl setup 20x4 --yes --bus {PLATE.bus} id=20 boot_text=Plate")
    PINS.is_display(1)
    PLATE.is_display(20)


def eight_panels_behind_a_multiplexer_get_a_number_each():
    for channel, panel in enumerate(BEHIND_MULTIPLEXER):
        bus, = Path("/sys/bus/i2c/devices").glob(f"*-0070/channel-{channel}")
        type_in(f"sudo lcdctl setup 16x2 --yes --bus {bus.resolve().name[4:]} boot_text=Mux")
        panel.is_display(2 + channel)
    wire(BACKPACK, PINS, spare_buses=5)


def after_a_reboot_hello_shows_on_a_bus_with_another_number():
    assert BACKPACK.bus != 3
    run("udevadm settle")
    type_in(line("README", "echo Hello"))
    BACKPACK.shows("Hello")
    assert f"i2c_bus        {BACKPACK.bus}\n" in type_in("lcdctl info")


def the_others_are_back_with_their_boot_texts_and_numbers():
    PINS.shows("Pins")
    PINS.is_display(1)
    for channel, panel in enumerate(BEHIND_MULTIPLEXER):
        panel.shows("Mux")
        panel.is_display(2 + channel)


def a_display_starts_when_its_bus_appears_late():
    assert "/dev/lcd20 waits for" in type_in(quoted("troubleshooting", "journalctl"))
    assert "which is not there" in type_in("lcdctl doctor --quick", status=1)
    PLATE.plug(WORDS[PLATE]).comes_to_show("Plate")
    PLATE.is_display(20)


def displays_start_again_when_their_hardware_is_plugged_in_again():
    for panel, number in (PLATE, 20), (PINS, 1):
        panel.unplug()
        panel.plug(WORDS[panel]).is_display(number)

    run("rmmod tca9548a; udevadm settle")
    run(f"modprobe tca9548a first={BEHIND_MULTIPLEXER[0].bus}; udevadm settle")
    for channel, panel in enumerate(BEHIND_MULTIPLEXER):
        panel.is_display(2 + channel)


def the_keys_belong_to_gpio_and_are_no_joystick():
    """Raspberry Pi OS has this rule."""
    Path("/etc/udev/rules.d/99-com.rules").write_text(
        'SUBSYSTEM=="input", GROUP="input", MODE="0660"\n')
    run("udevadm control --reload")
    PLATE.unplug()
    PLATE.plug(WORDS[PLATE])
    event, = Path("/sys/class/gpiolcd/lcd20/device").glob("input/*/event*")
    assert run(f"stat -c '%a %G' /dev/input/{event.name}") == "660 gpio\n"
    facts = run(f"udevadm info {event} {event.parent}")
    assert "JOYSTICK" not in facts and "uaccess" not in facts, facts


def the_journal_has_the_cause_when_start_fails_under_udev():
    good = CONF.read_text()
    CONF.write_text(good.replace("pin_d7=21", "pin_d7=99"))
    PINS.unplug()
    PINS.plug(WORDS[PINS])
    CONF.write_text(good)
    said = type_in(quoted("troubleshooting", "journalctl"))
    assert "cannot get line 3 of data-gpios" in said, said[-999:]
    assert "journalctl -b -t lcdctl" in type_in("lcdctl doctor --quick", status=1)

    type_in("sudo lcdctl start; echo at once >/dev/lcd1")
    PINS.shows("at once")


def a_mistake_in_the_file_is_not_blamed_on_a_raspberry_pi():
    good = CONF.read_text()
    mistakes = "rmo=a02", " rom=a02", "rom=a02 # mine", "boot_text=a,b", "addr=27"
    CONF.write_text("".join(f"dtoverlay=gpiolcd,id={number},{mistake}\n" for number, mistake
                            in enumerate(mistakes)) + "dtoverlay=lcd\ndtoverlay=gpiolcd,id=9\n")
    said = type_in("sudo lcdctl start || lcdctl doctor --quick", status=1)
    CONF.write_text(good)
    assert all(f"line {number} of {CONF}" in said for number in range(1, 8)), said
    assert not any(word in said for word in ("firmware", "overlay", "config.txt", "Pi")), said


def lend_names_the_group_that_the_caller_lacks():
    save("clock", f"#!/bin/sh\n/usr/sbin/i2cset -y {BACKPACK.bus} 0x27 0x08\n")
    lend = line("migrating", "lcdctl lend")
    assert "sudo usermod -aG i2c $USER" in type_in(lend, status=1)
    type_in(f"sudo usermod -aG i2c $USER\n{lend}echo back >/dev/lcd0")
    BACKPACK.shows("back")


def the_backpack_is_left_unplugged():
    wire(PINS, spare_buses=0)


def a_boot_does_not_wait_for_an_absent_display():
    assert not run("systemctl list-jobs --no-legend; systemctl --failed --no-legend")
    assert float(Path("/proc/uptime").read_text().split()[0]) < 60


def the_services_start_when_the_display_appears():
    BACKPACK.plug(WORDS[BACKPACK]).comes_to_show("shed|no network")
    run("systemctl disable --now lcd-status 2>&1")
    BACKPACK.comes_to_show("LCDproc")


def remove_takes_all_displays_away():
    type_in("sudo lcdctl setup --remove --yes")
    assert not CONF.exists() and not [*Path("/dev").glob("lcd*")]
    run("systemctl stop lcdproc; rmmod tca9548a")
    for panel in BACKPACK, PINS, *BEHIND_MULTIPLEXER:
        panel.unplug()


def the_plate_becomes_the_first_display():
    type_in(f"sudo lcdctl setup 20x4 --yes --bus {PLATE.plug(WORDS[PLATE]).bus}")
    PLATE.comes_to_show("LCDproc")


def it_is_removed_again():
    run("systemctl disable --now lcdproc 2>&1; lcdctl setup --remove --yes")
    PLATE.unplug()


main(install=[the_readme_installs_it,
              pip_installs_the_package_from_a_folder_and_from_an_address,
              the_programs_in_c_compile,
              lcdproc_is_installed],
     first=[setup_lists_the_buses_of_a_pc,
            the_readme_leads_to_text_with_no_pause_after_setup,
            a_panel_on_gpio_lines_and_the_plate_are_set_up,
            eight_panels_behind_a_multiplexer_get_a_number_each],
     second=[after_a_reboot_hello_shows_on_a_bus_with_another_number,
             the_others_are_back_with_their_boot_texts_and_numbers,
             a_display_starts_when_its_bus_appears_late,
             displays_start_again_when_their_hardware_is_plugged_in_again,
             the_keys_belong_to_gpio_and_are_no_joystick,
             the_journal_has_the_cause_when_start_fails_under_udev,
             a_mistake_in_the_file_is_not_blamed_on_a_raspberry_pi,
             lend_names_the_group_that_the_caller_lacks,
             *services.ON_THE_BACKPACK,
             the_backpack_is_left_unplugged],
     third=[a_boot_does_not_wait_for_an_absent_display,
            the_services_start_when_the_display_appears,
            remove_takes_all_displays_away,
            the_plate_becomes_the_first_display,
            *services.ON_THE_PLATE,
            it_is_removed_again,
            *pages.TESTS])
