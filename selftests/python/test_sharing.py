# SPDX-License-Identifier: GPL-2.0
"""Programs that share a panel, and the text that scripts send."""

import json
import os
import subprocess
import sys
import time

import gpiolcd
from harness import Panel, main, raises, run, start


def test_lcdctl_and_python_draw_in_the_window_of_run():
    panel = Panel()
    run("lcdctl print 'top\nbehind'")
    script = "import gpiolcd; lcd = gpiolcd.Display(); lcd.show(f'{lcd.columns}x{lcd.rows}')"
    for command, shown in (("lcdctl bar 50", "<ff><ff><ff><ff>"),
                           ("lcdctl print old text; lcdctl print new >/dev/null", "new"),
                           (f'python3 -c "{script}"', "8x1"),
                           (f'python3 -c "{script}" | cat', "8x1"),
                           ("echo w; lcdctl -d 0 print -r 1 -c 9 out", "w        out")):
        program = start(["lcdctl", "run", "--row", "1", "--width", "8", "sh", "-c",
                         f"{command}; echo done >&2; exec sleep 99"])
        assert program.stderr.readline() == "done\n"
        panel.shows(f"top|{shown}")
        program.kill()
        program.communicate()
    panel.shows("top|behind   out")


def test_info_and_doctor_name_the_program_of_a_window():
    Panel()
    program = start(["lcdctl", "run", "--priority", "3", "sh", "-c", "echo x; sleep 99 & wait"])
    time.sleep(1)
    named = f"16x2 at row 0, column 0, priority 3: sh (process {program.pid})"
    assert run("lcdctl info").count("16x2 at") == 1 and named in run("lcdctl info")
    assert named in run("lcdctl doctor --quick || true")
    info = json.loads(run("lcdctl info --json"))
    assert info["windows"] == 1 and [each["pid"] for each in info["window_list"]] == [program.pid]
    os.killpg(program.pid, 9)


def test_a_window_goes_with_its_block_though_a_child_was_forked():
    panel, lcd = Panel(), gpiolcd.Display()
    lcd.show("behind")
    with lcd.window() as window:
        window.show("front")
        if not (closer := os.fork()):
            window.close()
            os._exit(0)
        os.waitpid(closer, 0)
        panel.shows("front")
        if not (sleeper := os.fork()):
            time.sleep(99)
    panel.shows("behind")
    os.kill(sleeper, 9)


def test_a_title_that_is_repeated_scrolls_all_the_same():
    panel = Panel()
    program = start("while echo 0123456789abcdefghij; do sleep 1; done |"
                    "lcdctl marquee --follow --pause 2000 --interval 1500")
    time.sleep(4.2)
    panel.shows("23456789abcdefgh")
    os.killpg(program.pid, 9)


def test_a_number_that_loses_whole_digits_is_named():
    panel = Panel()
    assert "1200" in run("lcdctl print -w 3 1200 2>&1")
    panel.shows("120")
    assert "123456" in run("lcdctl print -r 0 -c 12 T=123456 V 2>&1")
    for harmless in "-w 3 120", "-w 4 1.2345", "-w 3 120.5", "-w 3 120 5", "-w 3 abc1":
        assert run(f"lcdctl print {harmless} 2>&1") == "", harmless


def test_no_message_lands_on_the_panel_when_standard_error_is_closed():
    panel = Panel()
    assert subprocess.run("lcdctl print --row 9 x 2>&-", shell=True).returncode == 2
    assert subprocess.run("lcdctl cursor 9 9 <&- >&- 2>&-", shell=True).returncode == 2
    panel.shows("")


def test_python_takes_odd_values_as_the_manual_says():
    panel, lcd = Panel(), gpiolcd.Display()
    assert len(lcd.pages("a" + 200_000 * "\u0301" + "b")[0]) < 40
    with raises(ValueError, "percent must be a number, not '42'"):
        lcd.bar("42")
    with raises(ValueError, "timeout must be a number"):
        lcd.wait("1")
    lcd.read()
    start([sys.executable, "-c", "import time; time.sleep(2); open('/dev/lcd0', 'w').write('x')"])
    assert lcd.wait(float("inf"))
    panel.sync()
    panel.shows("x")


main()
