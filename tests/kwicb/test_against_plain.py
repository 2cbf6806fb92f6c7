"""KWICB gives what a plain reading of its rules gives, wherever its blocks end."""

from hypothesis import given
from hypothesis import strategies as st

from tests import plain
from tests.indexing import strategies as some
from tests.indexing.running import blocks_of, run


def with_gaps(right, kind):
    return st.just(right) if kind == "D" else st.sampled_from([right, right, "02", "03"])


@given(
    new=some.decks("11223&&-D", with_gaps),
    cum=some.decks("112223&&-."),
    listed=st.sampled_from(["NEW", "CUM", "NEW,CUM"]),
    classes=st.sampled_from(["123", "2", "19"]),
    psize=st.integers(10, 14) | st.integers(10, 99),
    size=some.block_sizes,
)
def test_a_merge_and_its_listing_follow_the_rules(new, cum, listed, classes, psize, size):
    parm = f"MER,{listed},PSIZE={psize}," + ",".join(f"P{n}" for n in classes)
    with blocks_of(size):
        ran = run("KWICB", parm, NEWFILE=new, CUMFILE=cum)

    merged = plain.merged_cards(new, cum)
    master = [card for _, card in merged]
    changed = [card for card in master if plain.reference(card) in map(plain.reference, new)]
    assert ran.records("OUTFILE", 80) == list(map(plain.ebcdic, master))
    assert ran.records("CHGFILE", 80) == list(map(plain.ebcdic, changed))

    shown = [card for origin, card in merged if origin in listed]
    entries = plain.bibliography_entries(shown, classes)
    assert ran.pages == plain.pages(entries, psize, "BIBLIOGRAPHY", 74)

    deleted = {plain.reference(card) for card in new if plain.card_class(card) == "D"}
    idle = deleted - set(map(plain.reference, [*cum, *master]))
    assert ran.code == (4 if idle or not all(map(plain.is_sound, plain.documents(master))) else 0)
    gone = sum(ran.totals[name] for name in ("D CARDS", "CARDS DELETED", "CARDS REPLACED"))
    assert len(new) + len(cum) == gone + ran.totals["CARDS WRITTEN TO OUTFILE"]
    assert ran.totals["LINES PRINTED"] == sum(map(len, ran.pages))
    assert run("KWICB", parm, NEWFILE=new, CUMFILE=cum).listing == ran.listing
