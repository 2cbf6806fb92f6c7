"""What is said of a name that is no source."""

from pathlib import Path

import pytest

from tests.commands import command

MESSAGES = {
    "absent.ris": "there is no file absent.ris. Check the name; or, if it is a collection or a "
    "data set, check --home.",
    "libary.txt": "there is no file libary.txt. Did you mean library.txt?",
    "LIBRAY": "there is no file LIBRAY. Did you mean LIBRARY?",
    "LIBRAY(0)": "there is no file LIBRAY(0). Did you mean LIBRARY(0)?",
    "LIBRAY --new": "there is no file LIBRAY. Did you mean LIBRARY?",
    "old/Zotero-export.bib": "there is no file old/Zotero-export.bib. Did you mean "
    f"{Path('old/Zotero export.bib')}?",
    "nowhere/library.txt": "there is no file nowhere/library.txt. Check the name",
    "old": f"old is a folder. Name its files, as in {Path('old/*')}.",
    "LIBRARY(-9)": "LIBRARY(-9) does not exist: the group holds 1 only.",
    "LIBRARY(0) --new": "take a part of a collection, and LIBRARY(0) is not one.",
    "library.txt --new": "take a part of a collection, and library.txt is not one.",
    "library.log": "library.log is only the log of a collection. Name that: LIBRARY.",
}


@pytest.mark.parametrize("words", MESSAGES)
def test_the_message_names_the_cause(words):
    Path("old").mkdir()
    Path("old/Zotero export.bib").touch()
    Path("library.txt").write_text("Agua y trigo\n")
    assert command("collection", "add", "LIBRARY", "library.txt").status == 0
    outcome = command("punch", *words.split())
    assert (outcome.status, outcome.output) == (12, b"")
    assert MESSAGES[words] in outcome.messages
