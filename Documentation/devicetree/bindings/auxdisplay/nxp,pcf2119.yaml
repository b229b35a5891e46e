# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2119.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2119 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Drives 32 columns in one row or 16 in two, and has a contrast register.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    const: nxp,pcf2119

  reg:
    enum: [0x3a, 0x3b]

  nxp,mirror-columns:
    description: The glass is wired from right to left (the P bit).
    type: boolean

  nxp,mirror-rows:
    description: The glass is wired from bottom to top (the Q bit).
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

        lcd@3b {
            compatible = "nxp,pcf2119";
            reg = <0x3b>;
            contrast = <55>;
            nxp,mirror-columns;
        };
    };
