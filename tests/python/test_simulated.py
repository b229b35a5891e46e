# SPDX-License-Identifier: GPL-2.0
"""auxlcd.testing, and the tests of the Python module that need no kernel."""
import glob
import importlib
import os
import subprocess
import unittest
import warnings
from pathlib import Path

import pytest

import auxlcd
from auxlcd import CharLCD
from auxlcd.testing import Simulator, display  # noqa: F401


def test_the_fixture_serves_this_process(display):  # noqa: F811
    with CharLCD() as lcd:
        lcd.write_string('23°C')
        lcd.backlight_enabled = False
    with open('/dev/lcd0', 'w') as node:
        node.write('\nopen')
    assert (display.rows, display.is_lit) == (['23°C', 'open'], False)
    assert Path('/sys/class/misc/lcd0/width').read_text() == '16\n'
    assert display.svg.startswith('<svg')


@pytest.mark.parametrize('display', [{'size': '8x1'}], indirect=True)
def test_the_fixture_is_new_and_serves_children(display):  # noqa: F811
    assert display.text == '        \n'
    subprocess.run('lcdctl print a; printf b >/dev/lcd', shell=True)
    assert display.rows == ['ab']


def test_the_fixture_serves_any_way_there(display, tmp_path):  # noqa: F811
    (tmp_path / 'link').symlink_to('/dev/lcd0')
    (tmp_path / 'link').write_text('a')
    subprocess.run('printf b >/dev/lcd', shell=True, env={})
    assert display.rows == ['ab', '']
    assert os.path.exists('/dev/lcd0') and not os.path.exists('/dev/lcd1')
    assert glob.glob('/sys/class/leds/lcd*') == [
        '/sys/class/leds/lcd0::backlight']


def test_a_relative_link_names_a_display(display, tmp_path,  # noqa: F811
                                         monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path('link').symlink_to('/dev/lcd0')
    CharLCD(device='link').write_string('a')
    subprocess.run('lcdctl -d link print -x 1 b', shell=True)
    assert display.rows == ['ab', '']
    pytest.raises(FileNotFoundError, CharLCD, device='/nowhere/lcd0')


def test_a_simulator_leaves_nothing_behind():
    before = dict(os.environ), open, os.open
    with Simulator():
        folder = Path(os.environ['AUXLCD_SIMULATOR'])
    with pytest.raises(ValueError, match='--size=99x9'):
        Simulator(size='99x9').__enter__()
    assert (dict(os.environ), open, os.open) == before
    assert not folder.exists()


def test_what_a_pi_would_refuse_is_a_warning():
    with pytest.warns(UserWarning, match='use /dev/lcd0'), Simulator():
        Path('/dev/lcd').read_text()


def glass():
    text = Path(os.environ['AUXLCD_SIMULATOR'], 'text').read_text()
    return '|'.join(row.rstrip() for row in text.splitlines()).rstrip('|')


class Module(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter('error')
        self.enterContext(Simulator())

    def open(self, *arguments, kind=CharLCD, **options):
        return self.enterContext(kind(*arguments, **options))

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

    def test_each_of_rplcds_classes_takes_its_own_order(self):
        pins = [21, 22, 23, 24]
        for kind, arguments in (
                (auxlcd.i2c.CharLCD, ('PCF8574', 0x27, None, 1, 8, 2)),
                (auxlcd.gpio.CharLCD, (10, 15, 18, 16, pins, 1, '', 1, 8, 2)),
                (CharLCD, (10, 15, 18, 16, pins, 1, '', 1, 8, 2)),
                (auxlcd.pigpio.CharLCD, (None, 15, 18, 16, None, pins, 1, '',
                                         0, 1, 2, '', None, 0.5, 8, 2)),
                (auxlcd.lcd.BaseCharLCD, (8, 2))):
            lcd = self.open(*arguments, kind=kind)
            lcd.write_string('0123456789')
            self.assertEqual((glass(), lcd.lcd), ('01234567|89', (2, 8, 8)))
        self.assertRaises(TypeError, auxlcd.gpio.CharLCD, *range(15))

    def test_a_script_gives_a_character_a_glyph(self):
        rom = importlib.import_module('auxlcd.codecs.hd44780_a00')
        rom.encoding_table['é'] = 3
        lcd = self.open(charmap='A00')
        lcd.create_char(3, [1] * 8)
        lcd.write_string('aé')
        self.assertEqual(glass(), 'a\ue003')

    def test_writing_after_close(self):
        lcd = self.open()
        window = lcd.window(row=1, col=3)
        files = len(os.listdir('/proc/self/fd'))
        for closed, text in (lcd, 'xü'), (window, 'y'):
            closed.close()
            closed.write_string(text)
        self.assertEqual(glass(), 'xü|   y')
        self.assertEqual(len(os.listdir('/proc/self/fd')), files - 2)

    def test_two_wirings_on_one_display_are_warned_of(self):
        first = self.open(pin_e=21)
        self.open(pin_e=21).close()
        with self.assertWarnsRegex(UserWarning, r'window\(row=2'):
            self.open(pin_e=5).close()
        first.close()
        self.open(pin_e=5)

    def test_the_only_display_serves_any_address(self):
        self.open('PCF8574', 0x3f).write_string('a')
        self.assertEqual(glass(), 'a')
        with self.assertWarnsRegex(UserWarning, 'different wiring'):
            self.open('PCF8574', 0x26)

    def test_a_skin_tone_takes_no_cell(self):
        lcd = self.open()
        lcd.write_string('👍🏽x')
        self.assertEqual(lcd.cursor_pos, (0, 2))
