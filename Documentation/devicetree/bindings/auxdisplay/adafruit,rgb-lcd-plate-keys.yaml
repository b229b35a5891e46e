# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate-keys.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Buttons of Adafruit's LCD plate

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  A node for gpio-keys-polled, named so that a kernel without that driver can
  serve it too.

select:
  properties:
    compatible:
      contains:
        const: adafruit,rgb-lcd-plate-keys
  required:
    - compatible

properties:
  compatible:
    items:
      - const: adafruit,rgb-lcd-plate-keys
      - const: gpio-keys-polled

  poll-interval:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: In milliseconds.

patternProperties:
  "^key-":
    type: object
    additionalProperties: true
    required:
      - gpios
      - linux,code

required:
  - compatible
  - poll-interval

additionalProperties: false

examples:
  - |
    keys {
        compatible = "adafruit,rgb-lcd-plate-keys", "gpio-keys-polled";
        poll-interval = <50>;

        key-select {
            gpios = <&port 0 1>;
            linux,code = <28>;
        };
    };
