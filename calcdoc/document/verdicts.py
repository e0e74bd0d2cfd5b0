"""The verdict on a position or a site, and the tables behind it."""

from collections.abc import Callable, Mapping, Sequence

from calcdoc.document.outline import (
    Alarm,
    Amount,
    Column,
    Element,
    Entry,
    Gauge,
    Governing,
    Headline,
    Inline,
    Listing,
    Outcome,
    PageOf,
    Particulars,
    Remark,
    Run,
)
from calcdoc.document.summary import Summary, gap_text, waiver_text
from calcdoc.formula import Calculation, Check, Text, unit
from calcdoc.formula.substitution import compared_numbers

_MOST_NAMES, _MOST_GAPS = 12, 9
_NUMBERS = ("effect", "limit", "utilisation", "page")


def listing(
    widths: Mapping[str, float],
    rows: Sequence[Sequence[Inline]],
    *legend: Text,
    topic: str = "column",
) -> Listing:
    titles = {key: None if key == "gauge" else Text(f"{topic}.{key}") for key in widths}
    columns = [Column(titles[key] or "", key in _NUMBERS, width) for key, width in widths.items()]
    return Listing(columns, rows, legend)


def verdict_of(passed: bool) -> Inline:
    return Text("report.holds") if passed else Alarm(Text("report.fails"))


def title_of(check: Check) -> Text:
    return (
        Text("report.check_of_case", check=check.label, case=check.place)
        if check.case
        else check.label
    )


def outcome(calculation: Calculation) -> Outcome:
    count, governing = len(calculation.checks), calculation.governing()
    if failed := sum(not check.passed for check in calculation.checks):
        headline = Text("report.some_fail", failed=failed, count=count)
        shown = [check for check in governing if not check.passed]
    else:
        headline = Text("report.all_hold" if count else "report.no_checks")
        headline = headline if calculation.complete else Text("scope.incomplete")
        shown = sorted(governing, key=lambda check: -check.weight)[:1]
    lines: list[Inline] = [Headline(headline)]
    for check in shown:
        key = "report.highest" if check.passed else "report.failed_line"
        key = key if check.utilisation else "report.failed_outright"
        lines.append(Text(key, check=title_of(check), ratio=check.utilisation))
    if failed and not calculation.complete:
        lines.append(Alarm(Text("scope.incomplete")))
    elif count and not calculation.complete:
        lines.insert(1, Text("scope.made_hold"))
    lines += _missing([gap_text(gap) for gap in calculation.scope.gaps])
    if waivers := calculation.scope.waivers:
        titles = tuple(Text(f"chapter.{one.check}") for one in waivers)
        lines.append(Text("scope.see_waivers", checks=titles))
    if warnings := calculation.further_warnings():
        lines.append(Text("report.see_warnings", count=len(warnings)))
    return Outcome(bool(failed) or not calculation.complete, lines)


def _missing(gaps: Sequence[Inline]) -> list[Inline]:
    """The title page has room for only so many."""
    lines: list[Inline] = [Text("scope.missing", gap=gap) for gap in gaps[:_MOST_GAPS]]
    return [*lines, Text("scope.more")] if gaps[_MOST_GAPS:] else lines


def chosen(calculation: Calculation) -> list[Element]:
    lines = [(one.label, one.parts) for one in calculation.chosen]
    return [Particulars(lines, is_boxed=True)] if lines else []


def chosen_at(summaries: Sequence[Summary]) -> list[Element]:
    """Each line once, with the positions that it holds for."""
    where: dict[str, dict[str, list[str]]] = {}
    for one in summaries:
        for label, text in one.chosen:
            where.setdefault(label, {}).setdefault(text, []).append(one.name)
    rows: list[list[Inline]] = [
        [label, text, Text("site.all") if len(names) == len(summaries) else ", ".join(names)]
        for label, texts in where.items()
        for text, names in texts.items()
    ]
    return [listing({"part": 30, "chosen": 98, "position": 34}, rows)] if rows else []


def printed_for(calculation: Calculation) -> dict[str, Check]:
    """By the id of each check: the verdict that is printed for it, or for the case that governs."""
    blocks = [block for chapter in calculation.chapters for block in chapter.blocks]
    verdicts = [block for block in reversed(blocks) if isinstance(block, Check)]
    first, exact = (
        {one.name: one for one in verdicts},
        {(one.name, one.case): one for one in verdicts},
    )
    return {one.id: exact.get((one.name, one.place), first[one.name]) for one in calculation.checks}


