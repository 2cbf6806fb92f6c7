"""The sheets that databases export, and ours after a spreadsheet has had it."""

import csv
import io

import pytest
from hypothesis import given, settings

from tests.commands import AUTHORS, IMPRINT, TITLE, punched
from tests.formats.reading import assert_read_or_refused_by_name, exported, items, mutations
from tests.formats.test_sheets import sheet

EXPORTS = {
    "Zotero": {
        "Key": "K1", "Item Type": "journalArticle", "Publication Year": "1987",
        "Author": "Rojas, A.; Vega, L.", "Title": "Salt", "Publication Title": "Andes",
        "Pages": "3-9", "Num Pages": "7", "Volume": "7", "Type": "",
    },
    "Scopus": {
        "Authors": "Rojas A., Vega L.", "Title": "Salt", "Year": "1987", "Source title": "Andes",
        "Volume": "7", "Page start": "3", "Page end": "9", "Document Type": "Review",
        "Abstract": "[No abstract available]", "Source": "Scopus",
    },
    "Lens": {
        "Lens ID": "000-1", "Title": "Salt", "Publication Year": "1987.0", "Volume": "7.0",
        "Publication Type": "journal article", "Source Title": "Andes", "PMID": "NA",
        "Author/s": "A. Rojas; L. Vega", "Start Page": "3.0", "End Page": "9.0", "Keywords": "NA",
    },
    "IEEE": {
        "Document Title": "Salt", "Authors": "A. Rojas; L. Vega", "Publication Title": "Andes",
        "Publication Year": "1987", "Volume": "7", "Start Page": "3", "End Page": "9",
        "Document Identifier": "IEEE Journals",
    },
    "OpenAlex": {
        "id": "W1", "display_name": "Salt", "publication_year": "1987", "type": "article",
        "primary_location.source.display_name": "Andes", "biblio.volume": "7",
        "authorships.author.display_name": "A. Rojas|L. Vega", "biblio.first_page": "3",
        "biblio.last_page": "9",
    },
    "Dimensions": {
        "Publication ID": "pub.1", "Title": "Salt", "Source title/Anthology title": "Andes",
        "PubYear": "1987", "Volume": "7", "Pagination": "3-9", "Publication Type": "Article",
        "Authors": "Rojas, A.; Vega, L.",
    },
    "PubMed": {
        "PMID": "", "Title": "Salt", "Authors": "Rojas A, Vega L.", "First Author": "Rojas A",
        "Citation": "Andes. 1987 May;7:3-9. Epub 1986.", "Journal/Book": "Andes",
        "Publication Year": "1987", "Create Date": "2001/01/01",
    },
    "RefWorks": {
        "Reference Type": "Journal Article", "Authors, Primary": "Rojas,A.;Vega,L.",
        "Title Primary": "Salt", "Periodical Full": "Andes", "Pub Year": "1987", "Volume": "7",
        "Start Page": "3", "Other Pages": "9",
    },
    "Web of Science": {
        "Publication Type": "J", "Authors": "Rojas, A.; Vega, L.", "Article Title": "Salt",
        "Source Title": "Andes", "Document Type": "Article; Early Access", "Volume": "7",
        "Publication Year": "1987", "Start Page": "3", "End Page": "9", "Number of Pages": "7",
    },
    "Rayyan": {
        "key": "rayyan-1", "title": "Salt", "year": "1987", "journal": "Andes", "volume": "7",
        "pages": "3-9", "authors": "Rojas, A. and Vega, L.", "type": "article",
    },
}  # fmt: skip


def one_row(cells):
    return sheet([list(cells), list(cells.values())])


@pytest.mark.parametrize("program", EXPORTS)
def test_each_program_s_columns_give_the_same_citation(program):
    [item] = items(one_row(EXPORTS[program]))
    del item["id"]
    assert item == {
        "type": "article-journal",
        "author": [{"family": "Rojas", "given": "A."}, {"family": "Vega", "given": "L."}],
        "title": "Salt",
        "container-title": "Andes",
        "volume": "7",
        "page": "3-9",
        "issued": {"date-parts": [[1987]]},
    }


def test_the_rest_of_a_citation_is_read():
    cells = {
        "Title": "Salt", "Language": "Spanish", "ids.pmid": "https://pubmed.example/12",
        "PMCID": "PMC3", "ISSNs": "280836", "Publication Date": "MAY 2", "Year": "1987",
        "Last name": "Rojas Vega", "First name": "Ana", "Group Authors": "Red Andina",
        "Keywords": "['salt', 'Art, Modern']",
    }  # fmt: skip
    [item] = items(one_row(cells))
    assert (item["language"], item["PMID"], item["PMCID"]) == ("es", "12", "PMC3")
    assert (item["ISSN"], item["issued"]) == ("0028-0836", {"date-parts": [[1987, 5, 2]]})
    assert item["author"] == [{"family": "Rojas Vega", "given": "Ana"}, {"literal": "Red Andina"}]
    assert item["keyword"] == "salt; Art, Modern"


