# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wuxi I-CORE AiP31068 character LCD controller

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  An HD44780 with an I2C port. A read may hang it. The boards named here have
  a chip for their light at a second address, which they take too.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    enum:
      - icore,aip31068
      - dfrobot,lcd1602-v11     # 0x6b
      - dfrobot,lcd1602-v20     # 0x2d
      - seeed,grove-lcd-rgb-v5  # 0x30
      - waveshare,lcd1602       # 0x6b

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
