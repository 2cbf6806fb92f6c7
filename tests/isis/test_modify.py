from copy import deepcopy
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kwic360.records import blocks
from tests.isis.masters import RAW, book, card, loaded, run, save

MASTER = {"1": book("Sugar"), "2": book("Salt"), "3": book("Sugar and salt")}
CHGFILE = f"//CHGFILE DD PATH='changes',{RAW}\n"


def modify(text, master=MASTER, **options):
    return run("MODIFY", text, master, **options)


def fates(step):
    names = ("ADDED", "CHANGED", "UNCHANGED", "WITHDRAWN", "UNTOUCHED")
    return [step.totals[f"RECORDS {name}"] for name in names]


def texts(reference, tag):
    return [text for other, text in loaded()[reference] if other == tag]


@pytest.mark.parametrize(
    ("lines", "tag", "after"),
    [
        ("ADD 67 = A note\n  that goes on", "67", ["A note that goes on"]),
        ("ADD notes = ++", "67", ["19720331"]),
        ("ADD 67 = &#x2B;+", "67", ["++"]),
        ("add primary countries = GY XI", "87", ["JM", "TT", "GY", "XI"]),
        ("ADD 67 = Censo\n  del 1979", "67", ["Censo del 1979"]),
        ("DEL 13", "13", []),
        ("REP V19 = Rum", "19", ["Rum"]),
        ("DEL 87[2]", "87", ["JM"]),
        ("REP 87 = CU", "87", ["CU"]),
        ("REP 087[1] = CU", "87", ["CU", "TT"]),
        ("REP 67 = New", "67", ["New"]),
        ("CHA 19 = ugar => ółw", "19", ["Sółw"]),
        ("CHA title = gar =>", "19", ["Su"]),
        ("CHA 87[2] = TT => CU", "87", ["JM", "CU"]),
        ("ADD 09 = Cane\nDEL 19\nTRA 09 19", "19", ["Cane"]),
        ("TRA author corporate-author", "16", ["PALMER, R."]),
    ],
)
def test_each_edit_changes_its_field_and_no_other_record(lines, tag, after):
    step = modify(f"MODIFY 1\n{lines}\n")
    assert (step.code, texts("1", tag)) == (0, after)
    assert loaded() | {"1": MASTER["1"]} == MASTER


def test_a_new_field_goes_where_its_tag_belongs():
    modify("MODIFY 1\nADD 26 = WILEY\n")
    assert [tag for tag, _ in loaded()["1"]][3:6] == ["19", "26", "33"]


def test_the_totals_and_chgfile_tell_what_became_of_each_record():
    master = MASTER | {"4": book(), "5": book()}
    text = f"DELETE 1\nDELETE 2\n{card('2', 'Salt')}DELETE 3\n{card('3')}{card('0')}"
    step = modify(f"{text}{card('9')}DELETE 9\n", master, more=CHGFILE)
    assert fates(step) == [1, 1, 1, 1, 2]
    assert loaded("changes") == {"0": book(), "3": book()}
    assert list(loaded()) == ["0", "2", "3", "4", "5"]


def test_the_listing_has_each_field_that_differs_before_and_after():
    listing = modify("MODIFY 2\nREP 19 = Łódź\nDEL 87[1]\nADD 67 = Seen\n").listing()
    assert [" ".join(line.split()) for line in listing.split("\n")[2:11]] == [
        "RECORD 2 CHANGED",
        "19 (title) BEFORE Salt",
        "AFTER Łódź",
        "87 (primary countries) BEFORE JM",
        "BEFORE TT",
        "AFTER TT",
        "67 (notes) BEFORE (absent)",
        "AFTER Seen",
        "",
    ]
    assert "RECORD 2" not in modify("DELETE 2\n", parm="NOLIST").listing()


def test_a_search_sees_the_transactions_before_it_and_none_after():
    where = "MODIFY WHERE TITLE = SUGAR AND V33 < 19800000\nADD 67 = Sweet\nCHA 19 = salt => tea\n"
    step = modify(f"{card('4', 'Sugar')}MODIFY 1\nREP 19 = Rice\n{where}{card('5', 'Sugar')}")
    assert step.code == 0
    assert [reference for reference in loaded() if texts(reference, "67")] == ["3", "4"]
    assert texts("3", "19") == ["Sugar and tea"]


