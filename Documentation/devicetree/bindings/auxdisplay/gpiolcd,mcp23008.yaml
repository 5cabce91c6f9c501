# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd,mcp23008.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD on an MCP23008 backpack

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

description:
  A character panel whose four data lines, RS, E and backlight are wired to the
  port of an MCP23008. The defaults are Adafruit's. Each bit can be used once. The bus
  should have a clock-frequency; without one, the waits are made for 1 MHz.

# All kinds of expander have the same first compatible.
select:
  properties:
    compatible:
      contains:
        const: gpiolcd,mcp23008
  required:
    - compatible

properties:
  compatible:
    description:
      Prefer the pair. Linux names an I2C device after its first compatible, less
      the vendor, and pinctrl-mcp23s08 takes any device named mcp23008 if it is
      loaded first.
    oneOf:
      - items:
          - const: gpiolcd,backpack
          - const: gpiolcd,mcp23008
      - const: gpiolcd,mcp23008

  reg:
    maxItems: 1

  gpiolcd,data-pins:
    description: The bits of the port for DB4 to DB7. The default is 3, 4, 5, 6.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  gpiolcd,rs-pin:
    description: The bit of the port for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  gpiolcd,rw-pin:
    description: The bit of the port for R/W. Without it, R/W is grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  gpiolcd,enable-pin:
    description: The bit of the port for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  gpiolcd,enable2-pin:
    description:
      The bit of the port for the second E of a 40x4 panel. It may be that of R/W,
      which then has to be grounded at the panel.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  gpiolcd,backlight-pin:
    description: The bit of the port for the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 7

  gpiolcd,backlight-active-low:
    description: The backlight is on when its bit is 0.
    type: boolean

dependencies:
  gpiolcd,busy-flag: ["gpiolcd,rw-pin"]

required:
  - compatible
  - reg

allOf:
  - $ref: gpiolcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "gpiolcd,backpack", "gpiolcd,mcp23008";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
