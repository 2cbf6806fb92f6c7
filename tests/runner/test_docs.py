"""The page on JCL is true: its examples run, and no keyword is left out."""

import json
import re
from pathlib import Path

import pytest

from kwic360.cli import main
from kwic360.runner import keywords
from kwic360.runner.programs import PROGRAMS
from tests import submitting

PAGE = (submitting.ROOT / "docs" / "jcl.md").read_text(encoding="utf-8")
DIFFERENCES = (submitting.ROOT / "docs" / "differences.md").read_text(encoding="utf-8")
JOB, MESSAGE, PROCEDURE, RESULT = re.findall(r"(?ms)^```\w*\n(.*?)^```", PAGE)


def test_the_first_job_gives_the_json_that_is_shown(capsys):
    Path("job.jcl").write_text(JOB)
    main(["submit", "job.jcl", "--json"])
    assert json.loads(capsys.readouterr().out.replace("\\\\", "/")) == json.loads(RESULT)


def test_the_procedure_sorts_what_the_first_job_made():
    assert submitting.submit(JOB + PROCEDURE).errors == ()
    assert submitting.lines("MY.NAMES.SORTED") == ["PREBISCH", "FURTADO"]


def test_a_lost_comma_gets_the_message_that_is_shown():
    deck = "//J JOB\n//*\n// EXEC PGM=IEFBR14\n//OUT DD DSN=MY.NAMES\n//  DISP=OLD\n"
    assert submitting.submit(deck).errors == (MESSAGE.rstrip("\n"),)


@pytest.mark.parametrize(
    "words",
    [keywords.ALL, keywords.JOB_REFUSED, keywords.EXEC_REFUSED, keywords.DD_REFUSED, PROGRAMS],
    ids=["accepted", "refused on JOB", "refused on EXEC", "refused on DD", "programs"],
)
def test_the_pages_name_every_keyword_and_program(words):
    assert set(words) - set(re.findall("[A-Z0-9]+", PAGE + DIFFERENCES)) == set()
