import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import iso_record, punched

MARC8 = "nam  22"
TITLES = ["Salt", "Tin", "Zinc"]


def titled(title, leader="nam a22"):
    return iso_record([(245, b"10\x1fa" + title), (500, b"  \x1faMaps.")], leader)


def between(record):
    return titled(b"Salt") + record + titled(b"Zinc")


def test_each_field_goes_to_its_class_without_the_cataloguers_punctuation():
    fields = [
        (1, "m1"),
        (20, "  $a9780000000002 (pbk.)"),
        (50, "00$aTN900$b.N8"),
        (100, "1 $aNúñez, Ana M.,$d1950-$eauthor."),
        (245, "10$aSalt flats :$ba survey /$cby Ana Núñez."),
        (264, " 4$c©1986"),
        (264, " 1$aLima :$bSol,$c[1987]"),
        (520, "  $aDry."),
        (650, " 0$aSalt$zPeru.$0http://example.org/1"),
        (710, "1 $aPeru.$bBoard of Mines."),
    ]
    record = iso_record([(tag, text.replace("$", "\x1f").encode()) for tag, text in fields])
    assert punched(record).documents["m1"] == {
        "0": ["TN900 .N8", "ISBN 9780000000002"],
        "1": ["Núñez, Ana M.", "Peru. Board of Mines"],
        "2": ["Salt flats : a survey"],
        "3": ["Lima: Sol (1987)"],
        "4": ["Salt -- Peru"],
        "5": ["Dry."],
    }


def test_marc8_puts_the_accent_before_its_letter():
    assert punched(titled(b"Poblaci\xe2on y a\xe4no", MARC8)).titles == ["Población y año"]


@pytest.mark.parametrize(
    ("record", "warning"),
    [
        (titled(b"Tin").replace(b"\x1faTin", b"\x1f\xe1Tin"), "subfield code that is not ASCII"),
        (iso_record([(245, "10\x1fáTin".encode())]), "subfield code that is not ASCII"),
        (titled(b"Tin")[:-1] + b" \x1d", "the leader gives a length of"),
        (titled(b"Ti").replace(b"Ti", b"Tin"), "found by their terminators"),
        (titled(b"Tinn").replace(b"Tinn", b"Tin"), "found by their terminators"),
        (titled(b"Tin")[:-1], "the leader gives a length of"),
        (b"?????" + titled(b"Tin")[5:], "the leader gives a length of ?????"),
    ],
    ids=["code", "UTF-8 code", "a byte longer", "field longer", "shorter", "no end", "no length"],
)
def test_a_damaged_record_is_repaired_with_a_warning(record, warning):
    deck = punched(between(record))
    assert (deck.status, deck.titles) == (0, TITLES)
    assert f"source record 2 (byte {len(titled(b'Salt'))}): warning: " in deck.messages
    assert warning in deck.messages


@pytest.mark.parametrize(
    ("record", "warning"),
    [
        (titled("Año".encode(), MARC8), "the leader says MARC-8, but the record is UTF-8"),
        (titled("Año".encode("cp1252")), "were read as Windows-1252"),
    ],
)
def test_a_leader_that_names_the_wrong_encoding_is_not_believed(record, warning):
    deck = punched(record)
    assert deck.titles == ["Año"]
    assert warning in deck.messages


@pytest.mark.parametrize(
    "record",
    [titled(b"Tin")[:55], titled(b"Tin").replace(b"2450", b"2 -0"), b"x" * 700_000 + b"\x1d"],
    ids=["cut short", "directory", "too long"],
)
def test_a_record_past_repair_does_not_stop_the_rest(record):
    deck = punched(between(record))
    assert (deck.status, deck.titles) == (8, ["Salt", "Zinc"])
    assert "source record 2 (byte " in deck.messages
    assert "3 records read: 2 punched, 1 left out" in deck.messages


def test_line_ends_between_records_are_no_fault():
    deck = punched(b"\r\n".join(titled(title.encode()) for title in TITLES) + b"\n\x1a")
    assert deck.titles == TITLES
    assert "0 warnings" in deck.messages


@given(st.integers(0, 68), st.integers(0, 3), st.binary(max_size=3), st.sampled_from("a "))
def test_no_damage_to_one_record_harms_its_neighbours(at, removed, inserted, coding):
    record = titled(b"Tin", f"nam {coding}22")
    deck = punched(between(record[:at] + inserted + record[at + removed :]))
    assert (deck.titles[0], deck.titles[-1]) == ("Salt", "Zinc")
    assert len(deck.titles) == 3 or deck.status == 8


def test_another_iso_2709_format_can_be_read_by_its_tags():
    unimarc = iso_record([(200, b"1 \x1faSel\x1ffpar Li"), (700, b" 1\x1faLi\x1fbBo")])
    deck = punched(unimarc, "--from", "isis", "--tag", "title=200^a", "--tag", "authors=700")
    assert deck.only == {"1": ["Li, Bo"], "2": ["Sel"]}


def test_a_title_that_is_only_in_its_own_script_is_transliterated():
    fields = [(880, "30$6246-01$aОлово"), (880, "00$6245-00$aСоль /$cЛи.")]
    record = iso_record([(tag, text.replace("$", "\x1f").encode()) for tag, text in fields])
    assert punched(record).titles == ["Sol'"]
