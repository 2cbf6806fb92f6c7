"""LABELS and NATURAL."""

import re

from hypothesis import given
from hypothesis import strategies as st

from tests.indexing import strategies as some
from tests.indexing.running import blocks_of, run
from tests.submitting import card, entries


def listed(parm, cards):
    classes = ",".join(f"P{n}" for n in range(10))
    ordered = sorted(cards, key=lambda c: (c[60:72] + c[74] + c[72:74]).encode("cp037"))
    return run("KWICB", f"NEW,{classes},{parm}", NEWFILE=ordered)


def cards_of(reference, parts):
    return [
        card(text, reference, card_class, n)
        for card_class, texts in parts.items()
        for n, text in enumerate(texts, 1)
    ]


def test_the_title_comes_first_and_each_other_part_has_its_label():
    parts = {
        "&": ["METALS"],
        "0": ["doi:10.1000/1"],
        "1": ["Paz, Ana", "Rojas, Luis"],
        "2": ["Tin and", "its alloys"],
        "3": ["Lima, 1971"],
        "4": ["Tin", "Mines"],
        "5": ["One", "two"],
        "9": ["Torn"],
    }
    assert listed("LABELS", cards_of("paz71", parts) + cards_of("x", {"1": ["Sol"]})).lines == [
        "METALS",
        "paz71         Tin and",
        "              its alloys",
        "     Authors  Paz, Ana; Rojas, Luis",
        "      Source  Lima, 1971",
        "  Identifier  doi:10.1000/1",
        "    Subjects  Tin; Mines",
        "    Abstract  One",
        "              two",
        "       Notes  Torn",
        "",
        "x             [No title]",
        "     Authors  Sol",
    ]


@given(st.lists(st.lists(st.integers(1, 60), max_size=9), min_size=1, max_size=5), some.block_sizes)
def test_names_run_on_and_none_is_divided_or_lost(documents, size):
    cards, expected = [], []
    for reference, lengths in enumerate(documents):
        names = [chr(97 + n) * length for n, length in enumerate(lengths)]
        cards += cards_of(str(reference), {"1": names, "2": ["T"]})
        lines = []
        for name in [f"{name};"[:60] for name in names[:-1]] + names[-1:]:
            if lines and len(f"{lines[-1]} {name}") <= 60:
                name = f"{lines.pop()} {name}"
            lines.append(name)
        expected += ["T", *lines]
    with blocks_of(size):
        assert [line[14:] for line in entries(listed("LABELS", cards).listing)] == expected


@given(st.sets(st.text("0019aAbB", min_size=1, max_size=12), min_size=1), some.block_sizes)
def test_numbers_file_as_numbers_and_letters_in_either_case_together(references, size):
    def place(reference):
        pieces = re.findall(r"\d+|.", reference.upper())
        parts = [(1, int(piece)) if piece.isdigit() else (0, piece) for piece in pieces]
        return parts, reference.ljust(12).encode("cp037")

    cards = [c for reference in references for c in cards_of(reference, {"2": ["A", "B"]})]
    with blocks_of(size):
        lines = entries(listed("NATURAL", cards).listing)
    assert [line.split() for line in lines] == [
        words for reference in sorted(references, key=place) for words in ([reference, "A"], ["B"])
    ]
