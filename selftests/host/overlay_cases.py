# SPDX-License-Identifier: GPL-2.0
"""What each overlay gives, and what each parameter changes in that.

A property is written as its cells or its text, with a node's name for a phandle.
"path" is the node's name, after that of its parent.
"""

SIZE = {"display-width-chars": "16", "display-height-chars": "2"}
WIDE = "gpio {} 0 gpio {} 0 gpio {} 0 gpio {} 0 gpio {} 0 gpio 13 0 gpio 19 0 gpio 26 0"

DEFAULTS = {
    "gpiolcd": SIZE | {
        "path": "/gpiolcd@0",
        "compatible": "gpiolcd,hd44780",
        "data-gpios": "gpio 6 0 gpio 13 0 gpio 19 0 gpio 26 0",
        "rs-gpios": "gpio 20 0",
        "enable-gpios": "gpio 21 0",
    },
    "gpiolcd-i2c": SIZE | {
        "path": "i2c-1/display@27",
        "compatible": "gpiolcd,backpack gpiolcd,pcf8574",
        "reg": "39",
        "gpiolcd,data-pins": "4 5 6 7",
    },
    "gpiolcd-mcp23008": SIZE | {
        "path": "i2c-1/display@20",
        "compatible": "gpiolcd,backpack gpiolcd,mcp23008",
        "reg": "32",
        "gpiolcd,data-pins": "3 4 5 6",
    },
    "gpiolcd-mcp23017": SIZE | {
        "path": "i2c-1/display@20",
        "compatible": "gpiolcd,backpack gpiolcd,mcp23017",
        "reg": "32",
        "gpiolcd,data-pins": "12 11 10 9",
    },
    "gpiolcd-aip31068": SIZE | {
        "path": "i2c-1/display@3e", "compatible": "gpiolcd,aip31068", "reg": "62"},
    "gpiolcd-st7032": SIZE | {
        "path": "i2c-1/display@3e", "compatible": "gpiolcd,st7032", "reg": "62"},
}

EVERYWHERE = {
    "display_width=8,display_height=1": {"display-width-chars": "8", "display-height-chars": "1"},
    "display_height=1,split_row": {"display-height-chars": "1", "gpiolcd,split-row": ""},
    "delay_percent=300": {"gpiolcd,delay-percent": "300"},
    "refresh_ms=0": {"gpiolcd,refresh-ms": "0"},
    "charlcd": {"gpiolcd,charlcd": ""},
    "charlcd=off": {},
    "boot_text=Good morning": {"gpiolcd,boot-text": "Good morning"},
    "shutdown_text=Safe to unplug": {"gpiolcd,shutdown-text": "Safe to unplug"},
    "shutdown_text=": {"gpiolcd,shutdown-text": "empty"},
    "reboot_text=Restarting": {"gpiolcd,reboot-text": "Restarting"},
    "bl_off": {"gpiolcd,backlight-off": ""},
    "bl_timeout_ms=30000": {"gpiolcd,backlight-timeout-ms": "30000"},
    "bl_wake=manual": {"gpiolcd,backlight-wake": "manual"},
    "id=31": {"gpiolcd,id": "31"},
}

LIKE_HD44780 = EVERYWHERE | {
    "display_width=20,display_height=4": {"display-width-chars": "20", "display-height-chars": "4"},
    "buffer_width=20": {"internal-buffer-width": "20"},
    "rom=cyrillic": {"gpiolcd,rom": "cyrillic"},
    "display_height=1,font_5x10": {"display-height-chars": "1", "gpiolcd,font-5x10": ""},
}

COMMON = LIKE_HD44780 | {"controller=ks0073": {"gpiolcd,controller": "ks0073"}}

