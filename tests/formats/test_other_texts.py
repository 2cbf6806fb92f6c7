from pathlib import Path

import pytest

from tests.commands import command, punched, saved


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("proquest.txt", "is ProQuest's text, which cannot be read. Save it from ProQuest as RIS"),
        ("csl.yaml", "is YAML, which cannot be read. Export it as CSL-JSON"),
    ],
)
def test_a_known_export_is_refused_by_name(name, words):
    outcome = command("punch", Path(__file__).parent / "misread" / name)
    assert (outcome.status, words in outcome.messages) == (12, True)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("<PubmedArticleSet>\n<PubmedArticle>", "PubMed's XML"),
        ('<?xml version="1.0"?>\n<modsCollection>', "MODS"),
        ("\\begin{thebibliography}{9}\n\\bibitem{a} Salt", "LaTeX"),
        ("Scopus\nEXPORT DATE: 2 March 2021\n\nLi, B.\nSalt", "Scopus's plain text"),
        ("<1>\nAccession Number\n  12\nTitle\n  Salt", "Ovid's text"),
        ("Record #1 of 1\nID: CN-1\nAU: Li B\nTI: Salt", "Cochrane"),
        ("Title: Salt\nAuthor: Li, Bo\n", "'Title', 'Author' (a worksheet has = for the colon)"),
        ("000000001 LDR   L 00000nam\n000000001 24510 L $$aSalt", "Aleph"),
        ("00000nam a2200000 a 4500\n245 10 $a Salt", "MARC for reading"),
        ("LDR 00000nam a2200000 a 4500\n245 10 $a Salt", "MARC for reading"),
        ("!ID 000001\n!v024!Salt", "i2id"),
        ("21314913\n38407106", "DOIs or PMIDs"),
        ("10.1000/a\nhttps://doi.org/10.1000/b\n", "DOIs or PMIDs"),
        ("Title: Salt\nTitle: Tin\nTitle: Zinc", "starting with 'Title'"),
        ("Navn: Salt\nSted: Lima\n\nNavn: Tin\nSted: Oruro", "starting with 'Navn', 'Sted'"),
        ("TI: Salt\nAU: Li\nAB: One\n" + "and so on\n" * 6, "starting with 'TI', 'AU'"),
        ("TI Salt\nAU Li B\nTI Tin\nAU Paz O", "starting with 'TI', 'AU'"),
        (".I 1\n.T Salt\n.I 2\n.T Tin", "starting with '.I', '.T'"),
        ("100 Li\n245 Salt\n100 Paz\n245 Tin", "starting with '100', '245'"),
        ("<books>\n<book>Salt</book>\n</books>", "start with markup"),
        ("<li>Salt</li>\n<li>Tin</li>", "start with markup"),
    ],
)
def test_labels_and_markup_are_titles_only_on_request(text, words):
    outcome = punched(text)
    assert (outcome.status, outcome.output) == (12, b"")
    assert words in outcome.messages
    assert punched(text, "--from", "titles").status == 0


@pytest.mark.parametrize(
    "titles",
    [
        ["Salt: a history", "Tin: a survey", "Peru: its ports", "Source: the story of water"],
        ["ON SALT", "AN ATLAS", "ON TIN", "AN ESSAY"],
        ["RT PCR in brine", "T1 mapping of salt", "PT boats"],
        ["Salt", "Water", "Salt", "Water", "Seas"],
        ["Abstract", "Source", "Salt"],
        ["100 years of salt", "101 uses of tin"],
    ],
)
def test_titles_that_look_like_labels_stay_titles(titles):
    deck = punched("\n".join(titles))
    assert (deck.titles, "though" in deck.messages) == (titles, False)


def test_a_title_may_start_in_italics():
    assert punched("<i>Artemia</i> in brine\n<i>Salicornia</i>").titles[0] == "Artemia in brine"


def test_a_doubtful_reading_is_told():
    deck = punched("Peru: salt\nPeru: tin\nChile: copper\nChile: nitre")
    assert len(deck.titles) == 4
    assert "taken as a title, though its lines keep starting with 'Peru', 'Chile'" in deck.messages


def test_whole_references_are_titles_with_a_note():
    deck = punched("Li, B. (1987). Salt. Andes, 7.\n2. Paz O, Li B. Tin. Andes. 1990;8:1-2.\n")
    assert (deck.status, "look like whole references" in deck.messages) == (0, True)


def test_a_sheet_with_a_field_to_a_row_is_refused():
    outcome = command("punch", saved("TITLE,Salt\nAUTHOR NAMES,Li B.,Paz O.\n", "embase.csv"))
    assert (outcome.status, "Embase's CSV with a field to a row" in outcome.messages) == (12, True)
