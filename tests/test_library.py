import datetime

import pytest

import kwic360
from tests import submitting

DECK = "//J JOB\n// EXEC PGM=KWICB\n//NEWFILE DD DUMMY\n//SYSPRINT DD SYSOUT=A"


@pytest.mark.parametrize("wrong", [{"date": "1972-03-31"}, {"memory": "1M"}, {"allow": "absent"}])
def test_a_wrong_argument_is_named(wrong):
    with pytest.raises(kwic360.Kwic360Error, match=next(iter(wrong.values()))):
        submitting.submit(DECK, **wrong)


def test_a_step_gives_its_listings_by_ddname():
    (step,) = submitting.submit(DECK, date=datetime.datetime(1972, 3, 31, 9)).steps
    assert step.listing().split("\n")[0].endswith(" 1972-03-31 PAGE 1")
    with pytest.raises(KeyError, match="SYSPRINT"):
        step.listing("SYSOUT")
