# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLED controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  On I2C. The contrast is its greatest brightness.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    const: wisechip,us2066

  reg:
    enum: [0x3c, 0x3d]

  wisechip,sequential-segments:
    description: The segments are wired in order, and not odd and even apart.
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

        lcd@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            vdd-supply = <&supply>;
        };
    };
