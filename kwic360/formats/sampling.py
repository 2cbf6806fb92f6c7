"""The first lines of a file, which are shown to each format for its sign."""

from contextlib import closing

from kwic360.formats.format import Reading, Sample
from kwic360.formats.source import HEAD_BYTES, Source


def sample_of(source: Source, reading: Reading) -> Sample:
    lines, size = [], 0
    with closing(source.lines(quietly=True)) as every:
        for line in every:
            lines.append(line)
            size += len(line) + 1
            if size > HEAD_BYTES:
                break
    return Sample(lines, source.suffix, reading)
