import random
from contextlib import closing

import pytest

from kwic360.system.keyed_sorting import KeyedSorter


@pytest.mark.parametrize("memory", [4_000, 200_000, 1 << 30])
def test_it_sorts_as_python_does_and_leaves_no_file(memory, tmp_path):
    chance = random.Random(1)
    pairs = [(b"k" * chance.randrange(40), chance.randbytes(n % 90)) for n in range(1500)]
    pairs.append((b"", bytes(400_000)))
    with closing(KeyedSorter(tmp_path, memory)) as sorter:
        for pair in pairs:
            sorter.add(*pair)
        assert any(tmp_path.iterdir()) == (memory < 1 << 30)
        assert list(sorter.sorted()) == sorted(pairs, key=lambda pair: pair[0])
    assert not any(tmp_path.iterdir())
