# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wuxi I-CORE AiP31068 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  An HD44780 with an I2C port. A read may hang it.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    const: icore,aip31068

  reg:
    maxItems: 1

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
            compatible = "icore,aip31068";
            reg = <0x3e>;
        };
    };
