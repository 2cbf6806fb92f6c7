"""KWICC gives what a plain reading of its rules gives, wherever its blocks end."""

from hypothesis import given
from hypothesis import strategies as st

from tests import plain
from tests.indexing import strategies as some
from tests.indexing.running import blocks_of, run
from tests.submitting import card

terms = (
    st.sampled_from(["AGUA", "água", "año", "ANZUELO", "X" * 25, "LA " * 19 + "FIN"]) | some.words
)
uses = st.lists(st.tuples(terms, some.references, some.titles), max_size=12)


def kwoc_file(uses, date, mixed):
    records = [plain.kwoc_record(plain.term_of(t, mixed), r, title, date) for t, r, title in uses]
    return sorted(records, key=lambda record: plain.kwoc_key(record, mixed))


def term(record):
    return record[:60].decode("cp037").rstrip(" ")


@given(
    new=uses,
    cum=uses,
    named=st.lists(terms, max_size=4),
    psize=st.integers(1, 12) | st.integers(1, 99),
    lsize=st.integers(30, 40) | st.integers(30, 255),
    **some.INDEX_OPTIONS,
)
def test_a_merge_its_statistics_and_its_listing_follow_the_rules(
    new, cum, deleted, listed, choice, named, psize, lsize, mixed, size
):
    new, cum = kwoc_file(new, "720331", mixed), kwoc_file(cum, "711231", mixed)
    parm = f"MER,STAT,{listed},{choice}," + some.parm_of(psize=psize, lsize=lsize, mixed=mixed)
    delfile = [card("", ref, "D") for ref in deleted]
    with blocks_of(size):
        ran = run("KWICC", parm, NEWFILE=new, CUMFILE=cum, DELFILE=delfile, SGOFILE=named)

    merged = plain.merged_kwoc(new, cum, deleted, mixed)
    assert ran.code == 0
    assert ran.records("OUTFILE", 600) == [record for _, record in merged]
    pairs = [(term(record), record[60:72].decode("cp037")) for _, record in merged]
    assert ran.records("STATFIL", 80) == plain.statistics(pairs, mixed)

    def chosen(record):
        return (plain.folded(term(record)) in map(plain.folded, named)) == (choice == "GO")

    shown = [r for origin, r in merged if origin in listed and (not choice or chosen(r))]
    entries = plain.kwoc_entries(shown, lsize, mixed)
    assert ran.pages == plain.pages(entries, psize, "KWOC INDEX", lsize)
    assert ran.totals["RECORDS PRINTED"] == len(shown)
    assert ran.totals["LINES PRINTED"] == sum(map(len, ran.pages))


def test_pages_follow_the_rule_at_every_psize():
    records = [
        plain.kwoc_record(f"TERM{t}", f"{r:02}", "SOME WORDS " * (r % 7))
        for t, count in enumerate([1, 40, 2, 3, 1, 25])
        for r in range(count)
    ]
    entries = plain.kwoc_entries(records, 40)
    for psize in range(1, 100):
        ran = run("KWICC", f"NEW,LSIZE=40,PSIZE={psize}", NEWFILE=records)
        assert ran.pages == plain.pages(entries, psize, "KWOC INDEX", 40)
        assert all(page.count("\n") <= psize for page in ran.listing.split("\f"))
        assert psize < 5 or not any(page[-1].startswith("TERM") for page in ran.pages)


@given(
    uses=uses, mixed=st.booleans(), natural=st.sampled_from(["", ",NATURAL"]), size=some.block_sizes
)
def test_sort_lists_a_file_in_any_order_as_if_it_had_been_sorted(uses, mixed, natural, size):
    records = [plain.kwoc_record(plain.term_of(t, mixed), r, title) for t, r, title in uses]
    in_order = sorted(records, key=lambda record: plain.kwoc_key(record, mixed))
    parm = f"NEW,STAT{natural},{some.parm_of(mixed=mixed)}"
    expected = run("KWICC", parm, NEWFILE=in_order)
    with blocks_of(size):
        ran = run("KWICC", f"SORT,{parm}", NEWFILE=records)
    assert (ran.code, ran.pages, ran.totals) == (0, expected.pages, expected.totals)
    assert ran.records("STATFIL", 80) == expected.records("STATFIL", 80)
