import os

import pytest

from kwic360.jobs.forking import done_ahead


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_others_do_their_shares_and_leave_the_caller_what_fails():
    def work(number):
        if number == 5:
            os._exit(1)
        return b"%d" % (12 // (number - 4))

    done = dict(done_ahead(lambda: range(9), work, 3))
    assert done == {**dict.fromkeys(range(9)), 1: b"-4", 2: b"-6", 7: b"4"}
