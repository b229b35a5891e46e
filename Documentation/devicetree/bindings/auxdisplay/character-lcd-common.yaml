# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/character-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCD modules

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  Modules whose controller has the instruction set of the HD44780.

properties:
  display-width-chars:
    description:
      Columns. The default is 20 for RW1063, SPLC780D and ST7036, else 16.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows. The default is 4 for RW1063 and SPLC780D, else 2.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  row-addresses:
    description:
      The DDRAM address of each row, or of each half of each row, for glass
      that is not wired in the usual order.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 0x7f

  split-row:
    description: The one row is wired as two, with its right half at 0x40.
    type: boolean

  internal-buffer-width:
    description: The address of the third row. The default is the width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  character-rom:
    description: The controller's character set. The default is its usual one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic, 0d, us2066, us2066-a, us2066-b, c, r, ascii]

  glyph-slots:
    description:
      How many CGRAM slots are free for characters that the ROM lacks. The
      default is all, but 6 on the ST7032 and ST7036, whose variants have
      0, 6 or 8.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 16

  long-lines:
    description: What becomes of text beyond the last column.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [cut, wrap, marquee]
    default: cut

  marquee-ms:
    description: The time for a step of a scrolling line.
    minimum: 10
    maximum: 60000
    default: 300

  clear-ms:
    description:
      How long the old text stays after a script has cleared the display, so that text which it
      writes again does not flicker.
    maximum: 10000
    default: 240

  greeting:
    description: Text to show until a program writes other text.
    $ref: /schemas/types.yaml#/definitions/string

  farewell:
    description: What a shutdown leaves on the glass.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [message, keep, dark]
    default: message

  auxlcd,number:
    description:
      The number in the names of the display's nodes, such as /dev/lcd1. The
      display with number 0 also has /dev/lcd.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  virtual-bus:
    description:
      The number of an I2C bus that exists only in software. A PCF8574
      backpack seems to sit on it, and what is sent there shows on this display.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 1048575

  contrast:
    description:
      In percent. It needs a contrast register, pwms or io-channels. With
      nxp,voltage-generator the default is 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 50

  pwms:
    description: Drives V0 through a filter. The duty cycle is the contrast.
    maxItems: 1

  pwm-gpios:
    description:
      The pin that the PWM comes out on. It is not driven as a GPIO, and must
      be none of the display's other pins.
    maxItems: 1

  io-channels:
    description: A DAC or a digital potentiometer that drives V0.
    maxItems: 1

  contrast-range:
    description: Raw values of io-channels. The default is 0 and its maximum.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - description: for contrast 0
      - description: for contrast 100

  backlight-gpios:
    description: Switches the backlight, or its red, green and blue.
    oneOf:
      - maxItems: 1
      - maxItems: 3

  leds:
    description: The backlight, or its red, green and blue, as LEDs.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 3
    items:
      maxItems: 1

  dimmer-gpios:
    description: As pwm-gpios, for the PWM behind leds.
    maxItems: 1

  backlight-timeout-sec:
    description: From the last change of the text to darkness; 0 is never.
    maximum: 86400
    default: 0

  reset-gpios:
    description: Is pulsed before each cold start.
    maxItems: 1

  vdd-supply: true

dependencies:
  contrast-range: [io-channels]
  pwm-gpios: [pwms]
  dimmer-gpios: [leds]

if:
  required: [pwms]
then:
  properties:
    io-channels: false

additionalProperties: true
