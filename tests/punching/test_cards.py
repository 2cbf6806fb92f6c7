import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import AUTHORS, DESCRIPTORS, NOTES, SYNOPSIS, TITLE, punched


def ris(*fields):
    return "".join(f"{tag}  - {text}\n" for tag, text in [("TY", "GEN"), *fields, ("ER", "")])


@given(st.lists(st.text("abñ-.", min_size=1, max_size=60), min_size=1, max_size=20))
def test_a_title_is_broken_at_blanks_into_full_cards(words):
    title = " ".join(words)
    expected = textwrap.wrap(title, 60, break_on_hyphens=False)
    assert punched(ris(("TI", title))).only[TITLE] == expected


def test_a_word_longer_than_a_card_goes_on_in_the_next():
    assert punched(ris(("TI", f"a {'x' * 70} b"))).only[TITLE] == ["a", "x" * 60, "x" * 10 + " b"]


@given(st.text(st.characters(exclude_characters="\r\n", exclude_categories=["Cs"]), max_size=90))
def test_any_text_gives_cards_of_printable_ebcdic_in_their_columns(text):
    deck = punched(ris(*((tag, f"x{text}") for tag in ("TI", "AU", "KW", "AB"))), "--from", "ris")
    for line in deck.lines:
        assert len(line.encode("cp037")) == 75
        assert line.isprintable() and "\xad" not in line
        assert "  " not in line[:60].rstrip()
        assert line[60:72] == "00001       "
    assert set(deck.only) == set("1245")


@pytest.mark.parametrize(
    ("source", "title", "count"),
    [
        ("E\u0301conomie\xa0du sel\xad, año", "Économie du sel, año", 0),
        ("Łódź “œuvre”", 'Lódz "oeuvre"', 5),
        ("salt—tin", "salt -- tin", 1),
        ("β-rays at 5 μm", "beta-rays at 5 µm", 2),
        ("at 40 ℃ 🔧", "at 40 °C ?", 2),
        ("中国", "Zhong Guo", 2),
        ("王, 小明", "Wang, Xiao Ming", 3),
        ("at 2000⁰C, 10¹⁰ g", "at 2000°C, 10^10 g", 2),
        ("Соль", "Sol'", 4),
        ("تاريخ", "tarykh", 5),
        ("10<sup>5</sup> Pa, 10<sup>-3</sup> m² or 10² g", "10^5 Pa, 10^-3 m² or 10² g", 2),
        ("<i>Homo</i> CO<sub>2</sub> R&amp;D &lt;b&gt;x&lt;/b&gt;", "Homo CO2 R&D x", 0),
        ("n<k and m>2, a<b or c>d, AT&T &notes;", "n<k and m>2, a<b or c>d, AT&T &notes;", 0),
    ],
)
def test_only_what_ebcdic_lacks_is_transliterated_and_counted(source, title, count):
    deck = punched(ris(("TI", source)))
    assert deck.titles == [title]
    assert (f"transliterated: {count} (first at source:1)" in deck.messages) == bool(count)


def test_long_names_and_descriptors_are_cut_and_counted():
    deck = punched(ris(("TI", "T"), ("AU", "n" * 61), ("AU", "m" * 60), ("KW", "k" * 70)))
    assert (deck.only[AUTHORS], deck.only[DESCRIPTORS]) == (["n" * 60, "m" * 60], ["k" * 60])
    assert "names cut at 60 columns: 1 " in deck.messages
    assert "descriptors cut at 60 columns: 1 " in deck.messages


def test_a_class_stops_at_card_99():
    deck = punched(ris(("TI", "T"), ("AB", "x" * 60 * 102), *(("AU", f"A{n}") for n in range(101))))
    assert (deck.status, len(deck.only[AUTHORS]), len(deck.only[SYNOPSIS])) == (0, 99, 99)
    assert "cards dropped after the 99th of their class: 5 " in deck.messages


def test_nothing_is_punched_that_kwica_would_take_for_a_division():
    deck = punched(
        ris(("TI", "T"), ("AU", "Li,   Bo"), ("KW", "/salt/"), ("KW", "tin  and/or\tzinc"))
    )
    assert (deck.only[AUTHORS], deck.only[DESCRIPTORS]) == (["Li, Bo"], ["salt", "tin and/or zinc"])


def test_a_record_with_nothing_in_it_is_still_accounted_for():
    deck = punched(ris())
    assert (deck.status, list(deck.only)) == (0, [NOTES])
    assert "source:1: warning: the record has no title" in deck.messages