def test_an_edit_that_suits_no_record_of_a_search_draws_a_warning():
    step = modify("MODIFY WHERE TRADE\nDEL 67\n")
    assert (step.code, fates(step)) == (4, [0, 0, 3, 0, 0])
    assert step.warnings[0].startswith("in.txt:2: no record that the search finds")


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("DELETE 01", "in.txt:2: there is no record 01."),
        ("MODIFY 3\nDEL 13", "in.txt:2: there is no record 3."),
        ("MODIFY WHERE TITLE = RICE\nDEL 13", "in.txt:2: this search finds no record."),
        (card("1"), "in.txt:2: there is a record 1 already."),
        ("MODIFY 1\nDEL 13\nREP 33 = 1979", "in.txt:4: record 1, field 33 (date): '1979' is not"),
        ("MODIFY 1\nDEL 19", "in.txt:3: record 1, field 19 (title): it is missing"),
        (
            "MODIFY WHERE TRADE\nADD 19 = Again",
            "in.txt:3: record 1, field 19 (title): it is here",
        ),
        ("MODIFY 1\nDEL 87[3]", "in.txt:3: record 1 has no occurrence 3 of field 87"),
        ("MODIFY 1\nCHA 19 = sugar => x", "in.txt:3: record 1 has no 'sugar' in field 19"),
        ("MODIFY 1\nADD leader = x", "in.txt:3: record 1 is of the base carisplan, which has no"),
        ("RECORD 7\nCOPY 3 19", "in.txt:3: there is no record 3 to copy from."),
        (f"MODIFY 1\nADD 67 = {'x' * 600_000}", "in.txt:2: record 1 needs 10,008 field cards"),
    ],
    ids=lambda text: text[:30],
)
def test_a_transaction_that_cannot_be_done_is_named_and_nothing_is_written(text, told):
    step = modify(f"DELETE 3\n{text}\n", more=CHGFILE)
    assert (step.code, step.errors[0][: len(told)]) == (12, told)
    assert not Path("new").exists()
    assert not Path("changes").exists()


@pytest.mark.parametrize("check", [False, True])
@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("MODIFY 1\n§RPE 19 = x", "Did you mean REP?"),
        ("MODIFY 1\n§19 = x", "expected ADD, DEL, REP, CHA, TRA"),
        ("MODIFY 1\nADD §titel = x", "Did you mean title?"),
        ("MODIFY 1\nADD 19§: x", "expected = and a text"),
        ("MODIFY 1\nADD 19 §A title", "expected = and a text"),
        ("MODIFY 1\nADD 19 =§", "expected a text"),
        ("MODIFY 1\nDEL 19§[0]", "expected an occurrence"),
        ("MODIFY 1\nDEL 19 §= x", "expected the end of the line"),
        ("MODIFY 1\nCHA 19 = §a -> b", "expected the old text"),
        ("MODIFY 1\nTRA 19§", "expected a tag"),
        ("MODIFY WHERE TRADE AND §)\nDEL 13", "expected a descriptor"),
        ("DELETE §WHERE TRADE", "no search"),
        ("DELETE §1234567890123", "expected a reference"),
        ("DELETE 1\n§19 = x", "expected RECORD, MODIFY or DELETE"),
        ("RECORD 7\n§ADD 19 = x", "ADD may only follow MODIFY"),
        ("RECORD 7\nCOPY 1 §titel", "Did you mean title?"),
    ],
)
def test_a_wrong_line_gets_a_caret_and_what_was_expected(lines, expected, check):
    (wrong,) = [line for line in lines.split("\n") if "§" in line]
    (error,) = modify(lines.replace("§", ""), check=check).errors
    reason, echo, caret = error.split("\n")
    assert expected in reason
    assert (echo.strip(), caret) == (wrong.replace("§", ""), " " * (2 + wrong.index("§")) + "^")


