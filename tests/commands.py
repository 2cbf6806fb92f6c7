"""Runs the commands as a user does, and reads their decks by the manual's columns."""

import io
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import attrs

from kwic360.cli import main

CODES, AUTHORS, TITLE, IMPRINT, DESCRIPTORS, SYNOPSIS, NOTES = "0123459"


def card(text, reference, sequence, card_class):
    return f"{text:60}{reference:12}{sequence:02}{card_class}"


@attrs.frozen
class Outcome:
    status: int
    output: bytes
    messages: str

    @property
    def lines(self):
        return self.output.decode().split("\n")[:-1]

    @property
    def documents(self):
        """For each reference, the texts of each class."""
        documents = {}
        for line in self.lines:
            cards = documents.setdefault(line[60:72].rstrip(), {})
            cards.setdefault(line[74], []).append(line[:60].rstrip())
        return documents

    @property
    def only(self):
        [document] = self.documents.values()
        return document

    def texts(self, card_class):
        return [" ".join(cards.get(card_class, [])) for cards in self.documents.values()]

    @property
    def titles(self):
        return self.texts(TITLE)


def command(*words):
    output, messages = io.TextIOWrapper(io.BytesIO()), io.StringIO()
    with redirect_stdout(output), redirect_stderr(messages):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
    return Outcome(status, output.buffer.getvalue(), messages.getvalue())


def saved(content, name="source"):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def punched(content, *options, name="source"):
    """The file has no extension, so that only its content can tell its format."""
    return command("punch", saved(content, name), *options)


def iso_record(fields, leader="nam a22", end=b"\x1e", record_end=b"\x1d"):
    directory = body = b""
    for tag, data in fields:
        directory += b"%03d%04d%05d" % (tag, len(data) + 1, len(body))
        body += data + end
    base = 24 + len(directory) + 1
    start = b"%05d%s%05d0004500" % (base + len(body) + 1, leader.encode(), base)
    return start + directory + end + body + record_end
