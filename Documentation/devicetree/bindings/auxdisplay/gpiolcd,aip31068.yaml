# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character LCD on I2C

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

description:
  An HD44780-compatible controller with an I2C port of its own, which cannot be read.
  The bus should have a clock-frequency; without one, the waits are made for 1 MHz.

properties:
  compatible:
    const: gpiolcd,aip31068

  reg:
    maxItems: 1

  gpiolcd,light:
    description: |
      The chip on the same bus that drives the backlight. It has a fixed address.
        sn3193        0x6b, one colour
        sgm31323      0x30, three colours
        dfrobot-rgb2  0x2d, three colours
        pca9633       0x60, one colour on LED0
    $ref: /schemas/types.yaml#/definitions/string
    enum: [sn3193, sgm31323, dfrobot-rgb2, pca9633]

  gpiolcd,rgb:
    description:
      The address of a PCA9633 on the same bus that drives the backlight, with blue on LED0,
      green on LED1 and red on LED2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

required:
  - compatible
  - reg

allOf:
  - not:
      anyOf:
        - required: ["gpiolcd,busy-flag"]
        - required: ["gpiolcd,controller"]
        - required: ["gpiolcd,light", backlight]
        - required: ["gpiolcd,rgb", backlight]
        - required: ["gpiolcd,rgb", "gpiolcd,light"]
  - $ref: gpiolcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "gpiolcd,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            gpiolcd,light = "sn3193";
        };
    };
