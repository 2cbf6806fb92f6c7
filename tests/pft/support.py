from datetime import datetime

import pytest

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record
from kwic360.pft.database import Database
from kwic360.pft.format import Format
from kwic360.pft.fst import Table

BOOK = Record(
    "B1",
    [
        ("1", "Rain"),
        ("2", "ash"),
        ("2", "birch"),
        ("2", "cedar"),
        ("3", "^aLima^bIEP^c1974"),
        ("4", "^aPaz^bO."),
        ("4", "^aRulfo"),
        ("4", "^aVallejo^bC."),
        ("5", "<El> agua<St.=Saint><río>"),
        ("6", "Water in the high valleys of Peru"),
        ("7", "2"),
        ("A08", "Año"),
    ],
)
RECORDS = [BOOK, Record("B2", [("1", "Snow"), ("2", "elm"), ("2", "ash")])]


def database():
    return Database(
        "books",
        lambda: enumerate(RECORDS, 1),
        lambda: Table("1 0 v1\n2 0 (v2/)"),
        now=lambda: datetime(1989, 1, 8, 7, 5, 3),
    )


def shown(text, width=0, record=BOOK, **options):
    return Format(text, **options)(record, 1, width, database())


def message(text, width=0, **options):
    with pytest.raises(Kwic360Error) as caught:
        shown(text, width, **options)
    return str(caught.value)
