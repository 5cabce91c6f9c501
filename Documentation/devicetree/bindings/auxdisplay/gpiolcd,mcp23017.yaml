# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpiolcd,mcp23017.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD on an MCP23017

maintainers:
  - The gpiolcd developers <gpiolcd@example.org>

description: |
  A character panel whose four data lines, RS and E are wired to an MCP23017. Bits 0
  to 7 are GPA0 to GPA7, and 8 to 15 are GPB0 to GPB7. Each can be used once. The bus
  should have a clock-frequency; without one, the waits are made for 1 MHz.

  The defaults are those of Adafruit's plate. Only while the data lines, RS and E
  have them, R/W is taken to be on bit 14, and a red, a green and a blue backlight on
  bits 6, 7 and 8. The other bits are GPIO lines. If bits 0 to 4 are among those, they
  are pulled up, and are also the keys select, right, down, up and left.

# All kinds of expander have the same first compatible.
select:
  properties:
    compatible:
      contains:
        const: gpiolcd,mcp23017
  required:
    - compatible

properties:
  compatible:
    description:
      Prefer the pair. Linux names an I2C device after its first compatible, less
      the vendor, and pinctrl-mcp23s08 takes any device named mcp23017 if it is
      loaded first.
    oneOf:
      - items:
          - const: gpiolcd,backpack
          - const: gpiolcd,mcp23017
      - const: gpiolcd,mcp23017

  reg:
    maxItems: 1

  gpiolcd,data-pins:
    description: The bits of the port for DB4 to DB7. The default is 12, 11, 10, 9.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  gpiolcd,rs-pin:
    description: The bit of the port for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 15

  gpiolcd,rw-pin:
    description: The bit of the port for R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  gpiolcd,enable-pin:
    description: The bit of the port for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 13

  gpiolcd,enable2-pin:
    description:
      The bit of the port for the second E of a 40x4 panel. It may be that of R/W,
      which then has to be grounded at the panel.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  gpiolcd,backlight-pin:
    description: The bit of the port for a backlight of one colour.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  gpiolcd,backlight-active-low:
    description: The backlight is on when its bit is 0.
    type: boolean

  gpiolcd,plate-clone:
    description:
      The backlight is on while bit 5 is 0, and the three colours are a separate LED.
    type: boolean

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
            compatible = "gpiolcd,backpack", "gpiolcd,mcp23017";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
