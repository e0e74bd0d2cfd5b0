"""Ground that moves across the pile: as given, or by settling along a raked pile."""

import math
from collections.abc import Sequence

import numpy as np

from calcdoc.checks.downdrag.check import Dragging
from calcdoc.checks.lateral.options import Lateral
from calcdoc.checks.lateral.passive_limit import PressureLimit
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.formula import Formula, Quantity, Sheet, Source, columns
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

across_rake = Formula("w_g = -s*sin(alpha)", "cm", GRUNDBAU.at("section 6.3"))
flow_limit = Formula("p_max = max(7*c_u, e_ph)", "kN/m2", GRUNDBAU.at("section 6.3"))
wedge_limit = Formula("p_max = 3*e_ph", "kN/m2", Source("broms"))


_SYMBOLS = {"w": "w_g", "wy": "w_g_y"}


@frozen
class Course:
    # 0 along x and 1 along y.
    direction: int
    depths: tuple[float, ...]
    values: tuple[float, ...]


def moved(courses: Sequence[Course], direction: int, depths: Array) -> Array:
    parts = (
        np.interp(depths, one.depths, one.values) for one in courses if one.direction == direction
    )
    return np.asarray(sum(parts, np.zeros(depths.shape)))


def work_movement(
    sheet: Sheet, foundation: Foundation, options: Lateral, dragging: Dragging | None
) -> list[Course]:
    rake, aside, courses = foundation.pile.rake, sheet.aside(), list[Course]()
    if not (options.ground_movement or (rake and dragging)):
        return []
    sheet.heading("lateral.movement")
    sheet.say("lateral.movement_text")

    def take(
        caption: str, rows: list[list[Quantity]], parts: Sequence[tuple[int, int, float]]
    ) -> None:
        """Each part has a direction, the column for it, and the share of that column."""
        sheet.tabulate(caption, [], rows)
        table = np.array([[one.value for one in row] for row in rows]).T
        for direction, column, share in parts:
            if (values := table[column] * round(share, 12)).any():
                courses.append(Course(direction, tuple(table[0].tolist()), tuple(values.tolist())))

    if points := options.ground_movement:
        keys = [key for key in ("w", "wy") if any(getattr(one, key) for one in points)]
        rows = []
        for number, point in enumerate(points, 1):
            own = aside.for_member(f"G{number}")
            moves = [own.given(_SYMBOLS[key], getattr(point, key), "cm", default=0) for key in keys]
            rows.append([own.given("z", point.depth, "m"), *moves])
        take(
            "lateral.movement_table",
            rows,
            [(int(key == "wy"), n, 1.0) for n, key in enumerate(keys, 1)],
        )
    if rake and dragging and not dragging.settlements:
        sheet.leave_open("lateral", "lateral.settlement_unknown")
    if rake and dragging and dragging.settlements:
        sheet.say("lateral.settlement_bending")
        settled = zip(dragging.settlements.depths, dragging.settlements.values, strict=True)
        rows = [
            [z, s, aside.for_member(f"S{n}").compute(across_rake, s=s, alpha=rake)]
            for n, (z, s) in enumerate(settled, 1)
        ]
        azimuth = foundation.member.azimuth if foundation.member else 0.0
        take(
            "lateral.settlement_table", rows, [(0, 2, math.cos(azimuth)), (1, 2, math.sin(azimuth))]
        )
    return courses


def work_driving(sheet: Sheet, limits: Sequence[PressureLimit]) -> list[PressureLimit]:
    """Where the ground pushes the pile, a low limit would be unsafe, so it is that of flow around it."""

    def driving(one: PressureLimit, end: str) -> Quantity:
        layer, own = one.stretch.layer, one.stretch.on(sheet.aside())
        c_u = layer.get("cu")
        operands = {"e_ph": getattr(one, end)} | ({"c_u": c_u} if c_u else {})
        return own.work(flow_limit if c_u else wedge_limit, operands, f"p_max_{end}")

    found = [
        PressureLimit(one.stretch, driving(one, "top"), driving(one, "bottom")) for one in limits
    ]
    rows = ((one.stretch.row_title, one.stretch.bottom, one.top, one.bottom) for one in found)
    sheet.tabulate("lateral.driving_table", columns("layer", "down_to"), rows)
    return found
