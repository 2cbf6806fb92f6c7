"""A card that is off its columns is out of order too, but sorting would not mend it."""

import pytest

from tests.commands import card
from tests.indexing.running import kwica

RULER = "....+....1....+....2....+....3....+....4....+....5....+....6....+....7....+....8"
DECK = [card("LI B", "A1", 1, "1"), card("SALT", "A1", 1, "2"), card("LIMA", "A1", 1, "3")]


@pytest.mark.parametrize("places", [[0], [1], [2], [0, 1, 2]])
@pytest.mark.parametrize(
    ("shift", "side"), [(-2, "left"), (-1, "left"), (1, "right"), (2, "right")]
)
def test_a_card_that_is_off_is_shown_under_a_ruler(shift, side, places):
    deck = [
        line[: 50 + min(shift, 0)] + " " * shift + line[50:] if n in places else line
        for n, line in enumerate(DECK)
    ]
    ran = kwica("BIB", deck)
    said = str(ran)
    assert ran.code >= 8
    assert f"too far {side}" in said
    assert RULER in said
    assert "Sort" not in said


def test_a_reference_that_alone_is_off_is_told_from_its_neighbour():
    said = str(kwica("BIB", [DECK[0], card("SALT", " A1", 1, "2")]))
    assert "starts in column 62, but on the card before in 61" in said
