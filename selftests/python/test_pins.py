# SPDX-License-Identifier: GPL-2.0
"""Scripts with drivers of their own, on Debian's real modules for GPIO, under gpiolcd.compat."""

from folder import HEADER, Folder
from harness import Panel, main, run
from rounds import AS_A_PI, Daemon, pretend_to_be_a_pi, start_daemon

BUTTON = 4


def test_gpiod_draws_and_reads_a_button_on_another_pin():
    panel, folder = Panel(HEADER), Folder()
    panel.inject(f"press {1 << BUTTON}")
    assert "Invalid argument" in folder.script(f"""
        import gpiod, hd
        chip = gpiod.Chip("pinctrl-sim", gpiod.Chip.OPEN_BY_LABEL)
        lines = {{pin: chip.get_line(pin) for pin in (7, 8, 25, 24, 23, 18)}}
        for line in lines.values():
            line.request(consumer="lcd", type=gpiod.LINE_REQ_DIR_OUT, default_vals=[0])
        buttons = chip.get_lines([{BUTTON}, 5])
        buttons.request(consumer="keys", type=gpiod.LINE_REQ_DIR_IN)
        hd.on_pins(lambda pin, level: lines[pin].set_value(level)).text(str(buttons.get_values()))
        both = chip.get_lines([15, 6])
        both.request(consumer="lights", type=gpiod.LINE_REQ_DIR_OUT, default_vals=[0, 1])
        assert both.get_values() == [0, 1]
        chip.get_line(99)""", status=1)
    panel.shows("[0, 1]")
    assert panel.state.backlight == 0


def test_rpi_gpio_numbers_its_pins_in_either_way():
    panel, folder = Panel(HEADER), Folder()
    for mode, pins, light in (("BCM", (7, 25, 24, 23, 18, 8), 15),
                              ("BOARD", (26, 22, 18, 16, 12, 24), 10)):
        folder.script(f"""
            import RPi.GPIO as GPIO, hd
            GPIO.setmode(GPIO.{mode})
            GPIO.setup([*{pins}, {light}], GPIO.OUT, initial=GPIO.LOW)
            hd.on_pins(GPIO.output, {pins}).text("{mode}")
            GPIO.PWM({light}, 100).start(100 * {mode == "BCM"})
            GPIO.cleanup([*{pins}])""")
        panel.shows(mode)
        assert panel.state.backlight == 255 * (mode == "BCM")


def test_the_classic_rpi_gpio_keeps_its_class_and_puts_the_light_out_at_the_end():
    pretend_to_be_a_pi()
    panel = Panel(HEADER)
    assert Folder().script(AS_A_PI + """
import hd
class Servo(GPIO.PWM):
    def angle(self, degrees):
        return self.ChangeDutyCycle(degrees / 18) or degrees
GPIO.setup([7, 8, 25, 24, 23, 18, 15, 12], GPIO.OUT, initial=GPIO.HIGH)
hd.on_pins(GPIO.output).text(str(Servo(12, 50).angle(90)))
GPIO.cleanup()""") == ""
    panel.shows("90")
    assert panel.state.backlight == 0


def test_the_classes_of_gpiod_stay_classes():
    Panel(HEADER), Panel()
    Folder().script("""
        import gpiod
        for chip in map(gpiod.Chip, ("0", "1", "2")):
            assert isinstance(chip, gpiod.Chip) and not isinstance(chip, gpiod.LineBulk)
            assert isinstance(chip.get_lines([0, 7]), gpiod.LineBulk)""")


def test_a_way_that_is_not_decoded_fails_and_names_lend_once():
    start_daemon()
    panel, backpack, folder = Panel(HEADER), Panel("backpack"), Folder()
    # As SWIG makes the real one: functions in Python, in front of a module in C.
    folder.write("_wiringpi.py", "")
    folder.write("wiringpi.py", """
        import _wiringpi
        def wiringPiSetup(): return 0
        def wpiPinToGpio(wpiPin): return {10: 8, 11: 7}.get(wpiPin, 17)
        def lcdInit(rows, cols, bits, rs, strb, d0, d1, d2, d3, d4, d5, d6, d7): return 0""")
    base = run("grep -l pinctrl-sim /sys/class/gpio/*/label").split("gpiochip")[1].split("/")[0]
    for way in ("import wiringpi as w; w.wiringPiSetup(); w.lcdInit(2, 16, 4, 11, 10, *range(8))",
                "import pigpio; pigpio.pi().store_script(b'w 7 p0 trig 8 1 1')",
                f"import pigpio; p = pigpio.pi(); p.i2c_zip(p.i2c_open({backpack.bus}, 0x27), [0])",
                f"import smbus2; smbus2.SMBus({backpack.bus}).process_call(0x27, 1, 2)",
                f"os.write(os.open('/sys/class/gpio/export', os.O_WRONLY), b'{int(base) + 8}')",
                "fcntl.ioctl(open(CHIP), 0xc16cb403, bytearray(pack('I252xI96xI4x', 8, 2, 1)))"):
        said = folder.script(f"""
            import fcntl, os
            from struct import pack
            CHIP = "/dev/{next(panel.device.glob('gpiochip*')).name}"
            def go(): {way}
            try: go()
            finally: go()""", status=1)
        assert said.count("lcdctl lend") == 1 and " EN=8 " in said, said


