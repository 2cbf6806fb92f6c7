"""What is said of a name that is no source, or no file."""

import os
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
    "LIBRARY(+1)": "LIBRARY(+1) is a generation for a job to make. The newest is 'LIBRARY(0)'.",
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


FILES_READ_TWICE = [
    "print {}",
    "ds import {} CARDS",
    "index library.txt --stop {}",
    "journal library.txt --template {}",
    "list library.txt --base {}",
]
FILES_READ_ONCE = [
    "thesaurus {}",
    "check library.txt --thesaurus {}",
    "index library.txt --thesaurus {}",
    "journal library.txt --thesaurus {}",
    "journal library.txt --sections {}",
    "search library.txt AGUA --thesaurus {}",
    "search library.txt AGUA --anyfile {}",
]


def refusal(words, name):
    Path("library.txt").write_text("Agua y trigo\n")
    outcome = command(*words.format(name).split())
    assert outcome.status == 12
    return outcome.messages


@pytest.mark.parametrize("words", FILES_READ_TWICE + FILES_READ_ONCE)
def test_a_folder_is_told_from_a_file_that_is_missing(words):
    Path("my-folder").mkdir()
    assert "my-folder is a folder. " in refusal(words, "my-folder")
    assert "there is no file my-file. " in refusal(words, "my-file")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
@pytest.mark.parametrize("words", FILES_READ_TWICE)
def test_a_pipe_is_refused_rather_than_waited_for(words):
    os.mkfifo("my-pipe")
    assert "my-pipe is a pipe or a device. Save it as a file" in refusal(words, "my-pipe")
