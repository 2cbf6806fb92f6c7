import pytest

from kwic360.errors import Kwic360Error
from kwic360.pft.database import Database
from kwic360.pft.fst import Table
from kwic360.pft.lexer import Source
from tests.pft.support import BOOK, RECORDS


@pytest.mark.parametrize(
    ("row", "keys"),
    [
        ("0 (v2/)", "ASH 1.1, BIRCH 1.2, CEDAR 1.3"),
        ("0 (v2|%|)", "ASH 1.1, BIRCH 2.1, CEDAR 3.1"),
        ("1 'x^a^b y '", "X 1.1, Y 1.3"),
        ("2 'a<b>c<río'/'<d>'", "B 1.1, RIO 1.2, D 1.3"),
        ("3 '/a/ b /c'", "A 1.1, C 1.2"),
        ("4 'The 2nd año हिन्दी'", "ND 1.2, ANO 1.3, हिन्दी 1.4"),
        ("0 'the'", "THE 1.1"),
        ("5 '/p=/',v3^a", "P=LIMA 1.1"),
        ("8 '#T#the end%it'", "TEND 1.2, TIT 2.1"),
        ("8 '#no prefix'", "NO 1.1, PREFIX 1.2"),
        (f"6 '/p/<{'x' * 70}>'", f"P{'X' * 59} 1.1"),
    ],
)
def test_each_technique_makes_its_keys(row, keys):
    made = list(Table(f"09 {row}\r\n\n", ["thé"]).keys(BOOK, 7))
    assert ", ".join(f"{key.key} {key.occurrence}.{key.position}" for key in made) == keys
    assert {(key.mfn, key.tag) for key in made} == {(7, "9")}


@pytest.mark.parametrize(
    ("row", "column"), [("v1 0 v1", 1), ("1 9 v1", 3), ("1", 2), ("1 0 v1)", 7)]
)
def test_a_wrong_row_is_located(row, column):
    with pytest.raises(Kwic360Error) as caught:
        Table(Source("t.fst", f"1 0 v1\n{row}"))
    assert (caught.value.place.line.number, caught.value.place.column) == (2, column)


def test_a_table_cannot_look_up_its_own_keys():
    database = Database("", lambda: enumerate(RECORDS, 1), lambda: Table("1 0 f(l(v1))"))
    with pytest.raises(Kwic360Error, match="cannot use l or npost"):
        database.postings("RAIN")
