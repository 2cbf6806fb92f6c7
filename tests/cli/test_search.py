import csv
import gzip
import re
import tempfile
from pathlib import Path

import pytest

from tests.commands import card, command, saved
from tests.library.thesaurus.samples import EDUCATION
from tests.query.searching import document

SALT = document(
    "00002", authors="Núñez, Ana", title="Salt flats", imprint="Lima, 1987", terms=["Sal", "Perú"]
)
TIN = document("00010", title="Tin", terms=["Estaño", "Bolivia"], synopsis="/SAL/ Y /AGUA/")
COPPER = document("00011", terms=["Cobre", "Chile"])


def search(query, *options, cards=(*COPPER, *TIN[::-1], *SALT)):
    return command("search", saved("\n".join(cards), "deck"), query, *options)


def test_the_citations_of_an_unsorted_deck_come_in_reference_order():
    outcome = search("sal OR chile")
    assert outcome.lines == [
        "00002         Núñez, Ana",
        "              Salt flats",
        "              Lima, 1987",
        "",
        "00010         Tin",
        "",
        "00011",
    ]
    assert outcome.messages.splitlines() == [
        "         2  SAL",
        "         1  CHILE",
        "         3  IN ALL, OF 3 SEARCHED",
    ]
    assert outcome.status == 0


def test_references_are_printed_one_a_line():
    assert search("SAL", "--references").output == b"00002\n00010\n"


def test_the_deck_of_hits_has_all_their_cards():
    outcome = search("SAL", "-o", "hits")
    assert (outcome.status, outcome.output) == (0, b"")
    assert Path("hits").read_text("utf-8").splitlines() == SALT + TIN


def test_finding_nothing_is_status_4_and_leaves_no_stale_hits():
    outcome = search("BOLIBIA", "-o", saved("old", "hits"))
    assert (outcome.status, Path("hits").read_text()) == (4, "")
    assert re.search(r"occurs nowhere. Nearest:\n +BOLIVIA\n", outcome.messages)


def test_a_wrong_search_is_refused_before_the_source_is_read():
    outcome = command("search", "missing", "SAL AND OR X", "-o", saved("old", "hits"))
    reason, echo, caret = outcome.messages.splitlines()
    assert reason.startswith("QUERY:1: expected a descriptor")
    assert echo[caret.index("^") :] == "OR X"
    assert (outcome.status, Path("hits").read_text()) == (12, "old")


@pytest.mark.parametrize("output", ["deck", "groups"])
def test_the_hits_may_not_replace_an_input(output):
    outcome = search("SAL", "--anyfile", saved("A: B", "groups"), "-o", output)
    assert outcome.status == 12
    assert "is also an input" in outcome.messages


def test_groups_come_from_anyfile():
    groups = saved("* Países\r\nPaíses andinos: PERU\r\n  BOLI$\r\n".encode("utf-16"), "groups")
    outcome = search("ANY PAISES ANDINOS", "--anyfile", groups, "--references")
    assert outcome.lines == ["00002", "00010"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ([], "the option --anyfile"),
        (["--anyfile", "missing"], "there is no file missing"),
        (["--anyfile", "groups"], "groups has 2 errors"),
    ],
)
def test_a_group_that_cannot_be_read_stops_the_search(options, said):
    saved("A: /PERU\nB:\n", "groups")
    outcome = search("ANY A", *options)
    assert (outcome.status, outcome.output) == (12, b"")
    assert said in outcome.messages


@pytest.mark.parametrize("query", ["Łódź", "β-catenin", "TITLE = Соль", "salt\t—\nperu"])
def test_a_query_is_transliterated_as_the_documents_were(query):
    ris = "TY  - JOUR\nID  - a\nTI  - Соль\nKW  - Łódź\nKW  - β-catenin\nKW  - Salt—Peru\nER  -\n"
    assert command("search", saved(ris), query, "--references").lines == ["a"]


@pytest.mark.parametrize("bad", [card("Sal", "00010", 1, "X"), card("Another", "00010", 1, "2")])
def test_a_document_with_a_faulty_card_is_reported_and_the_rest_searched(bad):
    outcome = search("SAL", "--references", cards=[*SALT, *TIN, bad])
    assert (outcome.status, outcome.lines) == (8, ["00002"])
    assert re.search(r"deck \(reference 00010\): in the card .* left out", outcome.messages)


