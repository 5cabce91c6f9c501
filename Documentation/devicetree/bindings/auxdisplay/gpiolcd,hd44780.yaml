# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD on GPIO lines

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

description:
  A character panel with one or two HD44780 or compatible controllers, whose
  parallel bus is wired to GPIOs or to a GPIO expander.

properties:
  compatible:
    const: gpiolcd,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    maxItems: 1

  enable-gpios:
    description: The second line is for the lower two rows of a panel with two controllers.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: Held low unless gpiolcd,busy-flag is set. Leave out if R/W is grounded.
    maxItems: 1

  backlight-gpios:
    maxItems: 1

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

allOf:
  - if:
      required: ["gpiolcd,busy-flag"]
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [option-rw]
  - not:
      required: [backlight-gpios, pwms]
  - not:
      required: [backlight-gpios, backlight]
  - $ref: gpiolcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "gpiolcd,hd44780";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        display-width-chars = <16>;
        display-height-chars = <2>;
        gpiolcd,boot-text = "Starting";
    };
