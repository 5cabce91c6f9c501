# SPDX-License-Identifier: GPL-2.0
"""Scripts with drivers of their own, on Debian's real modules for I2C, under gpiolcd.compat."""

import os
import time
from pathlib import Path

from folder import Folder
from harness import HEART, Panel, load, main, run, start


def test_a_driver_inside_the_script_needs_no_i2c_dev():
    panel, folder = Panel("backpack"), Folder()
    for module in "smbus", "smbus2":
        assert "No such file" in folder.script(f"""
            import hd, {module}
            bus = {module}.SMBus(0)
            hd.backpack(lambda byte: bus.write_byte(0x27, byte)).text("{module}", 0x41)
            bus.read_byte(0x48)""", status=1)
        panel.shows(f"| {module}")


def test_every_way_to_the_bus_leads_to_the_panel():
    load("i2c-dev")
    panel, folder = Panel("backpack"), Folder()
    for number, way in enumerate((
            "bus = smbus.SMBus(0); write = lambda b: bus.write_i2c_block_data(0x27, b, [b])",
            "bus = smbus2.SMBus(0); write = lambda b: bus.write_byte_data(0x27, b, b)",
            "bus = smbus2.SMBus(0); write = lambda b: bus.write_i2c_block_data(0x27, b, [b, b])",
            "write = lambda b: smbus2.SMBus(0).i2c_rdwr(smbus2.i2c_msg.write(0x27, [b]))",
            "f = open(NODE, 'wb', 0); fcntl.ioctl(f, 0x703, 0x27)\n"
            "write = lambda b: f.write(bytes([b]))",
            "f = open(NODE, 'r+b', 0); fcntl.ioctl(f.fileno(), 0x706, 0x27)\n"
            "write = lambda b: f.write(bytes([b])) and f.read(1)",
            "f = open(NODE, 'wb'); fcntl.ioctl(f, 0x703, 0x27)\n"
            "write = lambda b: f.write(bytes([b])) and f.flush()",
            "fd = os.open(NODE, os.O_RDWR); fcntl.ioctl(fd, 0x703, 0x27)\n"
            "write = lambda b: os.write(fd, bytes([b]))")):
        folder.script(f"import fcntl, hd, os, smbus, smbus2\nNODE = '/dev/i2c-0'\n{way}\n"
                      f"hd.backpack(write).text('way {number}')")
        panel.shows(f"way {number}")


def test_a_sensor_on_the_same_bus_works_and_so_do_its_errors():
    # The display is told nothing of this LED chip, so it is as good as any sensor.
    panel, folder = Panel("backpack rgb=0x62 -gpiolcd,rgb"), Folder()
    assert folder.script("""
        import hd, smbus, smbus2
        for bus in smbus.SMBus(0), smbus2.SMBus(0):
            lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))
            bus.write_byte_data(0x62, 2, 42)
            lcd.text(str(bus.read_byte_data(0x62, 2)))
            for address in 0x48, 0x26:
                try:
                    hd.backpack(lambda byte: bus.write_byte(address, byte))
                except OSError as error:
                    print(error.errno)""").split() == ["6"] * 4
    panel.shows("42")


def test_reads_get_what_the_chip_would_answer():
    panel, folder = Panel("backpack"), Folder()
    Path(panel.node).write_text("kept\nhere")
    assert folder.script("""
        import os, smbus, subprocess
        bus = smbus.SMBus(0)
        def read(rs):
            byte = 0
            for half in range(2):
                bus.write_byte(0x27, 0xfe | rs)
                byte = byte << 4 | bus.read_byte(0x27) >> 4
                bus.write_byte(0x27, 0xfa | rs)
            return byte
        bus.write_quick(0x27)
        print(chr(read(1)), chr(read(1)), read(0))
        print("27" in os.popen("i2cdetect -y -r 0 | cut -c 4-").read(),
              b"UU" in subprocess.check_output(["/usr/sbin/i2cdetect", "-y", "-r", "0"]))
        bus.write_byte(0x27, 0)""").split() == ["k", "e", "2", "True", "False"]
    panel.shows("kept|here")
    assert panel.state.backlight == 0


PASTED = """
import hd, smbus
ADDRESS = {address}
class lcd:
    def __init__(self):
        bus = smbus.SMBus({bus})
        self.write_cmd = lambda byte: bus.write_byte(ADDRESS, byte)
        self.mine = hd.backpack(self.write_cmd).text
"""


def test_a_pasted_file_runs_as_it_was_edited():
    first, second, folder = Panel("backpack"), Panel("backpack address=0x3f look-at=0x3f"), Folder()
    folder.write("I2C_LCD_driver.py", PASTED.format(bus=0, address=0x27))
    folder.write("lib/other.py", PASTED.format(bus=1, address=0x3f))
    folder.script("""
        import I2C_LCD_driver, lib.other
        one, two = I2C_LCD_driver.lcd(), lib.other.lcd()
        one.mine("one"), two.mine("two"), two.write_cmd(0)""")
    first.shows("one")
    second.shows("two")
    assert (first.state.backlight, second.state.backlight) == (255, 0)


