# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,size.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The size of /dev/lcd, for programs

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Describes no hardware. Programs written for the hit,hd44780 overlays read
  the size from a root node called auxdisplay.

properties:
  compatible:
    const: auxlcd,size

  display-width-chars:
    description: Columns.
    $ref: /schemas/types.yaml#/definitions/uint32

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32

required:
  - compatible
  - display-width-chars
  - display-height-chars

additionalProperties: false

examples:
  - |
    auxdisplay {
        compatible = "auxlcd,size";
        display-width-chars = <20>;
        display-height-chars = <4>;
    };
