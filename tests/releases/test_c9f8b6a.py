"""What was written for the release c9f8b6a, or stored by it, works with today's code.

The folder ``c9f8b6a`` is never made again. It has that release's sample jobs and decks, its exports
of one deck, the cards that it punched from them, and the SHA-256 of what it listed for each job.
"""

import hashlib
import json
import shutil
from pathlib import Path

import pytest

import kwic360
from tests import submitting
from tests.commands import command

RELEASE = Path(__file__).with_name("c9f8b6a")
# In the order of a collection's life.
JOBS = "papers clades frequencies create update accessions standing cumulative go-back reindex"


def listings():
    digests = {}
    for name in JOBS.split():
        result = kwic360.submit(f"jcl/{name}.jcl", date=submitting.DATE)
        assert result.exit_status == 0, result.errors
        for step in result.steps:
            if step.program.startswith("KWIC") and "SYSPRINT" in step.listings:
                entries = "\n".join(submitting.entries(step.listing()))
                digests[f"{name} {step.name}"] = hashlib.sha256(entries.encode()).hexdigest()
    return digests


def test_its_sample_jobs_list_what_they_listed():
    shutil.copytree(RELEASE, ".", dirs_exist_ok=True)
    listed = json.loads((RELEASE / "listings.json").read_text())
    assert listings().items() >= listed.items()
    assert kwic360.submit("jcl/punch-master.jcl").exit_status == 0
    assert Path("master.txt").read_text() == Path("decks/papers.txt").read_text()


@pytest.mark.parametrize("ending", ["ris", "csv", "mrc", "iso"])
def test_its_exports_read_back_as_they_did(ending):
    deck = command("punch", RELEASE / "exports" / f"deck.{ending}")
    assert deck.output == (RELEASE / "exports" / "punched.txt").read_bytes()


def test_its_home_is_a_source_and_can_be_updated():
    shutil.copytree(submitting.ROOT / "tests" / "storage" / "home-version-1", submitting.HOME)
    assert command("punch", "LIB.BIB(0)").titles == ["Water and land", "El año", "The sea"]
    Path("month.txt").write_text(submitting.card("Rivers", "9"))
    assert submitting.submit("//J JOB\n// EXEC KWICUPD,NAME=LIB,DECK='month.txt'").exit_status == 0
    assert command("punch", "LIB.BIB(0)").titles[-1] == "Rivers"
