"""Each dialect's sample says the same of the same two documents."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.commands import AUTHORS, DESCRIPTORS, IMPRINT, command, punched, saved

SAMPLES = {
    "ris": "TY  - JOUR\nAU  - Núñez, Ana\nAU  - Li, Bo\nTI  - Salt flats\nT2  - Andes\nVL  - 7\n"
    "IS  - 2\nSP  - 113\nEP  - 119\nPY  - 1987\nKW  - Salt\nKW  - Brine\nZZ  - x\nER  - \n\n"
    "TY  - JOUR\nTI  - Copper towns\nER  - \n",
    "nbib": "PMID- 1\nOWN - NLM\nVI  - 7\nIP  - 2\nDP  - 1987 Mar\nTI  - Salt\n      flats.\n"
    "PG  - 113-9\nFAU - Núñez, Ana\nAU  - Núñez A\nFAU - Li, Bo\nAU  - Li B\nPL  - Peru\n"
    "JT  - Andes\nMH  - *Salt\nOT  - Brine\nZZ  - x\n\nPMID- 2\nTI  - Copper towns.\n",
    "ovid": "<1. >\nVN  - Ovid Technologies\nAU  - Núñez, Ana [Author]\nAU  - Li, Bo 1,2\n"
    "TI  - Salt flats.  [Article]\nSO  - Andes. 7(2):113-9, 1987 Mar.\nMH  - *Salt/\nKW  - Brine\n"
    "ZZ  - x\n\n<2. >\nVN  - Ovid Technologies\nTI  - Copper towns.\n",
    "wos": "FN Clarivate Analytics Web of Science\nVR 1.0\nPT J\nAU Nunez, A\n   Li, B\n"
    "AF Núñez, Ana\n   Li, Bo\nTI Salt\n   flats\nSO Andes\nDE Salt;\n   Brine\nPY 1987\nVL 7\n"
    "IS 2\nBP 113\nEP 119\nZZ x\nER\n\nPT J\nTI Copper towns\nER\n\nEF\n",
    "wos-tab": "PT\tAF\tTI\tSO\tDE\tID\tPY\tVL\tIS\tBP\tEP\tZZ\n"
    "J\tNúñez, Ana; Li, Bo\tSalt flats\tAndes\tSalt\tBrine\t1987\t7\t2\t113\t119\tx\n"
    "J\t\tCopper towns\t\t\t\t\t\t\t\t\t\n",
    "endnote": "%0 Journal Article\n%A Núñez, Ana\n%A Li, Bo\n%T Salt flats\n%J Andes\n%V 7\n%N 2\n"
    "%P 113-119\n%D 1987\n%K Salt\nBrine\n%+ x\n\n%0 Journal Article\n%T Copper towns\n",
    "endnote-xml": '<xml><records>\n<record><ref-type name="Journal Article">17</ref-type>\n'
    "<contributors><authors><author>Núñez, Ana</author><author>Li, Bo</author></authors>\n"
    "</contributors><titles><title><style>Salt </style><style>flats</style></title></titles>\n"
    "<periodical><full-title>Andes</full-title></periodical><pages>113-119</pages>\n"
    "<volume>7</volume><number>2</number><dates><year>1987</year></dates><ZZ>x</ZZ>\n"
    "<keywords><keyword>Salt</keyword><keyword>Brine</keyword></keywords></record>\n"
    "<record><titles><title>Copper towns</title></titles></record></records></xml>\n",
    "refworks": "RT Journal Article\nA1 Núñez,Ana\nA1 Li,Bo\nT1 Salt flats\nJF Andes\nYR 1987\n"
    "VO 7\nIS 2\nSP 113\nOP 119\nK1 Salt\nK1 Brine\nAD x\n\nRT Journal Article\nT1 Copper towns\n",
}
DOCUMENTS = [
    {
        "1": ["Núñez, Ana", "Li, Bo"],
        "2": ["Salt flats"],
        "3": ["Andes, vol. 7, no. 2, pp. 113-119 (1987)"],
        "4": ["Salt", "Brine"],
    },
    {"2": ["Copper towns"]},
]
SAVED_AS = {
    "it is": str.encode,
    "Windows does": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "pasted": lambda text: ("\n\n" + text.replace("\n", "  \n")).encode("utf-8-sig"),
}


def items(path):
    assert command("export", path, "-o", "out.json").status == 0
    return json.loads(Path("out.json").read_text("utf-8"))


def item(text):
    [only] = items(saved(text))
    return only


def families(item, role):
    return [name.get("family") or name["literal"] for name in item.get(role, ())]


@pytest.mark.parametrize("way", SAVED_AS)
@pytest.mark.parametrize("format", SAMPLES)
def test_each_dialect_is_recognised_and_gives_the_same_cards(format, way):
    deck = punched(SAVED_AS[way](SAMPLES[format]))
    assert list(deck.documents.values()) == DOCUMENTS
    assert "0 left out; 0 warnings" in deck.messages
    unused = {"endnote": "%+", "refworks": "AD"}.get(format, "ZZ")
    assert f"fields not used: {unused}." in deck.messages


@pytest.mark.parametrize("format", ["ris", "nbib", "ovid", "wos", "endnote", "refworks"])
@pytest.mark.parametrize("spacing", [("\n", "\n\n"), ("\n\n", "\n")], ids=["double", "none"])
def test_records_are_parted_however_the_lines_are_spaced(format, spacing):
    assert list(punched(SAMPLES[format].replace(*spacing)).documents.values()) == DOCUMENTS


@pytest.mark.parametrize("format", SAMPLES)
@settings(max_examples=25)
@given(data=st.data())
def test_a_mutated_file_ends_in_cards_or_in_a_located_message(format, data):
    sample = SAMPLES[format].encode()
    for _ in range(data.draw(st.integers(1, 4))):
        start, end, at = (data.draw(st.integers(0, len(sample))) for _ in range(3))
        inserted = data.draw(st.binary(max_size=3) | st.just(sample[start:end]))
        sample = sample[:at] + inserted + sample[at + data.draw(st.integers(0, 20)) :]
    deck = punched(sample, *data.draw(st.sampled_from([(), ("--from", format)])))
    assert bool(deck.output) == (deck.status in (0, 8))
    assert "source" in deck.messages


@pytest.mark.parametrize("format", ["nbib", "ovid", "wos", "endnote", "refworks"])
def test_a_record_past_the_limit_costs_no_other(format):
    deck = punched(SAMPLES[format].replace("flats", "flats" + "\n      a word" * 200_000))
    assert (deck.status, deck.titles) == (8, ["Copper towns"])


@pytest.mark.parametrize(
    "text",
    [
        "%T Salt\n%0 Book\n%A Rojas, Ana\n\n%T Tin\n%A Vega, Luis\n",
        "%A Rojas, Ana\n%T Salt\n\n%A Vega, Luis\n%T Tin\n",
        "%0 Book\n%X One.\n\nTwo.\n\n%T Salt\n%A Rojas, Ana\n\n%0 Book\n%A Vega, Luis\n%T Tin\n",
        "TI  - Salt\nTY  - JOUR\nAU  - Rojas, Ana\nER  - \nAU  - Vega, Luis\nTY  - BOOK\nTI  - Tin",
        "OWN - ERIC\nTI  - Salt\nAU  - Rojas, Ana\n\n\nOWN - ERIC\nTI  - Tin\nAU  - Vega, Luis\n",
        "Database: Embase\nSearch Strategy:\n1 salt (2)\n\n<1>\nAU  - Rojas, Ana\nTI  - Salt\n\n"
        "<2>\nAU  - Vega, Luis\nTI  - Tin\n",
    ],
)
def test_any_tag_may_come_first(text):
    deck = punched(text)
    assert (deck.titles, deck.texts(AUTHORS)) == (["Salt", "Tin"], ["Rojas, Ana", "Vega, Luis"])


def test_lines_between_records_cost_one_warning_a_file():
    banner = 'Record #1 of 3\nProvider: Sol\nContent: text/plain; charset="UTF-8"\n\n'
    record = "TY  - JOUR\nTI  - Salt\nER  - \n"
    assert "0 warnings" in punched((banner + record) * 3).messages
    messages = punched(("Get the full text\n" + record) * 3).messages
    assert "source:1: warning: 'Get the full text' is in no record, as are 2 more" in messages
    assert "1 warning." in messages


@pytest.mark.parametrize(
    ("tags", "roles"),
    [
        (
            "BOOK\nT2  - S\nA2  - Sam, A.\nA3  - Vega, L.",
            {"editor": "Vega", "collection-editor": "Sam"},
        ),
        ("BOOK\nA2  - Vega, L.", {"editor": "Vega"}),
        ("EDBOOK\nAU  - Vega, L.\nA2  - Sam, A.", {"editor": "Vega", "collection-editor": "Sam"}),
        (
            "CHAP\nA2  - Vega, L.\nA3  - Sam, A.\nC2  - Paz, O.",
            {"editor": "Vega", "collection-editor": "Sam", "container-author": "Paz"},
        ),
        ("THES\nAU  - Li, B.\nA3  - Vega, L.", {"author": "Li", "contributor": "Vega"}),
        ("JOUR\nDB  - APA PsycInfo\nAU  - Li, B.\nA2  - Cited, A.", {"author": "Li"}),
    ],
)
def test_the_role_of_a_name_depends_on_the_kind(tags, roles):
    found = item(f"TY  - {tags}\nTI  - Salt\nER  - \n")
    named = {key: families(found, key) for key, value in found.items() if isinstance(value, list)}
    assert named == {role: [family] for role, family in roles.items()}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("TY  - JOUR\nC2  - 123\nDB  - Scopus", {"PMID": "123"}),
        ("TY  - JOUR\nC5  - 123\nDB  - Embase\nMedline\nAN  - 999", {"PMID": "123"}),
        ("TY  - JOUR\nAN  - 123\nDP  - NLM", {"PMID": "123"}),
        ("TY  - JOUR\nAN  - 123\nDB  - ERIC", {"PMID": None}),
        ("TY  - JOUR\nID  - 123\nDB  - Ovid MEDLINE(R)", {"PMID": "123"}),
        ("TY  - JOUR\nAN  - CN-01\nC3  - PUBMED 123,EMBASE 9", {"PMID": "123", "id": "CN-01"}),
        ("TY  - JOUR\nM3  - doi: 10.1000/x", {"DOI": "10.1000/x", "genre": None}),
        ("TY  - JOUR\nM1  - 4\nSN  - 12345678 (ISSN)", {"issue": "4", "ISSN": "12345678"}),
        (
            "TY  - Journal Article\nY1  - 1987/03/02\nPY  - 1987",
            {"type": "article-journal", "issued": {"date-parts": [[1987, 3, 2]]}},
        ),
        ("TY  - RPRT\nSN  - TR-1850", {"number": "TR-1850"}),
        ("TY  - ELEC\nVL  - 2021", {"volume": None}),
        (
            "TY  - CONF\nT2  - Salt 87\nC3  - Papers",
            {"container-title": "Papers", "event-title": "Salt 87"},
        ),
        ("TY  - CPAPER\nT2  - Papers\nC3  - Univ Lima\nAN  - WOS:1", {"container-title": "Papers"}),
    ],
)
def test_what_programs_put_in_ris_is_found(text, expected):
    found = item(f"{text}\nTI  - Salt\nER  - \n")
    assert {key: found.get(key) for key in expected} == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "PMID- 7\nTI  - Salt\nBTI - Minerals\nPB  - Sol\nPL  - Lima",
            {
                "type": "chapter",
                "container-title": "Minerals",
                "publisher-place": "Lima",
                "PMID": "7",
            },
        ),
        (
            "PMID- 7\nBTI - Minerals\nCN  - Salt Study, Peru",
            {"type": "book", "title": "Minerals", "author": [{"literal": "Salt Study, Peru"}]},
        ),
        (
            "PMID- 7\nTI  - Salt\nLID - 10.1000/a [pii]\nLID - 10.1000/b [doi]\nLID - e12",
            {"DOI": "10.1000/b", "page": "e12"},
        ),
        (
            "OWN - ERIC\nTI  - Salt\nJT  - Sol\nOID - ED12\n"
            "ISBN - ISBN-978-1-5985-7192-9\nPT  - Books",
            {"id": "ED12", "type": "book", "publisher": "Sol", "ISBN": "978-1-5985-7192-9"},
        ),
        (
            "OWN - ERIC\nTI  - Salt\nJT  - Andes\nOID - EJ12\n"
            "ISSN - ISSN-1234-5678\nPT  - Reports - Research",
            {"type": "article-journal", "container-title": "Andes", "ISSN": "1234-5678"},
        ),
        (
            "PT B\nTI Salt\nSO MINERALS\nDT Article; Book Chapter\nBP 3\nEP +\nER",
            {"type": "chapter", "page": "3"},
        ),
        (
            "PT J\nTI Salt\nEA MAR 2021\nAR e12\nPM 7\nER",
            {"issued": {"date-parts": [[2021, 3]]}, "page": "e12", "PMID": "7"},
        ),
        (
            "%0 Book Section\n%T Salt\n%B Minerals\n%E Vega, L.",
            {
                "type": "chapter",
                "container-title": "Minerals",
                "editor": [{"family": "Vega", "given": "L."}],
            },
        ),
        (
            "%0 Book\n%T Salt\n%B Studies\n%P 240\n%A Sol, Mar,, Ltd,",
            {"collection-title": "Studies", "page": None},
        ),
        (
            "RT Dissertation/Thesis\nT1 Salt\nAB One\nUS trade",
            {"type": "thesis", "abstract": "One US trade"},
        ),
    ],
)
def test_a_tag_is_read_as_its_kind_of_record_means_it(text, expected):
    found = item(text + "\n")
    assert {key: found.get(key) for key in expected} == expected


@pytest.mark.parametrize(
    ("source", "imprint"),
    [
        (
            "J. Andes. 7(2) (pp 3-9), 1987. Date of Publication: Mar 1987.",
            "J. Andes, vol. 7, no. 2, pp. 3-9 (1987)",
        ),
        ("Andes. Vol.7(2), Mar 1987, pp. 3-9.", "Andes, vol. 7, no. 2, pp. 3-9 (1987)"),
        (
            "Andes January/February 1987;7(2):1998-2004",
            "Andes, vol. 7, no. 2, pp. 1998-2004 (1987)",
        ),
        ("Andes. 7:2001, 1987 Mar 02.", "Andes, vol. 7, p. 2001 (1987)"),
        ("Vega, Luis [Editor]. Minerals.:3-9, 1987.", "Minerals, pp. 3-9 (1987)"),
        ("Papers read at Lima, winter of 1987.", "Papers read at Lima, winter of 1987 (1987)"),
    ],
)
def test_ovids_source_line_is_divided(source, imprint):
    deck = punched(f"<1. >\nTI  - Salt\nSO  - {source}\nMH  - Salt/ae [Adverse Effects]\n")
    assert (deck.texts(IMPRINT), deck.texts(DESCRIPTORS)) == ([imprint], ["Salt/Adverse Effects"])


def test_ris_holds_identifiers_and_roles_in_tags_that_others_read():
    saved(
        "TY  - BOOK\nID  - b\nED  - Vega, L.\nA2  - Sam, A.\nTI  - Salt\nT2  - Studies\n"
        "AN  - PMID:123\nAN  - arXiv:2101.00001\nER  - \n"
    )
    command("export", "source", "-o", "out.ris")
    assert Path("out.ris").read_text().split() == Path("source").read_text().split()
    assert items("out.ris")[0]["PMID"] == "123"


def test_a_table_of_web_of_science_is_read_when_saved_with_commas():
    deck = punched('pt,au,ti,id,ut\nJ,"Rojas, A; Li, B",Salt,LITHIUM,WOS:1\n')
    assert deck.documents == {
        "WOS:1": {"1": ["Rojas, A", "Li, B"], "2": ["Salt"], "4": ["LITHIUM"]}
    }


FAULTS = Path(__file__).parent / "misread"
SALT = {"2": ["Salt flats"]}


@pytest.mark.parametrize(
    ("name", "documents"),
    [
        ("title-first.enw", {"00001": SALT | {"1": ["Rojas, Ana"], "3": ["1987"]}}),
        (
            "ovid-tagged.txt",
            {
                "00001": SALT | {"1": ["Rojas, A."], "3": ["1987"], "4": ["salt"]},
                "00002": {"1": ["Vega, L."], "2": ["Brine ponds"], "3": ["1990"], "4": ["salt"]},
            },
        ),
        ("no-prolog.xml", {"00001": SALT}),
        (
            "edited-book.ris",
            {
                "00001": {
                    "1": ["Vega, Luis"],
                    "2": ["The Andean reader"],
                    "3": ["Andean series. Sol (1990)"],
                }
            },
        ),
        (
            "re-export.ris",
            {"00001": SALT | {"1": ["Ruiz, Ana"], "3": ["Andes, vol. 7, pp. 3-9 (1987)"]}},
        ),
        ("ty-not-first.ris", {"00001": SALT | {"1": ["Rojas, A."], "3": ["2006"]}}),
        ("cochrane.ris", {"00001": SALT}),
    ],
)
def test_a_file_that_is_easily_misread_gives_its_documents(name, documents):
    deck = command("punch", FAULTS / name)
    assert (deck.documents, "0 warnings" in deck.messages) == (documents, True)


def test_the_id_in_web_of_sciences_table_is_ut():
    assert list(command("punch", FAULTS / "wos-tab.txt").documents) == ["WOS:1", "WOS:2"]


@pytest.mark.parametrize(
    ("name", "count", "author", "year", "title"),
    [
        ("pubmed.nbib", 50, ["Griffin"], 2020, "Time lapse"),
        ("wos-plain.txt", 50, ["Owen-Smith"], 2004, "Knowledge networks as channels"),
        ("endnote-ais.enw", 6, ["Guo"], 2021, "How Trust Leads to Commitment"),
        ("endnote.xml", 25, [], 2021, "AAN's First 21st-Century Position Statement"),
    ],
)
def test_a_real_file_gives_its_count_and_needs_no_remainder_in_ris(
    shared, name, count, author, year, title
):
    path = shared / "data" / "more" / name
    found = items(path)
    first = found[0]
    assert (len(found), families(first, "author")[:1]) == (count, author)
    assert (first["issued"]["date-parts"][0][0], first["title"][: len(title)]) == (year, title)
    command("export", path, "-o", "out.ris")
    assert items("out.ris") == found
    assert "\nU2  - " not in Path("out.ris").read_text("utf-8")


def test_the_two_forms_of_web_of_science_give_the_same_citations(shared):
    more = shared / "data" / "more"
    assert items(more / "wos-plain.txt") == items(more / "wos-tab.txt")


def test_exports_of_two_dialects_in_one_file_are_reported():
    messages = punched(SAMPLES["nbib"] + "\n" + SAMPLES["endnote"]).messages
    assert "source:22: warning: this looks like EndNote's tagged text" in messages
    assert "give --from endnote" in messages
