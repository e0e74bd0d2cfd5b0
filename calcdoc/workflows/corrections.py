"""Which results of an earlier release are corrected since. docs/upgrading.md says why."""

import re
from collections.abc import Collection, Sequence

from calcdoc.frozen import frozen

_MEMBERS = r"concrete\w*|shear_state|steel\w*|tendon\w*|ductile\w*|buckling"
_BEAM = rf"lateral|\w+_displacement|head_rotation|earth_\w+|{_MEMBERS}"
_DRAG = rf"ground_settlement|negative_skin_friction|downdrag_settlement|{_MEMBERS}"
_BEARING = rf"axial\w*|punching|settlement|comparison\w*|slope_\w+|{_DRAG}"


@frozen
class Correction:
    # The first layout whose reports have it.
    layout: int
    what: str
    # The start of an id that a calculation has if the correction applies to it.
    sign: str
    # The topics in which it changes results first, and those that build on them.
    changes: str
    follows: str = _MEMBERS


CORRECTIONS = (
    Correction(
        2, "a table that was misread", r"files\.(line break|percentage|decimal mark)", r"\w+"
    ),
    Correction(2, "a list or a formula that was misread", r"doubt\.(list|decimal_comma)", r"\w+"),
    Correction(2, "tests over the same depths", r"files\.repeated tests", r"\w+"),
    Correction(2, "conditions of a found length", r"length\.z_last", "pile", r"\w+"),
    Correction(
        2,
        "weak ground below the toe",
        r"(axial|comparison)\w*\.D_p|punching",
        r"axial\w*|comparison\w*|punching",
        _BEARING,
    ),
    Correction(2, "correlation factors", r"axial\.xi|safety\.xi", "axial|safety", _BEARING),
    Correction(2, "settlement below the toe", r"ground_settlement\.s_n_toe", _DRAG),
    Correction(
        2,
        "set M2 on actions from the ground and section forces",
        r"safety\.gamma_(phi|cu)",
        rf"negative_skin_friction|lateral_pressure|slope_\w+|{_BEAM}",
    ),
    Correction(2, "lateral pressure", r"lateral_pressure\.", "lateral_pressure", _BEAM),
    Correction(2, "the drained and the undrained state", r"\w+_(un)?drained", _MEMBERS),
    Correction(2, "earth resistance", r"earth_resistance\.", "earth_resistance"),
    Correction(2, "second order", r"lateral\w*\.N@", _BEAM + "|critical_load"),
    Correction(2, "settlement bending of a raked pile", r"lateral\.w_g_S", _BEAM),
    Correction(2, "buckling", r"buckling\.", "buckling"),
    Correction(2, "diameter of uncased piles", r"concrete\.D_red", r"concrete|shear_state"),
    Correction(2, "shear width", r"concrete_shear\.b_w", "concrete_shear"),
    Correction(2, "compression in a slope", r"slope_embedment\.", r"concrete\w*|shear_state"),
    Correction(2, "round hoops", r"concrete_shear\.a_sw_ef", "concrete_shear"),
    Correction(
        2,
        "least eccentricity and rules for the cage",
        r"concrete_cage\.",
        r"concrete\w*|shear_state",
    ),
    Correction(2, "national parameters", r"annex\.", "annex"),
    Correction(2, "British factors for uplift", r"safety\.gamma_G_dst", "safety", "uplift"),
)


def _topic(id: str) -> str:
    return re.split(r"[.@]", id, maxsplit=1)[0]


def explained(
    layout: int, ids: Collection[str], changed: Sequence[str], own_topics: Collection[str]
) -> tuple[list[Correction], set[str]]:
    """The corrections that show in one position, and which of its changed ids they account for.

    `ids` are those of the recalculation, so a report cannot claim a correction that does not apply.
    """
    topics = set(map(_topic, changed))
    shown = [
        one
        for one in CORRECTIONS
        if one.layout > layout
        and any(re.fullmatch(one.changes, topic) for topic in topics)
        and any(re.match(one.sign, id) for id in ids)
    ]
    reached = {
        topic
        for topic in topics
        for one in shown
        if topic in own_topics or re.fullmatch(f"{one.changes}|{one.follows}", topic)
    }
    return shown, {id for id in changed if _topic(id) in reached}
