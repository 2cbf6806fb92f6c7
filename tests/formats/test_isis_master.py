import struct
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import command

RECORDS = [[(24, "Educación"), (70, "Paz, O."), (70, "Ruiz, A.")], None, [(24, "x")] * 20]
LISTED = ["1 EducaciónPaz, O.Ruiz, A.", "3 " + "x" * 20]


def master(padding=0, shift=0, large=False, sign=1):
    """An .mst that holds an old version of each record too, and its .xrf. None is deleted."""
    data = struct.pack("<iii3xB48x", 0, len(RECORDS) + 1, 1, shift)
    leader = f"<ii{6 + padding}xIHH" if large else f"<ih{6 + padding}xHHH"
    entry = f"<H{padding}xII" if large else "<HHH"
    pointers = []
    for mfn, record in enumerate(RECORDS, 1):
        for fields in [(24, "old")], record or []:
            directory = body = b""
            for tag, text in fields:
                directory += struct.pack(entry, tag, len(body), len(text))
                body += text.encode("cp850")
            base = struct.calcsize(leader) + len(directory)
            data += bytes(-len(data) % (1 << shift))
            start = len(data)
            head = struct.pack(leader, mfn, sign * (base + len(body)), base, len(fields), 0)
            data += head + directory + body
        # 1024 marks a record that is not yet in the inverted file.
        pointer = (start // 512 + 1) * 2048 + 1024 + start % 512 >> shift
        pointers.append(pointer if record else -pointer)
    return data, struct.pack("<128i", -1, *pointers, *[0] * (127 - len(pointers)))


def listed(mst, xrf, *options, names=("b.mst", "b.xrf")):
    for name, data in zip(names, (mst, xrf), strict=True):
        Path(name).write_bytes(data)
    return command("list", names[0], *(options or ("--pft", "mfn(1),x1,v24,v70/")))


@pytest.mark.parametrize("layout", [{}, {"padding": 2}, {"padding": 2, "shift": 6}, {"sign": -1}])
def test_each_layout_gives_the_present_records_by_their_mfns(layout):
    outcome = listed(*master(**layout), names=("BASE", "base.XRF"))
    assert (outcome.status, outcome.lines) == (0, LISTED)


def test_other_commands_read_it_and_worksheets_are_chosen_by_mfn():
    assert listed(*master(), "--records", "3").output.count(b"24 = x") == 20
    assert command("punch", "b.mst").titles[0] == "Educación"


@pytest.mark.parametrize("padding", [0, 2])
def test_a_file_for_large_records_is_refused_by_name(padding):
    outcome = listed(*master(padding, large=True))
    assert outcome.status == 12
    assert "(FFI)" in outcome.messages


def test_the_xrf_must_be_there_and_is_not_the_one_to_name():
    assert "without its .xrf" in listed(*master(), names=("b.mst", "c.xrf")).messages
    assert "name the .mst" in command("list", "c.xrf").messages


def test_a_record_that_is_cut_short_is_located_and_the_rest_are_read():
    mst, xrf = master()
    outcome = listed(mst[:-5], xrf)
    assert (outcome.status, outcome.lines) == (8, LISTED[:1])
    assert f"b.mst mfn 3 (byte {len(mst) - 158}): the record is cut short." in outcome.messages


@given(st.integers(0, 1), st.integers(0, 400), st.binary(max_size=4), st.booleans())
def test_a_mutated_file_is_read_or_gets_a_located_error(which, at, junk, cut):
    files = list(master())
    # Under 16 bytes, nothing shows that a file is a master.
    at = at % 20 if which else max(at, 16 * cut)
    files[which] = files[which][:at] + (b"" if cut else junk + files[which][at + len(junk) :])
    outcome = listed(*files)
    assert outcome.status == 0 or any(name in outcome.messages for name in ("b.mst", "b.xrf"))
    assert outcome.status or not cut or outcome.lines == LISTED


@pytest.mark.parametrize(
    ("name", "records", "fields"), [("packed", 224, 6976), ("aligned", 150, 1048)]
)
def test_real_master_files_are_read_whole(shared, name, records, fields):
    path = shared / "isis" / f"{name}.mst"
    lines = command("list", path).lines
    assert sum(line.startswith("RECORD") for line in lines) == records
    assert sum(line[:1].isdigit() for line in lines) == fields
