import pytest

from tests.commands import card, command, punched, saved

RULER = "....+....1....+....2....+....3....+....4....+....5....+....6....+....7....+....8"


def deck(references=("A1", "A2")):
    texts = {"1": "LI B", "2": "SALT FLATS", "3": "LIMA, 1970"}
    return [card(text, ref, 1, class_) for ref in references for class_, text in texts.items()]


def moved(line, shift):
    return line[: 50 + min(shift, 0)] + " " * shift + line[50:]


@pytest.mark.parametrize("references", [("A1", "A2"), ("197000000001", "197000000002")])
@pytest.mark.parametrize(
    ("shift", "words"),
    [
        (-1, "1 column too far left"),
        (-2, "2 columns too far left"),
        (1, "1 column too far right"),
        (2, "2 columns too far right"),
        (8, "8 columns too far right"),
    ],
)
def test_a_deck_typed_off_its_columns_is_refused_under_a_ruler(shift, words, references):
    lines = [moved(line, shift) for line in deck(references)]
    outcome = punched("\n".join(lines))
    assert (outcome.status, outcome.output) == (12, b"")
    assert f"source:1: the sequence number and class are {words}" in outcome.messages
    assert f"  {RULER}\n  {lines[0]}\n" in outcome.messages


def test_such_a_deck_is_not_indexed_as_titles():
    outcome = command("index", saved("\n".join(moved(line, -1) for line in deck())))
    assert outcome.status == 12
    assert "1 column too far left" in outcome.messages


def test_one_card_that_is_off_is_shown_by_its_line():
    lines = deck()
    lines[4] = moved(lines[4], 1)
    outcome = punched("\n".join(lines))
    assert sorted(outcome.lines) == sorted(lines)
    assert "source:5: warning: the sequence number and class are 1 column" in outcome.messages
    assert f"  {RULER}\n  {lines[4]}\n" in outcome.messages


@pytest.mark.parametrize("serial", ["1", "12", "00010", "00123", "X"])
def test_a_serial_number_after_the_class_is_no_fault(serial):
    lines = [line + serial for line in deck()]
    outcome = punched("\n".join(lines))
    assert (outcome.lines, "warning:" in outcome.messages) == (lines, False)


def test_the_number_of_a_report_on_a_card_is_no_year():
    deck = command("punch", saved("@techreport{a, title={Salt}, number={1850}, institution={Sol}}"))
    assert "1850" in deck.output.decode()
    assert "PY  -" not in command("export", saved(deck.output), "--format", "ris").output.decode()
