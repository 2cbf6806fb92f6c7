from kwic360.render import entries
from kwic360.render.entries import Citation, KwicLine, Posting
from kwic360.render.listing import Listing
from tests.render.support import deck_of, listed
from tests.submitting import card


def test_kwic_lines_are_divided_at_the_keyword():
    listing = Listing.of(listed("KWICD", cards=deck_of(["El oro y la sal"]), pc=20, fc=20))
    assert list(entries.kwic_lines(listing.bodies(), 20, listing.width)) == [
        KwicLine("El ", "oro y la sal", "00001"),
        KwicLine("El oro y la ", "sal", "00001"),
    ]


def test_a_term_that_ran_over_pages_keeps_all_its_references():
    titles = [f"Sal de la a {n} " + "9" * 30 + " y de la b" for n in range(4)]
    listing = Listing.of(listed("KWICC", "LSIZE=40,PSIZE=5", deck_of(titles)))
    assert any("SAL (CONT.)" in body for body in listing.bodies())
    assert list(entries.postings(listing.bodies(), listing.width)) == [
        Posting("SAL", f"0000{n}") for n in range(1, 5)
    ]


def test_citations_are_whole_again_and_keep_their_headings_apart():
    names = [f"{n:02} {'Author' * 9}" for n in range(1, 13)]
    cards = [
        *(card(name, "a b", "1", n) for n, name in enumerate(names, 1)),
        card("Salt", "a b"),
        card("METALS", "00002", "&"),
        card(" " * 20 + "TIN AND ITS ALLOYS", "00002", "&", 2),
        card("Tin", "00002"),
        card("Zinc", "00003"),
    ]
    listing = Listing.of(listed("KWICB", "PSIZE=10,LABELS", cards))
    assert list(entries.citations(listing.bodies())) == [
        Citation("a b", "Salt", {"Authors": "; ".join(names)}),
        Citation("00002", "Tin", {}, ["METALS", "TIN AND ITS ALLOYS"]),
        Citation("00003", "Zinc", {}),
    ]
