"""The table of what is ignored has all that the code ignores, and none of it changes a result."""

import re
from importlib import import_module
from importlib.util import find_spec

import attrs
import pytest

from kwic360.runner import keywords
from kwic360.runner.programs import PROGRAMS
from kwic360.utils import iebgener, iebptpch, iehprogm
from kwic360.utils.sort import plan
from tests import submitting

PAGE = (submitting.ROOT / "docs" / "differences.md").read_text(encoding="utf-8")
SECTION = PAGE.partition("## What is ignored")[2].partition("\n## ")[0]
ROWS = re.findall(r"(?m)^\| (.+?) \| (.+?) \| (.+?) \|$", SECTION)[1:]
TABLE = {(where, word) for where, words, _ in ROWS for word in re.findall("`(.+?)`", words)}


def ignored_by_the_code():
    found = {
        "JOB": keywords.JOB_IGNORED,
        "EXEC": keywords.EXEC_IGNORED,
        "DD": keywords.DD_IGNORED,
        "DCB": keywords.DCB_IGNORED,
        "DD name": keywords.DDNAMES_IGNORED,
        "SORT": plan.LANGUAGE.ignored,
        "IEBGENER": iebgener.LANGUAGE.ignored,
        "IEBPTPCH": iebptpch.LANGUAGE.ignored,
        "IEHPROGM": iehprogm.LANGUAGE.ignored,
    }
    # A program's first name stands for its others.
    for module, name in {f"kwic360.{p.module}": n for n, p in reversed(PROGRAMS.items())}.items():
        if declared := find_spec(module) and getattr(import_module(module), "Parameters", None):
            found[f"{name} PARM"] = [
                field.name.upper()
                for field in attrs.fields(declared)
                if field.metadata.get("ignored") or field.metadata.get("only_with")
            ]
    return {(where, word) for where, words in found.items() for word in words}


def test_the_table_has_all_that_the_code_ignores_and_nothing_else():
    assert ignored_by_the_code() == TABLE


def test_every_statement_of_iehprogm_that_does_nothing_is_in_the_table_or_warns():
    idle = iehprogm.LANGUAGE.operations.keys() - iehprogm._OPERATIONS.keys()
    assert idle - {word for where, word in TABLE if where == "IEHPROGM"} == {"UNCATLG"}


# Each kind of word has a place, where it is put in the form that follows its name.
DECK = """\
//J JOB{JOB: %s=1}
// EXEC PGM=SORT{EXEC:,%s=1}{SORT PARM:,PARM='%s'}
//SYSOUT DD DUMMY
{DD name://%s DD DSN=NOT.THERE,DISP=SHR}
//SORTIN DD *
B
A
//SORTOUT DD DSN=A,DISP=(,CATLG){DD:,%s=PS}{DCB:,DCB=%s=PS}
 SORT FIELDS=(1,1,CH,A){SORT:,%s}
// EXEC PGM=IEBGENER{IEBGENER PARM:,PARM='%s'}
//SYSPRINT DD DUMMY
//SYSUT1 DD DSN=A,DISP=SHR
//SYSUT2 DD DSN=B,DISP=(,CATLG)
 GENERATE MAXFLDS=0{IEBGENER:%s}
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT1 DD DSN=B,DISP=SHR
//SYSUT2 DD SYSOUT=A
 PUNCH MAXFLDS=0{IEBPTPCH:%s}
// EXEC PGM=IEHPROGM{IEHPROGM PARM:,PARM='%s'}
//SYSPRINT DD DUMMY
 BLDX INDEX=X{IEHPROGM:%s}
"""
PLACE = re.compile(r"\{(.+?):(.+?)\}")
SPELT = {
    "SORTWKnn": "SORTWK01",
    "LABELS": "\n LABELS DATA=YES",
    "MAXLBLS": ",MAXLBLS=1",
    "CVOL": ",CVOL=2311=A",
    "CATLG": "\n CATLG DSNAME=A,VOL=2311=A",
    "CONNECT": "\n CONNECT INDEX=A,VOL=2311=A",
    "RELEASE": "\n RELEASE INDEX=A",
}


@pytest.mark.parametrize(("where", "word"), sorted(t for t in TABLE if f"{{{t[0]}:" in DECK))
def test_an_ignored_word_changes_nothing_and_draws_no_warning(where, word):
    deck = PLACE.sub(lambda at: at[2] % SPELT.get(word, word) if at[1] == where else "", DECK)
    result = submitting.submit(deck)
    assert result.errors == ()
    assert [part.warnings for part in (*result.jobs, *result.steps)] == [()] * 5
    assert result.steps[2].listing("SYSUT2") == "A\nB\n"
    assert submitting.cataloged() == ["A", "B"]
