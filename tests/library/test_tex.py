import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.library import tex


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        (r"M\"uller \"{o} {\"a}", "Müller ö ä"),
        (r"Garc{\'\i}a Mart\'{\i}n Mar\'\i a", "García Martín María"),
        (r"{\v s} \v{Z} \c c \H{o}", "š Ž ç ő"),
        (r"Stra\ss e {\o}l \AE{}gir {\aa}", "Straße øl Ægir å"),
        (
            r"\TeX{} and {\LaTeX}, \MF and \METAFONT\ too",
            "TeX and LaTeX, METAFONT and METAFONT too",
        ),
        (r"\mbox{one} \texttt{two} {\em three} \unheardof{four}", "one two three four"),
        (r"50% of R\&D, 5\% of \$3", "50% of R&D, 5% of $3"),
        (r"Post\-Script 1--2 a---b c -- d", "PostScript 1-2 a—b c -- d"),
        (r"\href{http://example.org}{site} \href{a}", "site"),
        (r"\url{http://example.org/~a_b--c} \path|x~y|", "http://example.org/~a_b--c x~y"),
        (r"H$_2$O, $\beta$-ray, $x^{2}$, $\frac{1}{2}$", "H2O, β-ray, x2, 1/2"),
        (r"Al\_\{x\}Ga\_\{1-x\}N, a\_b \{c\}", "AlxGa1-xN, a_b {c}"),
        (r"from $5 to $10", "from $5 to $10"),
        (r"``So'' said~he\\ twice", '"So" said he twice'),
        (r"{\noopsort{1992b}}1992 \cite[p.~3]{Key:1}", "1992 [Key:1, p. 3]"),
        (r"Si\textendash Ge, \textsubscript{x}", "Si–Ge, x"),
        (r"\dots \bf \cal \vspace{1em}A\kern-.1em B", "... AB"),
    ],
)
def test_tex_becomes_the_text_that_it_prints(source, printed):
    assert tex.to_text(source) == printed


def test_a_preamble_teaches_its_macros():
    macros = {}
    tex.learn(r'"\def\cepal{{\sc Cepal}}" # "\newcommand{\un}{United Nations}"', macros)
    assert tex.to_text(r"\cepal, \un", macros) == "Cepal, United Nations"


@given(st.lists(st.sampled_from([*"\\{}$~^_'\"`-% a1", r"\v", r"\url", r"\cite", r"\i"])))
def test_the_words_round_any_tex_survive(pieces):
    text = tex.to_text(f"first {''.join(pieces)} . last")
    assert text.startswith("first") and text.endswith("last")
