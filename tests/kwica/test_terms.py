"""What KWICA takes from a document, by examples worked from the rules."""

import pytest

from kwic360 import KwicRecord, KwocRecord
from tests import plain
from tests.indexing.running import END_MARK, kwica, stop_list
from tests.submitting import card

TITLE = card("AGUA", "1")


def cards_of(card_class, *texts):
    return [card(text, "1", card_class, n) for n, text in enumerate(texts, 1)]


@pytest.mark.parametrize(
    ("title", "parm", "keywords"),
    [
        ("AAA.BBB(CCC!DDD)EEE;FFF/GGG,HHH?III:JJJ", "", [c * 3 for c in "ABCDEFGHIJ"]),
        ("SUD-AMERICA L'EAU A&B C=D.=", "", ["SUD-AMERICA", "L'EAU", "A&B", "C=D"]),
        ('EL SOL 1972 "DIA" SOL', "", ["SOL", "SOL"]),
        ("EL SOL 1972 72", "NUM", ["SOL", "1972"]),
        ('L\'EAU "DIA" SUD-OESTE', "DELIM='\"", ["EAU", "DIA", "SUD-OESTE"]),
        ("Y EL SOL", "MINLEN=2", ["EL", "SOL"]),
        ("SOL AGUA", "MINLEN=4", ["AGUA"]),
        ("año Économie Straße Øresund", "", ["AÑO", "ECONOMIE", "STRAßE", "ORESUND"]),
        ("año Économie Straße Øresund", "MIXED", ["AÑO", "ÉCONOMIE", "STRAßE", "ØRESUND"]),
        ("X" * 60, "", ["X" * 60]),
    ],
)
def test_these_words_are_keywords(title, parm, keywords):
    assert kwica(f"KWOC,{parm}", [card(title, "1")]).terms("KWOCFIL") == keywords


@pytest.mark.parametrize("parm", ["", "MIXED"])
def test_only_a_whole_word_is_stopped_whatever_its_case_and_accents(parm):
    stop = stop_list("según", "ANO", "PARA", "INTERNACIONA")
    title = card("SEGUN Pará año PARAGUAY PAR INTERNACIONAL INTERNACIONA", "1")
    ran = kwica(f"KWOC,{parm}", [title], STOPFIL=stop)
    assert ran.terms("KWOCFIL") == ["AÑO", "PARAGUAY", "PAR", "INTERNACIONAL"]


def test_a_stop_list_may_be_long_unsorted_and_of_72_bytes_and_ends_at_its_mark():
    lines = [*stop_list(*(f"W{n}X" for n in range(1000, 0, -1))), "AGUA"]
    records = [plain.ebcdic(line.ljust(72)) for line in lines]
    ran = kwica("KWOC", [card("W1000X AGUA W1X", "1")], STOPFIL=records)
    assert (ran.code, ran.terms("KWOCFIL")) == (0, ["AGUA"])


def test_a_stop_card_may_have_empty_fields_and_a_number_in_its_last_columns():
    ran = kwica("KWOC", [card("DEL AGUA", "1")], STOPFIL=["", f"{'':24}{'DEL':48}AGUA", END_MARK])
    assert (ran.code, ran.terms("KWOCFIL")) == (0, ["AGUA"])


def test_a_no_break_space_is_a_blank_in_the_indexes_and_stays_on_the_card():
    cards = [card("DEL\xa0AGUA", "1"), card("USO\xa0DEL SUELO\xa0 PERU", "1", "4")]
    ran = kwica("BIB,KWOC,DESC", cards, STOPFIL=stop_list("DEL\xa0\xa0"))
    assert (ran.code, ran.cards("BIBFILE")) == (0, cards)
    assert (ran.terms("KWOCFIL"), ran.terms("DESFIL")) == (["AGUA"], ["USO DEL SUELO", "PERU"])


def test_the_title_is_its_cards_trimmed_and_joined_and_stays_as_typed():
    ran = kwica("KWOC", cards_of("2", "  El  año", "", "   y él.="))
    assert ran.files["KWOCFIL"] == KwocRecord("AÑO", "1", "720331", "El  año y él.=").to_bytes()


