import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360 import Statistic
from tests.indexing.running import run
from tests.submitting import card


def listed(counts, parm="", **dds):
    records = [Statistic(term, count).to_bytes() for count, term in counts]
    return run("KWICC", f"NEW,COUNTS{parm}", NEWFILE=records, **dds)


def test_counts_have_no_leading_zeros_and_the_last_columns_are_level():
    counts = [(12345, "WATER"), (20, "TIN"), (3, "A" * 22), (2, "ZINC"), (1, "SALT")]
    assert listed(counts, ",LSIZE=50").lines == [
        " DOCS WORD                    DOCS WORD",
        "12345 WATER                      2 ZINC",
        "   20 TIN                        1 SALT",
        "    3 AAAAAAAAAAAAAAAAAAAAAA",
    ]


@given(
    st.lists(st.tuples(st.integers(1, 9_999_999), st.integers(1, 60)), min_size=1, max_size=80),
    st.integers(68, 255),
    st.integers(5, 12),
)
def test_every_term_is_whole_and_in_order_down_the_columns(sizes, lsize, psize):
    counts = [(count, "X" * length) for count, length in sizes]
    found = []
    for page in listed(counts, f",LSIZE={lsize},PSIZE={psize}").pages:
        assert len(page) <= psize and max(map(len, page)) <= lsize
        cells = [cell for line in page for cell in re.finditer(r"(\d+) (X+)", line)]
        found += [(int(cell[1]), cell[2]) for cell in sorted(cells, key=lambda c: c.start(2))]
    assert found == counts


def test_stop_terms_are_left_out():
    ran = listed([(2, "TIN"), (1, "ZINC")], ",STOP", SGOFILE=["tin"])
    assert (ran.lines[1:], ran.totals["RECORDS PRINTED"]) == (["   1 ZINC"], 1)


@pytest.mark.parametrize(
    ("parm", "words"),
    [("", "are not a count"), (",STAT", "contradicts STAT"), (",MER", "contradicts MER")],
)
def test_what_is_not_a_listing_of_statistics_is_refused(parm, words):
    ran = run("KWICC", f"NEW,COUNTS{parm}", NEWFILE=[card("TIN", "")])
    assert (ran.code, words in ran.messages[0]) == (12, True)
