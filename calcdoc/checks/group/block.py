"""The piles and the soil between them, as one large pile."""

from typing import ClassVar

import numpy as np

from calcdoc.checks.axial.check import AXIAL, AxialResults
from calcdoc.checks.axial.shaft import known_friction
from calcdoc.checks.axial.verification import Capacity
from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.downdrag.check import DOWNDRAG
from calcdoc.checks.group.outline import layers_below, layout_of, width_of, work_count, work_sides
from calcdoc.checks.group.reactions import Reactions, estimated
from calcdoc.codes.sources import EN_1997
from calcdoc.formula import (
    STATICS,
    Cell,
    Check,
    Formula,
    Quantity,
    Sheet,
    Source,
    Text,
    add_up,
    columns,
    term,
)
from calcdoc.foundation import (
    COMPRESSION,
    Factors,
    Foundation,
    LoadCase,
    Stretch,
    combined,
    verify_cases,
)
from calcdoc.foundation.loads.ranking import Ranking
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.safety.factors import size
from calcdoc.foundation.sections.shapes import circle_area, rectangle_area
from calcdoc.project.checks import Options

_UFC = Source("ufc")
shaft_part = Formula("R_s = 2*(B + L)*h*f_s", "kN", _UFC)
total = Formula("R_sk = sum(R_s)", "kN", STATICS)
mean_friction = Formula("f_s = R_s/(U*t)", "kN/m2", STATICS)
bearing_factor = Formula("N_c = min(5*(1 + 0.2*B/L)*(1 + 0.2*min(t/B, 2.5)), 9)", "", _UFC)
on_clay = Formula("R_b = N_c*c_u*(B + h)*(L + h)", "kN", _UFC)
as_the_piles = Formula("R_b = R_bk/A*B*L", {"R_b": "kN", "A": "m2"}, EN_1997.at("section 7.6.2"))
least = Formula("R_bk = min(R_b)", "kN", STATICS)
below_toe = Formula("h = max(z_top - z_toe, 0)", "m", STATICS)
# In widths of the block: how deep clay counts, and how deep the ground must be known.
_REACH, _KNOWN = 3, 1


class Block(Options):
    """Failure of a group as one block."""

    is_for_groups: ClassVar = True


def check(sheet: Sheet, foundation: Foundation, options: Block, earlier: Results) -> None:
    """Shaft and base of the body around all piles, as EN 1997-1 asks.

    Clay counts with c_u, also where it lies below the toes; other soil counts as it does for a pile.
    """
    layout, pile, axial = layout_of(foundation), foundation.pile, earlier.need(AXIAL)
    dragging = earlier.of(DOWNDRAG)
    dragged = dragging.ultimate if dragging else None
    sheet.say("block.text")
    values, n = work_sides(sheet, foundation) | {"t": pile.embedded}, work_count(sheet, layout)
    parts = foundation.ground.stretches(dragged.z_n if dragged else pile.top, pile.toe)
    R_sk, R_bk = (
        _shaft(sheet, foundation, axial, parts, values),
        _base(sheet, foundation, axial, values),
    )
    R_ck = add_up(sheet.worded("axial").further(), "R_ck", [term(R_sk), term(R_bk)], "kN")
    capacity = Capacity(
        "calculated", R_ck, None, R_sk, R_bk, correlation=axial.capacity.correlation
    )
    sheet.heading("axial.verification")

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        reactions = Reactions(foundation, case, factors)
        weighing, number = np.unravel_index(reactions.pushing.argmax(), reactions.pushing.shape)
        weight = layout.kind_of[number].pile.known_weight
        terms = reactions.terms(own, int(weighing), int(number)) + combined(
            [("G", weight)] if weight else [], COMPRESSION, factors
        )
        terms += dragged.drag.terms(factors) if dragged else []
        N = add_up(own, "N", terms if size(terms) > 0 else [], "kN", symbol=factors.marked("N"))
        E = add_up(own, "E", [term(n, N)], "kN", symbol=factors.marked("F"))
        return own.compare(
            "block", E, at_most=factors.limit(own.worded("axial"), capacity.acting(COMPRESSION))
        )

    foundation.rank(
        Ranking(
            foundation.ground_use(),
            lambda batch: estimated(foundation, batch)[..., 0].max(axis=1),
            "block",
        )
    )
    verify_cases(
        sheet,
        foundation.wanted("block", foundation.cases_to_verify()),
        foundation.safety.factors,
        work,
    )


