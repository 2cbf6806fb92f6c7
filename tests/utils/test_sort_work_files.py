"""A sort that does not fit in its memory."""

import errno
import re
from pathlib import Path
from random import Random

import pytest

from kwic360.storage import disk
from kwic360.system import sorting
from tests.utils.fields import FORMATS, Field, in_order, keys, lrecl_of, records_for
from tests.utils.running import sort

TINY = 1000
NUMBERS = [f"{n * 7919 % 1000:03}".encode("cp037") for n in range(1000)]


def passes(result):
    found = re.search(r"Passes over the work files: (\d+)\.", result.step.listing("SYSOUT"))
    return int(found[1]) if found else 0


@pytest.mark.parametrize("order", "AD")
@pytest.mark.parametrize("format", FORMATS)
def test_several_merge_passes_give_the_result_of_a_sort_in_memory(format, order):
    fields = [Field(format, 0, 4, order), Field("BI", 4, 1, "D", bits_after=7)]
    records, lrecl = records_for(fields, 400, Random(1972)), lrecl_of(fields)
    roomy = sort([f"SORT {keys(fields)}"], records, lrecl)
    cramped = sort([f"SORT {keys(fields)}"], records, lrecl, memory=TINY)
    assert passes(roomy) == 0
    assert passes(cramped) >= 3
    assert cramped.records(lrecl) == roomy.records(lrecl) == in_order(records, fields)


def test_sum_finds_duplicates_that_lie_in_different_work_files():
    result = sort(["SORT FIELDS=(1,1,ZD,A)", "SUM FIELDS=NONE"], NUMBERS, 3, memory=TINY)
    firsts = {record[0]: record for record in reversed(NUMBERS)}
    assert result.records(3) == sorted(firsts.values())


class WorkFiles:
    """Watches the work files that are opened, and what is left when the sort is over."""

    def __init__(self, monkeypatch):
        self.opened, self.most_open, self.left = [], 0, None
        real_open, real_close = Path.open, sorting.Sorter.close

        def open_(path, *arguments, **options):
            file = real_open(path, *arguments, **options)
            if path.name.startswith("sortwk"):
                self.opened.append((path, file))
                self.most_open = max(self.most_open, sum(not f.closed for _, f in self.opened))
            return file

        def close(sorter):
            # Looking now proves that they go with the step, and not with the job's last sweep.
            real_close(sorter)
            self.left = [path for path, _ in self.opened if path.exists()]

        monkeypatch.setattr(Path, "open", open_)
        monkeypatch.setattr(sorting.Sorter, "close", close)

    @property
    def made(self):
        return len({path for path, _ in self.opened})


@pytest.fixture
def work_files(monkeypatch):
    return WorkFiles(monkeypatch)


def test_at_most_64_runs_and_one_output_are_open(work_files, monkeypatch):
    # With tiny blocks, even this memory has room for the widest merge.
    monkeypatch.setattr(sorting, "BLOCK_BYTES", 16)
    records = NUMBERS * 8
    assert sort(["SORT FIELDS=(1,3,CH,A)"], records, 3, memory=TINY).records(3) == sorted(records)
    assert work_files.made > 70
    assert 32 < work_files.most_open <= 65
    assert work_files.left == []


def test_work_files_go_when_a_late_record_is_bad(work_files):
    inputs = {"SORTIN": [(number * 700)[:2000] for number in [*NUMBERS, b"\xff\xff\xff"]]}
    result = sort(["SORT FIELDS=(1,3,ZD,A)"], inputs, 2000, memory=100_000)
    assert result.step.code == 16
    assert "SORTIN record 1001" in result.step.errors[0]
    assert work_files.made
    assert work_files.left == []


def test_work_files_go_when_sortout_fails_in_the_last_merge(work_files):
    records = [*NUMBERS, b"\0\0\0"]
    result = sort(["SORT FIELDS=(1,3,CH,A)"], records, 3, output="FILEDATA=TEXT", memory=TINY)
    assert result.step.code == 16
    assert "SORTOUT record 1" in result.step.errors[0]
    assert work_files.made
    assert work_files.left == []


def test_work_files_go_when_they_fill_the_disk(work_files, monkeypatch):
    real_write = disk.write

    def write(file, data):
        if "sortwk" in str(file.name) and work_files.made > 3:
            raise OSError(errno.ENOSPC, "No space left on device")
        real_write(file, data)

    monkeypatch.setattr(disk, "write", write)
    result = sort(["SORT FIELDS=(1,3,CH,A)"], NUMBERS, 3, memory=TINY)
    assert result.step.abend == "SB37"
    assert "a sort work file" in result.step.errors[0]
    assert work_files.left == []
    assert not Path("out").exists()
