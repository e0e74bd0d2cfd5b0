"""What one report shows."""

import datetime
import os

from calcdoc import __version__
from calcdoc.document.summary import Summary
from calcdoc.files.bundle import Bundle
from calcdoc.formula import Calculation
from calcdoc.frozen import frozen
from calcdoc.project.model import Head, Project


@frozen
class Change:
    """`old` is None for what is new, and `new` for what is gone."""

    position: str
    id: str
    old: str | None
    new: str | None


@frozen
class Changes:
    # The fingerprint of the earlier state.
    since: str
    inputs: tuple[Change, ...]
    results: tuple[Change, ...]
    verdicts: tuple[Change, ...]

    def of(self, position: str) -> "Changes":
        groups = (self.inputs, self.results, self.verdicts)
        return Changes(
            self.since,
            *(tuple(one for one in group if one.position in ("", position)) for group in groups),
        )


@frozen
class Part:
    project: Project
    calculation: Calculation


@frozen
class Edition:
    head: Head
    day: datetime.date
    # The positions that are worked in full.
    parts: tuple[Part, ...]
    # All positions of a site; empty if the report is that of one.
    overview: tuple[Summary, ...] = ()
    fingerprint: str = ""
    changes: Changes | None = None
    version: str = __version__
    detail: str = "normal"
    # If the report lists its input.
    inputs: Bundle | None = None


def report_date(head: Head) -> datetime.date:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if head.document.date:
        return head.document.date
    if epoch.isdecimal() and len(epoch) < 12:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    return datetime.date.today()