@pytest.mark.parametrize("above", ["", "REP 19 = Rum\n", "REP 19 = Rum\n and tea\n* Next:\n"])
@pytest.mark.parametrize("line", ["DEL 87[2]", "add notes = x", "TRA 13 16", "DELETE 2"])
def test_an_indented_line_is_not_taken_for_text_if_it_is_an_edit(above, line):
    (error,) = modify(f"MODIFY 1\n{above}  {line}\n").errors
    assert error.startswith(f"in.txt:{2 + len(above.splitlines())}: expected this to start in col")


def test_a_fault_that_the_record_had_before_does_not_stop_a_correction():
    master = {"1": [*book(), ("14", "Autor"), ("60", "All")]}
    step = modify("MODIFY 1\nREP 14 = Au\n", master)
    assert (step.code, texts("1", "14")) == (4, ["Au"])
    assert "field 60" in step.warnings[0]


def test_with_lenient_the_rules_only_warn_but_a_missing_record_still_stops_it():
    assert (modify("MODIFY 1\nDEL 19\n", parm="LENIENT").code, texts("1", "19")) == (4, [])
    assert modify("DELETE 9\n", parm="LENIENT").code == 12


def test_a_name_means_what_the_base_of_each_record_says():
    master = {
        "1": [("TITL", "Salt"), ("YEAR", "1990")],
        "2": [("BASE", "carisplan"), *book("Salt")],
    }
    assert (
        modify("MODIFY WHERE TITLE = SALT\nREP title = Rice\nADD doi = 10.1000/1\n", master).code
        == 0
    )
    assert (texts("1", "TITL"), texts("2", "19")) == (["Rice"], ["Rice"])
    assert texts("2", "DOI") == ["10.1000/1"]


def test_field_cards_are_added_as_they_are_to_a_master_that_may_be_dummy():
    save(MASTER, "cards")
    lines = [line.decode("cp037") for line in blocks.records_of(raw("cards"))]
    step = modify("\n".join(lines), None)
    assert (fates(step), loaded()) == ([3, 0, 0, 0, 0], MASTER)


def raw(name):
    return blocks.block_of(Path(name).read_bytes(), 80)


@pytest.mark.parametrize(
    ("cards", "told"),
    [
        ([*range(8, 16), *range(8)], "card 9: record 1 is out of order"),
        ([*range(8), *range(8)], "card 9: record 1 is here twice"),
        ([0, 1, 3], "card 3: card 0004 of record 1 stands where card 0003 is due"),
    ],
)
def test_a_master_that_is_out_of_order_is_refused(cards, told):
    save(MASTER)
    Path("old").write_bytes(raw("old")[cards].tobytes())
    step = modify("", None)
    assert step.code == 12
    assert told in step.errors[0]


