# SPDX-License-Identifier: GPL-2.0
"""The recipes of the manual, run as they are printed there."""

import os
import re
import shutil
import subprocess
import textwrap
import time
from pathlib import Path

from harness import Panel, load, main, run


def recipe(page, words):
    """The one indented block of that page which has these words in it."""
    text = Path(f"/Documentation/{page}.rst").read_text()
    block, = (block for block in re.findall(r"::\n\n((?: {4}.*\n|\n)+)", text) if words in block)
    return textwrap.dedent(block).strip() + "\n"


def test_the_clock_runs_from_cron():
    panel = Panel()
    for folder in "/usr/local/bin", "/tmp/crontabs":
        Path(folder).mkdir(parents=True)
    Path("/etc/passwd").write_text("root::0:0::/:/bin/sh\n")
    Path("/etc/group").write_text("root::0:\n")
    Path("/tmp/crontabs/root").write_text(recipe("recipes", "* * * * *"))
    shutil.move("/bin/lcdctl", "/usr/local/bin")
    cron = subprocess.Popen(["crond", "-f", "-c", "/tmp/crontabs"], env={"PATH": "/usr/bin:/bin"})
    time.sleep(65)
    cron.kill()
    shutil.move("/usr/local/bin/lcdctl", "/bin")
    assert re.fullmatch(r" {5}\d\d:\d\d", panel.glass()), panel.glass()


def test_the_menu_follows_the_keys():
    load("evdev")
    panel = Panel("mcp23017")
    menu = subprocess.Popen(["bash", "-c", recipe("recipes", "items=(")], text=True,
                            stdout=subprocess.PIPE, start_new_session=True)
    for pins, shown in (4, "> Restart"), (8, "> Status"), (8, "> Shutdown"), (1, "> Shutdown"):
        time.sleep(1)
        panel.inject(f"press {pins}")
        time.sleep(0.5)
        panel.inject("press 0")
        panel.shows(shown)
    assert menu.stdout.readline() == "Shutdown\n"
    os.killpg(menu.pid, 9)


def test_the_graph_rises_with_its_values():
    panel = Panel()
    loads = "import os; values = iter([0, 1, 2, 4]); os.getloadavg = lambda: [next(values)]\n"
    subprocess.run(["python3", "-c", loads + recipe("recipes", "deque")], capture_output=True)
    assert panel.glass().startswith("Load 4.00| <0") and panel.glass().endswith("<ff>")
    assert [panel.pixels(cell).count(0x1f) for cell in (17, 18)] == [2, 4]


def test_a_rom_code_is_shown_as_it_is():
    panel = Panel()
    subprocess.run(["python3", "-c", recipe("recipes", "0xF000")], check=True)
    panel.shows("<fa>")


def test_the_node_is_all_that_a_container_needs():
    """The guest has no Docker. As Docker does, this makes a new node in an empty root."""
    panel = Panel()
    device, command = re.search(r"--device (\S+) \S+ (.*)", recipe("recipes", "docker")).groups()
    run("mkdir -p /box/bin /box/dev; cp /bin/busybox /box/bin/sh; cp /bin/lcdctl /box/bin;"
        f"cp -a {device} /box/dev; chroot /box {command}; chroot /box lcdctl print -r 1 too")
    panel.shows("Hello|too")


def test_two_users_take_turns():
    panel = Panel()
    run("chmod 666 /dev/lcd0; hostname shed")
    loops = [subprocess.Popen(["bash", "-c", line.rstrip(" &")], user=user, start_new_session=True)
             for user, line in enumerate(recipe("sharing", "flock").splitlines(), 1000)]
    seen = ""
    for _ in range(22):
        time.sleep(1)
        seen += "s" if panel.glass() == "shed" else "t" if ":" in panel.glass() else ""
        assert (panel.sysfs / "windows").read_text() <= "1\n"
    for loop in loops:
        os.killpg(loop.pid, 9)
    assert re.search("s{4}t{4}s{4}|t{4}s{4}t{4}", re.sub(r"(.)\1{4}", r"\1" * 4, seen)), seen


def serve(config):
    run("ip link set lo up; echo nobody:x:65534:65534::/:/bin/false >/etc/passwd")
    server = subprocess.Popen(["LCDd", "-f", "-s", "0", "-c", config], stdout=subprocess.DEVNULL)
    time.sleep(2)
    return server


def test_an_lcdd_conf_of_ones_own_can_be_kept():
    panel = Panel()
    for lines in ("DriverPath=server/drivers/\nDriver=hd44780", "Driver=curses\n#DriverPath=/x/",
                  "driverpath = /usr/lib/arm-linux-gnueabihf/lcdproc/\n  Driver = hd44780"):
        Path("/etc/LCDd.conf").write_text(f"[Server]\n{lines}\nHello=Mine\n[hd44780]\nSize=20x4\n")
        run(recipe("recipes", "sed -i").replace("sudo sed", "/usr/bin/sed"))
        server = serve("/etc/LCDd.conf")
        panel.shows("Mine")
        server.terminate()
        server.wait()


def test_the_light_stays_on_under_lcdproc_on_an_idle_machine():
    panel = Panel("backpack")
    Path("/tmp/idle").write_text("0.00 0.00 0.00 1/1 1\n")
    Path("/var/run").mkdir(parents=True, exist_ok=True)
    run("mount --bind /tmp/idle /proc/loadavg; echo 127.0.0.1 localhost >/etc/hosts")
    server = serve("/examples/LCDd-gpiolcd.conf")
    run(recipe("recipes", "lcdproc C"))
    lit = set()
    for _ in range(60):
        time.sleep(0.5)
        lit.add(panel.state.backlight)
    shown = panel.glass()
    run("killall lcdproc && umount /proc/loadavg")
    server.terminate()
    assert lit == {255} and "LCDproc" not in shown


main()
