# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032i character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Has a contrast register. Its booster is on if vdd-supply is below 4.15 V.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    const: sitronix,st7032

  reg:
    const: 0x3e

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            vdd-supply = <&supply>;
        };
    };
