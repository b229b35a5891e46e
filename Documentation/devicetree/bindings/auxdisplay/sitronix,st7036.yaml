# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7036 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  On I2C or SPI. It has a contrast register, and its
  booster is on if vdd-supply is below 4.15 V.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    const: sitronix,st7036

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 5000000

  spi-cpol: true
  spi-cpha: true

  rs-gpios:
    maxItems: 1

required:
  - compatible
  - reg

dependencies:
  spi-max-frequency: [rs-gpios]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "sitronix,st7036";
            reg = <0x3c>;
            vdd-supply = <&supply>;
        };
    };
