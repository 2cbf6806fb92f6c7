"""A flipped bit is found by ``ds verify``, and stops whoever would read it."""

import binascii
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.cli import main
from kwic360.records.blocks import BLOCK_BYTES
from kwic360.storage import backup, home
from tests import submitting
from tests.collection import support
from tests.storage.support import contents, execute, file_of, flip, snapshot
from tests.submitting import HOME

MASTER = "LIB.BIB.G0003V00"
SORT = "// EXEC SORT\n//SORTIN DD DSN=LIB.BIB(0),DISP=SHR\n//SORTOUT DD DSN=OUT,DISP=(,CATLG)\n"
READERS = {
    "a sort in place": f"{SORT} SORT FIELDS=(1,5,CH,A)",
    "a sort of the first record": f"{SORT} SORT FIELDS=(1,5,CH,A),STOPAFT=1",
    "a copy": f"{SORT} SORT FIELDS=COPY",
    "an append": "// EXEC SORT\n//SORTOUT DD DSN=LIB.BIB(0),DISP=MOD\n//SORTIN DD *\nA\n"
    "//SYSIN DD *\n SORT FIELDS=COPY",
    "an update": "// EXEC KWICUPD,NAME=LIB,DECK='new.txt'",
}


def test_a_flipped_bit_anywhere_is_found(version_2):
    @given(st.sampled_from(sorted(contents())), st.integers(0))
    def check(name, number):
        path = file_of(name)
        bit = number % (8 * path.stat().st_size)
        flip(path, bit)
        findings = backup.verify(HOME).findings
        flip(path, bit)
        assert [finding.split()[0] for finding in findings] == [name]

    check()


def test_verify_names_each_damaged_file_and_ends_with_8(version_2, capsys):
    assert main(["ds", "verify"]) == 0
    assert "14 data sets (12,721 bytes) in datasets: no damage" in capsys.readouterr().out
    flip(file_of(MASTER), 0)
    file_of("MAESTRO").write_bytes(b"A")
    file_of("SHELF(FIRST)").unlink()
    assert main(["ds", "verify"]) == 8
    changed, short, missing, total, _ = capsys.readouterr().out.splitlines()
    assert changed.startswith(MASTER)
    assert short.endswith("has 1 bytes, not 80.")
    assert missing.startswith("SHELF(FIRST) is damaged")
    assert total.endswith("3 damaged files.")


def test_verify_says_that_version_1_has_only_sizes_and_leaves_it_so(version_1, capsys):
    before = snapshot()
    assert main(["ds", "verify"]) == 0
    assert "Only the size of 13 files" in capsys.readouterr().out
    assert snapshot() == before


def test_a_wrong_home_is_not_called_sound(capsys):
    assert main(["ds", "verify"]) == 12
    assert "there is no home in datasets" in capsys.readouterr().err


@pytest.mark.parametrize("reader", READERS)
def test_the_step_that_reads_damage_keeps_nothing(version_2, reader):
    support.write_deck("new.txt", support.document("9", "LAKES"))
    flip(file_of(MASTER), -9)
    before = contents()
    result = submitting.submit(f"//J JOB\n{READERS[reader]}\n")
    assert result.exit_status == 16
    assert "is damaged" in result.errors[0]
    assert (contents(), support.litter()) == (before, [])
    flip(file_of(MASTER), -9)
    assert submitting.submit(f"//J JOB\n{READERS[reader]}\n").exit_status == 0
    assert backup.verify(HOME).findings == []


@pytest.mark.parametrize(
    "command",
    ["ds show --limit 1", "ds export", "export -o out.ris", "search"],
)
def test_a_command_gives_out_nothing_of_a_damaged_data_set(version_2, capsys, command):
    flip(file_of(MASTER), -9)
    query = ["water"] if command == "search" else []
    assert main([*command.split(), "LIB.BIB(0)", *query]) >= 12
    said = capsys.readouterr()
    assert "checksum is wrong" in said.err
    assert (said.out, list(Path().iterdir())) == ("", [HOME])


def test_the_checksum_of_a_file_of_many_blocks_is_its_crc_32():
    data = bytes(range(256)) * (BLOCK_BYTES // 100)
    Path("raw").write_bytes(data)
    assert main(["ds", "import", "raw", "BIG", "--binary", "--lrecl", "256"]) == 0
    assert execute("SELECT checksum FROM extents") == [(binascii.crc32(data),)]
    flip(file_of("BIG"), 8 * BLOCK_BYTES)
    assert main(["ds", "verify"]) == 8


def test_a_temporary_data_set_does_not_pay_for_a_checksum():
    with home.visit(HOME, {}) as visit:
        files = [visit.new_file(name) for name in ("&&TEMP", "KEPT")]
        for file in files:
            file.write(b"123456789")
            file.close()
    # The check value that defines CRC-32.
    assert [file.checksum for file in files] == [None, 0xCBF43926]
