from hypothesis import given
from hypothesis import strategies as st

from kwic360.records.blocks import block_of, padded
from kwic360.records.squeezing import restored, squeezed

texts = st.lists(st.sampled_from([b"@" * 9, b"@", b"\0"]) | st.binary(max_size=9)).map(b"".join)


@given(st.lists(st.lists(texts, max_size=5), max_size=4), st.integers(1, 70), st.integers(1, 300))
def test_blocks_come_back_however_their_frames_are_cut(each, lrecl, size):
    blocks = [padded(texts, lrecl) for texts in each]
    whole = b"".join(map(squeezed, blocks))
    back = restored((whole[n : n + size] for n in range(0, len(whole), size)), lrecl)
    assert [block.tolist() for block in back] == [block.tolist() for block in blocks]


def test_a_word_of_blanks_takes_one_bit():
    assert len(squeezed(block_of(b"x" * 80 + b"@" * 560, 640))) == 8 + 10 + 80
