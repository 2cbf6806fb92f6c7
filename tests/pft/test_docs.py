import re

from tests.commands import command, saved
from tests.submitting import ROOT

PAGE = (ROOT / "docs" / "formatting.md").read_text("utf-8")


def test_the_examples_print_what_the_page_says():
    record = saved(PAGE.partition("```text record\n")[2].partition("```")[0])
    tables = re.findall(r"\| Example \| Prints \|\n(.*?)\n\n", PAGE, re.DOTALL)
    examples = re.findall(r"\| `([^`]+)` \| `([^`]+)` \|$", "\n".join(tables), re.MULTILINE)
    formats = ",'¶',mpl#".join(text.replace("\\|", "|") for text, _ in examples)
    printed = command("list", record, "--pft", formats).output.decode().split("¶\n")
    assert printed == [text.replace("⏎", "\n") for _, text in examples]
    assert len(examples) > 25