def test_in_a_catalogue_a_name_in_another_order_is_so_on_purpose():
    rows = [["Title", "Author"], ["T", "Mya Saw Shin; Peter Finn"], *[["T", "Rojas, Ana"]] * 50]
    assert punched(sheet(rows)).documents["00001"][AUTHORS] == ["Mya Saw Shin", "Finn, Peter"]


def test_a_title_that_looks_like_a_header_is_a_title():
    titles = ["Salt flats of Peru", "The brine lakes", "Author, title, subject", "Water", "Seas"]
    assert punched("\n".join(titles)).titles == titles
    assert punched("\n".join(titles[2:])).titles == titles[2:]


def test_a_file_with_no_author_or_year_is_told_the_likely_column():
    text = 'Title,Shelf,Wer,Wann\nSalt,B7,"Li, Bo",1990\nTin,C2,Ana Paz,1991\n'
    messages = punched(text).messages
    assert "no record has an author. Is it in column 'Wer'? Then give --column authors=" in messages
    assert "no record has a year. Is it in column 'Wann'?" in messages
    assert (
        "0 warnings" in punched(text, "--column", "authors=Wer", "--column", "year=Wann").messages
    )


@pytest.mark.parametrize("funding", ["one,two,three", "one", ""], ids=["more", "fewer", "none"])
def test_a_row_out_of_step_at_an_unused_column_is_kept(funding):
    row = ",".join(filter(None, ["Vega L.,Brine,1990", funding, "Ref,2-s2.0-2"]))
    deck = punched(f"Authors,Title,Year,Funding Text 1,Funding Text 2,References,EID\n{row}\n")
    assert deck.documents == {
        "2-s2.0-2": {AUTHORS: ["Vega, L."], TITLE: ["Brine"], IMPRINT: ["1990"]}
    }
    assert "source:2: warning: the row has" in deck.messages


@pytest.mark.parametrize("row", ["Salt, tin,Li,1990,x", "Salt,tin,Li,1990,x"])
def test_a_row_whose_used_cells_make_no_sense_is_left_out(row):
    deck = punched(f"Title,Author,Year,Shelf\n{row}\nZinc,Paz,1991,y\n")
    assert (deck.status, deck.titles) == (8, ["Zinc"])


def test_pages_that_a_spreadsheet_made_a_date_are_warned_of():
    assert "made a date or a rounded number of the pages, '09-Mar'" in (
        punched("Title,Pages\nSalt,09-Mar\n").messages
    )


OURS = """@incollection{000123456789012345, title={1984}, pages={3--9}, date={1987-03},
  volume={01}, number={1/2}, isbn={9780306406157}, edition={2.0}, booktitle={B}}"""


def saved_again(changes):
    header, row = csv.reader(io.StringIO(exported(OURS, "csv").output.decode("utf-8-sig")))
    return sheet(
        [header, [changes.get(name, cell) for name, cell in zip(header, row, strict=True)]], ";"
    )


@pytest.mark.parametrize(
    "dates",
    [
        ("09-Mar", "Mar-87", "02-Jan"),
        ("2026-03-09", "1987-03-01", "2026-01-02"),
        ("3/9/2026", "01/03/1987", "01-feb"),
    ],
)
def test_our_own_sheet_loses_nothing_to_a_spreadsheet(dates):
    numbers = {
        "Reference": "1",
        "Id": "1.23457E+14",
        "Volume": "1",
        "ISBN": "9,78031E+12",
        "Edition": "2",
    }
    again = saved_again(numbers | dict(zip(("Pages", "Date", "Issue"), dates, strict=True)))
    assert items(again) == items(OURS)
    assert list(punched(again).documents) == ["00001"]


def test_a_correction_in_our_own_sheet_wins():
    [item] = items(saved_again({"Pages": "3-10", "Date": "1987-03-02", "Volume": "2"}))
    assert (item["page"], item["volume"]) == ("3-10", "2")
    assert item["issued"] == {"date-parts": [[1987, 3, 2]]}


@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("lens.csv", 8, "Radanliev, Petar"),
        ("openalex.csv", 9, "Vicente, Alba"),
        ("ieee.csv", 41, "Vandal, N. A."),
        ("asreview.xlsx", 100, "Blomberg, Björn A."),
    ],
)
def test_a_real_sheet_gives_its_documents(shared, name, count, first):
    read = items((shared / "data" / "more" / name).read_bytes())
    assert (len(read), "{family}, {given}".format(**read[0]["author"][0])) == (count, first)
    assert all("issued" in item for item in read)


@settings(max_examples=60)
@given(mutations(one_row(EXPORTS["PubMed"] | EXPORTS["Lens"]).encode()))
def test_a_damaged_sheet_is_read_or_refused(content):
    assert_read_or_refused_by_name(exported(content, "csv", "--from", "csv"))
