# SPDX-License-Identifier: GPL-2.0
"""Scripts with drivers of their own, on Debian's real modules for GPIO, under gpiolcd.compat."""

import socketserver
import struct
import threading

from folder import HEADER, Folder
from harness import Panel, main, run

BUTTON = 4


class Daemon(socketserver.BaseRequestHandler):
    """Debian has pigpio's client but not its daemon. This one notes each command, and says 0."""

    commands = []

    def handle(self):
        while len(message := self.request.recv(16)) == 16:
            command, first, second, more = struct.unpack("4I", message)
            self.request.recv(more) if more else None
            self.commands.append((command, first))
            # The revision of a Pi 3, and the level of a button that is not pressed.
            self.request.send(message[:12] + struct.pack("I", {17: 0xa02082, 3: 1}.get(command, 0)))


def start_daemon():
    run("ip link set lo up; echo 127.0.0.1 localhost >/etc/hosts")
    socketserver.ThreadingTCPServer.allow_reuse_address = True
    server = socketserver.ThreadingTCPServer(("127.0.0.1", 8888), Daemon)
    server.daemon_threads = True
    threading.Thread(target=server.serve_forever, daemon=True).start()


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
            GPIO.cleanup()""")
        panel.shows(mode)
        assert panel.state.backlight == 255 * (mode == "BCM")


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
