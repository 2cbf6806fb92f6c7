from contextlib import closing
from pathlib import Path

import pytest

from kwic360.punching.waiting import BUNDLE, Waiting


@pytest.mark.parametrize("count", [0, 1, BUNDLE - 1, BUNDLE, 2 * BUNDLE + 1])
def test_documents_come_back_in_order_and_leave_no_file(count):
    documents = [{0xF2: [f"Title {n}"]} for n in range(count)]
    with closing(Waiting(Path())) as waiting:
        for cards in documents:
            waiting.add(cards)
        assert (waiting.count, list(waiting)) == (count, documents)
    assert list(Path().iterdir()) == []
