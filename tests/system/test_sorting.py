from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import blocks
from kwic360.records.blocks import block_of, keys_of, records_of
from kwic360.system.batches import Batch, merged, whole_groups, without_repeats
from kwic360.system.core import Hints
from kwic360.system.sorting import Sorter


@st.composite
def keys(draw):
    """Keys that share long beginnings, as real ones do, of bytes from both ends of the range."""
    width = draw(st.integers(1, 40))
    byte = st.sampled_from([0, 1, 0x40, 0x7F, 0x80, 0xFF]) | st.integers(0, 255)
    found = [bytes(draw(st.lists(byte, min_size=width, max_size=width)))]
    for _ in range(draw(st.integers(0, 40))):
        key, at = draw(st.sampled_from(found)), draw(st.integers(0, width))
        found.append((key[:at] + bytes([draw(byte)]) + key[at + 1 :])[:width])
    return found


def without_last_byte(block):
    return block[:, :-1]


def assert_stably_sorted(block, memory):
    with Sorter(block.shape[1], without_last_byte, Path(), memory) as sorter:
        sorter.add_all([block], block)
        batches = list(sorter.batches())
    result = [record for batch in batches for record in records_of(batch.records)]
    assert result == sorted(records_of(block), key=lambda record: record[:-1])
    assert b"".join(batch.keys.tobytes() for batch in batches) == b"".join(r[:-1] for r in result)


@given(keys(), st.integers(1, 500), st.sampled_from([1000, 3000, 1 << 20]))
def test_the_order_is_that_of_a_stable_sort(keys, block_bytes, memory):
    records = [key + bytes([255 - n]) for n, key in enumerate(keys)]
    with mock.patch.object(blocks, "BLOCK_BYTES", block_bytes):
        assert_stably_sorted(block_of(b"".join(records), len(records[0])), memory)


@pytest.mark.parametrize("memory", [1 << 20, 4 << 20, 64 << 20])
def test_the_order_of_many_keys_is_that_of_a_stable_sort(memory):
    random = np.random.default_rng(1972)
    words = random.integers(0, 256, (60, 7), np.uint8)
    for firsts in (60, 2):
        rows = random.integers(0, [firsts, 3, 1, 2, 60], (70_000, 5))
        assert_stably_sorted(words[rows].reshape(-1, 35), memory)


@given(
    st.lists(st.tuples(st.binary(min_size=2, max_size=2), st.sampled_from([0, 0, 0, 1, 2, 3]))),
    st.integers(5, 30),
    st.integers(1, 1500),
    st.integers(1, 20),
)
def test_records_that_end_alike_each_get_their_own_ending_back(pairs, lrecl, memory, size):
    endings = [
        bytes(lrecl - 2),
        b"x" + bytes(lrecl - 3),
        bytes(lrecl - 3) + b"x",
        b"x" * (lrecl - 2),
    ]
    records = [key + endings[n] for key, n in pairs]
    with Sorter(lrecl, lambda block: block[:, :2], Path(), memory, Hints(reach=2)) as sorter:
        for start in range(0, len(records), size):
            sorter.add(block_of(b"".join(records[start : start + size]), lrecl))
        result = [record for block in sorter.sorted() for record in records_of(block)]
    assert result == sorted(records, key=lambda record: record[:2])


@pytest.mark.parametrize(("alike", "passes"), [(10, 0), (1, 1)])
def test_an_ending_that_neighbours_share_takes_room_once(alike, passes):
    random = np.random.default_rng(1972)
    records = random.integers(0, 256, (10_000 // alike, 600), np.uint8).repeat(alike, axis=0)
    records[:, :60] = random.integers(0, 256, (10_000, 60), np.uint8)
    with Sorter(
        600, lambda block: block[:, :60], Path(), records.nbytes // 2, Hints(reach=60)
    ) as sorter:
        sorter.add(records)
        assert sum(map(len, sorter.sorted())) == 10_000
    assert sorter.passes == passes


@given(keys(), st.integers(1, 3000), st.integers(1, 9))
def test_any_amount_of_memory_gives_the_same_result_and_leaves_no_file(keys, memory, size):
    records = [key + bytes([n]) for n, key in enumerate(keys)]
    lrecl = len(records[0])
    with Sorter(lrecl, without_last_byte, Path(), memory) as sorter:
        for start in range(0, len(records), size):
            sorter.add(block_of(b"".join(records[start : start + size]), lrecl))
        assert [r for block in sorter.sorted() for r in records_of(block)] == sorted(records)
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("lrecl", [255, 256, 601])
def test_long_records_come_back_from_several_passes_with_their_blanks(lrecl):
    random = np.random.default_rng(1972)
    records = random.integers(0, 256, (300, lrecl), np.uint8)
    assert_stably_sorted(blocks.cut(records, random.integers(1, lrecl, 300)), 10_000)


def test_more_memory_than_the_machine_has_is_not_asked_for():
    assert_stably_sorted(block_of(b"b1a2", 2), 1 << 40)


def batches(values, size, tag=0):
    blocks = (block_of(bytes(values[n : n + size]), 1) for n in range(0, len(values), size))
    return [Batch.of(block, keys_of(block), tag) for block in blocks]


RUNS = st.lists(st.integers(0, 4), max_size=15).map(sorted)


@given(st.lists(st.tuples(RUNS, st.integers(1, 5)), max_size=4))
def test_a_merge_takes_equal_keys_from_the_earlier_stream_first(streams):
    result = merged([batches(run, size, tag) for tag, (run, size) in enumerate(streams)])
    pairs = [pair for batch in result for pair in zip(batch.records[:, 0], batch.tags, strict=True)]
    assert pairs == sorted((value, tag) for tag, (run, _) in enumerate(streams) for value in run)


@given(RUNS, st.integers(1, 5))
def test_groups_are_not_divided_and_repeats_are_seen_across_batches(run, size):
    parts = [b.records[:, 0].tolist() for b in whole_groups(batches(run, size), lambda b: b.keys)]
    assert [value for part in parts for value in part] == run
    assert sum(len(set(part)) for part in parts) == len(set(run))
    firsts = [
        value for batch in without_repeats(batches(run, size)) for value in batch.records[:, 0]
    ]
    assert firsts == sorted(set(run))
