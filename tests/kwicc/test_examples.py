"""KWICC, by examples worked from the rules."""

import pytest

from kwic360 import Statistic
from tests.indexing.running import blocks_of, run
from tests.plain import kwoc_record as record
from tests.submitting import card


def statistics(ran):
    return [(s.term, s.count) for s in map(Statistic.from_bytes, ran.records("STATFIL", 80))]


def test_the_listing_has_exactly_these_columns():
    records = [
        record("AGUA", "00063", "El agua dulce del Perú.="),
        record("AGUA", "9BCDEFGHIJKL", "Un hidroelectricamente"),
        record("NACIONES UNIDAS. COMISION ECONOMICA", "7", ""),
    ]
    assert run("KWICC", "NEW,LSIZE=031", NEWFILE=records).lines == [
        "AGUA",
        "    El agua dulce",
        "    del Perú.=     00063",
        "    Un",
        "    hidroelectric",
        "    amente         9BCDEFGHIJKL",
        "",
        "NACIONES UNIDAS. COMISION ECONO",
        "MICA",
        "                   7",
    ]


def test_a_line_has_120_columns_and_a_page_60_lines_unless_told_otherwise():
    records = [record("AGUA", f"{n:012}", "X" * 103) for n in range(29)]
    first, second = run("KWICC", "NEW", NEWFILE=records).pages
    assert first[3:5] == ["    " + "X" * 102, "    X" + " " * 103 + "0" * 12]
    assert (len(first), len(second)) == (59, 5)


def test_a_term_never_ends_a_page_and_is_repeated_on_the_next():
    records = [record("A", "1", "T"), *(record("B", ref, "T") for ref in "1234")]
    pages = run("KWICC", "NEW,PSIZE=6", NEWFILE=records).pages
    assert [[" ".join(line.split()) for line in page[2:]] for page in pages] == [
        ["A", "T 1"],
        ["B", "T 1", "T 2", "T 3"],
        ["B (CONT.)", "T 4"],
    ]


@pytest.mark.parametrize(
    ("length", "repeated"),
    [
        (22, ["X" * 22 + " (CONT.)"]),
        (25, ["X" * 25, "(CONT.)"]),
        (35, ["X" * 30, "XXXXX (CONT.)"]),
        (60, ["X" * 30, "X" * 22 + " (CONT.)"]),
    ],
)
def test_cont_is_whole_even_on_the_smallest_page(length, repeated):
    records = [record("X" * length, ref, "T") for ref in "123"]
    assert run("KWICC", "NEW,PSIZE=5,LSIZE=30", NEWFILE=records).pages[-1][2:-1] == repeated


def test_a_page_of_under_five_lines_has_no_heading_and_no_cont():
    records = [record("A", ref, "T") for ref in "1234"]
    pages = run("KWICC", "NEW,PSIZE=4", NEWFILE=records).pages
    assert [[line[-1] for line in page] for page in pages] == [["A", "1", "2", "3"], ["4"]]


@pytest.mark.parametrize(("parm", "listed"), [("GO", ["ESTRATEGIA"]), ("STOP", ["ESTRATEGIAS"])])
def test_stop_and_go_match_whole_terms_and_affect_only_the_listing(parm, listed):
    records = [record("ESTRATEGIA", "1", "T"), record("ESTRATEGIAS", "1", "T")]
    terms = ["ZONA", "", " estratégia\xa0".ljust(60) + "A REMARK"]
    ran = run("KWICC", f"MER,NEW,STAT,{parm}", NEWFILE=records, CUMFILE="DUMMY", SGOFILE=terms)
    assert ran.lines[:-1] == listed
    assert ran.records("OUTFILE", 600) == records
    assert statistics(ran) == [("ESTRATEGIA", 1), ("ESTRATEGIAS", 1)]


def test_a_merge_drops_repeats_and_what_delfile_names_and_accounts_for_both():
    new = [record("A", "1", "NEW"), record("A", "1", "AGAIN"), record("B", "2", "NEW")]
    cum = [record("A", ref, "OLD") for ref in "123"]
    deck = [card("A CHANGED TITLE", "2")]
    ran = run("KWICC", "MER,STAT", NEWFILE=new, CUMFILE=cum, DELFILE=deck)
    assert ran.records("OUTFILE", 600) == [new[0], cum[2], new[2]]
    assert statistics(ran) == [("A", 2), ("B", 1)]
    assert ran.totals == {
        "RECORDS READ FROM NEWFILE": 3,
        "RECORDS READ FROM CUMFILE": 3,
        "RECORDS DELETED BY DELFILE": 1,
        "DUPLICATES DROPPED": 2,
        "RECORDS WRITTEN TO OUTFILE": 3,
        "RECORDS PRINTED": 0,
        "LINES PRINTED": 0,
        "RECORDS WRITTEN TO STATFIL": 2,
    }