def test_only_a_library_that_1_2_replaced_falls_back_on_the_first_display():
    panel, folder = Panel(), Folder()
    for name in "I2C_LCD_driver", "renamed":
        folder.write(f"{name}.py", PASTED.format(bus=1, address=0x27))
        folder.script(f"import {name}; {name}.lcd().mine('{name}')", status=name == "renamed")
        panel.shows("I2C_LCD_driver")

    folder.write("lcddriver.py", "print 'for Python 2'")
    assert "takes its place" in folder.script(
        "import lcddriver; lcddriver.lcd().lcd_display_string('layer', 1)")
    panel.shows("layer")


def test_a_40x4_has_both_chips_and_their_glyphs():
    panel = Panel("backpack size=40x4 chips=2 wires=rs,en2,en,bl,d4,d5,d6,d7")
    Folder().script(f"""
        import hd, smbus
        bus = smbus.SMBus(0)
        top, low = (hd.Lcd(lambda rs, enable, nibble, pin=pin:
                           bus.write_byte(0x27, rs | enable << pin | nibble << 4))
                    for pin in (2, 1))
        low.send(0x48)
        for row in {HEART}:
            low.send(row, 1)
        top.text("two", 0x40), low.text("three\\1")""")
    panel.shows("|two|three<01>")
    assert panel.pixels(85) == HEART


def test_an_mcp23008_takes_runs_of_values():
    panel = Panel("mcp23008")
    Folder().script("""
        import hd, smbus
        bus = smbus.SMBus(0)
        bus.write_byte_data(0x20, 0, 0), bus.write_byte_data(0x20, 5, 0x20)
        hd.Lcd(lambda rs, enable, nibble: bus.write_i2c_block_data(
            0x20, 9, [rs << 1 | enable << 2 | nibble << 3] * 3)).text("dark")""")
    panel.shows("dark")
    assert panel.state.backlight == 0


def test_the_plate_has_its_colours_its_buttons_and_its_spare_pin():
    load("evdev")
    panel, folder = Panel("mcp23017"), Folder()
    panel.inject("press 4")
    folder.script("""
        import hd, smbus, time
        bus = smbus.SMBus(0)
        bus.write_byte_data(0x20, 0x0a, 0xa0)  # each port gets a bank of registers
        for register, value in (0x00, 0x1f), (0x06, 0x1f), (0x10, 0), (0x0a, 0x80):
            bus.write_byte_data(0x20, register, value)
        lcd = hd.Lcd(lambda rs, enable, nibble: bus.write_byte_data(
            0x20, 0x19, rs << 7 | enable << 5 | int(f"{nibble:04b}"[::-1], 2) << 1))
        bus.read_byte_data(0x20, 0x09), time.sleep(0.05)
        lcd.text(f"{bus.read_byte_data(0x20, 0x09):08b}")""")
    panel.shows("10011011")
    # The simulator shows a low pin 5 as its backlight.
    assert (panel.state.color, panel.state.backlight) == (0xff00ff, 255)

    assert folder.script("""
        import Adafruit_CharLCD as LCD, time
        lcd = LCD.Adafruit_CharLCDPlate(busnum=0)
        lcd.is_pressed(LCD.UP), time.sleep(0.05)
        print(lcd.is_pressed(LCD.DOWN), lcd.is_pressed(LCD.UP))""") == "True False\n"


def test_the_plate_takes_half_a_read_of_the_busy_flag_from_a_register_that_it_lacks():
    """Adafruit's driver of 2013 does so, and reads the buttons with pin 5 as an input."""
    panel = Panel("mcp23017")
    panel.inject("press 2")
    assert Folder().script("""
        import hd, smbus, time
        bus = smbus.SMBus(0)
        bus.write_i2c_block_data(0x20, 0, [0x3f, 0, *[0] * 10, 0x3f, 0])
        bus.write_byte_data(0x20, 0x0a, 0xa0)
        lcd = hd.Lcd(lambda rs, enable, nibble: bus.write_byte_data(
            0x20, 0x19, rs << 7 | enable << 5 | int(f"{nibble:04b}"[::-1], 2) << 1))
        bus.write_byte_data(0x20, 0x10, 0x10)
        bus.write_byte(0x20, 0x60)
        print(bus.read_byte(0x20))
        bus.write_i2c_block_data(0x20, 0x19, [0x40, 0x60, 0x40])
        bus.write_byte_data(0x20, 0x10, 0)
        bus.read_byte_data(0x20, 0x09), time.sleep(0.05)
        lcd.text(f"{bus.read_byte_data(0x20, 0x09) & 31:05b}")""") == "0\n"
    panel.shows("11101")


def test_a_script_can_toggle_the_light_by_reading_the_backpack():
    panel, folder = Panel("backpack"), Folder()
    for level in 0, 255:
        folder.script("import smbus; b = smbus.SMBus(0); b.write_byte(0x27, b.read_byte(0x27) ^ 8)")
        assert panel.state.backlight == level


