"""What catalogues, databases and people put in a sheet besides plain values."""

import json

import pytest

from tests.commands import IMPRINT, punched
from tests.formats.reading import exported, items

SALT = "Title,Author,Year,Copies\nSalt,Rojas A,1987,2\n"


def families(item):
    return [name["family"] for name in item["author"]]


@pytest.mark.parametrize("row", ["Total,,,2", ",TOTAL:,,2", "Total: 1,,,", "Total general,1,1,2"])
def test_a_row_of_totals_is_named_and_not_read(row):
    outcome = exported(SALT + row, "csl-json")
    assert [item["title"] for item in json.loads(outcome.output)] == ["Salt"]
    assert ":3: a row of totals" in outcome.messages
    assert outcome.status == 0


@pytest.mark.parametrize("row", ["Total,,1990,1", "Total,Vega L,,1", "Total war,,,1"])
def test_a_document_may_be_called_total(row):
    assert len(items(SALT + row)) == 2


def test_our_own_export_keeps_a_document_that_is_only_called_total():
    assert items(exported("title = Total\n", "csv").output)[0]["title"] == "Total"


def test_web_of_science_may_have_a_row_of_totals():
    table = "PT\tAU\tTI\tSO\tPY\tTC\tUT\nJ\tLi, B\tSalt\tA\t1987\t3\tWOS:1\n"
    assert len(items(table + "Total\t\t\t\t\t3\t\n")) == 1


def test_a_row_of_dashes_is_blank():
    assert len(items(SALT + "-,-,,-\n")) == 1


def test_a_count_of_days_is_a_date_and_a_short_year_is_counted():
    outcome = exported("Title,Date\nSalt,36526\nBrine,Mar-87\nSand,0\n", "csl-json")
    assert [item.get("issued") for item in json.loads(outcome.output)] == [
        {"date-parts": [[2000, 1, 1]]},
        {"literal": "Mar-87"},
        None,
    ]
    assert "count of days, converted: 1" in outcome.messages
    assert "no year of four digits, kept as written: 1" in outcome.messages


def test_a_report_of_koha_loses_its_punctuation():
    [item] = items(
        "biblionumber,title,subtitle,author,copyrightdate,isbn,publishercode,place,itemcallnumber\n"
        '12,Salt :,a history /,"Rojas, Ana.",2002,0802713734 | 9780802713735,"Sol,",Lima :,553 R\n'
    )
    assert item == {
        "id": "12", "type": "document", "title": "Salt : a history", "ISBN": "0802713734",
        "author": [{"family": "Rojas", "given": "Ana"}], "issued": {"date-parts": [[2002]]},
        "publisher": "Sol", "publisher-place": "Lima", "call-number": "553 R",
    }  # fmt: skip


def test_names_of_columns_may_run_together_and_contributors_alone_are_authors():
    [item] = items("title,contributors,publicationDate,pageStart,pageEnd\nSalt,Li B,20210301,3,9\n")
    assert (families(item), item["page"]) == (["Li"], "3-9")
    assert item["issued"] == {"date-parts": [[2021, 3, 1]]}


def test_a_german_header():
    [item] = items("Titel;Verfasser;Jahr;Verlag;Ort\nSalz;Meier, Jo;1990;Beck;Bonn\n")
    assert (families(item), item["publisher"], item["publisher-place"]) == (
        ["Meier"],
        "Beck",
        "Bonn",
    )


def test_a_formula_that_guards_a_text_gives_the_text():
    [item] = items('Title,ISBN,ISBN13\nSalt,"=""""","=""9780142001615"""\n')
    assert item["ISBN"] == "9780142001615"


@pytest.mark.parametrize(
    "text",
    [
        "Title,Author,Additional Authors\nSalt,Ana Rojas,Luis McVega\n",
        "Title,Last name,First name,Author 2\nSalt,Rojas,Ana,Luis McVega\n",
        "Item Title,Item DOI,Authors\nSalt,10.1007/a,Ana RojasLuis McVega\n",
    ],
    ids=["additional", "numbered", "springer"],
)
def test_further_authors_are_found(text):
    assert families(items(text)[0]) == ["Rojas", "McVega"]


def test_a_workbook_of_web_of_science_gives_full_names_and_early_access():
    [item] = items(
        "Authors,Author Full Names,Article Title,Publication Date,Publication Year,"
        'Early Access Date,UT (Unique WOS ID)\n"Li, B","Li, Bo",Salt,,,NOV 2021,WOS:1\n'
    )
    assert item["author"] == [{"family": "Li", "given": "Bo"}]
    assert item["issued"] == {"date-parts": [[2021, 11]]}


def test_dspace_has_a_column_for_each_language():
    found = items(
        "id,dc.title[es_CL],dc.title[en],dc.contributor.author[],dc.date.issued\n"
        '1,Sal,,"Rojas, Ana||Vega, Luis",1990\n2,,Salt,"Li, Bo",0000\n'
    )
    assert [(item["title"], families(item), "issued" in item) for item in found] == [
        ("Sal", ["Rojas", "Vega"], True),
        ("Salt", ["Li"], False),
    ]


@pytest.mark.parametrize(
    ("columns", "cells", "imprint"),
    [
        ("Publisher,Pages", "Sol,412", "Sol, 412 p. (1965)"),
        ("ISBN,Páginas", "9780441013593,412.0", "412 p. (1965)"),
        ("Item Type,Pages", "thesis,412", "412 p. (1965)"),
        ("Publisher,Pages", "Sol,4-12", "pp. 4-12. Sol (1965)"),
        ("Publisher,Journal,Pages", "Sol,Andes,412", "Andes, p. 412. Sol (1965)"),
        ("Item Type,Publisher,Pages", "bookSection,Sol,412", "p. 412. Sol (1965)"),
    ],
)
def test_a_lone_number_of_pages_is_the_length_of_a_book(columns, cells, imprint):
    assert punched(f"Title,Year,{columns}\nDune,1965,{cells}\n").texts(IMPRINT) == [imprint]


@pytest.mark.parametrize(("title", "is_lost"), [("????? ? ???", True), ("Salt, really???", False)])
def test_a_title_whose_letters_became_question_marks_is_kept_with_a_warning(title, is_lost):
    deck = punched(f'Title,Year\n"{title}",1869\n')
    assert deck.titles == [title]
    assert ("source:2: warning: the title" in deck.messages) == is_lost