def test_a_d_card_is_no_document_and_no_hit():
    deletions = [card("", reference, 1, "D") for reference in ("00001", "00011")]
    assert search("TEXT TITLE ABSENT", "-o", "-", cards=deletions + COPPER).lines == COPPER


def test_a_search_leaves_nothing_behind(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert search("SAL", "--references", "--memory", "1K").lines == ["00002", "00010"]
    assert [path.name for path in tmp_path.iterdir()] == ["deck"]


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ("América Latina", [1, 21, 63, 513, 514]),
        ("PRODUCTO INTERNO BRUTO", [1]),
        ("EMPLEO AND NOT .EMPLEO", [21, 514]),
        ("BIBLIOTECAS EOR BRASIL", [23]),
        ('"COREA (REP DEM)"', [61]),
        ("TEXT AUTHOR = UZCATEGUI", [30, 36]),
        ("YEAR < 1970 AND TEXT NOTES = ESP", [23, 513, 514]),
    ],
)
def test_the_cards_of_1972(shared, query, numbers):
    outcome = command("search", shared / "clades1972" / "cards.txt", query, "--references")
    assert outcome.lines == [f"{number:05}" for number in numbers]


def test_the_corpus_gives_what_its_own_columns_give(shared):
    path = shared / "data" / "corpus.tsv.gz"
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        expected = {
            row["id"]
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            if any(term.lower().startswith("hurricane") for term in row["keywords"].split("; "))
            != bool(re.search(r"\bpuerto\W+rico\b", row["title"], re.IGNORECASE))
        }
    outcome = command("search", path, "HURRICANE$ EOR TEXT TITLE = Puerto Rico", "--references")
    assert len(expected) > 100
    assert sorted(outcome.lines) == sorted(expected)


RIS = """TY  - JOUR
ID  - b
AU  - Wałęsa, Lech
TI  - Соль и β-catenin в 中国
JO  - Nature
VL  - 9
KW  - Trade
ER  -
TY  - BOOK
ID  - a
TI  - Bookkeeping
VL  - 10
KW  - Cursos de contabilidad
ER  -
"""
WORKSHEET = "BASE carisplan\nRECORD 7\n02 = L\n03 = m\n19 = Sugar\n24 = 173\n76 = /Trade/\n"


@pytest.mark.parametrize(
    "query",
    [
        "TITLE = соль",
        "TITLE = sol",
        "2 = beta",
        "TITLE = zhong guo",
        "AUTHOR = walesa",
        "journal = nature",
    ],
)
def test_a_hit_is_cited_in_its_own_script_however_it_was_found(query):
    assert command("search", saved(RIS), query).lines == [
        "b             Wałęsa, Lech",
        "              Соль и β-catenin в 中国",
        "              Nature, vol. 9",
    ]


def test_a_romanised_title_is_found_and_cited_by_its_original():
    marc = "BASE marc\nRECORD 1\n245 = 10^aKoronabaireos\n880 = 10^6245-01^a코로나바이러스\n"
    outcome = command("search", saved(marc), "TITLE = 코로나$")
    assert outcome.lines == ["1             코로나바이러스", "              Koronabaireos"]


@pytest.mark.parametrize(
    ("query", "references"),
    [
        ("TRADE OR COBRE", ["b", "00011", "7"]),
        ("volume > 9", ["a"]),
        ("V24 >= 100 OR 4 = cobre", ["00011", "7"]),
    ],
)
def test_several_sources_are_searched_as_one(query, references):
    files = saved(RIS, "ris"), saved(WORKSHEET, "sheets"), saved("\n".join(COPPER), "deck")
    assert command("search", *files, query, "--references").lines == references


def test_a_search_by_a_tagged_field_writes_the_same_deck():
    decks = [command("search", saved(RIS), q, "-o", "-").lines for q in ("TRADE", "volume = 9")]
    assert decks[0] == decks[1] and card("Trade", "b", 1, "4") in decks[0]


