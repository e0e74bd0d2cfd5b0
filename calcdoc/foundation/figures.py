"""The figures of the system, as data."""

from dataclasses import replace

import numpy as np

from calcdoc.codes.soils import look_of, soil_named
from calcdoc.drawings import (
    Curve,
    Drag,
    Elevation,
    GroundLoad,
    GroupSection,
    Hillside,
    Joints,
    Restraint,
    Soil,
    SoilBody,
    Springs,
    Stratum,
    Surcharge,
)
from calcdoc.formula import Figure, Sheet, Text
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import Profile
from calcdoc.foundation.group.plan import plan_of
from calcdoc.foundation.group.whole import Group
from calcdoc.foundation.loads.case import keys_of
from calcdoc.foundation.loads.whole import AllLoads
from calcdoc.foundation.pile import Pile
from calcdoc.project.ground import Layer


def _soil(layer: Layer) -> Soil | None:
    letters = layer.soil or soil_named(layer.name)
    return Soil(str(letters), *look_of(letters)) if letters else None


def _of_ground(ground: Profile) -> tuple[object, ...]:
    slope, load = ground.entry.slope, ground.entry.surcharge
    features = (slope and Hillside(slope.value), load and Surcharge("p", load.value))
    return tuple(filter(None, features))


def _signs(feature: object) -> list[str]:
    """Those that the caption explains."""
    if isinstance(feature, Restraint):
        stiffnesses = {"translation": feature.translation, "rotation": feature.rotation}
        return [
            f"{'no' if np.isinf(one) else 'elastic'}_{key}"
            for key, one in stiffnesses.items()
            if one
        ]
    if isinstance(feature, Joints):
        return ["axial_springs", "hinges" if feature.are_hinged else "rigid_joints"]
    keys = {Springs: "springs", GroundLoad: "pressure", Drag: "drag", SoilBody: "soil_body"}
    return [keys[type(feature)]] if type(feature) in keys else []


def add_features(sheet: Sheet) -> None:
    """Completes the figures of the system on this sheet with what the checks have assumed."""

    def shown(drawing: Elevation) -> Elevation:
        return replace(drawing, features=(*drawing.features, *sheet.ledger.depicted))

    def explained(caption: Text) -> Text:
        signs = tuple(dict.fromkeys(key for one in sheet.ledger.depicted for key in _signs(one)))
        return (
            Text(
                "input.with_signs",
                caption=caption,
                signs=tuple(Text(f"input.sign_{one}") for one in signs),
            )
            if signs
            else caption
        )

    for n, block in enumerate(sheet.blocks):
        match block:
            case Figure(caption, Elevation() as drawing):
                sheet.blocks[n] = Figure(explained(caption), shown(drawing))
            case Figure(caption, GroupSection(axis="x") as group):
                sheet.blocks[n] = Figure(
                    explained(caption), replace(group, elevation=shown(group.elevation))
                )


def system_figures(
    ground: Profile, cone: ConeProfile, pile: Pile, loads: AllLoads, group: Group | None
) -> list[Figure]:
    strata = tuple(
        Stratum(
            one.number,
            one.entry.name,
            one.entry.kind,
            one.top.value,
            one.bottom.value,
            _soil(one.entry),
        )
        for one in ground.layers
    )
    cap, base, case = pile.entry.cap, pile.entry.base, loads.shown
    shoe, wall = pile.entry.shoe, pile.entry.wall
    totals = {key: case.total(key) for key in keys_of(loads.sways)} if case else {}
    across = (
        q for one in (case.line_loads if case else ()) if one.direction for q in one.values[2:]
    )
    totals["qy"] = max(across, key=abs, default=0.0)
    elevation = Elevation(
        strata,
        ground.water_table.value if ground.water_table else None,
        pile.head.value,
        pile.toe.value,
        pile.section.height.value,
        (cap.length.value, cap.height.value) if cap else None,
        tuple((key, value) for key, value in totals.items() if value),
        tuple(load.values for load in case.line_loads if not load.direction) if case else (),
        pile.rake.value if pile.rake else 0.0,
        (base.diameter.value, base.height.value) if base else None,
        Curve(cone.trace[1], cone.trace[0]) if cone.sounding else None,
        pile.load_height is not None,
        _of_ground(ground),
        (shoe.diameter.value, shoe.grouted) if shoe else None,
        (wall.length.value, int(wall.count.value)) if wall else None,
    )
    caption = Text("input.figure", case=case.name) if case else Text("input.figure_unloaded")
    if not group:
        return [Figure(caption, elevation)]
    layout, cap_edges = group.layout, group.cap.edges if group.cap else None
    # Along y too, if piles are raked that way or all stand in one row along it.
    is_across = np.abs(layout.axes[:, 2, 1]).max() > 1e-6 or not np.ptp(layout.plan[:, 0])
    figures = [
        Figure(
            Text("layout.plan_raked" if layout.rakes.any() else "layout.plan"),
            plan_of(layout, group.cap),
        )
    ]
    for n in range(1 + bool(is_across)):
        shafts = np.column_stack(
            [layout.plan[:, n], layout.toes[:, n], layout.toes[:, 2], layout.sizes[:, n]]
        )
        section = GroupSection(
            replace(
                elevation,
                rake=0.0,
                cap=(group.cap.sides[n].value, group.cap.h.value) if group.cap else None,
                is_loaded_on_cap=bool(group.cap and group.cap.entry.loads_at == "top"),
            ),
            "xy"[n],
            tuple(dict.fromkeys(map(tuple, shafts.round(6).tolist()))),
            None if cap_edges is None else (float(cap_edges[0, n]), float(cap_edges[1, n])),
            group.cap.column[n].value if group.cap and group.cap.column else None,
        )
        figures.append(
            Figure(Text(f"layout.section_{'xy'[n]}", case=case.name if case else "–"), section)
        )
    return figures
