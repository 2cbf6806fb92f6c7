import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records.blocks import changes, keys_of


@given(st.integers(1, 24), st.integers(0, 3), st.lists(st.integers(0, 30), max_size=8))
def test_a_key_changes_with_any_one_of_its_bytes_and_with_none_beside_it(width, offset, marked):
    block = np.zeros((len(marked), 31), np.uint8)
    block[np.arange(len(marked)), marked] = 1
    field = block[:, offset : offset + width]
    keys = [row.tobytes() for row in field]
    expected = [n == 0 or key != keys[n - 1] for n, key in enumerate(keys)]
    assert changes(keys_of(field)).tolist() == expected
