"""States the pile as it goes on the drawing. The checks add what they choose, such as the cage."""

import math
from decimal import Decimal

import numpy as np

from calcdoc.formula import Given, Quantity, Sheet, Text, unit
from calcdoc.formula.numbers import in_unit
from calcdoc.foundation.group.cap import concrete_of
from calcdoc.foundation.group.layout import Layout
from calcdoc.foundation.group.whole import Group
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.sections.section import Section
from calcdoc.solvers.plan import distances


def in_metres(length: float) -> Decimal:
    return in_unit(length, unit("m"), 6)


def to_next_centimetre(length: float) -> Decimal:
    """A least length in m, as it goes on a drawing."""
    return Decimal(math.ceil(length * 100 - 1e-6)).scaleb(-2)


def _sizes(shown_in: str, *sizes: Given | Quantity | None) -> Text | None:
    numbers = [in_unit(one.value, unit(shown_in), 6) for one in sizes if one]
    key = f"chosen.size_{len(numbers)}"
    return Text(key, unit=shown_in, **dict(zip("abc", numbers, strict=False))) if numbers else None


def _named(key: str, value: object) -> Text | None:
    return Text(f"chosen.{key}", value=value) if value else None


def _outer_sizes(section: Section) -> list[object]:
    shape = section.entry
    if shape.wall:
        size, wall = section.width.value * 1000, shape.wall.value * 1000
        return [Text(f"chosen.{shape.shape}", size=size, wall=wall)]
    return [] if shape.name else [*dict.fromkeys((section.width, section.height))]


def specify_pile(sheet: Sheet, pile: Pile, count: int | None = None) -> None:
    entry, section = pile.entry, pile.section
    shape = section.entry
    sheet.specify(
        "chosen.pile",
        _named("count", count),
        Text(f"pile.type_{entry.type}"),
        Text("chosen.cased") if entry.cased else None,
        entry.material,
        _named("fill", entry.fill),
    )
    sheet.specify(
        "chosen.section",
        Text(f"section.shape_{shape.shape}"),
        shape.name and (Text("chosen.twin", value=shape.name) if shape.is_twin else shape.name),
        *_outer_sizes(section),
        shape.wall
        and not entry.shoe
        and Text("section.closed" if shape.closed else "section.open"),
        section.values.get("a_w"),
        _named("corrosion", pile.corrosion),
    )
    sheet.specify(
        "chosen.length",
        pile.length,
        Text("chosen.head", value=in_metres(pile.head.value)),
        Text("chosen.toe", value=in_metres(pile.toe.value)),
        _named("rake", pile.rake),
    )
    if pile.base_diameter:
        sheet.specify("chosen.base", pile.base_diameter, pile.base_height)
    if entry.shoe:
        sheet.specify(
            "chosen.shoe", pile.shoe, Text("chosen.grouted") if entry.shoe.grouted else None
        )
    if tendon := entry.tendon:
        sheet.specify(
            "chosen.tendon",
            tendon.name,
            _named("diameter", _sizes("mm", tendon.diameter)),
            _named("inner", _sizes("mm", tendon.inner_diameter)),
            tendon.material,
            _named("strength", tendon.yield_strength and tendon.yield_strength.value / 1000),
        )
    if cap := entry.cap:
        sheet.specify("chosen.cap", _sizes("m", cap.length, cap.width, cap.height))
    if wall := entry.wall:
        sheet.specify(
            "chosen.wall",
            _named("count", int(wall.count.value)),
            _sizes("m", wall.length),
            _named(
                "apart",
                in_unit(
                    (wall.length.value - section.width.value) / (wall.count.value - 1), unit("m"), 3
                ),
            )
            if wall.count.value > 1
            else None,
        )


def specify_group(sheet: Sheet, group: Group) -> None:
    for kind in group.layout.kinds:
        specify_pile(kind.ledger.chapter("section"), kind.pile, len(kind.numbers))
    layout, cap = group.layout, group.cap
    if not cap:
        sheet.specify("chosen.layout", *_arrangement(layout), is_of_cap=True)
        return
    low, high = cap.edges
    edge = in_metres(float(np.minimum(layout.plan - low, high - layout.plan).min()))
    sheet.specify("chosen.layout", *_arrangement(layout), _named("edge", edge), is_of_cap=True)
    grade = concrete_of(cap, layout.kinds[0].pile)
    sheet.specify(
        "chosen.slab", _sizes("m", *cap.sides, cap.h), grade and grade.name, is_of_cap=True
    )


def specify_spacing(sheet: Sheet, least: Given) -> None:
    sheet.specify("chosen.spacing", Text("chosen.at_least", value=in_metres(least.value)))


def _arrangement(layout: Layout) -> list[Text]:
    along = [np.unique(one.round(6)) for one in layout.plan.T]
    steps = [np.unique(np.diff(one).round(6)) for one in along]
    if len(along[0]) * len(along[1]) != len(layout) or any(len(one) > 1 for one in steps):
        return [
            Text(
                "chosen.as_planned",
                value=in_unit(float(distances(layout.plan).min()), unit("m"), 3),
            )
        ]
    spacings = (
        Text("chosen.spacing_along", value=in_metres(float(one[0])), axis=axis)
        for one, axis in zip(steps, "xy", strict=True)
        if len(one)
    )
    return [Text("chosen.grid", nx=len(along[0]), ny=len(along[1])), *spacings]
