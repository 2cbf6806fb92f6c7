"""ISOCONV without control cards: the same records in another form."""

from pathlib import Path

import pymarc
import pytest

from kwic360.library.record import Record
from tests.commands import card, iso_record
from tests.isis.converting import isoconv, not_carried, punched, read
from tests.isis.listing import record
from tests.submitting import submit

DOCPAL = [
    record("00001.00", v1="CL 00001.00", v2="L", v3="m", v13="NÚÑEZ, A.|ŁOŚ, J.", v20="Censos"),
    record("00002.00", v1="PE 00002.00", v2="L", v3="m", v20="Lima^x &#x41; 人口 #", v61="Es"),
]
DECK = [
    card("CENSUS OF PERU.", "7", 1, "2"),
    card("QUISPE J", "7", 1, "1"),
    card("LIMA, 1972.", "7", 1, "3"),
]


def marc(reference, title):
    fields = [
        (1, reference.encode()),
        (100, b"1 \x1faPaz, Ana"),
        (245, b"10\x1fa" + title.encode()),
    ]
    return iso_record(fields)


@pytest.mark.parametrize("form", ["ISO", "ISIS"])
def test_field_cards_come_back_from_either_kind_of_tape(form):
    assert isoconv(punched(DOCPAL), "tape", f"TO={form}").code == 0
    assert isoconv("tape", "out.bin").code == 0
    assert read("out.bin") == DOCPAL


def test_the_listing_says_once_that_a_tape_has_no_indicators():
    assert isoconv(punched(DOCPAL), "tape", "TO=ISO").listing().count("no indicators") == 1
    assert "no indicators" not in isoconv(punched(DOCPAL), "tape", "TO=ISO,INTO=UNISIST").listing()


def test_marc_comes_back_byte_for_byte_and_only_nosort_keeps_its_order():
    tape = marc("b2", "Señales x^2") + marc("a1", "Mareas")
    Path("tape").write_bytes(tape)
    isoconv("tape", "out.bin")
    assert [each.reference for each in read("out.bin")] == ["a1", "b2"]
    isoconv("tape", "out.bin", "NOSORT")
    isoconv("out.bin", "again", "TO=ISO")
    assert Path("again").read_bytes() == tape


def test_a_tape_changes_its_dialect_directly():
    Path("tape").write_bytes(marc("a1", "Señales"))
    isoconv("tape", "isis", "TO=ISIS")
    assert b"10^aSe\xf1ales#" in Path("isis").read_bytes().replace(b"\r\n", b"")
    isoconv("isis", "again", "TO=ISO")
    assert Path("again").read_bytes() == Path("tape").read_bytes()


def test_records_without_a_reference_of_their_own_are_numbered():
    Path("tape").write_bytes(
        marc("a1", "One") + marc("a1", "Two") + iso_record([(245, b"00\x1faX")])
    )
    step = isoconv("tape", "out.bin", "NOSORT")
    assert [each.reference for each in read("out.bin")] == ["a1", "00001", "00002"]
    assert step.code == 4
    assert "'a1' is already a reference" in step.warnings[0]


@pytest.mark.parametrize(("form", "name"), [("FIELDS", "x.bin"), ("ISO", "x"), ("ISIS", "x")])
def test_a_deck_comes_back_from_every_form(form, name):
    Path("in.txt").write_text("\n".join(DECK))
    assert isoconv("in.txt", name, f"TO={form}").totals["RECORDS WRITTEN"] == 1
    assert isoconv(name, "out.txt", "TO=CARDS").code == 0
    assert Path("out.txt").read_text().splitlines() == [DECK[1], DECK[0], DECK[2]]


def test_a_deck_becomes_marc():
    Path("in.txt").write_text("\n".join(DECK))
    isoconv("in.txt", "tape", "TO=ISO")
    [made] = pymarc.MARCReader(Path("tape").read_bytes())
    assert (made["001"].data, made.title) == ("7", "CENSUS OF PERU.")


def test_what_a_form_cannot_hold_is_counted():
    records = [record("9", v2="L", v3="m", v20="Censos", v90="AB|CD", vY010="3")]
    step = isoconv(punched(records), "out.txt", "TO=CARDS,BASE=DOCPAL")
    assert not_carried(step) == {"90": 2, "Y010": 1}
    step = isoconv("in.txt", "tape", "TO=ISIS,BASE=DOCPAL")
    assert not_carried(step) == {"Y010": 1}
    assert step.totals["REFERENCES THAT NO FIELD CARRIED"] == 1