def test_with_mixed_terms_of_equal_weight_share_the_first_spelling():
    terms = ["ANZUELO", "AÑO", "ECONOMÍA", "ECONOMIA", "ÉCONOMIE"]
    records = [record(term, str(n), "T") for n, term in enumerate(terms)]
    ran = run("KWICC", "NEW,STAT,MIXED", NEWFILE=records)
    assert statistics(ran) == [("ANZUELO", 1), ("AÑO", 1), ("ECONOMÍA", 2), ("ÉCONOMIE", 1)]
    assert [line for line in ran.lines if line[:1].strip()] == [t for t, _ in statistics(ran)]


@pytest.mark.parametrize(
    ("parm", "mend"),
    [
        ("", " If it was sorted with format AQ, give MIXED.\n  SORT FIELDS=(1,72,CH,A)"),
        ("MIXED", "\n  SORT FIELDS=(1,60,AQ,A,61,12,CH,A)"),
    ],
)
@pytest.mark.parametrize("ddname", ["NEWFILE", "CUMFILE"])
def test_a_file_out_of_order_ends_the_step_with_the_sort_that_mends_it(ddname, parm, mend):
    files = {"NEWFILE": "DUMMY", "CUMFILE": "DUMMY", ddname: [record("A", r, "") for r in "21"]}
    ran = run("KWICC", f"MER,{parm}", **files)
    assert (ran.code, ran.files) == (12, {})
    assert ran.step.errors == (
        f"{ddname.lower()}:2: {ddname} record 2 (reference 1) is out of order. "
        f"Sort {ddname} first, with the statement below.{mend}",
    )


@pytest.mark.parametrize("length", [b"\x40\x40", b"\x50\x1c", b"\x00\x1d"])
def test_a_record_with_no_possible_title_length_is_refused(length):
    good = record("A", "1", "T")
    ran = run("KWICC", "NEW", NEWFILE=[good, good[:78] + length + good[80:]])
    assert ran.code == 12
    assert "record 2 (reference 1): bytes 79-80 are not a title's length" in ran.messages[0]


@pytest.mark.parametrize(("parm", "order"), [("", "1 10 2 1"), (",NATURAL", "1 2 10 1")])
def test_natural_changes_the_order_of_the_listing_and_nothing_else(parm, order):
    records = [*(record("AGUA", n, "T") for n in ("1", "10", "2")), record("SAL", "1", "T")]
    ran = run("KWICC", f"NEW,STAT{parm}", NEWFILE=records)
    assert [line.split()[1] for line in ran.lines if line.startswith(" ")] == order.split()
    assert statistics(ran) == [("AGUA", 3), ("SAL", 1)]


@pytest.mark.parametrize("other", ["MER", "COUNTS"])
def test_sort_is_only_for_listing_one_file_of_kwoc_records(other):
    ran = run("KWICC", f"NEW,SORT,{other}", NEWFILE=[], CUMFILE=[])
    assert ran.code == 12
    assert all(word in ran.messages[0] for word in ("SORT", other, "contradicts"))


@pytest.mark.parametrize(("parm", "warnings"), [("NEW,SORT", 1), ("NEW,SORT,MIXED", 0)])
def test_sort_warns_once_of_accents_without_mixed_and_lists_every_record(parm, warnings):
    with blocks_of(1):
        ran = run("KWICC", parm, NEWFILE=[record(t, "1", "T") for t in ("SAL", "PERÚ", "MAÍZ")])
    assert sum("Give MIXED to KWICC" in each for each in ran.step.warnings) == warnings
    assert {"SAL", "PERÚ", "MAÍZ"} <= set(ran.lines)


def test_sort_names_a_bad_record_by_its_place_in_the_file():
    good = record("AGUA", "1", "T")
    ran = run("KWICC", "NEW,SORT", NEWFILE=[record("SAL", "2", "T"), good[:78] + b"@@" + good[80:]])
    assert ran.code == 12
    assert "record 2 (reference 1): bytes 79-80" in ran.messages[0]


@pytest.mark.parametrize("size", [1, 2, 9])
def test_statfil_spells_a_term_as_its_lowest_reference_does_whatever_order_is_listed(size):
    uses = [("PERU", "2"), ("PERÙ", "3"), ("PERÚ", "10"), ("PERU", "11"), ("SAL", "1")]
    records = [record(term, reference, "T") for term, reference in uses]
    with blocks_of(size):
        ran = run("KWICC", "NEW,STAT,MIXED,NATURAL,SORT", NEWFILE=records)
    assert statistics(ran) == [("PERÚ", 4), ("SAL", 1)]
    assert ran.lines[0] == "PERU"