def test_a_script_for_another_bus_or_address_is_told_where_the_display_is():
    Panel("backpack")
    folder = Folder()
    for way in ("smbus.SMBus(3)", "smbus2.SMBus(3)", "open('/dev/i2c-3')",
                "smbus2.SMBus(0).write_byte(0x3f, 0)"):
        said = folder.script(f"import smbus, smbus2; {way}", status=1)
        assert said.count("/dev/lcd0 is at address 0x27 on I2C bus 0") == 1, said


def test_a_driver_from_before_1_3_asks_for_a_reboot():
    panel = Panel("backpack")
    run(f"echo DEVNAME=lcd0 >/tmp/uevent; mount --bind /tmp/uevent {panel.sysfs}/uevent")
    said = Folder().script("import smbus; smbus.SMBus(0).write_byte(0x27, 0)", status=1)
    run(f"umount {panel.sysfs}/uevent")
    assert said.endswith("; reboot\n"), said


def test_i2cdetect_is_changed_only_where_it_is_the_command():
    Panel("backpack")
    lines = Folder().script("""
        import os, smbus, subprocess
        os.system("true && i2cdetect -y -r 0 | grep ^20")
        subprocess.run("echo i2cdetect 'a; i2cdetect b'", shell=True)
        subprocess.run(["echo", "i2cdetect"])""").splitlines()
    assert " 27 " in lines[0] and lines[1:] == ["i2cdetect a; i2cdetect b", "i2cdetect"], lines


# As the real RPLCD is laid out, with no more in it than says whose class has run.
RPLCD_I2C = """
class CharLCD:
    def __init__(self, i2c_expander, address, port=1):
        self.address = address
    def write_string(self, value):
        print("real", hex(self.address), value)
"""


def test_an_rplcd_that_is_installed_gets_other_panels_and_runs_if_it_is_unknown():
    ours, folder = Panel("backpack"), Folder()
    other = Panel("backpack driver=none")
    folder.write("RPLCD/i2c.py", RPLCD_I2C)
    folder.write("script.py", f"""
        from RPLCD.i2c import CharLCD
        class Mine(CharLCD):
            def say(self):
                self.write_string("mine")
        Mine("PCF8574", 0x27, port={other.bus}).say()
        CharLCD("PCF8574", 0x3f, port={other.bus}).write_string("nobody")""")
    for version, wish, count in ("0.9.0", "", 2), ("1.3.1", "real", 2), ("1.3.1", "", 1):
        ours.shows("")
        folder.write("RPLCD/__init__.py", f"__version__ = '{version}'")
        os.environ.update(GPIOLCD_RPLCD=wish, PYTHONDONTWRITEBYTECODE="1")
        said = folder.run("script.py")
        assert said.splitlines() == ["real 0x27 mine", "real 0x3f nobody"][:count]
    ours.shows("nobody")


def test_panels_with_a_port_of_their_own_have_their_lights_and_contrast():
    folder = Folder()
    for words, address, writes, lit in (
            ("aip31068 rgb=0x62", 0x62, [(0, 0), (8, 0xaa), (4, 255), (3, 128), (2, 0)], 0xff8000),
            ("aip31068 light=sgm31323", 0x30, [(4, 0x01), (6, 191)], 0xff0000),
            ("aip31068 light=dfrobot-rgb2", 0x2d, [(1, 0), (2, 0), (3, 255)], 0x0000ff),
            ("aip31068 light=sn3193", 0x6b, [(4, 77), (7, 0)], 77),
            ("st7032", 0x3e, [(0, 0x39), (0, 0x14), (0, 0x73), (0, 0x56), (0, 0x6c)], 35)):
        panel = Panel(words)
        folder.script(f"""
            import smbus
            bus = smbus.SMBus({panel.bus})
            for register, value in {writes}:
                bus.write_byte_data({address}, register, value)
            bus.write_i2c_block_data(0x3e, 0x80, [0x38, 0x80, 0xc1, 0x40, *b"own"])""")
        time.sleep(0.1)
        panel.shows("| own")
        assert (panel.state.contrast or panel.state.color or panel.state.backlight) == lit, words


def test_a_script_carries_on_through_an_outage_and_says_so_once():
    panel, folder = Panel("backpack"), Folder()
    folder.write("clock.py", """
        import hd, smbus, time
        bus = smbus.SMBus(0)
        lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))
        for second in range(10):
            lcd.text(str(second)), time.sleep(1)""")
    clock = start(f"python3 -m gpiolcd.compat {folder.path}/clock.py")
    time.sleep(3)
    panel.inject("unplug")
    time.sleep(4)
    panel.inject("plug")
    assert clock.communicate()[1].count("does not answer") == 1 and clock.returncode == 0
    panel.shows("9")
    panel.excuse_breaches()


def test_the_backpack_class_of_adafruit_has_its_light_the_wrong_way_round():
    panel = Panel("mcp23008")
    for level in 1, 0:
        run("python3 -c 'from gpiolcd.compat.adafruit_charlcd import *;"
            f"Adafruit_CharLCDBackpack().set_backlight({level})'")
        assert panel.state.backlight == 255 * (not level)


main()
