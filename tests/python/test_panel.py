# SPDX-License-Identifier: GPL-2.0
"""Python's drawings, held against lcdctl's, and its keys."""
import random
import subprocess
import sys

import pytest

import auxlcd
from auxlcd.testing import Simulator


@pytest.fixture
def display():
    with Simulator(size='20x4') as simulator:
        yield simulator


def drawings():
    pick = random.Random(2026)
    words = 'a', 'Grüße', 'がんばれ', 'Donaudampfschifffahrt', '23°C', ' ', '\n'
    for _ in range(60):
        align = pick.choice(['left', 'center', 'right'])
        place = {'row': pick.randrange(3), 'col': pick.randrange(4),
                 'cols': pick.randrange(1, 17)}
        text = ' '.join(pick.choices(words, k=pick.randrange(1, 6)))
        wrap = pick.random() < 0.5
        yield ('text', text, {**place, 'align': align, 'wrap': wrap},
               ['print', '-a', align] + ['--wrap'] * wrap)
        yield 'bar', round(pick.uniform(0, 100), 1), place, ['bar']
        rows = pick.choice([2, 4])
        yield ('big', ''.join(pick.choices('0123456789:.- ', k=4)),
               {**place, 'row': 0, 'cols': 16, 'rows': rows, 'align': align},
               ['big', '-a', align, f'-H{rows}'])


def test_python_draws_what_lcdctl_does(display):
    lcd = auxlcd.CharLCD()
    for name, value, options, words in drawings():
        flags = ['-x{col}', '-y{row}', '-w{cols}']
        command = ['lcdctl', *words, *(f.format(**options) for f in flags),
                   '--', str(value)]
        screens = []
        for draw in (lambda: subprocess.run(command, check=True),
                     lambda: getattr(auxlcd, name)(value, **options),
                     lambda: getattr(lcd, name)(value, **options)):
            auxlcd.text('\n'.join(['x' * 20] * 4))
            draw()
            screens.append(auxlcd.read())
        assert screens == [screens[0]] * 3, command
        assert screens[0] != ['x' * 20] * 4


def test_a_drawing_leaves_the_cursor_and_survives_a_shift(display):
    lcd = auxlcd.CharLCD()
    lcd.write_string('a')
    lcd.bar(100, 1, 2, 2)
    lcd.write_string('b')
    lcd.shift_display(1)
    assert display.rows[:2] == [' ab', '   ██']


def test_windows_pages_and_popups(display):
    window = auxlcd.CharLCD().window(row=2, col=10)
    window.text('right', 1, align='right')
    assert window.read() == [' ' * 10, '     right']
    with auxlcd.page(rows=2) as page:
        page.big(1, align='right')
        auxlcd.bar(10, row=1, cols=10, seconds=60)
        assert [row.split() for row in auxlcd.read()] == [
            ['🮂█'], ['█', '▂█▂'], [], ['right']]
    assert display.rows == ['', '█', '', ' ' * 15 + 'right']


@pytest.mark.parametrize('call, message', [
    (lambda: auxlcd.bar(101), '0 to 100'),
    (lambda: auxlcd.bar(float('nan')), '0 to 100'),
    (lambda: auxlcd.big('1a'), "not 'a'"),
    (lambda: auxlcd.big(123456), '23 columns'),
    (lambda: auxlcd.big(1, row=1, rows=4), 'does not fit'),
    (lambda: auxlcd.big(1, rows=3), '2 or 4'),
    (lambda: auxlcd.text('x', align='middle'), 'left, center'),
    (lambda: auxlcd.menu([]), 'needs items'),
    (lambda: auxlcd.adjust(value=200), 'not from 0 to 100'),
    (lambda: auxlcd.key(timeout=-1), 'timeout must')])
def test_bad_input(display, call, message):
    with pytest.raises(ValueError, match=message):
        call()
    assert display.rows == [''] * 4


def test_a_menu_returns_the_object(display):
    items = ['two\nlines', 2.5, None, '\udcff', '--help']
    display.press('down', 'enter', 'enter', 'up', 'enter', 'esc')
    assert auxlcd.menu(items, 'Title') == 2.5
    assert auxlcd.menu(iter(items), selected='--help') == '--help'
    assert auxlcd.menu(range(10000)) == 9999
    assert auxlcd.menu(items) is None
    assert auxlcd.menu(items, timeout=0.01) is None


def test_adjust_reports_each_change(display):
    changes = []
    display.press('up', 'up', 'enter', 'down', 'esc', 'up')
    assert auxlcd.adjust('-x', 5, on_change=changes.append) == 7
    assert auxlcd.adjust('', 0, min=-1, step=0.1,
                         on_change=changes.append) is None
    assert auxlcd.adjust(timeout=0.05) is None
    assert changes == [6, 7, -0.1, 0] and type(changes[0]) is int


def test_the_screen_returns_after_an_exception(display):
    display.press('up')
    with pytest.raises(ZeroDivisionError):
        auxlcd.adjust('Level', on_change=lambda value: value / 0)
    assert display.rows == [''] * 4


def test_a_key_between_two_calls_is_not_lost(display):
    assert auxlcd.key(timeout=0) is None
    display.press('left', 'right')
    assert [auxlcd.key(), auxlcd.key()] == ['left', 'right']


def test_only_one_call_reads_keys(display):
    display.press('up')
    with pytest.raises(RuntimeError, match='is reading the keys'):
        auxlcd.adjust(on_change=lambda value: auxlcd.key(timeout=0))


def test_a_handled_interrupt_does_not_break_key(display):
    script = """import os, signal, auxlcd
signal.signal(signal.SIGINT, lambda *_: None)
auxlcd.key(timeout=0.2)
os.killpg(0, signal.SIGINT)
auxlcd.key(timeout=0.2)
print('up', file=open(os.environ['AUXLCD_SIMULATOR'] + '/keys', 'w'))
print(auxlcd.key())"""
    assert subprocess.check_output([sys.executable, '-c', script],
                                   start_new_session=True) == b'up\n'


def test_a_simulator_within_another(display):
    auxlcd.text('outer')
    with Simulator() as inner:
        inner.press('enter')
        assert auxlcd.menu('ab', timeout=5) == 'a'
        assert (display.rows[0], inner.rows) == ('outer', ['', ''])


def test_a_subclass_keeps_its_own_names(display):
    class Mine(auxlcd.CharLCD):
        def _draw_cursor(self, shape):
            self.text = self.key = shape

    Mine().write_string('mine')
    assert display.rows[0] == 'mine'
