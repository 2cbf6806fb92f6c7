"""KWICA gives what a plain reading of its rules gives, wherever its blocks end."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from kwic360.indexing.words import KeywordRule, titles_of
from kwic360.kwica.kwic import kwic_records
from kwic360.records.blocks import block_of
from tests import plain
from tests.indexing import strategies as some
from tests.indexing.running import blocks_of, kwica, stop_list
from tests.submitting import card

widths = st.integers(1, 99)


@given(
    deck=some.decks(),
    pc=widths,
    fc=widths,
    stop=st.lists(some.words.filter(lambda word: len(word) <= 12), max_size=8),
    rule=st.fixed_dictionaries(
        {"num": st.booleans(), "delim": st.sampled_from(["", '-"']), "minlen": st.integers(1, 5)}
    ),
    mixed=st.booleans(),
    slash=st.booleans(),
    size=some.block_sizes,
)
def test_all_five_files_and_the_listing_follow_the_rules(
    deck, pc, fc, stop, rule, mixed, slash, size
):
    parm = some.parm_of(pc=pc, fc=fc, mixed=mixed, slash=slash, **rule)
    with blocks_of(size):
        ran = kwica(f"BIB,AUT,DESC,KWIC,KWOC,{parm}", deck, STOPFIL=stop_list(*stop))

    kwic, kwoc = [], {"AUTFILE": [], "DESFIL": [], "KWOCFIL": []}
    for document in plain.documents(deck):
        title, ref = plain.title(document), plain.reference(document[0])
        kwic += plain.kwic_records(title, ref, pc, fc, mixed, stop=stop, **rule)
        terms = {
            "AUTFILE": [
                name for text in plain.texts(document, "1") for name in plain.authors(text)
            ],
            "DESFIL": plain.descriptors(document, slash),
            "KWOCFIL": [word for _, word in plain.keywords(title, stop, **rule)],
        }
        for name, found in terms.items():
            kwoc[name] += [plain.kwoc_record(plain.term_of(t, mixed), ref, title) for t in found]

    assert ran.code in (0, 4)
    assert ran.records("BIBFILE", 80) == list(map(plain.ebcdic, deck))
    assert ran.records("KWICFIL", 26 + pc + fc) == kwic
    assert {name: ran.records(name, 600) for name in kwoc} == kwoc
    entries = [[(plain.kwic_line(record, pc), [])] for record in kwic]
    assert ran.pages == plain.pages(entries, 60, "KWICA", pc + fc + 15)


def test_the_kwic_line_follows_the_rule_at_every_pc_and_fc():
    # Too many for as many jobs. The titles wrap at both ends, or at neither, at some width.
    texts = [
        ("1", 1, "ALFA 1, 22 4444 55555  666666 7777777 88888888 999999999 10"),
        ("1", 2, "11 12 13 MEDIO 14 15  16 17 18 19 20 21 22 23 24 25 26 27 28"),
        ("1", 3, "29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 OMEGA"),
        ("2", 1, "SOL"),
        ("3", 1, "EL  AGUA Y EL 2. RIEGO.="),
    ]
    deck = [card(text, ref, "2", n).ljust(80) for ref, n, text in texts]
    cards = block_of(plain.ebcdic("".join(deck)), 80)
    references, date = cards[[0, 3, 4], 60:72], plain.ebcdic(plain.DATE)
    rule = KeywordRule([], digits=False, delimiters="", shortest=3)
    uses = [
        (plain.reference(document[0]), plain.title(document), k, len(word))
        for document in plain.documents(deck)
        for k, word in plain.keywords(plain.title(document))
    ]
    assert len(uses) == 6
    for margin in range(1, 100):
        titles = titles_of(cards, np.array([0, 0, 0, 1, 2]), margin)
        keywords = rule.keywords(titles)
        for pc, fc in {pair for n in range(1, margin + 1) for pair in [(n, margin), (margin, n)]}:
            (records,) = kwic_records(titles, keywords, references, date, None, pc, fc)
            assert records.tobytes() == b"".join(
                plain.kwic_record(ref, length, *plain.kwic_fields(title, k, pc, fc))
                for ref, title, k, length in uses
            ), (pc, fc)


def mostly_right(right, kind):
    return st.sampled_from([right] * 12 + ["01", "02", "05", "00", "  ", " 1", "1A"])


@given(deck=some.decks("112222444&DX ", mostly_right), blank=st.integers(0, 3), data=st.data())
def test_only_sound_documents_pass_and_the_totals_account_for_every_card(deck, blank, data):
    cards = list(deck)
    for _ in range(blank):
        cards.insert(data.draw(st.integers(0, len(cards))), "")
    ran = kwica("BIB,DESC", cards)

    documents = plain.documents(deck)
    sound = list(filter(plain.is_sound, documents))
    accepted = [card for document in sound for card in document]
    assert ran.records("BIBFILE", 80) == list(map(plain.ebcdic, accepted))
    assert (ran.code == 8) == (sound != documents)
    assert ran.totals == {
        "CARDS READ": len(cards),
        "CARDS ACCEPTED": len(accepted),
        "CARDS IN REJECTED DOCUMENTS": len(deck) - len(accepted),
        "BLANK CARDS": blank,
        "DOCUMENTS ACCEPTED": len(sound),
        "DOCUMENTS REJECTED": len(documents) - len(sound),
        "RECORDS WRITTEN TO BIBFILE": len(accepted),
        "RECORDS WRITTEN TO DESFIL": sum(len(plain.descriptors(each)) for each in sound),
    }
    with blocks_of(data.draw(st.sampled_from([1, 250]))):
        assert kwica("BIB,DESC", cards).listing == ran.listing