def summary(calculation: Calculation, target: Callable[[Check], str]) -> list[Element]:
    governing = calculation.governing()
    marked = governing if len(governing) < len(calculation.checks) else []
    printed = printed_for(calculation)
    rows = [
        [
            check.label,
            Governing(check.place) if check.place and check in marked else check.place or "–",
            *_compared(check),
            Gauge(check.passed, check.severity),
            verdict_of(check.passed),
            PageOf(target(printed[check.id])),
        ]
        for check in calculation.checks
    ]
    widths = {"check": 43, "case": 12.5, "effect": 19, "limit": 19, "utilisation": 9}
    widths |= {"gauge": 16, "verdict": 22.5, "page": 8}
    legend = [Text("report.legend_summary"), Text("report.legend_governing")][: 2 if marked else 1]
    scope = calculation.scope
    elements: list[Element] = [Remark(Text("report.warning"), note) for note in scope.notes]
    elements += [listing(widths, rows, *legend)] if rows else []
    elements += [
        Remark(Text("report.lead", what=one.label), one.reason) for one in governing if one.reason
    ]
    for title, entries in (
        ("scope.not_checked", [*map(gap_text, scope.gaps)]),
        ("scope.waived", [*map(waiver_text, scope.waivers)]),
        ("report.warnings", calculation.further_warnings()),
        ("scope.separate", scope.separate),
    ):
        elements += _numbered(title, list(entries))
    return elements


def _compared(check: Check) -> list[Inline]:
    if not (check.effect and check.limit and check.utilisation):
        return ["–"] * 3
    numbers = compared_numbers(check.effect, check.limit, check.passed)
    sides = [Amount(number, check.limit.unit) for number in numbers]
    if check.is_minimum:
        sides = [sides[1], Amount(numbers[0], check.limit.unit, is_least=True)]
    return [*sides, Amount(check.utilisation.number, unit(""))]


def _numbered(title: str, entries: list[Inline]) -> list[Element]:
    numbered = [Entry(f"{number}.", text) for number, text in enumerate(entries, 1)]
    return [Headline(Text(title)), *numbered] if entries else []


def _names(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMES]) + (", …" if len(names) > _MOST_NAMES else "")


def site_outcome(summaries: Sequence[Summary]) -> Outcome:
    groups = {
        "site.failing": [one.name for one in summaries if not one.passed and not one.problems],
        "site.faulty": [one.name for one in summaries if one.problems],
        "site.incomplete": [one.name for one in summaries if one.not_checked],
    }
    lines: list[Inline] = []
    for key, names in groups.items():
        if names:
            lines += [Headline(Text(key, count=len(names), all=len(summaries))), _names(names)]
    if not lines:
        key = "site.all_hold" if any(one.verdicts for one in summaries) else "report.no_checks"
        lines.append(Headline(Text(key, all=len(summaries))))
    lines += _missing(
        list(dict.fromkeys(gap.local for one in summaries for gap in one.not_checked))
    )
    if waived := dict.fromkeys(each.check for one in summaries for each in one.waived):
        lines.append(
            Text("scope.see_waivers", checks=tuple(Text(f"chapter.{key}") for key in waived))
        )
    if count := len({warning for one in summaries for warning in one.local_warnings}):
        lines.append(Text("site.see_warnings", count=count))
    return Outcome(any(groups.values()), lines)


def overview(summaries: Sequence[Summary], worked: Mapping[str, str]) -> list[Element]:
    """`worked` has the targets of the positions that are worked."""

    def row(one: Summary) -> list[Inline]:
        worst, page = one.governing, PageOf(worked[one.name]) if one.name in worked else "–"
        if worst is None:
            verdict: Inline = Alarm(Text("site.not_calculated")) if one.problems else "–"
            return [one.name, "–", "–", "–", "", verdict, page]
        used = "–" if worst.utilisation is None else Amount(worst.utilisation, unit(""))
        gauge = Gauge(one.passed, worst.severity)
        is_open = one.passed and not one.complete
        verdict = Alarm(Text("site.open")) if is_open else verdict_of(one.passed)
        return [one.name, worst.label, worst.case or "–", used, gauge, verdict, page]

    widths = {"position": 22, "governing": 43, "case": 16, "utilisation": 12}
    widths |= {"gauge": 24, "verdict": 24, "page": 10}
    notes = dict.fromkeys(note.local for one in summaries for note in one.notes)
    elements: list[Element] = [Remark(Text("report.warning"), note) for note in notes]
    elements.append(listing(widths, [row(one) for one in summaries], Text("site.legend")))
    for title, said in (
        ("scope.not_checked", [[gap.local for gap in one.not_checked] for one in summaries]),
        ("scope.waived", [[each.local for each in one.waived] for one in summaries]),
        ("report.warnings", [list(one.local_warnings) for one in summaries]),
        ("scope.separate", [[each.local for each in one.separate] for one in summaries]),
    ):
        where: dict[str, list[str]] = {}
        for one, texts in zip(summaries, said, strict=True):
            for text in texts:
                where.setdefault(text, []).append(one.name)
        everywhere = len(summaries)
        elements += _numbered(
            title,
            [
                Run((Text("site.all") if len(names) == everywhere else _names(names), ": ", text))
                for text, names in where.items()
            ],
        )
    return elements
