import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kwic360.errors import Kwic360Error
from kwic360.pft.format import Format
from kwic360.pft.lexer import Source
from tests.pft.support import message, shown


def test_an_error_has_its_line_a_caret_and_what_was_expected():
    assert message(Source("cat.pft", "v1/\n\tif p(v2) v2 fi")).split("\n") == [
        "cat.pft:2: expected then, not v2.",
        "   if p(v2) v2 fi",
        "            ^",
    ]


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("if p(v1) then v1", 17, "fi to close the if of line 1, column 1"),
        ("(v1", 4, ") to close"),
        ("v1)", 3, "has no ("),
        ("v1 fi", 4, "has no if"),
        ("(v1,(v2))", 5, "another group"),
        ("(s((v2)))", 4, "another group"),
        ("if v1=1 then fi", 7, "expected a text, but this is a number"),
        ("if mfn='1' then fi", 8, "val("),
        ('if v1="a" then fi', 7, "single quotes"),
        ("v3^a^b", 5, "not ^b"),
        ("if v1 then fi", 4, "expected a condition"),
        ("select v1 case 1: endsel", 16, "expected a text"),
        ("size(v1)", 1, "f(...,1,0)"),
        ("left(v1)", 8, "a comma and a number"),
        ("v1[iocc]", 4, "a whole number or last"),
        ("v1+'x'", 4, "|literal|"),
        ("v1^", 4, "subfield"),
        ("v{no such}", 1, "a tag"),
        ("e10:=1", 1, "e0 to e9"),
        ("x99999999999", 1, "at most 999,999"),
        ("date(4)", 6, "DATETIME"),
        ("repalce(v1)", 1, "Did you mean replace?"),
        ("v{title", 1, "as in v{title}"),
        ("mfn,v 24", 5, "as in v24"),
        ("title/", 1, "A field of that name is v{title}"),
        ("v1 /* open", 4, "*/"),
        ("if 1=1 then " * 200, 1194, "100 deep"),
        ("if " + "(" * 5000, 103, "100 deep"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_format_is_refused_before_any_record(text, column, words):
    with pytest.raises(Kwic360Error) as caught:
        Format(text)
    assert words in caught.value.reason
    assert caught.value.place.column == column


@pytest.mark.parametrize("name", ["system", "proc", "procx", "cat", "getenv", "putenv", "_1"])
@pytest.mark.parametrize("frame", ["v1,{}('x')", "if {}('x')='' then fi"])
def test_what_would_reach_outside_is_refused_by_name(name, frame):
    assert f"{name} is refused" in message(frame.format(name))


@pytest.mark.parametrize(
    "text", ["ref(['b']1,v1)", "ref->b(1,v1)", "f(l(['b']'k'))", "f(npost->b('k'))"]
)
def test_another_base_is_refused(text):
    assert "on another base is refused" in message(text)


@pytest.mark.parametrize(
    "text",
    [
        *("type(v1)", "citype", "datex(1)", "f(seconds(v1))", "newline('x')", "core", "fmt"),
        *("!b!", "{b,v1}", "fs20", "f1", "cl2", "qc", "m(0,300)", "tab", "box(1)"),
    ],
)
def test_what_is_not_supported_is_named(text):
    assert "not supported" in message(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("f(1/(mfn-1))", "divides by zero"),
        ("v1(12)", "indentation of 12"),
        ("while 1=1 ()", "1,000,000 passes"),
        ("s1:=(x999999),while s1<>'y' ()", "1,000,000 passes"),
        ("s1:=('x'),while 1=1 (s1:=(s1,s1))", "10,000,000 characters"),
        ("lw(0),while 1=1 (x999999)", "10,000,000 characters"),
        ("s1:=(x99999),replace(s1,' ',s1)", "10,000,000 characters"),
        ("f(1,99999999,0)", "at most 1,000"),
    ],
)
def test_a_run_that_cannot_go_on_names_the_record(text, words):
    assert "in record B1" in (said := message(text, 12))
    assert words in said


def test_an_open_literal_runs_to_the_end_with_a_warning():
    assert shown("v1,'open") == "Rainopen"
    assert "no closing '" in Format("v1,'open").warnings[0]


def including(**files):
    def include(name, source):
        if name not in files:
            raise Kwic360Error(f"there is no {name}.")
        return Source(name, files[name])

    return {"include": include}


def test_an_included_format_stands_for_its_text():
    assert shown('"<"@a,@b v7', **including(a="v1", b="@a")) == "<RainRain2"


def test_errors_of_inclusion_are_located():
    assert message("v1,@a", **including(a="\nv1)")).startswith("a:2: ")
    assert message("v1,@b", **including()).startswith("format:1: there is no b.")
    assert "includes itself" in message("@a", **including(a="@b", b="@a"))


def test_inclusion_cannot_multiply_a_format_without_limit():
    files = {f"f{n}": f"@f{n + 1}," * 10 for n in range(9)}
    assert "1,000,000 characters" in message("@f0", **including(**files, f9=""))


@pytest.mark.parametrize("name", ["../a", "/etc/a", "b/../../a", "..\\a", "c:a"])
def test_an_include_cannot_leave_its_folder(name):
    assert "outside" in message(f"@{name}", **including(**{name: "v1"}))


WORDS = """v1 v2 v4 d2 n9 ^a [ ] .. last * . 0 2 1.5 1e999 ( ) , / # % x3 c9 'a' "b" |c| + - = <
    : :=
    if then else fi select case elsecase endsel e1 s1 p( a( not and or s( f( left( mid( val( size(
    ref( l( nocc( lw( iocc mfn date mhu mdl break continue @"""


@settings(max_examples=400)
@given(st.text(max_size=30) | st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join))
def test_any_text_prints_or_gets_a_located_error(text):
    try:
        printed = shown(text, 10)
    except Kwic360Error as error:
        assert error.place is not None
    else:
        assert "lw" in text or max(map(len, printed.split("\n"))) <= 10