# A change to None takes the property away.
CHANGES = {
    "gpiolcd": COMMON | {
        "id=31": {"path": "/gpiolcd@1f", "gpiolcd,id": "31"},
        "pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=4": {
            "data-gpios": "gpio 1 0 gpio 2 0 gpio 3 0 gpio 4 0"},
        "pin_d0=1": {"data-gpios": WIDE.format(1, 23, 24, 25, 6)},
        "pin_d1=1": {"data-gpios": WIDE.format(22, 1, 24, 25, 6)},
        "pin_d2=1": {"data-gpios": WIDE.format(22, 23, 1, 25, 6)},
        "pin_d4=2,pin_d3=1": {"data-gpios": WIDE.format(22, 23, 24, 1, 2)},
        "pin_d0=1,pin_d5=2,pin_d6=3,pin_d7=4": {
            "data-gpios": "gpio 1 0 gpio 23 0 gpio 24 0 gpio 25 0 "
                          "gpio 6 0 gpio 2 0 gpio 3 0 gpio 4 0"},
        "pin_rs=17": {"rs-gpios": "gpio 17 0"},
        "pin_en=17": {"enable-gpios": "gpio 17 0"},
        "pin_en2=4,pin_en=17": {"enable-gpios": "gpio 17 0 gpio 4 0"},
        "pin_rw=17,busy_flag": {"rw-gpios": "gpio 17 0", "gpiolcd,busy-flag": ""},
        "pin_bl=18": {"backlight-gpios": "gpio 18 0"},
        "bl_invert,pin_bl=18": {"backlight-gpios": "gpio 18 1"},
        "pwm=1": {"pwms": "pwm 1 1000000 0"},
        "pwm=0,pwm_period=50000,bl_invert": {"pwms": "pwm 0 50000 1"},
    },
    "gpiolcd-i2c": COMMON | {
        "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_invert": {
            "gpiolcd,data-pins": "0 1 2 3", "gpiolcd,rs-pin": "6", "gpiolcd,rw-pin": "5",
            "gpiolcd,enable-pin": "4", "gpiolcd,backlight-pin": "7",
            "gpiolcd,backlight-active-low": ""},
        "bl_invert=0": {},
        "pin_en2=1": {"gpiolcd,enable2-pin": "1"},
        "addr=0x3f": {"path": "i2c-1/display@3f", "reg": "63"},
        "i2c-path=i2c0": {"path": "i2c-0/display@27"},
        "busy_flag": {"gpiolcd,busy-flag": ""},
    },
    "gpiolcd-mcp23008": COMMON | {
        "addr=0x27,i2c-path=i2c0": {"path": "i2c-0/display@27", "reg": "39"},
        "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,pin_en=7,pin_bl=6,busy_flag": {
            "gpiolcd,data-pins": "0 1 2 3", "gpiolcd,rs-pin": "4", "gpiolcd,rw-pin": "5",
            "gpiolcd,enable-pin": "7", "gpiolcd,backlight-pin": "6", "gpiolcd,busy-flag": ""},
        "bl_invert": {"gpiolcd,backlight-active-low": ""},
        "pin_en2=0": {"gpiolcd,enable2-pin": "0"},
    },
    "gpiolcd-mcp23017": COMMON | {
        "addr=0x21,i2c-path=i2c0": {"path": "i2c-0/display@21", "reg": "33"},
        "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=8,pin_rs=4,pin_rw=5,pin_en=7,pin_bl=15,bl_invert": {
            "gpiolcd,data-pins": "0 1 2 8", "gpiolcd,rs-pin": "4", "gpiolcd,rw-pin": "5",
            "gpiolcd,enable-pin": "7", "gpiolcd,backlight-pin": "15",
            "gpiolcd,backlight-active-low": ""},
        "pin_en2=14": {"gpiolcd,enable2-pin": "14"},
        "busy_flag": {"gpiolcd,busy-flag": ""},
        "clone": {"gpiolcd,plate-clone": ""},
        "clone=off": {},
    },
    "gpiolcd-aip31068": LIKE_HD44780 | {
        "addr=0x3c": {"path": "i2c-1/display@3c", "reg": "60"},
        "light=sn3193": {"gpiolcd,light": "sn3193"},
        "light=dfrobot-rgb2": {"gpiolcd,light": "dfrobot-rgb2"},
        "rgb=0x62": {"gpiolcd,rgb": "98"},
        "rgb=0x60,i2c-path=i2c0": {"path": "i2c-0/display@3e", "gpiolcd,rgb": "96"},
    },
    "gpiolcd-st7032": EVERYWHERE | {
        "addr=0x3c,i2c-path=i2c0": {"path": "i2c-0/display@3c", "reg": "60"},
        "contrast=40,supply_5v": {"gpiolcd,contrast": "40", "gpiolcd,supply-5v": ""},
        "glyphs=6": {"gpiolcd,glyph-count": "6"},
        "pin_bl=4": {"backlight-gpios": "gpio 4 0"},
        "bl_invert,pin_bl=17": {"backlight-gpios": "gpio 17 1"},
    },
}

# Lines that must give a display each, with these ids.
SEVERAL = [
    (["gpiolcd,id=0", "gpiolcd,id=1,pin_en=5", "gpiolcd-i2c,id=2"], ["0", "1", "2"]),
    (["gpiolcd-i2c,id=0,addr=0x27", "gpiolcd-i2c,id=1,addr=0x27,i2c-path=i2c0"], ["0", "1"]),
    (["gpiolcd-i2c,addr=0x27,id=0", "gpiolcd-i2c,i2c-path=/i2c-0,addr=0x27,id=1"], ["0", "1"]),
    (["gpiolcd-i2c", "gpiolcd-i2c,addr=0x3f"], ["any", "any"]),
    (["gpiolcd-mcp23008,id=0", "gpiolcd-mcp23008,i2c-path=i2c0,id=1",
      "gpiolcd-mcp23017,addr=0x21,id=2", "gpiolcd-mcp23017,id=3,addr=0x22", "gpiolcd-aip31068,id=4",
      "gpiolcd-st7032,id=5,i2c-path=i2c0"], ["0", "1", "2", "3", "4", "5"]),
]
