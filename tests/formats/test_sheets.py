import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import AUTHORS, DESCRIPTORS, IMPRINT, punched

ROWS = [
    ["Título", "Autor(es)", "AÑO", "Palabras clave"],
    ['El "niño", un año; más', "Núñez, Ana; Peña, José", "1987", "economía; población"],
    ["Educación\nbásica", "CEPAL", "1990", "Arte, Moderno"],
]
DOCUMENTS = [
    {
        "1": ["Núñez, Ana", "Peña, José"],
        "2": ['El "niño", un año; más'],
        "3": ["1987"],
        "4": ["economía", "población"],
    },
    {"1": ["CEPAL"], "2": ["Educación básica"], "3": ["1990"], "4": ["Arte, Moderno"]},
]


def sheet(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac-roman"]
)
def test_any_separator_and_encoding_give_the_same_cards(separator, encoding):
    deck = punched(sheet(ROWS, separator).encode(encoding))
    assert list(deck.documents.values()) == DOCUMENTS


@pytest.mark.parametrize(
    "rows",
    [
        [["Title", "", "", ""], ["Printed in May"], [], *ROWS],
        [["sep=,"], *ROWS],
        [ROWS[0], ["", "", "", ""], ROWS[1], [], [" "], ROWS[2], ["", ""]],
        [["", *row, ""] for row in ROWS],
        [*ROWS[:2], ROWS[0], ROWS[2]],
    ],
    ids=["heading", "sep", "empty rows", "empty columns", "header again"],
)
def test_what_spreadsheets_add_is_passed_over(rows):
    deck = punched(sheet(rows))
    assert list(deck.documents.values()) == DOCUMENTS
    assert "2 records read: 2 punched, 0 left out; 0 warnings" in deck.messages


@given(
    st.lists(st.text('ab ,;"\t\n', max_size=8).map(lambda text: f"{text}x"), min_size=1),
    st.sampled_from(",;\t"),
)
def test_cells_come_back_as_the_csv_module_wrote_them(titles, separator):
    rows = [["id", "title", "year"], *([f"{n:03}", t, "1990"] for n, t in enumerate(titles))]
    assert punched(sheet(rows, separator)).titles == [" ".join(t.split()) for t in titles]


def test_quotes_are_text_in_a_tab_separated_file_that_does_not_quote():
    titles = ['"Zinc" again', '"Open', "Plain", 'A 12"', '"Last']
    deck = punched("title\tyear\n" + "".join(f"{title}\t1990\n" for title in titles))
    assert deck.titles == titles
    assert "0 warnings" in deck.messages


def test_an_unclosed_quote_does_not_swallow_the_next_rows():
    deck = punched('title,year\n"Open,1990\nPlain,1991\n"Two, words",1992\n')
    assert (deck.status, deck.titles) == (0, ['"Open', "Plain", "Two, words"])
    assert "source:2: warning: a quote is not closed" in deck.messages


def test_a_row_with_too_many_cells_is_left_out_by_its_line():
    deck = punched('title,year\n"Two\nlines",1990\nSalt, tin,1991\nShort\n')
    assert (deck.status, deck.titles) == (8, ["Two lines", "Short"])
    assert "source:4: the row has 3 cells where the sheet has 2" in deck.messages


def test_a_cell_past_the_limit_is_refused():
    deck = punched(f"title,year\n{'x' * 1_000_001},1990\nTin,1991\n")
    assert (deck.status, deck.titles) == (8, ["Tin"])
    deck = punched('title,year\n"' + "a line\n" * 150_000 + '",1990\n')
    assert deck.status == 12
    assert "source:2: a quoted cell starts in this row and runs past the limit" in deck.messages


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("Li B., Paz A.M.", ["Li, B.", "Paz, A.M."]),
        ("Li, Bo and Paz, Ana", ["Li, Bo", "Paz, Ana"]),
        ("Li, Bo||Paz, Ana", ["Li, Bo", "Paz, Ana"]),
        ("P&eacute;rez, A.; Li, B.", ["Pérez, A.", "Li, B."]),
        ("Board of Mines, Ports, and Rivers", ["Board of Mines, Ports, and Rivers"]),
    ],
)
def test_names_are_divided_only_where_that_is_plain(cell, names):
    assert punched(sheet([["Title", "Author"], ["T", cell]])).only[AUTHORS] == names


def test_scopus_names_get_their_comma_and_both_keyword_columns_count():
    header = ["Authors", "Title", "Source title", "Author Keywords", "Index Keywords", "Source"]
    row = ["Li B.; van Dam J.-P.", "T", "Andes", "salt; tin", "Tin; zinc", "Scopus"]
    only = punched(sheet([[*header, "EID"], [*row, "e1"]])).only
    assert only[AUTHORS] == ["Li, B.", "van Dam, J.-P."]
    assert (only[IMPRINT], only[DESCRIPTORS]) == (["Andes"], ["salt", "tin", "zinc"])


def test_commas_divide_descriptors_in_a_sheet_with_no_other_sign():
    assert punched('title,tags\nT,"salt, tin"').only[DESCRIPTORS] == ["salt", "tin"]


@pytest.mark.parametrize("date", ["1987", "1987.0", "1,987", "31/12/1987", "19870000", "c1987"])
def test_the_year_is_found_in_any_date(date):
    assert punched(sheet([["Title", "Date"], ["T", date]])).only[IMPRINT] == ["1987"]


def test_unknown_columns_are_named_and_can_be_mapped():
    text = "Werk;Wer;Wann\nSalz;Li, Bo;1990\nZinn;Paz;1991\n"
    refused = punched(text)
    assert refused.status == 12
    assert "no column of titles among 'Werk', 'Wer', 'Wann'" in refused.messages
    deck = punched(text, "--column", "title=werk", "--column", "authors=2")
    assert deck.documents["00001"] == {"1": ["Li, Bo"], "2": ["Salz"]}
    assert "columns not used (see --column): 'Wann'" in deck.messages


def test_a_sheet_with_no_header_is_mapped_by_numbers():
    deck = punched("7,Salt\n8,Notes\n", "--column", "title=2", "--column", "id=1")
    assert deck.documents == {"7": {"2": ["Salt"]}, "8": {"2": ["Notes"]}}


def test_a_mapped_column_that_is_missing_is_reported():
    deck = punched("title,who\nT,Li\n", "--column", "authors=whom")
    assert "there is no column 'whom' for authors" in deck.messages


def test_one_stray_quote_does_not_cost_a_sheet_that_is_longer_than_the_limit():
    row = "Salt," + "x" * 999 + "\n"
    deck = punched('title,remark\n"Open,x\n' + row * 1100)
    assert (deck.status, deck.titles) == (0, ['"Open', *["Salt"] * 1100])
    assert "source:2: warning: a quote is not closed" in deck.messages


def test_a_short_row_is_a_warning_until_short_rows_are_the_custom():
    cut = punched("title,author,year\nSalt,Li,1990\nTin mi")
    assert (cut.status, cut.titles) == (0, ["Salt", "Tin mi"])
    assert "source:3: warning: the row has 1 cell where the sheet has 3" in cut.messages
    assert (
        "; 1 warning."
        in punched("title,author,year\nSalt,Li\nTin\nZinc,Paz\nLead\nGold,,1990").messages
    )


def test_an_article_number_stands_in_for_missing_pages():
    deck = punched("Title,Art. No.,Page start,Page end\nA,e12,,\nB,e13,3,9\n")
    assert deck.texts(IMPRINT) == ["p. e12", "pp. 3-9"]
