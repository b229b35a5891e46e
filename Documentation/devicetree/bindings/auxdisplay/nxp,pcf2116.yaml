# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2116.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2116 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Drives 24 columns in one or two rows, or 12 columns in four.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    oneOf:
      - const: nxp,pcf2116
      - items:
          - const: bolymin,bc1602a
          - const: nxp,pcf2116

  reg:
    enum: [0x3a, 0x3b]

  nxp,voltage-generator:
    description:
      Sets the G bit, which makes VLCD equal V0 - 0.8 VDD instead of V0. At
      5 V that puts 4 V more on the glass.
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

        lcd@3a {
            compatible = "bolymin,bc1602a", "nxp,pcf2116";
            reg = <0x3a>;
            vdd-supply = <&supply>;
        };
    };
