import textwrap

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from kwic360.records import ebcdic, wrapping

texts = st.lists(st.text("añ-", min_size=1, max_size=14), max_size=8).map(" ".join)


def plainly(text, width):
    """A long word starts a line, which textwrap would not have it do."""
    lines = []
    for word in text.split():
        if lines and len(lines[-1]) + 1 + len(word) <= width:
            lines[-1] += f" {word}"
        else:
            lines += textwrap.wrap(word, width, break_on_hyphens=False)
    return lines


@given(st.lists(texts.filter(bool), max_size=6), st.integers(1, 12))
def test_a_line_has_as_many_words_as_fit_in_many_texts_or_in_one(texts, width):
    whole = "".join(texts)
    lengths = np.array([len(text) for text in texts], np.intp)
    codes = np.frombuffer(ebcdic.encode(f"{whole} "), np.uint8)
    lines = wrapping.in_order(codes, lengths.cumsum() - lengths, lengths.cumsum(), width)
    found = [(row, whole[start:][:length]) for row, start, length in zip(*lines, strict=True)]
    assert found == [(n, line) for n, text in enumerate(texts) for line in plainly(text, width)]
    assert [wrapping.lines_of(text, width) for text in texts] == [plainly(t, width) for t in texts]