@pytest.mark.parametrize(("last", "code"), [("Y" * 8 + " FIN", 0), ("Y" * 9 + " FIN", 4)])
def test_a_kwoc_record_holds_500_bytes_of_title_and_later_words_are_still_indexed(last, code):
    ran = kwica("KWOC", cards_of("2", *["X" * 60] * 8, last))
    title = " ".join([*["X" * 60] * 8, last])
    assert ran.code == code
    assert (
        ran.records("KWOCFIL", 600)[-1] == KwocRecord("FIN", "1", "720331", title[:500]).to_bytes()
    )
    assert (
        not code or "501 characters, of which a KWOC record holds the first 500" in ran.messages[0]
    )


def test_the_kwic_listing_has_exactly_these_columns_and_wraps_at_both_ends():
    assert kwica("KWIC,PC=10,FC=14", [card("Uno de los años de sol.=", "63")]).lines == [
        "S DE SOL.  UNO DE LOS AÑO  63",
        "L. UNO DE  LOS AÑOS DE SO  63",
        "NO DE LOS  AÑOS DE SOL.=   63",
        "S AÑOS DE  SOL.= UNO DE L  63",
    ]


def test_a_kwic_record_has_the_full_length_of_a_keyword_that_fc_cuts():
    ran = kwica("KWIC,NOLIST,MIXED,PC=3,FC=4", [card("La economía", "63")])
    assert ran.files["KWICFIL"] == KwicRecord("63", "720331", 8, "La ", "econ").to_bytes(3, 4)
    assert ran.pages == []


def test_what_only_kwic_and_kwoc_use_is_ignored_without_them():
    ran = kwica("BIB,NUM,PC=0,FC=500", [TITLE], STOPFIL=None)
    assert (ran.code, list(ran.files), ran.pages) == (0, ["BIBFILE"], [])


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Núñez, Ana María  (ed.)", ["NUÑEZ, ANA MARIA"]),
        (f"{'A, B.':20}{'C, D.  ED.':20}E, F.", ["A, B.", "C, D.", "E, F."]),
        (f"{'A, B.':40}E, F.", ["A, B.", "E, F."]),
        (f"{'A, B.':21}REMARK", ["A, B."]),
        (f"{'A' * 18}  B", ["A" * 18, "B"]),
        (f"{'A' * 19} B", [f"{'A' * 19} B"]),
        ("  ONLY A REMARK", []),
    ],
)
def test_these_are_the_names_on_an_author_card(text, names):
    assert kwica("AUT", [card(text, "1", "1"), TITLE]).terms("AUTFILE") == names


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("América Latina", ["AMERICA LATINA"]),
        (" AGUA  USO DEL SUELO     Y/O", ["AGUA", "USO DEL SUELO", "Y/O"]),
        ("/AGUA/S Y /USO DEL SUELO//PERU/", ["AGUA", "USO DEL SUELO", "PERU"]),
    ],
)
def test_these_are_the_descriptors_on_a_card(text, terms):
    ran = kwica("DESC", [TITLE, card(text, "1", "4")])
    assert (ran.code, ran.terms("DESFIL")) == (0, terms)


def test_the_synopsis_gives_descriptors_only_with_slash():
    synopsis = cards_of(
        "5", "/PROYECCION/ES DE /LOW", "INCOME//URBAN/ /" + "X" * 40, "Y" * 40 + "/"
    )
    cards = [TITLE, card("PERU", "1", "4"), *synopsis]
    assert kwica("DESC", cards).terms("DESFIL") == ["PERU"]
    assert kwica("DESC,SLASH", cards).terms("DESFIL") == [
        *("PERU", "PROYECCION", "LOW INCOME", "URBAN"),
        "X" * 40 + " " + "Y" * 19,
    ]


@pytest.mark.parametrize(
    ("card_class", "where"), [("4", "on this card"), ("5", "in this synopsis")]
)
def test_what_follows_an_unclosed_slash_is_not_indexed_and_is_a_warning(card_class, where):
    ran = kwica("DESC,SLASH", [TITLE, card("/AGUA/ /RIEGO", "1", card_class)])
    assert (ran.code, ran.terms("DESFIL")) == (4, ["AGUA"])
    assert ran.messages == [
        f"newin:2: NEWIN card 2 (reference 1): a slash {where} is never closed, so what follows it "
        "is not indexed. Add the closing slash."
    ]


def test_descfile_is_another_name_for_desfil():
    cards = [TITLE, card("PERU", "1", "4")]
    ran = kwica("DESC", cards, DESFIL=None, DESCFILE="PATH='DESCFILE.out',FILEDATA=BINARY")
    assert (ran.terms("DESCFILE"), ran.totals["RECORDS WRITTEN TO DESCFILE"]) == (["PERU"], 1)
