"""KWICD, by examples worked from the rules."""

import pytest

from kwic360 import KwicRecord, Statistic
from tests.indexing.running import blocks_of, run
from tests.submitting import card


def record(right, reference="1", length=4, left="EL "):
    return KwicRecord(reference, "720331", length, left, right).to_bytes(5, 9)


def kwicd(parm, new, **dds):
    return run("KWICD", f"PC=5,FC=9,{parm}", NEWFILE=new, **dds)


def statistics(ran):
    return [Statistic.from_bytes(each) for each in ran.records("STATFIL", 80)]


def test_a_line_has_pc_plus_fc_plus_15_columns_and_no_record_is_a_duplicate():
    records = [record("AGUA"), record("AGUA"), record("AGUA PURA", "ABCDEFGHIJKL", left="PARA ")]
    assert kwicd("NEW", records).lines == [
        "  EL  AGUA       1",
        "  EL  AGUA       1",
        "PARA  AGUA PURA  ABCDEFGHIJKL",
    ]


def test_a_keyword_has_one_statistic_though_its_records_are_not_neighbours():
    records = [
        record("AMERICA.", "1", 7),
        record("AMERICA-X", "1", 9),
        record("AMERICA,", "1", 7),
        record("AMERICA,", "2", 7),
    ]
    ran = kwicd("STAT", records)
    assert (ran.code, statistics(ran)) == (0, [Statistic("AMERICA", 2), Statistic("AMERICA-X", 1)])


def test_go_matches_a_whole_keyword_or_as_much_as_fc_kept():
    records = [
        record("AGUA PURA", "1"),
        record("AGUAS", "2", 5),
        record("ECONOMICA", "3", 9),
        record("ECONOMICA", "4", 14),
    ]
    ran = kwicd("NEW,GO", records, SGOFILE=["económicamente", "agua"])
    assert [line[17:] for line in ran.lines] == ["1", "4"]


def test_in_a_merge_equal_keys_go_by_reference_and_delfile_thins_cumfile_only():
    new, cum = [record("AGUA", r) for r in "24"], [record("AGUA", r, left="") for r in "1235"]
    ran = kwicd("MER", new, CUMFILE=cum, DELFILE=[card("", "2", "D")])
    assert ran.records("OUTFILE", 40) == [cum[0], new[0], cum[2], new[1], cum[3]]
    assert ran.totals["RECORDS DELETED BY DELFILE"] == 1


def test_key_lets_a_file_be_sorted_on_its_first_bytes_only():
    new, cum = [record("AGUA Z", "1"), record("AGUA A", "3")], [record("AGUA M", "2")]
    assert kwicd("MER,KEY=5", new, CUMFILE=cum).records("OUTFILE", 40) == [new[0], cum[0], new[1]]
    assert kwicd("MER,KEY=6", new, CUMFILE=cum).code == 12


@pytest.mark.parametrize("size", [40, 80, 1 << 20])
def test_equal_keys_that_one_file_has_out_of_reference_order_stay_as_they_came(size):
    new, cum = [record("AGUA", r) for r in "4126"], [record("AGUA", r) for r in "35"]
    with blocks_of(size):
        ran = kwicd("MER,NEW,CUM", new, CUMFILE=cum)
    assert "".join(line[17:] for line in ran.lines) == "341256"


@pytest.mark.parametrize("size", [40, 1 << 20])
def test_the_listing_tells_on_how_many_bytes_a_file_is_in_order(size):
    with blocks_of(size):
        ran = kwicd("NEW", [record("AGUA Z"), record("AGUA A"), record("MAPA"), record("MALO")])
    assert ran.code == 0
    assert "NEWFILE is in order on the first 2 bytes of the right field." in ran.listing


