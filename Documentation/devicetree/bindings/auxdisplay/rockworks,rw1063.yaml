# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Each module is bonded for one of I2C, four-line SPI and a parallel port.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    oneOf:
      - const: rockworks,rw1063
      - items:
          - enum:
              - midas,mc42005a6w
              - winstar,wh1602b
              - winstar,wh2004a2
          - const: rockworks,rw1063

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 1562500

  spi-cpol: true
  spi-cpha: true

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: E, and for a 40x4 that of its lower half.
    minItems: 1
    maxItems: 2

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Is held low. Without it, R/W must be tied to ground.
    maxItems: 1

required:
  - compatible

oneOf:
  - required: [reg]
  - required: [data-gpios, enable-gpios, rs-gpios]

dependencies:
  spi-max-frequency: [rs-gpios]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "winstar,wh2004a2", "rockworks,rw1063";
            reg = <0x3c>;
            contrast = <90>;
            pwms = <&pwm 0 40000 1>;
        };
        lcd@3d {
            compatible = "midas,mc42005a6w", "rockworks,rw1063";
            reg = <0x3d>;
            backlight-gpios = <&gpio 17 0>;
        };
    };
  - |
    lcd {
        compatible = "winstar,wh1602b", "rockworks,rw1063";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
