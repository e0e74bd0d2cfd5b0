"""The springs that a pile gives the cap. They are needed before the pile's own checks can run."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

import numpy as np

from calcdoc.checks.axial.check import AXIAL, AxialResults, by_layers
from calcdoc.checks.axial.curve import Curves
from calcdoc.checks.axial.movement import has_curve
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.declaration import AnyCheck, Results
from calcdoc.checks.downdrag.check import DOWNDRAG, Dragging
from calcdoc.checks.downdrag.ground_settlement import Causes, known_settlements
from calcdoc.checks.downdrag.options import NegativeSkinFriction
from calcdoc.checks.lateral.check import LATERAL
from calcdoc.checks.lateral.discrete import Discrete, axial_along
from calcdoc.checks.lateral.loading import Loading
from calcdoc.checks.lateral.options import Lateral
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.lateral.system import System, work_system
from calcdoc.checks.lateral_pressure.check import LATERAL_PRESSURE, GroundPressure
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.errors import InputError
from calcdoc.formula import Given, Ledger
from calcdoc.foundation.group.forces import Membership
from calcdoc.foundation.group.layout import Kind, Layout
from calcdoc.foundation.whole import Foundation, read_foundation
from calcdoc.frozen import frozen
from calcdoc.project.checks import Spacing
from calcdoc.project.model import PileProject
from calcdoc.solvers.cracking import CrackedSection
from calcdoc.solvers.pile_group import Shafts
from calcdoc.solvers.plan import Neighbours, grid_spacings
from calcdoc.solvers.solution import Array


def spacing_of(layout: Layout) -> Spacing:
    where, beside = layout.entry.where, Neighbours(layout.at_ground, 0, 1, 2 * layout.D).beside
    grid, is_wide = grid_spacings(layout.plan), np.isfinite(beside).any()
    return Spacing(
        Given(round(layout.spacing, 3), where),
        Given(len(layout), where),
        Given(round(float(beside[np.isfinite(beside)].mean()), 3), where) if is_wide else None,
        Given(round(float(np.ptp(layout.corners()[:, 1])), 3), where) if is_wide else None,
        Given(round(grid[0] * grid[1], 3), where) if grid and grid[0] and grid[1] else None,
    )


def with_spacing(project: PileProject, spacing: Spacing) -> PileProject:
    options = {
        key: None if one.is_for_groups else one.in_group(spacing)
        for key, one in project.checks.asked().items()
    }
    return project.model_copy(update={"checks": project.checks.model_copy(update=options)})


def project_of(project: PileProject, kind: Kind, spacing: Spacing) -> PileProject:
    """That of one pile, without loads."""
    alone = {"pile": kind.pile.entry, "group": None, "loads": (), "actions": ()}
    return with_spacing(project.model_copy(update=alone), spacing)


def alone(project: PileProject, kind: Kind) -> Foundation:
    foundation = read_foundation(project, Ledger(is_trial=True), kind.toe)
    return replace(foundation, member=Membership(0.0, True, None, kind.azimuth))


def curves_of(foundation: Foundation) -> Curves | None:
    """None if the method has none."""
    options = foundation.project.checks.of(Axial) or Axial.model_construct()
    unit = foundation.shared(UnitResistances.of)
    if not has_curve(foundation, unit.method):
        return None
    sheet = foundation.ledger.chapter("resistance").about("axial")
    return Curves(
        sheet, foundation, options, unit.method, *by_layers(sheet, foundation, options, unit)
    )


@frozen
class Bedded:
    """A pile's beam in both planes, with what the ground puts on it."""

    system: System
    pressure: GroundPressure

    @staticmethod
    def of(foundation: Foundation) -> "Bedded":
        checks, ledger = foundation.project.checks, foundation.ledger
        pressure, dragging = GroundPressure(), None
        if pressed := checks.of(LateralPressure):
            sheet = ledger.chapter(LATERAL_PRESSURE.key)
            pressure = LATERAL_PRESSURE.run(
                sheet, foundation, pressed, Results(LATERAL_PRESSURE, {})
            )
        if (drag := checks.of(NegativeSkinFriction)) and foundation.pile.rake:
            sheet = ledger.chapter("negative_skin_friction")
            dragging = Dragging(
                {}, known_settlements(sheet, foundation, drag, Causes(sheet, foundation, drag))
            )

        def on(options: Lateral, ending: str = "") -> Bedded:
            sheet = ledger.branch(ending, None).chapter("lateral")
            return Bedded(
                work_system(sheet, foundation, options, pressure, dragging, (0, 1)), pressure
            )

        options = checks.of(Lateral)
        try:
            return on(options or Lateral.model_construct())
        except InputError:
            if options:
                raise
        # The lateral check then cannot run, and is named as missing.
        return on(Lateral.model_construct(limit_to_passive=False), "_linear")

    def shafts(self, kind: Kind, cracked: CrackedSection | None) -> Shafts:
        system, pile = self.system, self.system.foundation.pile
        discrete = Discrete(system, is_fine=False)
        if not (discrete.elastic.any() or (system.toe.translation and system.toe.rotation)):
            message = (
                "no layer beds these piles; give one a 'ks' above zero, or set group.bedded: false"
            )
            raise InputError.at(pile.entry.at("toe"), message)
        lines = tuple(one.values for one in self.pressure.loads)
        z = discrete.mesh.depths

        def bending(M: Array, N: Array) -> Array:
            return cast(CrackedSection, cracked).stiffness(
                M, axial_along(pile, N[..., None, None], z)
            )

        return Shafts(
            kind.numbers,
            discrete.mesh,
            system.toe,
            discrete.EI,
            discrete.line_loads(Loading((), (lines, ()))),
            discrete.ground,
            discrete.shielded,
            discrete.springs if system.can_yield else None,
            bending if cracked else None,
            2 * system.d.value + float(np.abs(discrete.ground).max()),
        )


def derive_springs(
    member: Foundation, found: Mapping[AnyCheck, object], is_from_curves: bool, beam: Bedded | None
) -> tuple[Curves | None, System | None]:
    """For the report. What the pile's own checks have not worked is worked now."""
    axial, lateral = (
        cast(AxialResults | None, found.get(AXIAL)),
        cast(LateralResults | None, found.get(LATERAL)),
    )
    curves = (axial.curves if axial else curves_of(member)) if is_from_curves else None
    if lateral or not beam:
        return curves, lateral.system if lateral else None
    sheet = member.ledger.chapter("bedding").about("lateral")
    pressure, dragging = (
        cast(GroundPressure | None, found.get(LATERAL_PRESSURE)),
        cast(Dragging | None, found.get(DOWNDRAG)),
    )
    return curves, work_system(
        sheet, member, beam.system.options, pressure or GroundPressure(), dragging, (0, 1)
    )
