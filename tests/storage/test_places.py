"""Names that Windows keeps for devices. No test opens one."""

import os
from pathlib import Path

import pytest

from kwic360 import Kwic360Error
from kwic360.jobs.output_files import check_output
from kwic360.storage import places
from tests import submitting

DEVICES = ["CON", "nul", "Aux.lock", "PRN.JOB00001", "COM1.A.B", "LPT9", "COM¹", "CONIN$", "NUL .x"]
OTHERS = ["CONTROL", "CON1.lock", "COM", "COM10", "A.CON", "01.AUX.NUL.txt", "NUL-X", "-home.lock"]


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(places, "ON_WINDOWS", True)


def test_only_a_name_that_starts_with_a_whole_device_is_changed(windows):
    assert list(map(places.file_name, DEVICES)) == [f"_{name}" for name in DEVICES]
    assert list(map(places.file_name, OTHERS)) == OTHERS
    assert not any(places.is_device(places.file_name(name)) for name in DEVICES)


def test_other_hosts_keep_the_names(monkeypatch):
    monkeypatch.setattr(places, "ON_WINDOWS", False)
    assert list(map(places.file_name, DEVICES)) == DEVICES


def test_a_job_and_its_data_sets_may_be_named_like_devices(windows):
    result = submitting.submit(
        "//CON JOB\n//AUX EXEC SORT\n//SORTIN DD *\nA\n//SORTOUT DD DSN=NUL.X(PRN),DISP=(,CATLG)\n"
        "//COM1 DD DSN=COM1,DISP=(,CATLG)\n SORT FIELDS=COPY"
    )
    assert (result.errors, submitting.lines("NUL.X(PRN)")) == ((), ["A"])
    made = {path.name for path in Path().rglob("*")}
    assert {"_CON.JOB00001", "_NUL.X.lock", "_COM1.lock"} <= made
    assert not any(map(places.is_device, made))


@pytest.mark.parametrize("name", ["aux.pdf", f"con{os.sep}kwic.txt"])
def test_an_output_that_windows_would_not_keep_is_refused(windows, name):
    with pytest.raises(Kwic360Error, match="for a device"):
        check_output(Path(name), [])
    result = submitting.submit(f"//J JOB\n// EXEC SORT\n//SORTOUT DD PATH='{name}'\n")
    assert "for a device" in result.errors[0]
