"""``kwic360 check``: a line for each fault in any sources."""

import argparse
import sys

from kwic360.cli import sources
from kwic360.errors import count_of
from kwic360.jobs import thesaurus
from kwic360.jobs.check import check


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "The status is 0 with no fault, 4 with warnings only, and 8 with errors."
    sources.add_sources(parser)
    parser.add_argument(
        "--thesaurus", metavar="FILE", help="name the descriptors that this thesaurus lacks"
    )
    sources.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    terms = thesaurus.load(arguments.thesaurus) if arguments.thesaurus else None
    found = check(sources.asked_by(arguments), terms, print)
    sys.stdout.flush()
    faults = f"{count_of(found.errors, 'error')}, {count_of(found.warnings, 'warning')}"
    print(f"{count_of(found.records, 'record')} checked: {faults}.", file=sys.stderr)
    return found.status
