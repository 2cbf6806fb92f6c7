"""The examples in the pages on cards, programs and records are true."""

import doctest
import re

from tests import plain
from tests.indexing.running import kwica, run
from tests.submitting import ROOT, card


def examples(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return [block.splitlines() for block in re.findall("```text\n(.*?)```", text, re.DOTALL)]


def test_the_example_with_the_record_classes_runs_as_shown():
    result = doctest.testfile(str(ROOT / "docs" / "records.md"), False, encoding="utf-8")
    assert (result.failed, result.attempted) == (0, 7)


def test_the_sample_cards_and_stop_list_give_the_terms_described():
    (_ruler, *cards), stop_list = examples("cards.md")
    ran = kwica("AUT,DESC,SLASH,KWOC", cards, STOPFIL=stop_list)
    assert (ran.code, ran.terms("AUTFILE")) == (0, ["NUÑEZ, ANA", "ROJAS, LUIS"])
    assert ran.terms("DESFIL") == ["CHILE", "AGUA POTABLE", "RIEGO", "EMPLEO RURAL"]
    assert ran.terms("KWOCFIL") == [
        "AGUA",
        "POTABLE",
        "CRECIMIENTO",
        "POBLACION",
        "VALLES",
        "NORTE",
    ]


def test_the_sample_listings_are_what_the_programs_print():
    title = "El agua potable en los valles del norte.="
    cards = [card("RECURSOS NATURALES", "00063", "&"), card("Núñez, Ana", "00063", "1")]
    kwoc = plain.kwoc_record("AGUA POTABLE", "00063", title)
    assert examples("programs.md") == [
        kwica("KWIC,PC=10,FC=14", [card("Uno de los años de sol.=", "63")]).lines,
        run("KWICB", "NEW,P1,P2", NEWFILE=[*cards, card(title, "00063")]).lines,
        run("KWICC", "NEW,LSIZE=40", NEWFILE=[kwoc]).lines,
    ]
