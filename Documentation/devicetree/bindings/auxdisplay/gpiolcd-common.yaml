# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: What all gpiolcd displays have, whatever their bus

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

properties:
  pwms:
    description: Dims the backlight.
    maxItems: 1

  backlight:
    description:
      LEDs of another driver that are the backlight. They are named in a node of their
      own so that the display does not wait for that driver.
    type: object
    additionalProperties: false
    required: [leds]
    properties:
      leds:
        description: One LED, or a red, a green and a blue.
        $ref: /schemas/types.yaml#/definitions/phandle-array
        oneOf:
          - items:
              - maxItems: 1
          - items:
              - maxItems: 1
              - maxItems: 1
              - maxItems: 1

  gpiolcd,backlight-off:
    description: The backlight is dark until it is switched on.
    type: boolean

  gpiolcd,backlight-timeout-ms:
    description:
      The backlight goes dark this long after the screen last changed, and lights at
      the next change. 0 is never.
    maximum: 86400000
    default: 0

  gpiolcd,backlight-wake:
    description:
      What starts the time-out again. With manual, only setting the backlight does,
      and a change of the screen does not.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [change, manual]
    default: change

  display-width-chars:
    description: Visible columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Visible rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  internal-buffer-width:
    description:
      How far along the controller's two lines the third and fourth row start.
      The default is display-width-chars. Other panels ignore it.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 128

  gpiolcd,busy-flag:
    description:
      Reading the panel is electrically safe, so poll its busy flag and allow
      read-back. A 5 V panel drives 5 V onto the data lines when it is read.
    type: boolean

  gpiolcd,controller:
    description:
      hd44780 also stands for ST7066U, KS0066 and SPLC780. ks0073 also stands for
      KS0078, and has four rows at 00, 20, 40 and 60.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ks0073, ws0010]
    default: hd44780

  gpiolcd,rom:
    description: The character set in the controller. A ws0010 has no a02.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    default: a00

  gpiolcd,split-row:
    description: The one visible row is wired as two lines of half the width.
    type: boolean

  gpiolcd,font-5x10:
    description: The one row has cells of 5x11 pixels.
    type: boolean

  gpiolcd,delay-percent:
    description:
      Scales the execution waits and, above 100, the pulses on the lines. 100 is
      safe at the slowest oscillator, 190 kHz.
    minimum: 10
    maximum: 1000
    default: 100

  gpiolcd,refresh-ms:
    description: The period of the periodic repair. 0 is never.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000
    default: 10000

  gpiolcd,id:
    description: The N of /dev/lcdN. The default is the lowest that no node asks for.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31

  gpiolcd,boot-text:
    description: Shown after probe, as if written to /dev/lcdN.
    $ref: /schemas/types.yaml#/definitions/string

  gpiolcd,shutdown-text:
    description:
      Replaces the screen at power-off, halt and reboot. If it is empty, the panel is
      left blank and dark. Without it, the text stays.
    $ref: /schemas/types.yaml#/definitions/string

  gpiolcd,reboot-text:
    description: Takes the place of gpiolcd,shutdown-text at a reboot.
    $ref: /schemas/types.yaml#/definitions/string

  gpiolcd,charlcd:
    description: Also offer /dev/lcd, as the driver for hit,hd44780 does.
    type: boolean

patternProperties:
  "^option-":
    description:
      For overlays, whose parameters cannot safely add a property that has a phandle.
      While such a child is enabled, its property takes the place of the display's own.
    type: object
    additionalProperties: false
    properties:
      backlight-gpios: true
      data-gpios: true
      enable-gpios: true
      pwms: true
      rw-gpios: true

required:
  - display-width-chars
  - display-height-chars

allOf:
  - not:
      required: [backlight, pwms]
  - if:
      anyOf:
        - required: ["gpiolcd,split-row"]
        - required: ["gpiolcd,font-5x10"]
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: true
