# SPDX-License-Identifier: GPL-2.0
"""The Python module. programs.sh plugs in the display that a class needs."""
import os
import time
import unittest
import warnings
from pathlib import Path

import auxlcd
from auxlcd import CharLCD

EMULATOR = Path(os.environ['EMU'], 'd')


def glass():
    with open('/dev/lcd0') as node:
        os.fsync(node.fileno())
    return glass_now()


def glass_now():
    rows = (EMULATOR / 'glass').read_text().splitlines()
    return '|'.join(row.rstrip() for row in rows).rstrip('|')


def state(name):
    glass()
    pairs = (EMULATOR / 'state').read_text().split()
    return int(dict(pair.split('=') for pair in pairs)[name])


class Case(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter('error')

    def open(self, *arguments, kind=CharLCD, **options):
        lcd = kind(*arguments, **options)
        self.addCleanup(lcd.close)
        return lcd


class Display(Case):
    """A 16x2 backpack at 0x27 of bus 1."""

    def test_rplcds_arguments(self):
        self.open('PCF8574', 0x27, port=1, cols=16, rows=2,
                  charmap='A00').write_string('Grün')
        self.assertEqual(glass(), 'Grün')
        self.open(numbering_mode=10, pin_rs=15, pin_e=16, pins_data=[1, 2],
                  backlight_enabled=False).write_string('b')
        self.assertEqual((glass(), state('backlight')), ('b', 0))
        self.assertRaises(TypeError, CharLCD, colls=16)
        with self.assertWarnsRegex(UserWarning, 'lcdctl set size='):
            self.open(cols=20, rows=4)

    def test_errors_say_what_to_do(self):
        with self.assertRaisesRegex(FileNotFoundError, 'lcd3.*lcdctl list'):
            CharLCD(device='lcd3')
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

    def test_what_else_rplcds_package_offers(self):
        lcd = self.open()
        lcd.write_string('gone')
        with auxlcd.cleared(lcd), auxlcd.cursor(lcd, 1, 2):
            lcd.write_string('a')
        lcd.command(auxlcd.common.LCD_SETDDRAMADDR | 1)
        lcd.cursor_mode = auxlcd.CursorMode.blink
        for value in lcd.codec.encode('ü'):
            lcd.write(value)
        self.assertEqual((glass(), state('blink'), lcd.cursor_mode),
                         (' ü|  a', 1, 'blink'))
        self.assertEqual(lcd.codec.encode('\r\n'), [-1, -2])
        self.assertEqual(list(auxlcd.common.sliding_window('ab', 1)),
                         [('a', 'b'), ('b', ' ')])

    def test_private_methods_that_scripts_call(self):
        lcd = self.open(backlight_enabled=False)
        lcd._set_cursor_pos((1, 0))
        lcd._set_backlight_enabled(True)
        lcd._send_data(0x41)
        lcd._send_instruction(0x0e)
        self.assertEqual((glass(), state('backlight'), state('cursor')),
                         ('|A', 1, 1))
        self.assertEqual((lcd._get_cursor_pos(), lcd._content[1][:2]),
                         ((1, 1), [0x41, 0x20]))

    def test_codes_from_a_rom_chart(self):
        lcd = self.open(kind=auxlcd.i2c.CharLCD)
        lcd.write_string('21' + chr(223) + 'C' + chr(255) * 5 + '\r\nGrü')
        lcd.write_string("ße L'Haÿ")
        self.assertEqual(Path('/dev/lcd0').read_text().split(),
                         ['21°C█████', 'Grüße', "L'Haÿ"])
        lcd.clear()
        lcd.write_string('Straße 5'[4:])
        lcd.popup('21' + chr(223), row=1, seconds=0.1)
        self.assertEqual(Path('/dev/lcd0').read_text().split(),
                         ['ße', '5', '21°'])
        time.sleep(0.2)

    def test_clear_and_the_same_text_does_not_flicker(self):
        lcd = self.open()
        lcd.write_string('same')
        before = state('bytes')
        for _ in range(5):
            lcd.clear()
            time.sleep(0.06)
            lcd.write_string('same')
            time.sleep(0.06)
        self.assertEqual(state('bytes'), before)
        lcd.clear()
        time.sleep(0.3)
        self.assertEqual(glass_now(), '')

    def test_each_frame_of_a_sign_that_moves_shows(self):
        lcd = self.open()
        self.assertEqual(glass(), '')
        for col in range(16):
            lcd.clear()
            lcd.cursor_pos = 0, col
            lcd.write_string('o')
            time.sleep(0.08)
            self.assertEqual(glass_now(), 'o'.rjust(col))

    def test_a_loop_without_sleep_is_slowed_down(self):
        # This kernel's clock stands still while a program computes.
        lcd, began = self.open(), time.monotonic()
        for _ in range(1000):
            lcd.write_string('0123456')
        self.assertGreater(time.monotonic() - began, 1.5)

    def test_popups(self):
        lcd = self.open()
        lcd.write_string('beneath')
        auxlcd.popup('Volume 45\nand a line that is cut', 1)
        self.assertEqual(glass(), 'Volume 45|and a line that')
        time.sleep(1.1)
        lcd.create_char(2, [7] * 8)
        lcd.window(col=2, cols=3).close()
        lcd.popup('\x02', 1, col=1, cols=2, blink=True)
        self.assertEqual(glass(), 'b\ue002   th')
        time.sleep(0.6)
        self.assertEqual(glass(), 'b    th')
        time.sleep(0.5)
        self.assertEqual(glass(), 'be   th')
        self.assertRaisesRegex(ValueError, 'seconds', auxlcd.popup, 'x', 0)

    def test_pages(self):
        lcd = self.open()
        lcd.write_string('beneath')
        with auxlcd.page(turn=1) as one, lcd.page(stale=2) as two:
            self.assertEqual(glass(), 'beneath')
            one.write_string('one')
            one.marquee('below', row=1)
            with two.window(row=1) as window:
                window.write_string('two')
            self.assertEqual(glass(), 'one|below')
            time.sleep(1.1)
            self.assertEqual(glass(), '|two')
            time.sleep(1)
            self.assertEqual(glass(), 'one|below')
        self.assertEqual(glass(), 'beneath')
        self.assertRaisesRegex(BrokenPipeError, 'no longer has this page',
                               one.write_string, 'late')


class Halves(Case):
    """A 40x4 on GPIO lines, with its two E on 21 and 5, and bus 30."""

    def test_each_enable_pin_has_its_half(self):
        lower = self.open(numbering_mode=10, pin_e=29, cols=40, rows=2)
        lower.write_string('c\r\nd')
        self.open(pin_e=21, cols=40, rows=2).write_string('a\r\nb')
        self.assertEqual(glass(), 'a|b|c|d')

    def test_one_object_has_both(self):
        self.open(pin_e=21, pin_e2=5, rows=4).write_string('\n\n\nd')
        self.assertEqual(glass(), '|||d')

    def test_the_virtual_bus_names_the_display(self):
        self.open('PCF8574', 0x27, port=30).write_string('a')
        self.assertEqual(glass(), 'a')


unittest.main()
