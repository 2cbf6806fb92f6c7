"""What the utilities say, beyond the reach of a tiny deck."""

import re

import pytest

from tests import submitting
from tests.utils.running import run

DOCS = (submitting.ROOT / "docs" / "utilities.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```jcl\n(.*?)```\n\n```text\n(.*?)```", DOCS, re.DOTALL)


@pytest.mark.parametrize("number", range(DOCS.count("```jcl")))
def test_an_example_in_the_docs_prints_what_they_show(number):
    deck, shown = EXAMPLES[number]
    result = submitting.submit(deck)
    assert result.exit_status == 0, result.errors
    last = result.steps[-1]
    ddname = next(name for name in ("SORTOUT", "SYSUT2", "SYSPRINT") if name in last.listings)
    assert shown in last.listing(ddname)


def test_a_page_has_60_lines_unless_maxline_is_given():
    pages = run("IEBPTPCH", " PRINT", [b"\xc1"] * 120, 1, "FILEDATA=TEXT").pages()
    assert [len(page) for page in pages] == [60, 60, 3]


def test_each_card_is_listed_before_its_error():
    cards = "* WHY\n SORT FIELDS=(1,1,\n  CH,X)\n END"
    listing = run("SORT", cards, [], 1).step.listing("SYSOUT")
    assert " SORT FIELDS=(1,1,\n  CH,X)\ncards:3: the order cannot be X." in listing
    assert listing.endswith("^\n END\n")


def test_check_finds_a_member_that_a_cataloged_library_lacks():
    submitting.submit(
        "//J JOB\n// EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n"
        "//SYSUT2 DD DSN=LIB(ONE),DISP=(,CATLG)\n//SYSUT1 DD *\nA\n"
    )
    result = submitting.submit(
        "//J JOB\n// EXEC PGM=IEBPTPCH\n//SYSPRINT DD DUMMY\n//SYSUT1 DD DSN=LIB,DISP=SHR\n"
        "//SYSUT2 DD SYSOUT=A\n PRINT TYPORG=PO\n MEMBER NAME=TWO\n",
        check=True,
    )
    assert result.exit_status == 8
    assert result.errors[0].startswith("job.jcl:7: SYSUT1 has no member TWO.")
