# SPDX-License-Identifier: GPL-2.0
"""Scripts that use the panel and another device in turn, for each adapter that Debian can run.

Each makes "lcd", a driver from hd.py, and sense(), which reads the other device.
"""

import socketserver
import struct
import threading

from folder import HEADER
from harness import run

# The display is told nothing of this LED chip, so it is as good as any sensor.
WITH_SENSOR = "backpack rgb=0x62 -gpiolcd,rgb"
BY_SMBUS = """
import {0}
bus = {0}.SMBus(0)
lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))
sense = lambda: bus.read_byte_data(0x62, 2)"""
# Adafruit_PureIO, under Blinka, selects the address before each read and write.
BY_FILE = """
import fcntl
node = open("/dev/i2c-0", "r+b", 0)
lcd = hd.backpack(lambda byte: (fcntl.ioctl(node.fileno(), 0x703, 0x27), node.write(bytes([byte]))))
sense = lambda: (fcntl.ioctl(node.fileno(), 0x703, 0x62), node.read(1))"""
BY_GPIOD = """
import gpiod
chip = gpiod.Chip("pinctrl-sim")
lines = {pin: chip.get_line(pin) for pin in (7, 8, 25, 24, 23, 18, 4)}
for pin, line in lines.items():
    line.request("rounds", gpiod.LINE_REQ_DIR_IN if pin == 4 else gpiod.LINE_REQ_DIR_OUT)
lcd, sense = hd.on_pins(lambda pin, level: lines[pin].set_value(level)), lines[4].get_value"""
BY_PIGPIO = """
import pigpio
pi = pigpio.pi()
lcd, sense = hd.on_pins(pi.write), lambda: pi.read(4)"""
# Debian's RPi.GPIO takes any file for the registers of a Pi.
AS_A_PI = """
import sys
sys.path.append("/opt/classic")
import RPi.GPIO as GPIO
GPIO.setmode(GPIO.BCM)"""
BY_RPI_GPIO = AS_A_PI + """
GPIO.setup([7, 8, 25, 24, 23, 18], GPIO.OUT), GPIO.setup(4, GPIO.IN)
lcd, sense = hd.on_pins(GPIO.output), lambda: GPIO.input(4)"""
SCRIPTS = {"smbus": (WITH_SENSOR, BY_SMBUS.format("smbus")),
           "smbus2": (WITH_SENSOR, BY_SMBUS.format("smbus2")), "/dev/i2c-N": (WITH_SENSOR, BY_FILE),
           "gpiod": (HEADER, BY_GPIOD), "pigpio": (HEADER, BY_PIGPIO),
           "RPi.GPIO": (HEADER, BY_RPI_GPIO)}
# It prints what the first and the last hundred rounds took, and what it held after each.
LOOP = """
import gc, os, sys, time
def go(rounds):
    start = time.monotonic()
    for _ in range(rounds):
        sense(), lcd.send(0x80)
    took = time.monotonic() - start
    gc.collect(), sys._clear_type_cache()
    return took, sys.getallocatedblocks(), len(os.listdir("/proc/self/fd"))
go(10), time.sleep(1.1), go(10)  # some things are done once a second
early, _, late = go(100), go(int(sys.argv[1]) - 220), go(100)
lcd.text(sys.argv[1])
print(*early, *late)"""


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


def pretend_to_be_a_pi():
    run("""[ -e /dev/gpiomem ] && exit
        head -c 8192 /dev/zero >/dev/gpiomem
        printf 'Hardware\\t: BCM2835\\nRevision\\t: a02082\\n' >/tmp/cpuinfo
        mount --bind /tmp/cpuinfo /proc/cpuinfo""")


def run_rounds(folder, panel, script, rounds):
    """Returns how much slower it has become, and the blocks and files that it has gained."""
    said = folder.script(f"import hd{script}{LOOP}", rounds)
    first, blocks, files, last, *held = map(float, said.split())
    panel.shows(str(rounds))
    return last / first, held[0] - blocks, held[1] - files
