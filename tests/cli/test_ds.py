from pathlib import Path

import pytest

from kwic360 import KwicRecord, KwocRecord, Statistic
from kwic360.cli import main
from kwic360.storage import home
from tests import submitting

CARD = submitting.card("Año nuevo", "00063")


@pytest.fixture
def ds(capsys):
    def run(*arguments, status=0):
        assert main(["ds", *arguments]) == status
        captured = capsys.readouterr()
        return captured.err if status else captured.out

    Path("card.txt").write_text(CARD + "\n", encoding="utf-8")
    return run


def import_raw(ds, name, *records):
    Path("raw").write_bytes(b"".join(records))
    ds("import", "raw", name, "--binary", "--lrecl", str(len(records[0])))


def build_group():
    submitting.submit(
        "//J JOB\n// EXEC PGM=IEHPROGM\n//SYSPRINT DD DUMMY\n BLDG INDEX=G,ENTRIES=2,DELETE"
    )


def test_text_is_stored_as_ebcdic_and_comes_back_the_same(ds):
    ds("import", "card.txt", "my.cards")
    assert submitting.records("MY.CARDS") == [CARD.ljust(80).encode("cp037")]
    assert ds("export", "MY.CARDS") == ds("show", "MY.CARDS") == CARD + "\n"


def test_every_byte_comes_back_through_binary(ds):
    import_raw(ds, "ALL", bytes(range(128)), bytes(range(128, 256)))
    ds("export", "ALL", "back", "--binary")
    assert Path("back").read_bytes() == bytes(range(256))


def test_text_that_would_lose_a_packed_number_is_refused(ds):
    import_raw(ds, "STAT", Statistic("AGUA", 12).to_bytes())
    assert "byte 61 is X'00'" in ds("export", "STAT", "stat.txt", status=12)
    assert not Path("stat.txt").exists()


def test_hexadecimal_shows_each_byte_with_its_position(ds):
    import_raw(ds, "A", b"\xc1\x01\x2c\x40\xf1" * 5)
    assert [line.split() for line in ds("show", "A", "--hex").splitlines()][::2] == [
        ["Record", "1"],
        ["21", "C1012C40", "F1", "|A..", "1|"],
    ]


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (Statistic("AGUA", 1234).to_bytes(), ["1-60 term AGUA", "61-64 count 1234"]),
        (KwocRecord("MAR", "7", "720331", "El mar").to_bytes(), ["79-80 title length 6"]),
        (f"{'DEL':12}{'9' * 12:68}".encode("cp037"), ["1-12 word1 DEL"]),
        ("AGUA POTABLE".ljust(80).encode("cp037"), ["1-60 term AGUA POTABLE"]),
        (CARD.ljust(80).encode("cp037"), ["61-72 reference 00063", "75-75 card class 2"]),
        (f"{'Agua':60}{'7':12}00010018".encode("cp037"), ["73-76 number 0001", "77-80 tag 0018"]),
        (
            KwicRecord("7", "720331", 3, "DE EL ", "MAR OCEANO").to_bytes(18, 99),
            ["19-20 keyword length 3", "45-143 right MAR OCEANO"],
        ),
    ],
)
def test_fields_are_named_and_their_layout_is_recognised(ds, record, expected):
    import_raw(ds, "A", record)
    shown = {" ".join(line.split()) for line in ds("show", "A", "--fields").splitlines()}
    assert shown >= set(expected)


def test_the_layout_is_judged_from_more_records_than_are_shown(ds):
    import_raw(ds, "A", "DEL".ljust(80).encode("cp037"), ("9" * 12).ljust(80).encode("cp037"))
    assert ds("show", "A", "--fields", "--limit", "1").count("word1") == 1


def test_a_layout_that_does_not_fit_is_refused(ds):
    ds("import", "card.txt", "A")
    assert "80 bytes" in ds("show", "A", "--layout", "kwoc", status=12)
    assert "not a packed decimal" in ds("show", "A", "--layout", "stat")