def test_records_pass_whole_across_blocks_and_through_the_work_files_of_the_sort(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_BYTES", 5 * 80)
    master = {f"{n:03}": book(f"Title {n}") for n in range(450)}
    text = "".join(f"MODIFY {n:03}\nREP 19 = {'é' * 200}{n}\n" for n in range(449, 0, -7))
    assert modify(text, master, memory=4096).code == 0
    changed = {f"{n:03}": book(f"{'é' * 200}{n}") for n in range(449, 0, -7)}
    assert loaded() == master | changed


REFERENCES = st.sampled_from(["1", "2", "10", "A", "b"])
TAGS = st.sampled_from(["501", "502", "503"])
TEXTS = st.sampled_from(["aa", "ab", "b", "é b"])
FIELDS = st.dictionaries(TAGS, st.lists(TEXTS, min_size=1, max_size=2))
EDITS = st.tuples(
    st.sampled_from(["ADD", "DEL", "REP", "CHA", "TRA"]), TAGS, st.integers(0, 2), TEXTS, TAGS
)
TRANSACTIONS = st.one_of(
    st.tuples(st.just("RECORD"), REFERENCES, st.tuples(FIELDS, st.none() | REFERENCES)),
    st.tuples(st.just("DELETE"), REFERENCES, st.none()),
    st.tuples(st.just("MODIFY"), REFERENCES, st.lists(EDITS, min_size=1, max_size=2)),
    st.tuples(st.just("WHERE"), TAGS, st.lists(EDITS, min_size=1, max_size=2)),
)


def edited(record, word, tag, occurrence, text, target):
    """The line, and whether it found anything to change in a dict of lists."""
    occurrence *= word != "ADD"
    had = record.get(tag, [])
    part = slice(occurrence - 1, occurrence) if occurrence else slice(None)
    rest = {"DEL": "", "TRA": f" {target}", "CHA": f" = a => {text}"}.get(word, f" = {text}")
    line = f"{word} {tag}{f'[{occurrence}]' * bool(occurrence)}{rest}"
    chosen = had[part]
    if word == "ADD" or (word == "REP" and not had and not occurrence):
        record[tag] = [*had, text]
    elif not chosen or (word == "CHA" and "a" not in "".join(chosen)):
        return line, False
    else:
        had[part] = {"REP": [text], "CHA": [t.replace("a", text) for t in chosen]}.get(word, [])
        if word == "TRA":
            record.setdefault(target, []).extend(chosen)
    return line, True


def done(records, word, name, body):
    """The lines of a transaction, and whether it can be done to a dict of records."""
    if word == "DELETE":
        return [f"DELETE {name}"], records.pop(name, None) is not None
    if word == "RECORD":
        (fields, source), is_free = body, name not in records
        lines = [f"RECORD {name}", *(f"{tag} = {t}" for tag in fields for t in fields[tag])]
        record, copied = deepcopy(fields), records.get(source)
        if source:
            lines.append(f"COPY {source} 501")
            record.setdefault("501", []).extend((copied or {}).get("501", []))
        records[name] = record
        return lines, is_free and (copied is not None or not source)
    lines = [edited({}, *edit)[0] for edit in body]
    if word == "MODIFY":
        is_done = name in records and all(edited(records[name], *edit)[1] for edit in body)
        return [f"MODIFY {name}", *lines], is_done
    found = [record for record in records.values() if record.get(name)]
    for record in found:
        for edit in body:
            edited(record, *edit)
    return [f"MODIFY WHERE TEXT V{name} PRESENT", *lines], bool(found)


def flat(records):
    return {
        reference: sorted(((tag, t) for tag in record for t in record[tag]), key=lambda f: f[0])
        for reference, record in records.items()
    }


@given(
    st.dictionaries(REFERENCES, FIELDS),
    st.lists(TRANSACTIONS, min_size=4, max_size=16),
    st.integers(0, 40),
)
def test_the_new_master_is_what_a_dict_of_records_would_be(records, transactions, spoiler):
    """Of the transactions that cannot be done, at most one is left in."""
    master, lines, can_be_done = flat(records), [], True
    for n, transaction in enumerate(transactions):
        after = deepcopy(records)
        more, is_done = done(after, *transaction)
        if is_done or n == spoiler:
            records, lines, can_be_done = after, lines + more, can_be_done and is_done
    step = modify("\n".join(lines), master, parm="BASE=NONE")
    assert (step.code <= 4, Path("new").exists()) == (can_be_done, can_be_done)
    if can_be_done:
        by_tag = {name: sorted(fields, key=lambda f: f[0]) for name, fields in loaded().items()}
        assert by_tag == flat(records)


WORDS = """RECORD DELETE MODIFY WHERE COPY BASE ADD DEL REP CHA TRA 1 2 19 87 title carisplan
    = => ++ [1] [ ( " * {A08} &#x0A; &#xD800; Ł TEXT V33 AND"""
LINES = st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=3), max_size=5).map(" ".join)


@settings(max_examples=settings().max_examples // 2)
@pytest.mark.parametrize(("program", "start"), [("ENTRY", ""), ("MODIFY", "MODIFY 1\n")])
@given(lines=st.lists(LINES, max_size=6))
def test_any_text_gives_a_whole_master_or_a_message_with_its_line(program, start, lines):
    step = run(program, start + "\n".join(lines), MASTER)
    assert step.state == "ended"
    assert bool(step.errors) == (step.code > 4)
    assert all(error.startswith("in.txt:") for error in step.errors)
    assert step.code == 12 or loaded() is not None


def test_the_listing_shows_an_unseen_character_as_an_edit_would_name_it():
    assert "AFTER   Cane&#xA0;sugar" in modify("MODIFY 1\nREP 19 = Cane\xa0sugar").listing()