def test_rplcd_has_the_methods_that_plugins_call_and_a_contrast_pin():
    start_daemon()
    panel = Panel(HEADER)
    Folder().script("""
        import pigpio, RPLCD.pigpio
        lcd = RPLCD.pigpio.CharLCD(pigpio.pi(), pin_e=8, pin_backlight=15, pin_contrast=12)
        lcd._set_cursor_pos((1, 2)), lcd._set_cursor_mode("line"), lcd._set_backlight_enabled(0)
        lcd.write_string(f"{lcd._get_cursor_pos()} {lcd.contrast}")
        assert isinstance(RPLCD.CharLCD, type)""")
    panel.shows("|  (1, 2) 0.5")
    assert (panel.state.underline, panel.state.backlight) == (1, 0)
    assert (5, 12) in Daemon.commands, Daemon.commands  # PWM


def test_a_script_for_other_pins_draws_nothing():
    start_daemon()
    panel, folder = Panel(HEADER), Folder()
    run("echo mine >/dev/lcd0")
    for pins in (1, 2, 3, 4, 5, 6), (7, 25, 24, 23, 17, 8):
        folder.script(f"import hd, pigpio; hd.on_pins(pigpio.pi().write, {pins}).text('stray')")
        panel.shows("mine")


def test_pigpio_keeps_our_pins_and_addresses_from_its_daemon():
    start_daemon()
    on_pins, on_bus = Panel(HEADER), Panel("backpack")
    Folder().script(f"""
        import hd, pigpio
        pi = pigpio.pi()
        pi.set_mode(7, pigpio.OUTPUT)
        hd.on_pins(pi.write).text(f"button {{pi.read({BUTTON})}}")
        handle = pi.i2c_open(0, 0x27)
        lcd = hd.backpack(lambda byte: pi.i2c_write_device(handle, [byte]))
        lcd.text(str(pi.i2c_read_device(handle, 1)[0]))
        pi.i2c_close(handle), pi.i2c_open(0, 0x48), pi.clear_bank_1(1 << 15 | 1), pi.stop()""")
    on_pins.shows("button 1")
    on_bus.shows("1")
    assert on_pins.state.backlight == 0
    # READ, I2CO and BC1, apart from the commands that every client sends.
    assert [sent for sent in Daemon.commands if sent[0] not in (10, 21, 99)] == [
        (3, BUTTON), (54, 0), (12, 1)], Daemon.commands


def test_gpiozero_comes_along():
    start_daemon()
    panel = Panel(HEADER)
    Folder().script(f"""
        import gpiozero, gpiozero.pins.pigpio, hd
        gpiozero.Device.pin_factory = gpiozero.pins.pigpio.PiGPIOFactory()
        pins = {{pin: gpiozero.OutputDevice(pin) for pin in (7, 8, 25, 24, 23, 18)}}
        lcd = hd.on_pins(lambda pin, level: setattr(pins[pin], "value", level))
        lcd.text(f"zero {{gpiozero.InputDevice({BUTTON}).value}}")""")
    panel.shows("zero 1")


def test_rplcd_finds_its_display_by_its_pin_and_sets_the_numbering():
    first, second = Panel("backpack"), Panel(HEADER)
    Folder().script("""
        import RPi.GPIO as GPIO
        from RPLCD.codecs import A00Codec
        from RPLCD.gpio import CharLCD
        lcd = CharLCD(GPIO.BOARD, pin_rs=26, pin_e=24, cols=16, rows=2)
        lcd.write_string(f"{GPIO.getmode()} {A00Codec().encode('A')}")""")
    first.shows("")
    second.shows("10 [65]")


main()
