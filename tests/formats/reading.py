"""A file's citations, as a user gets them: by way of CSL-JSON."""

import json

from hypothesis import strategies as st

from tests.commands import command, saved


def exported(content, format, *options):
    return command("export", saved(content), "--format", format, *options)


def items(content, *options):
    return json.loads(exported(content, "csl-json", *options).output)


def mutations(content):
    """The bytes with some cut out, and others put in."""
    signs = st.sampled_from(
        [*(bytes([n]) for n in b'{}[]()",;:=#@\\$\n\t\0\xff'), b" and ", b"null"]
    )
    change = st.tuples(
        st.integers(0, len(content)), st.integers(0, 12), signs | st.binary(max_size=3)
    )

    def changed(changes):
        data = content
        for at, removed, inserted in changes:
            data = data[:at] + inserted + data[at + removed :]
        return data

    return st.lists(change, min_size=1, max_size=5).map(changed)


def assert_read_or_refused_by_name(outcome):
    assert outcome.status in (0, 8, 12)
    assert "source" in outcome.messages
    assert bool(outcome.output) == (outcome.status != 12)
