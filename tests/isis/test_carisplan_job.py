import kwic360
from tests.commands import command


def test_the_sample_job_mends_the_cards_that_entry_warns_of():
    assert command("samples", ".").status == 0
    entered, corrected = kwic360.submit("jcl/carisplan.jcl").steps
    assert [warning.split(": ")[1] for warning in entered.warnings] == [
        "record 00104, field 13 (author)",
        "record 00104, field 33 (date)",
    ]
    fates = [corrected.totals[f"RECORDS {fate}"] for fate in ("ADDED", "CHANGED", "WITHDRAWN")]
    assert (corrected.code, fates) == (0, [1, 4, 1])
    assert (
        command("check", "carisplan.txt").messages == "5 records checked: 0 errors, 0 warnings.\n"
    )
    sheets = command("export", "carisplan.txt", "--format", "worksheet").lines
    assert sheets.count("58 = Reading room, shelf 12") == 3
