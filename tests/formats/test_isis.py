import pytest

from tests.commands import iso_record, punched

CDS = [
    (24, "<The> Región of room #4, and a title that is long enough to be folded"),
    (26, "^aParís^bUnesco^c-1965"),
    (69, "Paper on: <salt><tin mines>"),
    (70, "B<ü=ue>del, J."),
]


def record(fields, encoding="cp850", ends=(b"#", b"#"), line_end=b"\n"):
    data = iso_record([(tag, text.encode(encoding)) for tag, text in fields], "0000000", *ends)
    return b"".join(data[n : n + 80] + line_end for n in range(0, len(data), 80))


@pytest.mark.parametrize("encoding", ["cp850", "cp1252", "utf-8"])
@pytest.mark.parametrize("ends", [(b"#", b"#"), (b"\x1e", b"\x1d")])
@pytest.mark.parametrize("line_end", [b"\n", b"\r\n", b""])
def test_every_dialect_of_cds_gives_the_same_cards(encoding, ends, line_end):
    deck = punched(record(CDS, encoding, ends, line_end) * 2)
    assert (
        deck.titles == ["The Región of room #4, and a title that is long enough to be folded"] * 2
    )
    cards = deck.documents["00002"]
    assert (cards["1"], cards["3"]) == (["Büdel, J."], ["París: Unesco (1965)"])
    assert cards["4"] == ["salt", "tin mines"]
    assert f"CDS tags, in {encoding}" in deck.messages


def test_a_character_may_be_divided_between_two_lines():
    title = "x" * 42 + "é"
    data = record([(24, title)], "utf-8")
    assert b"\xc3\n\xa9" in data
    assert punched(data).titles == [title]


def test_lilacs_has_affiliations_and_a_title_for_each_language():
    fields = [
        (2, "77"), (10, "Sá, Rui^1Universidade^pBrasil"), (12, "Saúde^ipt"), (12, "Health^ien"),
        (30, "Rev. med"), (31, "3"), (64, "dez. 2009"), (65, "20091200"), (87, "^dAsma^sterapia"),
    ]  # fmt: skip
    assert punched(record(fields, "cp1252")).documents["77"] == {
        "1": ["Sá, Rui"],
        "2": ["Saúde"],
        "3": ["Rev. med, vol. 3 (2009)"],
        "4": ["Asma -- terapia"],
        "9": ["Health"],
    }


def test_cepal_takes_the_title_of_the_lowest_level():
    book = [(16, "Paz^bAna^red."), (18, "Puertos"), (38, "Sol"), (39, "Lima"), (43, "1990.")]
    deck = punched(record([*book, (76, "Pesca"), (82, "Chile")]) + record([(12, "Muelles"), *book]))
    assert list(deck.documents.values()) == [
        {"1": ["Paz, Ana"], "2": ["Puertos"], "3": ["Lima: Sol (1990)"], "4": ["Pesca", "Chile"]},
        {"1": ["Paz, Ana"], "2": ["Muelles"], "3": ["Puertos. Lima: Sol (1990)"]},
    ]


def test_marc_tags_in_the_isis_dialect_are_known():
    deck = punched(record([(100, "1 ^aLi, Bo,"), (245, "10^aSalt /^cLi.")]))
    assert deck.only == {"1": ["Li, Bo"], "2": ["Salt"]}


def test_unknown_tags_are_named_and_can_be_mapped():
    data = record([(200, "^tSalt^xdraft"), (300, "Li"), (301, "Paz")])
    refused = punched(data)
    assert refused.status == 12
    assert "Its commonest are 200, 300, 301" in refused.messages
    deck = punched(data, "--tag", "title=200^t", "--tag", "authors=v300,301")
    assert deck.only == {"1": ["Li", "Paz"], "2": ["Salt"]}


def test_one_tag_of_a_known_base_can_be_changed():
    deck = punched(record([*CDS, (99, "Zinc")]), "--tag", "descriptors=99")
    assert (deck.only["1"], deck.only["4"]) == (["Büdel, J."], ["Zinc"])


def test_a_record_that_lost_a_line_is_left_out_alone():
    first, _, third = record(CDS).splitlines(keepends=True)
    deck = punched(record(CDS) + first + third + record(CDS))
    assert (deck.status, len(deck.documents)) == (8, 2)
    assert "source record 2 (byte " in deck.messages


def test_cepal_names_a_body_once_and_keeps_no_cataloguers_punctuation():
    fields = [
        (17, "BID"), (18, "Puertos /"), (20, "31 h."), (24, "BID"), (38, "Sol"),
        (79, "Pesca^xHistoria."), (83, "Chile"),
    ]  # fmt: skip
    assert punched(record(fields)).only == {
        "1": ["BID"],
        "2": ["Puertos"],
        "3": ["Sol, 31 h."],
        "4": ["Pesca -- Historia", "Chile"],
    }


@pytest.mark.parametrize("ends", [(b"#", b"#"), (b"\x1e", b"\x1d")])
@pytest.mark.parametrize(("at", "damage"), [(15, b"xyz"), (90, b"\x1f")])
def test_damage_to_the_first_record_does_not_hide_the_dialect(ends, at, damage):
    good = record(CDS, ends=ends)
    deck = punched(good[:at] + damage + good[at:] + good * 2)
    assert [cards["1"] for cards in deck.documents.values()][-2:] == [["Büdel, J."]] * 2
    assert "3 records read" in deck.messages
