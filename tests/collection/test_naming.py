"""A collection's name need not be one that JCL allows."""

import pytest

from tests.collection.keeping import RAIN, SALT, counts, ris
from tests.commands import command


def add(name, *records):
    return counts(command("collection", "add", name, ris(*records)))


@pytest.mark.parametrize("name", ["my-library", "Bibliografía", "2026", "图书馆", "a_b." * 15])
def test_any_word_names_a_collection_in_every_command(name):
    add(name, SALT)
    assert add(name.upper(), SALT, RAIN) == (1, 0, 1, 0)
    assert command("punch", name, "--new").titles == [RAIN["TI"]]
    assert counts(command("collection", "undo", name)) == (0, 0, 0, 1)
    [line] = command("collection", "list").lines
    assert line.split()[:3] == [name.upper(), "1", "document"]
    group = line.split()[-1].rstrip(")")
    assert f"{group}.G0001V00" in command("ds", "list").output.decode()


def test_names_that_start_alike_are_two_and_the_form_of_an_accent_does_not_matter():
    add("bibliografía", SALT)
    assert add("bibliografia", SALT) == (1, 0, 0, 0)
    assert add("bibliografi\u0301a", SALT) == (0, 0, 1, 0)


def test_a_misspelt_name_is_offered_where_a_source_is_wanted():
    add("my-library", SALT)
    assert "Did you mean MY-LIBRARY?" in command("punch", "my-libary").messages


def test_a_forgotten_name_does_not_make_the_first_file_a_collection():
    outcome = command("collection", "add", ris(SALT, name="a.ris"), ris(RAIN, name="b.ris"))
    assert outcome.status == 12 and "name comes first" in outcome.messages


def test_only_an_add_that_starts_a_collection_says_so():
    def said(name, record, *options):
        lines = command("collection", "add", name, ris(record), *options).lines
        return [line.partition(" in ")[0] for line in lines if "new collection" in line]

    assert said("LIBRARY", SALT, "--dry-run") == ["Would start a new collection"]
    assert said("LIBRARY", SALT) == ["Started a new collection"]
    assert said("LIBRARY", RAIN) == []
    assert said("LIBARY", RAIN) == ["Started a new collection"]