def test_a_record_that_does_not_fit_or_is_damaged_is_named_and_the_rest_go_on():
    step = isoconv(punched([Record("BIG", [("72", "x" * 10_000)]), *DOCPAL]), "tape", "TO=ISO")
    assert (step.code, step.totals["RECORDS WRITTEN"], step.totals["RECORDS LEFT OUT"]) == (8, 2, 1)
    assert step.errors[0].startswith("NEWFILE record BIG: a field is over")
    Path("tape").write_bytes(marc("a1", "One") + marc("b2", "Two")[:-30])
    step = isoconv("tape", "out.bin")
    assert (step.code, len(read("out.bin"))) == (8, 1)
    assert "tape record 2" in step.errors[0]


def test_a_tape_may_be_a_data_set_or_several_files():
    Path("one").write_bytes(marc("a1", "One"))
    Path("two").write_bytes(marc("b2", "Two"))
    job = """//TEST JOB
//IN EXEC PGM=ISOCONV,PARM=(TO=ISO)
//SYSPRINT DD SYSOUT=A
//NEWFILE DD PATH='one'
//        DD PATH='two',FILEDATA=BINARY
//OUTFILE DD DSN=&&TAPE,DISP=(NEW,PASS)
//OUT EXEC PGM=ISOCONV
//SYSPRINT DD SYSOUT=A
//NEWFILE DD DSN=&&TAPE,DISP=(OLD,DELETE)
//OUTFILE DD PATH='out.bin',FILEDATA=BINARY,LRECL=80
"""
    assert not submit(job, check=True).errors
    assert not Path("out.bin").exists()
    assert submit(job).exit_status == 0
    assert [each.reference for each in read("out.bin")] == ["a1", "b2"]


@pytest.mark.parametrize(
    ("outfile", "parm", "reason"),
    [
        ("out.txt", "TO=ISO", "ISO 2709 is not text. Give PATH with FILEDATA=BINARY"),
        ("tape", "", "PARM does not say what it is to hold"),
        ("out.txt", "TO=CARD", "Did you mean CARDS?"),
        ("out.txt", "INTO=UNISYST", "Did you mean unisist?"),
        ("out.txt", "INTO=CDS", "no deck is built in for the base cds"),
        ("out.txt", "INTO=CARISPLAN,BASE=DOCPAL", "the decks for carisplan are from unisist"),
    ],
)
def test_a_wrong_step_writes_nothing(outfile, parm, reason):
    step = isoconv(punched(DOCPAL), outfile, parm)
    assert step.code == 12
    assert reason in step.errors[0]
    assert not Path(outfile).exists()


def test_only_records_with_a_citation_are_punched():
    step = isoconv(punched([record("1", v7777="x")]), "out.txt", "TO=CARDS")
    assert step.code == 12
    assert "no base says which of its fields are the title" in step.errors[0]
    deleted = iso_record([(245, b"00\x1faGone")], "dam a22")
    Path("tape").write_bytes(marc("a1", "One") + deleted)
    step = isoconv("tape", "out.txt", "TO=CARDS")
    assert (step.totals["RECORDS WRITTEN"], step.totals["RECORDS LEFT OUT"]) == (1, 1)
    assert "deleted" in step.errors[0]


def test_worksheets_are_sent_to_entry():
    Path("in.txt").write_text("RECORD 1\n20 = Censos\n")
    assert "ENTRY reads worksheets" in isoconv("in.txt", "out.txt").errors[0]


def test_an_empty_file_gives_an_empty_one():
    Path("tape").write_bytes(b"")
    assert isoconv("tape", "out", "INTO=UNISIST,TO=ISO").totals["RECORDS READ"] == 0
    assert Path("out").read_bytes() == b""


def test_a_master_file_is_refused_with_the_command_that_makes_a_tape_of_it():
    Path("CDS.MST").write_bytes(bytes(512))
    (error,) = isoconv("CDS.MST", "out.bin").errors
    assert "'kwic360 export CDS.MST --format isis" in error
