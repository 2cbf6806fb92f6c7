"""At whatever point MODIFY fails or dies, the master is wholly old or wholly new."""

import os
import shutil
from itertools import count
from pathlib import Path

from kwic360.cli import main
from tests import submitting
from tests.collection.support import litter
from tests.collection.test_crashes import EACH_WAY, interrupted
from tests.isis.masters import card

CREATE = f"""//C JOB
//GROUP EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=CARDS,ENTRIES=2
//ENTER EXEC PGM=ENTRY
//OUTFILE DD DSN=CARDS(+1),DISP=(NEW,CATLG)
//SYSPRINT DD DUMMY
//NEWIN DD *
{card("1", "Salt")}{card("2", "Sugar")}"""
# So little memory sends the transactions through work files, whose writes can fail too.
UPDATE = ["submit", "update.jcl", "--spool", "out", "--memory", "1K"]
JOB = f"""//U JOB
//CHANGE EXEC PGM=MODIFY
//OLDFILE DD DSN=CARDS(0),DISP=SHR
//OUTFILE DD DSN=CARDS(+1),DISP=(NEW,CATLG)
//CHGFILE DD DSN=CHANGES,DISP=(NEW,CATLG)
//SYSPRINT DD SYSOUT=A
//NEWIN DD *
DELETE 1
MODIFY 2
REP 19 = Rice
{card("3", "Tea")}"""


def titles():
    return {
        name: [line[:60].strip() for line in submitting.lines(name) if line.endswith("0019")]
        for name in submitting.cataloged()
    }


@EACH_WAY
def test_the_master_and_its_changes_are_kept_together_or_not_at_all(how, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    old = {"CARDS.G0001V00": ["Salt", "Sugar"]}
    new = old | {"CARDS.G0002V00": ["Rice", "Tea"], "CHANGES": ["Rice", "Tea"]}
    assert submitting.submit(CREATE).exit_status == 0
    shutil.copytree(submitting.HOME, "saved")
    Path("update.jcl").write_text(JOB)
    stayed = 0
    for n in count(1):
        shutil.rmtree(submitting.HOME)
        shutil.copytree("saved", submitting.HOME)
        was_interrupted = interrupted(n, how, UPDATE)
        if titles() == old:
            stayed += 1
            assert main(UPDATE) == 0
        assert (titles(), litter()) == (new, [])
        if not was_interrupted:
            break
    assert stayed > 8
