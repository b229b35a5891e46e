# SPDX-License-Identifier: GPL-2.0
"""The Python module, against an emulated 16x2 backpack at 0x27 of bus 1."""
import os
import time
import unittest
from pathlib import Path

from auxlcd import CharLCD

EMULATOR = Path(os.environ['EMU'], 'd')


def glass():
    with open('/dev/lcd0') as node:
        os.fsync(node.fileno())
    rows = (EMULATOR / 'glass').read_text().splitlines()
    return '|'.join(row.rstrip() for row in rows).rstrip('|')


def state(name):
    glass()
    pairs = (EMULATOR / 'state').read_text().split()
    return int(dict(pair.split('=') for pair in pairs)[name])


class Display(unittest.TestCase):
    def open(self, *arguments, **options):
        lcd = CharLCD(*arguments, **options)
        self.addCleanup(lcd.close)
        return lcd

    def test_rplcds_arguments(self):
        self.open('PCF8574', 0x27, port=1, cols=16, rows=2,
                  charmap='A00').write_string('Grün')
        self.assertEqual(glass(), 'Grün')
        self.open(numbering_mode=10, pin_rs=15, pin_e=16, pins_data=[1, 2],
                  backlight_enabled=False).write_string('b')
        self.assertEqual((glass(), state('backlight')), ('b', 0))
        self.assertRaises(TypeError, CharLCD, colls=16)
        with self.assertWarnsRegex(UserWarning, 'display_width'):
            self.open(cols=20, rows=4)

    def test_errors_say_what_to_do(self):
        with self.assertRaisesRegex(FileNotFoundError, '0x3f.*lcdctl list'):
            CharLCD('PCF8574', 0x3f)
        os.seteuid(1000)
        try:
            self.assertRaisesRegex(PermissionError, 'adduser .* video',
                                   CharLCD)
        finally:
            os.seteuid(0)
        lcd = self.open()
        self.assertRaises(ValueError, setattr, lcd, 'cursor_pos', (2, 0))
        self.assertRaises(ValueError, setattr, lcd, 'cursor_mode', 'off')
        self.assertRaisesRegex(ValueError, 'potentiometer', setattr, lcd,
                               'contrast', 0.5)
        self.assertRaises(ValueError, lcd.window, 1, 0, 2)

    def test_line_ends(self):
        lcd = self.open()
        lcd.write_string('ab\ncd\re\x1b[2J')
        self.assertEqual(glass(), 'ab|e [2J')
        lcd.clear()
        lcd.write_string('0123456789abcdef')
        lcd.crlf()
        lcd.write_string('u\u0308が')
        self.assertEqual(glass(), '0123456789abcdef|üｶﾞ')
        self.assertEqual(lcd.cursor_pos, (1, 3))
        lcd.home()
        lcd.write_string('0123456789abcdef\n')
        self.assertEqual(lcd.cursor_pos, (0, 0))

    def test_a_shift_shows_what_is_beyond_the_edge(self):
        lcd = self.open(auto_linebreaks=False)
        lcd.write_string('0123456789abcdefghij')
        lcd.shift_display(-4)
        self.assertEqual(glass(), '456789abcdefghij')
        lcd.home()
        self.assertEqual(glass(), '0123456789abcdef')

    def test_modes(self):
        lcd = self.open()
        lcd.cursor_pos = 1, 5
        lcd.text_align_mode = 'right'
        lcd.cursor_mode = 'blink'
        lcd.write_string('abc')
        self.assertEqual((glass(), state('blink'), state('cursor_cell')),
                         ('|   cba', 1, 18))
        lcd.write_shift_mode = 'display'
        lcd.write_string('d')
        self.assertEqual(glass(), '|   dcba')
        lcd.display_enabled = False
        self.assertEqual(state('on'), 0)

    def test_glyphs_codes_and_commands(self):
        lcd = self.open()
        lcd.create_char(1, range(8))
        lcd.command(0x40 | 8)
        lcd.write(0x1f)
        lcd.command(0xc2)
        lcd.write(0xdf)
        lcd.write_string('\x01')
        self.assertEqual(glass(), '|  °\ue001')
        self.assertIn('1f01020304050607', (EMULATOR / 'cgram').read_text())

    def test_a_marquee_beside_a_window(self):
        lcd = self.open()
        lcd.marquee('A title that is too long', row=0, cols=10)
        with lcd.window(row=0, col=11) as clock:
            clock.write_string('12:00:00')
        time.sleep(1.35)
        self.assertEqual(glass(), 'title that 12:00|           :00')


unittest.main()
