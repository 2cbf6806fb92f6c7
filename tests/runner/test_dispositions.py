"""DISP: every status and disposition, on every kind of data set, however the step ends."""

import pytest

from tests import submitting

ERROR = "a JCL error"
GONE, PASSED = None, "passed"
OLD, NEW, BOTH = ("OLD",), ("NEW",), ("OLD", "NEW")

# What the data set D is before the step, and the steps that make it so.
_MAKE = """\
// EXEC SORT
//SORTOUT DD DSN=D,DISP=(NEW,{})
//SORTIN DD *
OLD
/*
  SORT FIELDS=COPY
"""
BEFORE = {
    "absent": "",
    "existing": _MAKE.format("CATLG") + "//LATER JOB\n",
    "cataloged": _MAKE.format("CATLG"),
    "passed": _MAKE.format("PASS"),
}

# The step that ends with code 12 has already written a record: its second is not a zoned number.
ENDINGS = {
    "normal": "//SYSUT1 DD *\nNEW\n//SYSIN DD DUMMY\n",
    "code 12": ("//SYSUT1 DD *\n123\n// DD *\n...\n//SYSIN DD *\n  RECORD FIELD=(3,1,ZP,1)\n"),
    "abend": "//SYSUT1 DD DSN=&&LIB(NONE),DISP=MOD\n//SYSIN DD DUMMY\n",
}

# After a normal end: the records that are cataloged when the job is over, for each disposition.
# PASSED is there for the next step only.
DISPOSITIONS = ("", "KEEP", "CATLG", "PASS", "DELETE")
NORMAL = {
    ("absent", "NEW"): (GONE, NEW, NEW, PASSED, GONE),
    ("absent", "MOD"): (GONE, NEW, NEW, PASSED, GONE),
    ("absent", "OLD"): ERROR,
    ("absent", "SHR"): ERROR,
    ("existing", "NEW"): ERROR,
    ("existing", "MOD"): (BOTH, BOTH, BOTH, BOTH, GONE),
    ("existing", "OLD"): (NEW, NEW, NEW, NEW, GONE),
    ("existing", "SHR"): (NEW, NEW, NEW, NEW, GONE),
    ("passed", "NEW"): ERROR,
    ("passed", "MOD"): (GONE, BOTH, BOTH, PASSED, GONE),
    ("passed", "OLD"): (GONE, NEW, NEW, PASSED, GONE),
    ("passed", "SHR"): (GONE, NEW, NEW, PASSED, GONE),
}
# A step that fails changes nothing, whatever its disposition.
UNCHANGED = {"absent": GONE, "existing": OLD, "cataloged": OLD, "passed": PASSED}
# After an abend, for a third value of KEEP and of DELETE.
ABEND = {
    "absent": (GONE, GONE),
    "existing": (OLD, OLD),
    "cataloged": (OLD, GONE),
    "passed": (OLD, GONE),
}


def cases():
    for (before, status), row in NORMAL.items():
        if row == ERROR:
            yield before, f"({status},CATLG,DELETE)", "normal", ERROR
            continue
        for disposition, after in zip(DISPOSITIONS, row, strict=True):
            # The third value is the opposite, to show that only an abend heeds it.
            third = "DELETE" if after else "KEEP"
            yield before, f"({status},{disposition},{third})", "normal", after
            yield before, f"({status},{disposition},{third})", "code 12", UNCHANGED[before]
            yield before, f"({status},{disposition})", "abend", UNCHANGED[before]
    for before, row in ABEND.items():
        for status in ("NEW", "MOD") if before == "absent" else ("OLD", "SHR", "MOD"):
            for third, after in zip(("KEEP", "DELETE"), row, strict=True):
                yield before, f"({status},PASS,{third})", "abend", after


@pytest.mark.parametrize(("before", "disp", "ending", "after"), list(cases()), ids=str)
def test_a_data_set_fares_as_its_disp_and_the_end_of_its_step_say(before, disp, ending, after):
    result = submitting.submit(
        f"//J JOB\n{BEFORE[before]}"
        "//TRIED EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n"
        f"//SYSUT2 DD DSN=D,DISP={disp}\n{ENDINGS[ending]}"
        "//LOOK EXEC PGM=IEFBR14,COND=EVEN\n//D DD DSN=D,DISP=(OLD,PASS)\n"
    )
    *_, tried, look = result.steps

    if after == ERROR:
        assert (tried.state, look.state) == ("jcl error", "not run")
        after = UNCHANGED[before]
    else:
        assert (tried.abend or tried.code) == {"normal": 0, "code 12": 12, "abend": "S013"}[ending]
        assert look.state == ("jcl error" if after is GONE else "ended")
    kept = tuple(submitting.lines("D")) if submitting.cataloged() else GONE
    assert kept == (GONE if after == PASSED else after)
    assert len(list((submitting.HOME / "data").iterdir())) == (1 if kept else 0)
