# SPDX-License-Identifier: GPL-2.0
"""Boots before and after an upgrade: what an older release has stored still starts its displays."""

from pathlib import Path

from harness import run
from machine import CONF, OLD_RULE, Wired, main, wire_for_next_boot
from manual import type_in

BACKPACK, PLATE, PINS = map(Wired, range(3))
BACKPACK_WORDS = "backpack size=20x4 rom=a02 driver=none"
PLATE_WORDS = "mcp23017 driver=none"
PINS_WORDS = "size=16x4 driver=none"


def the_old_release_keeps_a_backpack_in_a_udev_rule():
    run("modprobe gpiolcd-sim panel=none")
    type_in(f"sudo lcdctl setup 20x4 --yes --bus {BACKPACK.plug(BACKPACK_WORDS).bus} rom=a02")
    assert OLD_RULE.exists()
    wire_for_next_boot("3 st7032 driver=none", f"0 {BACKPACK_WORDS}")


def the_backpack_is_back_on_another_bus_number():
    run("udevadm settle")
    type_in("echo Hello | sudo tee /dev/lcd0")
    BACKPACK.shows("Hello")
    assert run("cd /sys/class/gpiolcd/lcd0; cat columns rom") == "20\na02\n"


def with_no_group_gpio_the_nodes_are_for_root_alone():
    PINS.plug("+gpiolcd,charlcd")
    assert run("stat -c '%a %G' /dev/lcd0 /dev/lcd1 /dev/lcd") == "660 root\n" * 3
    assert "make a group gpio" in type_in("lcdctl clear", status=1)
    assert "gpiolcd.rules" not in run("journalctl -b -u systemd-udevd")
    PINS.unplug()


def the_programs_of_older_releases_still_work():
    releases = [*Path("/srv/programs").iterdir()]
    assert releases
    for release in releases:
        run(f"{release}/lcdctl print from {release.name}; {release}/battery")
        assert BACKPACK.glass().startswith(f"from {release.name}  ")
        if (release / "hello.py").exists():
            run(f"python3 {release}/hello.py")
            BACKPACK.comes_to_show(" Python")


def the_next_setup_moves_the_rule_into_the_file():
    type_in(f"sudo lcdctl setup 20x4 --yes --bus {BACKPACK.bus} boot_text=Moved")
    assert not OLD_RULE.exists() and CONF.exists()
    wire_for_next_boot(f"0 {BACKPACK_WORDS}")


def the_moved_display_is_back_with_its_boot_text():
    BACKPACK.comes_to_show("Moved")


def a_kselftest_finds_the_installed_modules_and_takes_them_out_again():
    type_in("sudo lcdctl setup --remove --yes")
    run("rmmod gpiolcd_configfs gpiolcd gpiolcd_sim")
    assert "\nok 1 selftests: gpiolcd: abi\n" in run("/srv/kselftest/run_kselftest.sh")
    assert not Path("/sys/module/gpiolcd").exists()
    Path("/srv/hardware").unlink()


def the_driver_loads_and_the_simulator_says_why_it_does_not():
    run("modprobe gpiolcd; ! modprobe gpiolcd-sim 2>/dev/null")
    assert Path("/sys/class/gpiolcd").is_dir()
    assert "gpiolcd-sim: does not compile" in run("dmesg")


def the_old_release_keeps_three_displays_in_the_file():
    run("modprobe gpiolcd-sim panel=none")
    PINS.plug(PINS_WORDS)
    type_in(f"""
        sudo lcdctl setup 20x4 --yes --bus {BACKPACK.plug(BACKPACK_WORDS).bus} rom=a02 boot_text=Old
        sudo lcdctl setup 16x2 --yes --bus {PLATE.plug(PLATE_WORDS).bus} id=7 boot_text=Plate
        sudo lcdctl setup 16x4 --yes --chip panel2 boot_text=Pins \\
            pin_rs=8 pin_en=10 pin_rw=9 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7""")
    wire_for_next_boot("3 st7032 driver=none", f"2 {PINS_WORDS}", f"0 {BACKPACK_WORDS}")


def they_are_back_with_their_boot_texts_and_numbers():
    PLATE.plug(PLATE_WORDS)
    for panel, text, number in (BACKPACK, "Old", 0), (PINS, "Pins", 1), (PLATE, "Plate", 7):
        panel.comes_to_show(text)
        panel.is_display(number)
    type_in("sudo lcdctl setup --remove --yes; sudo rm /etc/gpiolcd.conf.before-lcdctl")


main(rule=[the_old_release_keeps_a_backpack_in_a_udev_rule],
     after_rule=[the_backpack_is_back_on_another_bus_number,
                 with_no_group_gpio_the_nodes_are_for_root_alone,
                 the_programs_of_older_releases_still_work,
                 the_next_setup_moves_the_rule_into_the_file],
     after_move=[the_moved_display_is_back_with_its_boot_text,
                 the_backpack_is_back_on_another_bus_number,
                 a_kselftest_finds_the_installed_modules_and_takes_them_out_again],
     no_simulator=[the_driver_loads_and_the_simulator_says_why_it_does_not],
     file=[the_old_release_keeps_three_displays_in_the_file],
     after_file=[they_are_back_with_their_boot_texts_and_numbers])
