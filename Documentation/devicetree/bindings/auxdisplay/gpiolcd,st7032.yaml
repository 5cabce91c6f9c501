# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7032 character LCD on I2C

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

description:
  A controller like the HD44780 that has an I2C port, makes its own voltage for the
  liquid crystal, and cannot be read. The bus should have a clock-frequency; without
  one, the waits are made for 1 MHz.

properties:
  compatible:
    const: gpiolcd,st7032

  reg:
    maxItems: 1

  display-height-chars:
    enum: [1, 2]

  backlight-gpios:
    maxItems: 1

  gpiolcd,contrast:
    description: Higher is darker. The default is 32, or 19 with gpiolcd,supply-5v.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  gpiolcd,glyph-count:
    description: How many glyphs the chip's option pins leave it.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [6, 8]
    default: 8

  gpiolcd,supply-5v:
    description: The chip runs on 5 V instead of 3.3 V, so its booster stays off.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - not:
      anyOf:
        - required: ["gpiolcd,busy-flag"]
        - required: ["gpiolcd,controller"]
        - required: ["gpiolcd,font-5x10"]
        - required: ["gpiolcd,rom"]
  - $ref: gpiolcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "gpiolcd,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            gpiolcd,contrast = <35>;
        };
    };
