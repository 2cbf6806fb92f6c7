"""KWICD gives what a plain reading of its rules gives, wherever its blocks end."""

import heapq

from hypothesis import given
from hypothesis import strategies as st

from tests import plain
from tests.indexing import strategies as some
from tests.indexing.running import blocks_of, run
from tests.submitting import card

documents = st.lists(st.tuples(some.titles, some.references), max_size=4)
widths = st.integers(1, 8) | st.integers(1, 99)


def kwic_file(documents, pc, fc, mixed=False, date=plain.DATE):
    return [r for each in documents for r in plain.kwic_records(*each, pc, fc, mixed, date)]


def keyword(record, pc):
    """As much of it as the record has, and its full length."""
    length = int(record[18:20].hex()[:3])
    return record[26 + pc :][:length].decode("cp037"), length


def statistics(records, pc, mixed=False):
    uses = [(keyword(r, pc)[0], r[:12].decode("cp037")) for r in records]
    return plain.statistics([(plain.term_of(word, mixed), ref) for word, ref in uses], mixed)


def pages(records, pc, fc, psize):
    entries = [[(plain.kwic_line(record, pc), [])] for record in records]
    return plain.pages(entries, psize, "KWIC INDEX", pc + fc + 15)


@given(
    new=documents,
    cum=documents,
    named=st.lists(some.words, max_size=6),
    pc=widths,
    fc=widths,
    key=st.none() | widths,
    psize=st.integers(1, 99),
    **some.INDEX_OPTIONS,
)
def test_a_merge_its_statistics_and_its_listing_follow_the_rules(
    new, cum, deleted, listed, choice, named, pc, fc, key, psize, mixed, size
):
    key = key and min(key, fc)
    new, cum = (
        sorted(kwic_file(*file), key=lambda record: plain.kwic_key(record, pc, key or fc, mixed))
        for file in [(new, pc, fc, mixed), (cum, pc, fc, mixed, "711231")]
    )
    parm = some.parm_of(pc=pc, fc=fc, key=key, psize=psize, mixed=mixed)
    dds = {"DELFILE": [card("", ref, "D") for ref in deleted], "SGOFILE": named}
    with blocks_of(size):
        ran = run("KWICD", f"MER,STAT,{listed},{choice},{parm}", NEWFILE=new, CUMFILE=cum, **dds)

    merged = plain.merged_kwic(new, cum, pc, key or fc, deleted, mixed)
    master = [record for _, record in merged]
    assert ran.code == 0
    assert ran.records("OUTFILE", 26 + pc + fc) == master
    assert ran.records("STATFIL", 80) == statistics(master, pc, mixed)

    def chosen(record):
        word, length = keyword(record, pc)
        terms = [plain.folded(term[:fc] if length > fc else term) for term in named]
        return (plain.folded(word) in terms) == (choice == "GO")

    shown = [r for origin, r in merged if origin in listed and (not choice or chosen(r))]
    assert ran.pages == pages(shown, pc, fc, psize)
    assert ran.totals["RECORDS PRINTED"] == len(shown)


@given(new=documents, cum=documents, n=st.integers(1, 12), size=some.block_sizes)
def test_files_sorted_on_their_first_bytes_merge_by_taking_the_lower_record(new, cum, n, size):
    new, cum = (
        sorted(kwic_file(*file), key=lambda record: record[49:][:n])
        for file in [(new, 23, 36), (cum, 23, 36, False, "711231")]
    )
    with blocks_of(size):
        ran = run("KWICD", "MER", NEWFILE=new, CUMFILE=cum)
    master = ran.records("OUTFILE", 85)
    assert ran.code == 0
    assert master == list(heapq.merge(new, cum, key=lambda record: record[49:] + record[:12]))
    assert master == sorted(master, key=lambda record: record[49:][:n])


@given(documents=documents, size=some.block_sizes)
def test_an_unsorted_file_is_listed_as_it_comes_and_still_counted_rightly(documents, size):
    records = kwic_file(documents, 23, 36)
    with blocks_of(size):
        ran = run("KWICD", "NEW,STAT", NEWFILE=records)
    keys = [record[49] for record in records]
    assert (ran.code, len(ran.messages)) == ((0, 0) if keys == sorted(keys) else (4, 1))
    assert ran.pages == pages(records, 23, 36, 60)
    assert ran.records("STATFIL", 80) == statistics(records, 23)


@given(documents, st.none() | st.integers(1, 36), st.booleans(), some.block_sizes)
def test_sort_puts_a_file_in_order_of_its_key_and_leaves_equal_keys_as_they_came(
    documents, key, mixed, size
):
    records = kwic_file(documents, 23, 36, mixed)
    with blocks_of(size):
        ran = run("KWICD", f"NEW,STAT,SORT,{some.parm_of(key=key, mixed=mixed)}", NEWFILE=records)
    records.sort(key=lambda record: plain.kwic_key(record, 23, key or 36, mixed)[0])
    assert (ran.code, ran.messages, ran.pages) == (0, [], pages(records, 23, 36, 60))
    assert ran.records("STATFIL", 80) == statistics(records, 23, mixed)
