# SPDX-License-Identifier: GPL-2.0
"""Scripts that use a panel and other devices: those get their own bytes, for as long as it runs."""

import re
from pathlib import Path

from folder import Folder
from harness import Panel, load, main, run
from rounds import SCRIPTS, WITH_SENSOR, pretend_to_be_a_pi, run_rounds, start_daemon

TRACING = Path("/sys/kernel/tracing")
# Its bytes leave E low, so that they do the panel no harm when there is no gpiolcd.
RANDOM = """
import ctypes, fcntl, io, os, random, smbus, smbus2, subprocess, sys
from os import write

rng, NODE = random.Random(int(sys.argv[1])), "/dev/i2c-0"
old, new, raw = smbus.SMBus(0), smbus2.SMBus(0), open(NODE, "r+b", 0)
buffered, early = open(NODE, "wb"), os.write
files = [new.fd, raw.fileno(), buffered.fileno(), os.open(NODE, os.O_RDWR)]
address = lambda: rng.choice((0x27, 0x62))

def reopen(fd, data):
    os.close(files.pop())
    files.append(rng.choice((lambda: os.dup(files[1]), lambda: os.open(NODE, os.O_RDWR)))())
    fcntl.ioctl(files[-1], 0x703, address())

def in_a_child(fd, data):
    if not os.fork():
        try:
            fcntl.ioctl(fd, 0x703, address()), os.write(fd, data)
        finally:
            os._exit(0)
    os.wait()

ways = [
    lambda fd, data: fcntl.ioctl(fd, rng.choice((0x703, 0x706)), address()),
    lambda fd, data: os.write(fd, data), write, early, reopen, in_a_child,
    lambda fd, data: os.read(fd, 2),
    lambda fd, data: os.writev(fd, [data]),
    lambda fd, data: os.pwrite(fd, data, 0),
    lambda fd, data: raw.write(data),
    lambda fd, data: raw.readinto(bytearray(1)),
    lambda fd, data: (buffered.write(data), buffered.flush()),
    lambda fd, data: os.fdopen(fd, "wb", 0, closefd=False).write(data),
    lambda fd, data: io.FileIO(fd, "w", closefd=False).write(data),
    lambda fd, data: ctypes.CDLL(None).write(fd, data, len(data)),
    lambda fd, data: subprocess.run(["echo", "-n", "ab"], stdout=fd, stderr=subprocess.DEVNULL),
    lambda fd, data: old.write_byte_data(address(), *data),
    lambda fd, data: new.write_i2c_block_data(address(), data[0], list(data)),
    lambda fd, data: new.read_word_data(address(), data[0]),
    lambda fd, data: new.i2c_rdwr(*(smbus2.i2c_msg.write(address(), data) for _ in range(3)))]
for fd in files:
    fcntl.ioctl(fd, 0x703, 0x62)
for step in range(300):
    try:
        rng.choice(ways)(rng.choice(files), bytes(rng.randrange(256) & 0xfb for _ in "ab"))
    except OSError:
        pass
"""


def messages(words, seed, folder, **options):
    """What that random program has put on the bus, by address."""
    panel = Panel(f"{WITH_SENSOR} {words}")
    (TRACING / "trace").write_text("")
    folder.script(RANDOM, seed, **options)
    found = {}
    for line in (TRACING / "trace").read_text().splitlines():
        if message := re.match(r" *(?:python3|echo)-.* (i2c_\w+): \S+ \S+ a=(\w+) (.*)", line):
            found.setdefault(int(message[2], 16), []).append((message[1], message[3]))
    panel.unplug()
    return found


def test_a_missing_bus_costs_nothing_however_often_it_is_tried():
    Panel("backpack")
    assert Folder().script("""
        import gc, os, smbus, smbus2, sys
        kept = smbus.SMBus(0), smbus2.SMBus(0)
        def held(tries):
            for _ in range(tries):
                for bus in *kept, smbus2.SMBus(0):
                    try:
                        bus.read_byte(0x48)
                    except FileNotFoundError:
                        pass
            gc.collect()
            return sys.getallocatedblocks() + 100 * len(os.listdir("/proc/self/fd"))
        print(-held(10) + held(300) < 100)""") == "True\n"


def test_other_devices_get_exactly_the_bytes_that_they_get_without_gpiolcd():
    load("i2c-dev")
    run(f"mount -t tracefs tracefs {TRACING}; cd {TRACING}/events/i2c; "
        "echo 1 >i2c_write/enable; echo 1 >i2c_read/enable")
    folder = Folder()
    for seed in 1, 2:
        alone = messages("driver=none", seed, folder, python=("python3",))
        ours = messages("", seed, folder)
        assert len(alone[0x62]) > 50 and len(alone[0x27]) > 20
        # Nothing may answer to 0x01, so what could not be diverted has failed.
        assert set(ours) == {0x01, 0x62}, set(ours)
        assert ours[0x62] == alone[0x62], seed
    (TRACING / "events/i2c/enable").write_text("0")


def test_a_write_is_drawn_or_fails_with_advice():
    panel, folder = Panel(WITH_SENSOR), Folder()
    for word, way in (("fdopen", "os.fdopen(fd, 'wb', 0, closefd=False).write(data)"),
                      ("from", "write(fd, data)"), ("writev", "os.writev(fd, [data])")):
        said = folder.script(f"""
            import fcntl, hd, os
            from os import write
            fd = os.open("/dev/i2c-0", os.O_RDWR)
            fcntl.ioctl(fd, 0x703, 0x27)
            hd.backpack(lambda byte: (lambda data: {way})(bytes([byte]))).text("{word}")""",
                             status=word == "writev")
        panel.shows("from" if word == "writev" else word)
    assert "lcdctl lend" in said


def test_a_daemon_that_closes_all_descriptors_gets_no_text_in_its_log():
    panel = Panel("backpack")
    assert Folder().script("""
        import hd, os, smbus
        bus = smbus.SMBus(0)
        lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))
        os.closerange(3, 99)
        logs = [os.open("log", os.O_WRONLY | os.O_CREAT) for _ in range(9)]
        lcd.text("daemon")
        print(os.path.getsize("log"))""") == "0\n"
    panel.shows("daemon")


def test_scripts_go_on_after_a_loan_even_in_the_middle_of_a_byte():
    panel = Panel("backpack")
    Folder().script("""
        import hd, os, smbus, time
        from RPLCD.i2c import CharLCD
        layer, bus = CharLCD("PCF8574", 0x27, port=0, cols=16, rows=2), smbus.SMBus(0)
        own = hd.backpack(lambda byte: bus.write_byte(0x27, byte))
        own.put(0, 1, 0xc), own.put(0, 0, 0xc)
        os.system("lcdctl lend --yes true"), time.sleep(1.1)
        own.put(0, 1, 0), own.put(0, 0, 0), own.send(ord("b"), 1)
        layer.write_string("a")""")
    panel.shows("a|b")


def test_each_adapter_goes_on_with_the_same_memory_and_files():
    """make bench runs 10,000 rounds. Those on I2C have to outlast Python's 1,000 nested calls."""
    start_daemon(), pretend_to_be_a_pi()
    folder = Folder()
    for name, (words, script) in SCRIPTS.items():
        panel = Panel(words)
        rounds = 1100 if name in ("smbus2", "/dev/i2c-N") else 400
        _, blocks, files = run_rounds(folder, panel, script, rounds)
        assert blocks < 100 and not files, (name, blocks, files)
        panel.unplug()


main()
