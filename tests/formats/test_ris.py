import pytest

from tests.commands import AUTHORS, DESCRIPTORS, IMPRINT, SYNOPSIS, punched
from tests.formats.reading import exported, items

FIRST = "TY  - JOUR\nTI  - Salt flats\nER  - \n"
SECOND = "TY  - BOOK\nTI  - Copper towns\nER  - \n"
BOTH = ["Salt flats", "Copper towns"]


def test_each_tag_goes_to_its_class():
    deck = punched(
        "TY  - JOUR\nID  - r1\nAU  - Núñez, Ana\nA1  - Li, Bo\nTI  - Salt flats\nJF  - Andes\n"
        "VL  - 7\nIS  - 2\nSP  - 1998\nEP  - 2004\nY1  - 1987//\nKW  - *Salt\nKW  - Brine; Borax\n"
        "N2  - A survey.\nN1  - Maps.\nDO  - https://doi.org/10.1000/x1\nSN  - 1234-5678\nER  - \n"
    )
    assert deck.documents == {
        "r1": {
            "0": ["doi:10.1000/x1"],
            "1": ["Núñez, Ana", "Li, Bo"],
            "2": ["Salt flats"],
            "3": ["Andes, vol. 7, no. 2, pp. 1998-2004 (1987)"],
            "4": ["Salt", "Brine", "Borax"],
            "5": ["A survey."],
            "9": ["Maps."],
        }
    }


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff" + FIRST + SECOND,
        "\ufeff" + FIRST + "\ufeff" + SECOND,
        f"1. \n{FIRST}\n2. \n{SECOND}",
        f"Record #1 of 2\n{FIRST}Record #2 of 2\n{SECOND}",
        (FIRST + SECOND).replace("\n", "\r"),
        (FIRST + SECOND).replace("  - ", " - "),
        (FIRST + SECOND).replace("  - ", "\xa0 – "),
        f"```ris\n{FIRST}\x1b[32m{SECOND}\x1b[0m\n```\n",
        (FIRST + SECOND).replace("ER  - ", "ER  -").rstrip() + "\x1a",
        (FIRST + SECOND).replace("TI", "AU  -\nKW  - \nTI  - \nTI"),
    ],
)
def test_harmless_variations_give_the_same_cards_and_no_warning(text):
    deck = punched(text)
    assert list(deck.documents.values()) == [{"2": [title]} for title in BOTH]
    assert "0 left out; 0 warnings" in deck.messages


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (f"{FIRST}N1  - astray\n{SECOND}", "source:4: warning: N1 stands between records"),
        (f"{FIRST}See the link\n{SECOND}", "source:4: warning: 'See the link' is in no record"),
        (FIRST.replace("ER  - ", "\n2.") + SECOND, "source:1: warning: the record has no ER"),
        (FIRST + SECOND.replace("ER  - \n", ""), "source:4: warning: the record has no ER"),
        (FIRST + SECOND.replace("TY  - BOOK\n", ""), "source:4: warning: the record has no TY"),
    ],
)
def test_what_can_be_repaired_is_punched_with_a_warning(text, warning):
    deck = punched(text)
    assert (deck.status, deck.titles) == (0, BOTH)
    assert warning in deck.messages


def test_an_untagged_line_continues_a_text_but_adds_to_a_list():
    deck = punched("TY  - JOUR\nTI  - On\nUS - China trade\nAB  - One\n  two\nKW  - a\nb\nER  - \n")
    assert deck.titles == ["On US - China trade"]
    assert (deck.only[SYNOPSIS], deck.only[DESCRIPTORS]) == (["One two"], ["a", "b"])


def test_editors_stand_in_for_missing_authors():
    deck = punched("TY  - BOOK\nBT  - Ports\nED  - Ports Board,\nCY  - Lima\nPB  - Sol\nER  - \n")
    assert (deck.only[AUTHORS], deck.only[IMPRINT]) == (["Ports Board"], ["Lima: Sol"])


@pytest.mark.parametrize(
    "abstract", ["x" * 3_000_000, "word word\n" * 110_000], ids=["line", "lines"]
)
def test_a_record_past_the_limit_is_left_out_and_the_rest_are_punched(abstract):
    deck = punched(f"{FIRST}TY  - JOUR\nAB  - {abstract}\nER  - \n{SECOND}")
    assert (deck.status, deck.titles) == (8, BOTH)
    assert "source:4: the record is over the limit of 1,000,000 characters" in deck.messages
    assert "3 records read: 2 punched, 1 left out" in deck.messages


@pytest.mark.parametrize(
    ("tags", "imprint"),
    [
        ("TY  - BOOK\nPB  - Sol\nSP  - 240", "Sol, 240 p."),
        ("TY  - RPRT\nPB  - Sol\nSP  - 3\nEP  - 9", "pp. 3-9. Sol"),
        ("TY  - JOUR\nJF  - Andes\nC7  - e12", "Andes, p. e12"),
        (f"TY  - JOUR\nJF  - Andes\nSP  - 3{' ' * 900_000}to 9", "Andes, p. 3 to 9"),
    ],
    ids=["length", "range", "article number", "a long gap"],
)
def test_the_start_page_is_read_as_its_type_means_it(tags, imprint):
    assert punched(f"{tags}\nTI  - T\nER  - \n").only[IMPRINT] == [imprint]


def test_two_records_that_have_run_together_are_reported():
    deck = punched("TY  - BOOK\nTI  - Salt\nPY  - 1990\nTI  - Tin\nPY  - 1991\nER  - \n")
    assert "source:1: warning: the record has two titles and two years" in deck.messages


@pytest.mark.parametrize(
    ("lines", "variable", "value"),
    [
        ("L1  - https://dx.doi.org/10.1000/x", "DOI", "10.1000/x"),
        ("VL  - (Rojas A.; Li B.) Universidad de Lima, Peru", "volume", None),
        ("DB  - ERIC\nPB  - Sol. 233 Spring Street, Lima. Tel: 1", "publisher", "Sol"),
        ("DB  - ERIC\nPB  - Sol, Inc. Available from: Luna", "publisher", "Sol, Inc"),
        ("AB  - Salt.\nAB  - Copyright of Andes is the property of Sol and", "abstract", "Salt."),
        ("KW  - *Salt [*analysis, *toxicity]", "keyword", "Salt [analysis, toxicity];"),
        ("AU  - Paz, Luis A Jr", "author", [{"family": "Paz", "given": "Luis A", "suffix": "Jr"}]),
    ],
)
def test_the_habits_of_the_databases_are_undone(lines, variable, value):
    assert items(f"TY  - JOUR\nTI  - Salt\n{lines}\nER  - \n")[0].get(variable) == value


def test_a_report_keeps_its_container_with_no_remainder():
    ris = exported("title = Salt\nkind = report\ncontainer = arXiv\n", "ris").output
    assert b"U2" not in ris
    assert items(ris)[0]["container-title"] == "arXiv"


def test_a_pmid_needs_no_remainder_in_isis():
    ris = "TY  - JOUR\nID  - a\nTI  - Salt\nPM  - 12\nAN  - PMC34\nER  - \n"
    iso = exported(ris, "isis").output
    assert b'[["' not in iso
    assert items(iso) == items(ris)
