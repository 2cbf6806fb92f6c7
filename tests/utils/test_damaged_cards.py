"""Whatever SYSIN holds, a utility does its work or names the card that is wrong."""

import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import submitting
from tests.utils.running import SORT_DDS, UTILITY_DDS

SOUND = {
    "SORT": [
        " SORT FIELDS=(1,2,ZD,A,3.1,0.5,BI,D,\n  1,4,FL,A),SIZE=E9,SKIPREC=1\n"
        " SUM FIELDS=NONE\n END",
        " MERGE FIELDS=(1,2,A),FORMAT=AQ,STOPAFT=2\n ALTSEQ CODE=(F1F0)\n"
        " RECORD TYPE=F,LENGTH=(80,,9)",
        " OPTION COPY\n OMIT COND=((1,2,ZD,GT,+1,OR,3,2,CH,EQ,C'A'),AND,\n  1,2,FI,NE,3,4,FL)",
        "L SORT FIELDS=COPY,FILSZ=3\n INCLUDE COND=(1,2,LT,X'FFFF',|,1,1,EQ,2,2),FORMAT=BI",
    ],
    "IEBGENER": [
        " GENERATE MAXFLDS=3\n"
        " RECORD FIELD=(2,1,ZP,5),\n  FIELD=(2,'AB',,9),IDENT=(2,'01',1)\n RECORD",
        " MEMBER NAME=A\n RECORD IDENT=(1,'2',2),FIELD=(1,3,PZ)\n MEMBER NAME=B\n LABELS DATA=NO",
    ],
    "IEBPTPCH": [
        " PRINT CNTRL=2,MAXLINE=4,INITPG=9\n TITLE ITEM=('T',5)\n"
        " RECORD FIELD=(1,3,PZ,7),FIELD=(9,1,XE)",
        " PUNCH CDSEQ=1,CDINCR=5,SKIP=2,TOTCONV=PZ\n RECORD IDENT=(1,'2',2)\n RECORD FIELD=(80)",
        " PRINT TYPORG=PO,STRTAFT=1,STOPAFT=1,TOTCONV=XE\n MEMBER NAME=ONE",
        " PRINT PREFORM=A",
    ],
    "IEHPROGM": [
        " BLDG INDEX=G,ENTRIES=2,EMPTY,DELETE\n RENAME DSNAME=LIB,NEWNAME=G.G0001V00",
        " RENAME DSNAME=LIB,MEMBER=ONE,NEWNAME=B\n SCRATCH DSNAME=LIB,VOL=2311=(A,B),\n  PURGE",
        " BLDG INDEX=G,ENTRIES=1\n DLTX INDEX=G\n CATLG DSNAME=LIB,VOL=2311=A\n BLDX INDEX=A",
    ],
}
CODES = {"SORT": {16}, "IEBGENER": {12}, "IEBPTPCH": {8, 12}, "IEHPROGM": {8, 12}}
ODD = [*"(),='.*& \n", "", "0", "81", "32760", "9" * 20, "-1", "É", "²", "ß", "\t", "X".rjust(50)]

per_program = settings(max_examples=settings().max_examples // 2)


def tokens(text):
    return re.findall(r"\w+|.", text, re.DOTALL)


def job(program, cards):
    """The data is a library's member, whose third byte is a packed number."""
    source, target, messages = SORT_DDS if program == "SORT" else UTILITY_DDS
    source += "01" * ("MERGE" in cards.upper() and program == "SORT")
    member = "" if "TYPORG" in cards else "(ONE)"
    Path("cards").write_text(cards, encoding="utf-8")
    for folder in ("datasets", "spool"):
        shutil.rmtree(folder, ignore_errors=True)
    return submitting.submit(
        f"""//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD *
01*ALPHA
02%BETA
03<GAMMA
//SYSUT2 DD DSN=LIB(ONE),DISP=(,CATLG)
// EXEC PGM={program}
//{messages} DD SYSOUT=A
//{source} DD DSN=LIB{member},DISP=SHR
//{target} DD DSN=&&OUT
//SYSIN DD PATH='cards'
"""
    )


def words(program):
    return st.sampled_from(sorted({*tokens(" ".join(SOUND[program])), *ODD}))


@st.composite
def mutated(draw, program):
    parts = tokens(draw(st.sampled_from(SOUND[program])))
    numbers = st.sampled_from(["0", "1", "2", "8", "16", "79", "80", "120", "256", "32760"])
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(parts) - 1))
        # A number for a number keeps the syntax sound, and so reaches the work itself.
        if draw(st.booleans()) and (found := [n for n, p in enumerate(parts) if p.isdigit()]):
            parts[draw(st.sampled_from(found))] = draw(numbers)
        else:
            parts[at : at + draw(st.integers(0, 2))] = [draw(words(program))]
    return "".join(parts)


def assert_result_or_located_error(program, cards):
    step = job(program, cards).steps[1]
    assert step.code in (CODES[program] if step.errors else {0, 4})
    if step.errors:
        assert re.match(r"[\w.()]+:\d+: ", step.errors[0])


@pytest.mark.parametrize(
    ("program", "cards"), [(program, cards) for program in SOUND for cards in SOUND[program]]
)
def test_the_cards_are_sound_before_they_are_damaged(program, cards):
    result = job(program, cards)
    assert (result.errors, result.steps[1].code) == ((), 0)


@pytest.mark.parametrize("program", SOUND)
@per_program
@given(data=st.data())
def test_mutated_cards_give_a_result_or_a_located_error(program, data):
    assert_result_or_located_error(program, data.draw(mutated(program)))


@pytest.mark.parametrize("program", SOUND)
@per_program
@given(data=st.data())
def test_arbitrary_cards_give_a_result_or_a_located_error(program, data):
    soup = st.lists(words(program), max_size=40).map("".join)
    assert_result_or_located_error(program, data.draw(soup | st.text()))


def test_data_given_as_sysin_is_refused_at_once():
    (error,) = job("SORT", "A TITLE\n" * 50_001).errors
    assert "over 50,000 cards. Is it data" in error