def _shaft(
    sheet: Sheet,
    foundation: Foundation,
    axial: AxialResults,
    parts: list[Stretch],
    values: dict[str, Quantity],
) -> Quantity:
    def frictions(part: Stretch) -> list[tuple[Stretch, Quantity | None]]:
        c_u = part.layer.get("cu")
        known = [] if c_u else known_friction(sheet, axial.shaft, part)
        return [(one.stretch, one.values[-1]) for one in known] or [(part, c_u)]

    aside, pile, rows, shares = sheet.aside(), foundation.pile, list[list[Cell]](), []
    for part, f_s in (pair for whole in parts for pair in frictions(whole)):
        if not f_s and axial.capacity.shaft:
            U = pile.section.need("U", "the block")
            f_s = aside.known("f_s") or aside.compute(
                mean_friction, R_s=axial.capacity.shaft, U=U, t=pile.embedded
            )
        h = part.thickness(aside)
        # A layer of which nothing is known gives nothing.
        R_s = f_s and part.on(aside).work(shaft_part, values | {"h": h, "f_s": f_s})
        shares += [R_s] if R_s else []
        rows.append([part.row_title, h, f_s, R_s])
    sheet.tabulate("block.shaft_table", [*columns("layer", None), Text("block.column_f_s")], rows)
    return sheet.compute(total, R_s=shares) if shares else add_up(sheet, "R_sk", [], "kN")


def _base(
    sheet: Sheet, foundation: Foundation, axial: AxialResults, values: dict[str, Quantity]
) -> Quantity:
    pile, B, found = foundation.pile, values["B"].value, list[Quantity]()
    below = layers_below(foundation, _REACH * B)
    if not below or foundation.ground.layers[-1].bottom.value < pile.toe.value + _KNOWN * B - 1e-9:
        sheet.leave_open(
            "block", "block.unknown_below", depth=round(pile.toe.value + _KNOWN * B, 1)
        )
    for layer in below:
        if c_u := layer.get("cu"):
            own = layer.on(sheet)
            N_c = sheet.known("N_c") or sheet.work(bearing_factor, values)
            h = own.compute(below_toe, "h_b", z_top=layer.top, z_toe=pile.toe)
            found.append(own.work(on_clay, values | {"N_c": N_c, "c_u": c_u, "h": h}))
        elif layer.entry.kind == "cohesive" and layer.top.value > pile.toe.value:
            sheet.leave_open("block", "block.no_strength", layer=layer.title)
    if not (below and below[0].get("cu")):
        if axial.capacity.base:
            A = _base_area(sheet, pile)
            found.append(
                sheet.work(
                    as_the_piles,
                    values | {"R_bk": axial.capacity.base, "A": A},
                    label="block.R_b_piles",
                )
            )
        elif not found:
            sheet.say("block.no_base")
            return add_up(sheet, "R_bk", [], "kN")
    return sheet.compute(least, R_b=found) if found[1:] else found[0]


def _base_area(sheet: Sheet, pile: Pile) -> Quantity:
    """The whole outline of a toe, so that the pressure is not too high."""
    section, widened = pile.section, pile.base_diameter or pile.shoe
    if widened or section.is_round:
        return sheet.compute(circle_area, "A_b", D=widened or section.width)
    return sheet.compute(rectangle_area, "A_b", b=section.width, h=section.height)


def _required(foundation: Foundation) -> Text | None:
    return Text("required.block") if foundation.group and foundation.can_be_pushed else None


def _implied(foundation: Foundation) -> bool:
    """In clay, the verdict on the single piles does not hold without it."""
    if not (_required(foundation) and getattr(foundation.project.checks, AXIAL.key)):
        return False
    below = layers_below(foundation, _REACH * width_of(foundation))
    return any(layer.get("cu") for layer in below)


BLOCK = Verification(
    "block",
    Block,
    check,
    needs={AXIAL: "the resistance"},
    uses=[DOWNDRAG],
    required=_required,
    implied=_implied,
    is_for_both_depths=True,
)