def test_a_base_of_ones_own_gives_its_names():
    saved('[fields]\n10 = "borrower"\n30 = "due"\n', "loans.toml")
    loans = saved("BASE loans.toml\nRECORD 1\n10 = Li\n30 = 9\nRECORD 2\n10 = Wu\n30 = 10\n")
    outcome = command("search", loans, "due > 9")
    assert outcome.lines == ["2             10 = Wu", "              30 = 10"]
    assert "Did you mean BORROWER?" in command("search", loans, "borower = Li").messages


def test_tags_that_the_user_assigns_hold_beside_a_tagged_field():
    options = "--tag", "title=24", "--references"
    assert command("search", saved(WORKSHEET), "TITLE = 173 AND V2 = L", *options).lines == ["7"]


@pytest.mark.parametrize(
    "query", ["/*", "//X JOB", "'&DECK'", "* X", "(" * 45 + "X" * 99 + ")" * 45]
)
def test_a_query_is_never_taken_for_jcl_or_for_a_card(query):
    outcome = search(f"{query} OR COBRE", "--references")
    assert outcome.lines == ["00011"]


def test_a_group_may_be_in_any_script():
    ris = RIS.replace("KW  - Trade", "KW  - Пища")
    groups = saved("Еда: Вода  Пища\n", "groups")
    assert command("search", saved(ris), "ANY еда", "--anyfile", groups, "--references").lines == [
        "b"
    ]


def with_thesaurus(query, text=EDUCATION):
    return command("search", saved(RIS), query, "--thesaurus", saved(text, "t"), "--references")


def test_the_counts_show_what_a_thesaurus_added():
    outcome = with_thesaurus("comercio")
    assert outcome.lines == ["b"]
    assert outcome.messages.splitlines()[-6:] == [
        "         1  COMERCIO",
        "         0    COMERCIO",
        "         0    COMMERCE",
        "         1    TRADE",
        "         0    TRÁFICO",
        "         1  IN ALL, OF 2 SEARCHED",
    ]


def test_only_any_takes_the_narrower_concepts():
    assert [with_thesaurus(query).lines for query in ("EDUCATION", "ANY EDUCATION")] == [[], ["a"]]


def test_of_many_added_terms_only_those_that_find_are_listed():
    outcome = with_thesaurus(
        "ANY ALL", "ALL\n UF TRADE\n" + "".join(f" UF T{n}\n" for n in range(30))
    )
    assert "1    TRADE\n         0    31 other terms of the thesaurus\n" in outcome.messages


@pytest.mark.parametrize(
    ("query", "text", "said"),
    [
        ("ANY EDUCATON", EDUCATION, "Its nearest is EDUCATION.\n  ANY EDUCATON\n      ^"),
        ("ANY A", "A\n BT A", "\nt:2: broader terms go in a circle"),
    ],
    ids=["unknown term", "circle"],
)
def test_what_the_thesaurus_cannot_give_stops_the_search(query, text, said):
    outcome = with_thesaurus(query, text)
    assert (outcome.status, outcome.output) == (12, b"")
    assert said in outcome.messages


def test_a_question_about_a_field_that_lacks_text_gets_the_word():
    assert "To ask about a field, start with TEXT." in search("notes present").messages


def test_transliteration_is_told_of_only_if_the_cards_are_kept():
    source = saved("title = Соль\ndescriptor = Salt\n")
    cited, kept = (command("search", source, "salt", *more) for more in ([], ["-o", "hits"]))
    assert "1 record read: 1 searched" in cited.messages
    assert ["transliterated" in each.messages for each in (cited, kept)] == [False, True]


@pytest.mark.parametrize(
    "pair", [("Weiß", "Weiss"), ("Æsop", "aesop"), ("þing", "Thing"), ("Guðni", "Gudni")]
)
@pytest.mark.parametrize("query", ["{}", "TITLE = {}", "AUTHOR = {}$"])
def test_a_letter_that_the_cards_keep_finds_its_plain_spelling_and_is_found_by_it(pair, query):
    cards = [*TIN]
    for reference, word in zip("AB", pair, strict=True):
        cards += document(reference, authors=f"{word}, Eva", title=f"On {word}", terms=[word])
    for word in pair:
        assert search(query.format(word), "--references", cards=cards).lines == ["A", "B"]
