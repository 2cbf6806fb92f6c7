import datetime

import numpy as np

from kwic360.records.blocks import padded
from kwic360.system.printer import Printer, dated_heading

DATE = datetime.date(1972, 3, 31)


class Paper:
    def __init__(self, depth, heading=None):
        self.text = b""
        self.printer = Printer(self._take, depth, heading)

    def _take(self, text):
        self.text += text

    def write(self, *lines, carried=None):
        """A line that ends in + is glued to the next."""
        block = padded([line.rstrip("+").encode("cp037") for line in lines], 20)
        self.printer.write(block, np.array([line.endswith("+") for line in lines]), carried)
        return self

    @property
    def pages(self):
        return [page.split("\n")[:-1] for page in self.text.decode().split("\f")]


def numbered(page):
    return [b"P%d" % page]


def test_lines_are_utf8_without_trailing_blanks_and_pages_are_divided_by_form_feeds():
    paper = Paper(2).write(" año  ", "B\x0cC").write("D")
    assert paper.text == " año\nB C\n\fD\n".encode()
    assert (paper.printer.pages, paper.printer.lines) == (2, 3)


def test_the_heading_counts_towards_the_depth():
    assert Paper(3, numbered).write(*"ABC").pages == [["P1", "A", "B"], ["P2", "C"]]


def test_a_new_page_is_started_only_for_a_line():
    paper = Paper(5, numbered)
    for line in "AB":
        paper.printer.new_page()
        paper.printer.new_page()
        paper.write(line).printer.new_page()
    assert paper.pages == [["P1", "A"], ["P2", "B"]]


def test_glued_lines_move_to_the_next_page_together():
    assert Paper(3).write("A", "B+", "C+", "D").pages == [["A"], ["B", "C", "D"]]


def test_glued_lines_that_no_page_can_hold_are_divided():
    assert Paper(2).write("A", "B+", "C+", "D").pages == [["A"], ["B", "C"], ["D"]]


def test_a_spacer_is_left_out_at_the_top_of_a_page_and_a_blank_line_is_not():
    assert Paper(3).write("+", "A", "+", "B", "+", "C").pages == [["A", "", "B"], ["C"]]
    assert Paper(1).write("A", "", "B").pages == [["A"], [""], ["B"]]


def test_what_is_carried_over_follows_the_heading():
    paper = Paper(3, numbered).write(*"ABC", carried=lambda n: [b"FROM %d" % n] if n else [])
    assert paper.pages == [["P1", "A", "B"], ["P2", "FROM 2", "C"]]


def test_a_message_holds_any_character_and_wraps_at_132_columns():
    paper = Paper(3)
    paper.printer.say("ł" * 132 + "\n" + "X" * 128 + " well-known\n  last")
    assert paper.pages == [["ł" * 132, "X" * 128, "well-known"], ["  last"]]


def test_a_heading_ends_in_the_date_and_the_unpadded_page_number():
    heading = dated_heading("100% AÑO", DATE, 32)
    assert heading(1) == ("100% AÑO       1972-03-31 PAGE 1".encode(), b"")
    assert heading(100) == ("100% AÑO     1972-03-31 PAGE 100".encode(), b"")


def test_on_a_narrow_page_the_title_gives_way():
    assert dated_heading("A VERY LONG TITLE", DATE, 17)(1)[0] == b"A VERY LONG  1972-03-31 PAGE 1"
