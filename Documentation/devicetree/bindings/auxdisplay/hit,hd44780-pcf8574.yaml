# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays behind a backpack with an I2C port expander

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  The pins are the numbers of P0 to P7. Each must be used once. The defaults
  are for a PCF8574; an MCP23008 has RS on 1, R/W on 0, E on 2, DB4 to DB7 on
  3 to 6, and the backlight on 7.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    enum:
      - hit,hd44780-mcp23008
      - hit,hd44780-pcf8574
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

  rs-pin:
    description: The pin that drives RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  rw-pin:
    description: The pin that drives R/W, or the second E of a 40x4.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  enable-pin:
    description: The pin that drives E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  backlight-pin:
    description: The pin that drives the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  data-pins:
    description: The pins that drive DB4 to DB7. The default is 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  backlight-active-low:
    description: The backlight is lit while its pin is low.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            data-pins = <0 1 2 3>;
            enable-pin = <4>;
            rw-pin = <5>;
            rs-pin = <6>;
            backlight-pin = <7>;
            backlight-active-low;
        };
    };