def test_a_merge_warns_of_a_file_in_order_on_its_first_bytes_alone_but_raises_no_code():
    new, cum = [record("AZUL"), record("AGUA")], [record("ALTO")]
    ran = kwicd("MER", new, CUMFILE=cum)
    assert (ran.code, len(ran.messages)) == (0, 1)
    assert "NEWFILE is in order on only 1 byte of the right field" in ran.messages[0]
    assert not kwicd("MER,KEY=1", new, CUMFILE=cum).messages
    assert not kwicd("MER", new[::-1], CUMFILE=cum).messages


def test_a_key_longer_than_fc_is_refused():
    ran = kwicd("NEW,KEY=10", [record("AGUA")])
    assert ran.code == 12
    assert "KEY=10 is longer than the field that it is part of, FC=9." in ran.messages[0]


UNSORTED = [record("ZONA", "1"), record("MAPA", "2"), record("AGUA", "3")]


def test_without_mer_a_file_out_of_order_is_listed_as_it_comes_with_one_warning():
    ran = kwicd("NEW", UNSORTED)
    assert (ran.code, [line[6:10] for line in ran.lines]) == (4, ["ZONA", "MAPA", "AGUA"])
    assert ran.step.warnings == (
        "newfile:2: NEWFILE record 2 (reference 2) is out of order; the file is listed as it "
        "comes. Add SORT to PARM, or sort NEWFILE first, with the statement below. If it was "
        "sorted with format AQ, give MIXED.\n"
        "  SORT FIELDS=(32,9,CH,A)",
    )


def test_with_mer_a_file_out_of_order_ends_the_step():
    ran = kwicd("MER,MIXED", "DUMMY", CUMFILE=UNSORTED)
    assert (ran.code, ran.files) == (12, {})
    assert ran.messages[0].startswith("cumfile:2: CUMFILE record 2 (reference 2) is out of order.")
    assert ran.step.errors[0].endswith("\n  SORT FIELDS=(32,9,AQ,A)")


def test_with_mixed_lines_keep_their_spelling_and_come_in_filing_order():
    records = [record("anzuelo", length=7), record("Año", "1", 3), record("AÑO", "2", 3)]
    ran = kwicd("NEW,STAT,MIXED", records)
    assert (ran.code, [line[6:15].rstrip() for line in ran.lines]) == (0, ["anzuelo", "Año", "AÑO"])
    assert statistics(ran) == [Statistic("ANZUELO", 1), Statistic("AÑO", 2)]


def test_another_pc_and_fc_with_the_same_sum_are_noticed():
    ran = run("KWICD", "NEW,PC=4,FC=10", NEWFILE=[record("AGUA")])
    assert ran.code == 12
    assert ran.messages[0].endswith(
        "no keyword starts in byte 31. Give the PC and FC that were given to KWICA."
    )


@pytest.mark.parametrize("parm", ["NEW", "NEW,SORT"])
def test_a_pc_that_is_too_large_by_as_much_as_fc_is_too_small_gets_a_warning(parm):
    ran = run("KWICD", f"{parm},PC=6,FC=8", NEWFILE=[record("AGUA", left="  EL ")])
    [warning] = ran.step.warnings
    assert ran.code == 4
    assert "NEWFILE has byte 33 inside a word, not at a keyword. Give the PC and FC" in warning


@pytest.mark.parametrize(
    ("parm", "keyword", "code"), [("", "agua", 4), (",MIXED", "agua", 0), ("", "CAÑA", 0)]
)
def test_sort_warns_of_small_letters_without_mixed(parm, keyword, code):
    ran = kwicd(f"NEW,SORT{parm}", [record("ZONA"), record(keyword)])
    assert ran.code == code
    assert any("Give MIXED to KWICD" in each for each in ran.step.warnings) == bool(code)


def test_a_record_with_no_keyword_length_is_refused():
    ran = kwicd("NEW", [record("AGUA", length=0)])
    assert ran.code == 12
    assert "record 1 (reference 1): bytes 19-20 are not a keyword's length" in ran.messages[0]
