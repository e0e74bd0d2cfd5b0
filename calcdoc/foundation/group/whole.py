"""A group as it is given: its kinds of pile, its layout and its cap."""

from dataclasses import replace

import numpy as np

from calcdoc.formula import Given, Sheet, Text
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import Profile
from calcdoc.foundation.group.cap import Cap
from calcdoc.foundation.group.forces import GroupForces
from calcdoc.foundation.group.layout import Kind, Layout, alike, places_of
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.sounding import work_sounding
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject

_MOST_NAMES = 30


@frozen
class Group:
    layout: Layout
    cap: Cap | None
    # Once the loads are shared out.
    forces: GroupForces | None = None


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)


def read_group(sheet: Sheet, project: PileProject, ground: Profile, toe: float | None) -> Group:
    """The ids of the second kind have topics that end in _B, and so on."""
    assert project.group is not None
    places, kinds = places_of(project), []
    # Settling ground bends a raked pile in the plane of its rake.
    sets = alike(places, by_azimuth="negative_skin_friction" in project.checks.asked())
    for number, members in enumerate(sets):
        letter, first = _letters(number), places[members[0]]
        subject = Text("group.kind", letter=letter) if sets[1:] else None
        ledger = sheet.ledger.branch(f"_{letter}" * bool(number), subject)
        own = replace(sheet, ledger=ledger)
        if subject:
            names = [places[n].name for n in members]
            own.heading("group.kind", letter=letter)
            own.say(
                "group.kind_piles", names=(*names[:_MOST_NAMES], *["…"] * bool(names[_MOST_NAMES:]))
            )
        else:
            own.heading("input.pile")
        soil, tried = ground.for_one_pile(), None if isinstance(first.pile.toe, Given) else toe
        pile, cone = Pile(own.about("pile"), first.pile, soil, tried), ConeProfile(soil)
        if cone.sounding:
            work_sounding(own.about("sounding"), soil, cone, pile)
        azimuth = first.azimuth.value if first.azimuth else 0.0
        kinds.append(Kind(letter, np.array(members), ledger, pile, soil, cone, tried, azimuth))
    sheet = sheet.about("layout")
    sheet.heading("layout.heading")
    layout = Layout(sheet, project.group, places, kinds)
    entry = project.group.cap
    return Group(layout, Cap(sheet, entry, layout, ground) if entry else None)
