from pathlib import Path
from unittest import mock

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import blocks
from kwic360.records.blocks import block_of, keys_of, records_of
from kwic360.system.batches import Batch, merged, whole_groups, without_repeats
from kwic360.system.sorting import Sorter, in_order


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


def assert_stably_sorted(block):
    result = [record for part in in_order(block, without_last_byte) for record in records_of(part)]
    assert result == sorted(records_of(block), key=lambda record: record[:-1])


@given(keys(), st.integers(1, 500))
def test_the_order_is_that_of_a_stable_sort(keys, block_bytes):
    records = [key + bytes([255 - n]) for n, key in enumerate(keys)]
    with mock.patch.object(blocks, "BLOCK_BYTES", block_bytes):
        assert_stably_sorted(block_of(b"".join(records), len(records[0])))


def test_the_order_of_many_keys_is_that_of_a_stable_sort():
    random = np.random.default_rng(1972)
    words = random.integers(0, 256, (60, 7), np.uint8)
    assert_stably_sorted(words[random.integers(0, [60, 3, 1, 2, 60], (70_000, 5))].reshape(-1, 35))


@given(keys(), st.integers(1, 3000), st.integers(1, 9))
def test_any_amount_of_memory_gives_the_same_result_and_leaves_no_file(keys, memory, size):
    records = [key + bytes([n]) for n, key in enumerate(keys)]
    lrecl = len(records[0])
    with Sorter(lrecl, without_last_byte, Path(), memory) as sorter:
        for start in range(0, len(records), size):
            sorter.add(block_of(b"".join(records[start : start + size]), lrecl))
        assert [r for block in sorter.sorted() for r in records_of(block)] == sorted(records)
    assert list(Path().iterdir()) == []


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
