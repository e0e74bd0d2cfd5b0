"""The design of a group's cap."""

import numpy as np

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.group.cap.bending import verify_bending
from calcdoc.checks.group.cap.member import NOTHING, CapMember
from calcdoc.checks.group.cap.options import CapDesign
from calcdoc.checks.group.cap.perimeters import AroundColumn
from calcdoc.checks.group.cap.punching import verify_punching
from calcdoc.checks.group.cap.sections import Sections
from calcdoc.checks.group.cap.shear import verify_shear
from calcdoc.checks.group.cap.truss import suits_truss, verify_truss
from calcdoc.checks.group.cap.twisting import verify_twisting
from calcdoc.checks.group.reactions import VERTICAL
from calcdoc.drawings import CapSections
from calcdoc.errors import InputError, Problem, refuse
from calcdoc.formula import Figure, Sheet, Text, listed
from calcdoc.foundation import Foundation
from calcdoc.foundation.group.plan import plan_of

_KEYS = {
    "truss": ("lever", "ties"),
    "bending": ("bottom_x", "bottom_y", "top_x", "top_y"),
}


def check(sheet: Sheet, foundation: Foundation, options: CapDesign, _: Results) -> None:
    """Struts and ties for two to four piles under a column (EN 1992-1-1, 6.5); else bending, shear and punching.

    The cap has no links, and all loads come through one column or wall at x = y = 0.
    """
    member = CapMember(sheet, foundation, options)
    is_truss = options.method != "bending" and suits_truss(member)
    if options.method == "truss" and not is_truss:
        message = "needs two to four piles around the column, struts no flatter than 1 : 2.5, and no pull on top"
        raise InputError.at(options.at("method"), message)
    method = "truss" if is_truss else "bending"
    unused = (key for other, keys in _KEYS.items() if other != method for key in keys)
    refuse(
        Problem(options.at(key), f"has no meaning for the method '{method}', which this cap gets")
        for key in unused
        if options.gives(key)
    )
    sheet.fact("cap.method", Text(f"cap.{method}"), options.given_at("method"))
    sheet.fact(
        "cap.ends", Text("cap.bent" if options.bends else "cap.straight"), options.given_at("bends")
    )
    axes = [Sections(member, axis) for axis in (0, 1)]
    if is_truss:
        verify_truss(member)
    else:
        _verify_slab(member, axes)
    # Ties around three or four piles take a torque themselves.
    for sections in axes if member.layout.is_one_row or not is_truss else ():
        verify_twisting(sections)


def _verify_slab(member: CapMember, axes: list[Sections]) -> None:
    member.sheet.heading("cap.sections")
    member.sheet.say("cap.bending_text")
    around = AroundColumn(member)
    xs, ys = (tuple(np.unique(one.places).tolist()) for one in axes)
    drawing = CapSections(
        plan_of(member.layout, member.cap), (xs, ys), tuple(np.unique(around.reaches).tolist())
    )
    member.sheet.place(
        Figure(
            listed(Text("cap.sections_figure"), Text("cap.as_planned") if member.e else None),
            drawing,
        )
    )
    is_pulled = (
        member.largest("cap_pulled", lambda forces, _: -forces[..., VERTICAL], -1, "cap.pulled")
        > NOTHING
    )
    ratios = []
    for sections in axes:
        bottom, top = (verify_bending(sections, is_top) for is_top in (False, True))
        assert bottom is not None
        ratios.append(verify_shear(sections, min(bottom, top) if top and is_pulled else bottom))
    verify_punching(member, around, *ratios)


CAP = Verification(
    "cap",
    CapDesign,
    check,
    required=lambda foundation: Text("required.cap") if foundation.group else None,
)
