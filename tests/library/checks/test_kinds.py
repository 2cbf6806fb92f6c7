import pytest

from kwic360.library.checks.kinds import KINDS


@pytest.mark.parametrize(
    ("kind", "right", "wrong"),
    [
        ("isbn", "0-306-40615-2", "0-306-40651-2"),
        ("isbn", "ISBN-13: 978 0 306 40615 7", "978 0 306 40615 8"),
        ("isbn", "080442957x (pbk. : v. 2)", "08044295X7"),
        ("isbn", "0306406152 9780306406157; 0‐8044‐2957‐X", "0306406152, 978030640615"),
        ("isbn", "9791090636071", "9771090636073"),
        ("issn", "0378-5955 (print), 2434-561X (online)", "0378-5955, 2434-5610"),
        ("issn", "03785955", "none"),
        ("doi", "10.1000/a(b)<c>", "10.1000/"),
    ],
)
def test_an_identifier_is_known_however_it_is_written(kind, right, wrong):
    assert (KINDS[kind].fits(right), KINDS[kind].fits(wrong)) == (True, False)