def test_a_data_set_is_replaced_only_when_asked(ds):
    ds("import", "card.txt", "A")
    Path("other.txt").write_text("OTHER\n")
    assert "--replace" in ds("import", "other.txt", "A", status=12)
    assert submitting.lines("A") == [CARD]
    ds("import", "other.txt", "A", "--replace")
    assert submitting.lines("A") == ["OTHER"]
    assert len(list((submitting.HOME / "data").iterdir())) == 1


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (b"A\tB\n", [], "bad:1: column 2"),
        (b"FINE\n" + b"X" * 81, [], "bad:2: column 81"),
        (b"X" * 81, ["--binary", "--lrecl", "80"], "not a whole number"),
        (b"X" * 80, ["--binary"], "--lrecl"),
    ],
)
def test_a_bad_file_catalogs_nothing(ds, content, options, words):
    Path("bad").write_bytes(content)
    assert words in ds("import", "bad", "A", *options, status=12)
    assert submitting.cataloged() == list((submitting.HOME / "data").iterdir()) == []


def test_members_are_imported_listed_and_deleted_one_by_one(ds):
    for member in ("ONE", "TWO"):
        ds("import", "card.txt", f"SHELF({member})")
    assert "members: ONE TWO" in ds("list")
    assert "is a library" in ds("show", "SHELF", status=12)
    ds("delete", "SHELF(ONE)")
    assert "has no member ONE" in ds("show", "SHELF(ONE)", status=12)
    assert submitting.lines("SHELF(TWO)") == [CARD]


def test_generations_roll_off_and_a_group_goes_only_with_all_of_them(ds):
    build_group()
    for _ in range(3):
        ds("import", "card.txt", "G(+1)")
    rows = [line.split() for line in ds("list", "g.").splitlines()[1:]]
    assert [(row[0], row[3], row[-1]) for row in rows] == [
        ("G.G0002V00", "1", "(-1)"),
        ("G.G0003V00", "1", "(0)"),
    ]
    assert "has 1 generation" in ds("delete", "G", "G(0)", status=12)
    assert len(submitting.cataloged()) == 2
    ds("delete", "G", "G(0)", "G(-1)")
    assert "Nothing is cataloged" in ds("list")


def test_a_wrong_name_gets_the_nearest_and_deletes_nothing(ds):
    ds("import", "card.txt", "MASTER")
    assert "Did you mean MASTER?" in ds("delete", "MASTER", "MASTRE", status=12)
    assert submitting.cataloged() == ["MASTER"]


def test_looking_makes_no_home(ds):
    ds("list")
    ds("show", "A", status=12)
    ds("delete", "A", status=12)
    assert not submitting.HOME.exists()


def test_the_list_marks_a_damaged_data_set(ds):
    ds("import", "card.txt", "A")
    assert "DAMAGED" not in ds("list")
    home.cataloged(submitting.HOME).files().pop().write_bytes(b"")
    assert "DAMAGED" in ds("list")
    assert "A is damaged" in ds("export", "A", status=12)


def test_an_export_cannot_replace_the_catalog(ds):
    ds("import", "card.txt", "A")
    assert "the catalog's own" in ds("export", "A", "datasets/catalog.db", status=12)
    assert submitting.lines("A") == [CARD]


@pytest.mark.parametrize("words", [["delete", "KEPT"], ["import", "new.txt", "KEPT", "--replace"]])
def test_what_has_not_expired_goes_only_with_purge(words, capsys):
    Path("new.txt").write_text("NEW")
    submitting.submit(
        "//J JOB\n// EXEC PGM=IEFBR14\n//D DD DSN=KEPT,DISP=(,CATLG),LABEL=EXPDT=2150/001"
    )
    assert main(["ds", *words]) == 12
    assert "KEPT does not expire until 2150-01-01" in capsys.readouterr().err
    assert submitting.lines("KEPT") == []
    assert main(["ds", *words, "--purge"]) == 0
