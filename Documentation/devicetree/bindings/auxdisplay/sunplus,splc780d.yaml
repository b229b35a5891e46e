# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sunplus,splc780d.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sunplus SPLC780D and other controllers on GPIO lines

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  These have the properties of hit,hd44780.

allOf:
  - $ref: character-lcd-common.yaml#

properties:
  compatible:
    oneOf:
      - enum:
          - adafruit,rgb-lcd-plate
          - sunplus,splc780d
          - winstar,ws0010
      - items:
          - const: kfy,2004a
          - const: sunplus,splc780d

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
  - data-gpios
  - enable-gpios
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    lcd {
        compatible = "kfy,2004a", "sunplus,splc780d";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
    };
