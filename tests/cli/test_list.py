import json
from pathlib import Path

import pytest

from kwic360.library import iso2709, tapes
from kwic360.library.report import Report
from kwic360.pft.fst import Table
from tests.commands import command, iso_record, saved

TITLES = ["Año uno", "Second", "Third"]


@pytest.fixture
def books():
    Path("data").mkdir()
    records = [iso_record([(24, t.encode("cp1252"))], "0000000", b"#", b"#") for t in TITLES]
    return saved(b"\n".join(records), "data/books.iso")


def listed(*words):
    outcome = command("list", *words)
    assert outcome.status == 0, outcome.messages
    return outcome.output.decode()


def refused(*words):
    outcome = command("list", *words)
    assert (outcome.status, outcome.output) == (12, b"")
    return outcome.messages


def cases(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def test_every_format_case_gives_what_the_original_gave(shared):
    every = cases(shared / "isis" / "pft-cases.jsonl")
    wrong = [
        case["name"]
        for case in every
        if case["expected"]
        != listed(
            shared / case["file"],
            *(f"--{word}={case[word]}" for word in ("pft", "records", "width")),
        )
    ]
    assert (len(every), wrong) == (225, [])


def test_every_table_case_gives_the_keys_of_the_original(shared):
    every, report = cases(shared / "isis" / "fst-cases.jsonl"), Report(print)
    assert len(every) == 28
    for case in every:
        data, table = (shared / case["file"]).read_bytes(), Table(case["fst"], case["stopwords"])
        encoding = tapes.isis_encoding(lambda data=data: iter([data]), "")
        first, last = map(int, case["records"].split("-"))
        made = [
            (mfn, int(key.tag), key.occurrence, key.position, key.key)
            for mfn, envelope in enumerate(iso2709.envelopes(iter([data]), "", report), 1)
            if first <= mfn <= last
            for key in table.keys(tapes.isis_record(envelope, encoding, report), mfn)
        ]
        order = "mfn", "tag", "occurrence", "count", "key"
        assert sorted(made) == [tuple(map(key.get, order)) for key in case["expected"]]


@pytest.mark.parametrize(
    ("records", "printed"), [("2", "2"), ("2-", "23"), ("1-2", "12"), ("9", "")]
)
def test_records_are_chosen_by_number(books, records, printed):
    assert listed(books, "--pft", "mfn(1)", "--records", records) == printed


def test_the_width_is_79_unless_given(books):
    assert listed(books, "--records=1", "--pft", f"'{'x' * 80}'") == "x" * 79 + "\nx"


def test_with_no_format_the_records_are_the_worksheets_of_export(books):
    assert listed(books) == command("export", books, "--format", "worksheet").output.decode()
    assert [title in listed(books, "--records=2") for title in TITLES] == [False, True, False]


def test_any_source_can_be_listed_by_the_names_of_its_fields():
    ris = saved("TY  - BOOK\nTI  - Война и мир\nER  - \n")
    assert listed(ris, "--pft", "mpu,v{title}") == "ВОЙНА И МИР"
    assert "Did you mean title?" in refused(ris, "--pft", "v{titel}")


def test_a_damaged_record_keeps_its_number(books):
    data = Path(books).read_bytes()
    outcome = command("list", saved(data.replace(b"0240007", b"024x007")), "--pft", "mfn(1),v24/")
    assert (outcome.status, outcome.lines) == (8, ["1Año uno", "3Third"])


def test_keys_come_from_the_table_beside_the_file(books):
    pft = "db,ref(l('uno'),v24),f(npost('second'),1,0),f(maxmfn,1,0)"
    assert "books.fst" in refused(books, "--pft", pft)
    saved("24 4 v24\r\n", "data/BOOKS.FST")
    saved("second\n", "data/books.stw")
    assert listed(books, "--pft", pft, "--records=3") == "booksAño uno04"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"])
def test_a_format_file_is_read_as_it_was_saved(books, encoding):
    saved("'Título: ',\r\nif p(v24) then v24 fi\r\nif 1=1 then / fi\x1a".encode(encoding), "t.pft")
    assert listed(books, "--pft", "@t.pft", "--records=2") == "Título: Second\n"


def test_a_format_includes_from_its_own_folder_and_a_typed_one_from_that_of_the_data(books):
    Path("own/sub").mkdir(parents=True)
    for name, text in {"own/a": "@sub/b.pft", "own/sub/b": "@c.pft", "own/sub/c": "'c'"}.items():
        saved(text, f"{name}.pft")
    saved("'data'", "data/c.pft")
    assert listed(books, "--pft", "@own/a.pft", "--records=1") == "c"
    assert listed(books, "--pft", "mfn(1),@c.pft", "--records=1") == "1data"


def test_a_format_cannot_leave_its_folder_even_by_a_link(books):
    Path("data/link.pft").symlink_to(Path(saved("'secret'", "secret.pft")).resolve())
    assert "outside" in refused(books, "--pft", "v24,@../secret.pft")
    assert "link out of" in refused(books, "--pft", "v24,@link.pft")


def test_slips_in_naming_a_format_are_explained(books):
    assert "Give --pft @a.pft" in refused(books, "--pft", saved("v24", "a.pft"))
    assert "e.pft is empty" in refused(books, "--pft", "@" + saved("", "e.pft"))
    assert "limit" in refused(books, "--pft", "@" + saved(bytes(5_000_000), "long.pft"))
    assert "there is no file" in refused(books, "--pft", "@b.pft")


def test_a_format_that_stops_leaves_what_it_had_printed(books):
    outcome = command("list", books, "--pft", "f(2/(2-mfn),1,0)")
    assert (outcome.status, outcome.output) == (12, b"2")
    assert "--pft:1: in record 2, this divides by zero" in outcome.messages


def test_a_long_file_is_shared_among_processes_with_the_same_result(books, monkeypatch):
    records = Path(books).read_bytes().split(b"\n") * 9
    records[16] = records[16].replace(b"0240007", b"024x007")
    saved(b"\n".join(records), books)
    words = "list", books, "--pft", "mfn(1),v24,f(1/(23-mfn),1,0)/"
    alone = command(*words)
    for name, value in (
        ("listing._LONG", 0),
        ("listing._BATCH", 2),
        ("forking.processes", lambda: 3),
    ):
        monkeypatch.setattr(f"kwic360.jobs.{name}", value)
    assert command(*words) == alone
    assert (len(alone.lines), alone.status, alone.messages.count("record 17")) == (21, 12, 1)


def test_a_name_that_the_base_lacks_is_a_field_of_the_citation():
    fields = [(24, b"Rain"), (26, b"^aLima^bIEP^c1974"), (70, b"Paz, A.")]
    tape = saved(iso_record(fields, "0000000", b"#", b"#"), "books.iso")
    for source in (tape, saved(listed(tape), "books.txt")):
        assert (
            listed(source, "--pft", "v{title},x1,v{year},ref(1,x1,v{publisher})") == "Rain 1974 IEP"
        )


def test_a_curled_quote_is_named_as_such(books):
    assert "Type a plain quote" in refused(books, "--pft", "‘No. ’,mfn")


def test_a_format_that_prints_nothing_is_remarked_on(books):
    nothing, something = (command("list", books, "--pft", pft) for pft in ("v245/", "v24/"))
    assert (nothing.status, nothing.output) == (0, b"")
    assert "printed nothing" in nothing.messages
    assert "printed nothing" not in something.messages
