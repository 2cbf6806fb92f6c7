import os

import pytest

from kwic360.jobs import forking
from kwic360.jobs.forking import done_ahead

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


def squared(number):
    return b"%d" % number**2


def test_the_caller_has_the_first_batches_and_each_other_process_has_one_of_the_next():
    done = dict(done_ahead(range(200), squared, 3, in_hand=2))
    assert [done[n] for n in range(4)] == [None, None, b"4", b"9"]
    assert all(done[n] in (None, squared(n)) for n in range(200))


def test_what_fails_or_dies_is_left_to_the_caller():
    def work(number):
        if number == 2:
            os._exit(1)
        return b"%d" % (12 // (number - 1))

    done = dict(done_ahead(range(4), work, 4, in_hand=1))
    assert done == {0: None, 1: None, 2: None, 3: b"6"}


def test_a_process_takes_all_the_batches_that_a_slow_caller_has_not_taken():
    reading, writing = os.pipe()

    def numbers():
        yield from range(20)
        os.write(writing, b".")

    with open(reading, "rb") as ended, open(writing, "wb"):  # noqa: PTH123
        each = done_ahead(numbers(), squared, 2, in_hand=1)
        assert next(each) == (0, None)
        ended.read(1)
        assert sum(done is None for _, done in each) <= 1


def test_processes_that_take_the_same_numbers_give_each_result_once(monkeypatch):
    monkeypatch.setattr(forking._Turns, "take", lambda _: 1)
    assert list(done_ahead(range(4), squared, 3)) == [(0, None), (1, b"1"), (2, b"4"), (3, b"9")]
