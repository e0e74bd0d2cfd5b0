"""Describes the project's sounding, and gives the layers their mean cone resistance from it."""

from pathlib import PurePath

from calcdoc.formula import Cell, Entered, Sheet, Text
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import TOLERANCE, Profile
from calcdoc.foundation.pile import Pile


def work_sounding(sheet: Sheet, ground: Profile, cone: ConeProfile, pile: Pile) -> None:
    assert cone.sounding is not None
    entry, readings = cone.sounding.entry, cone.sounding.readings
    if cone.sounded_to < pile.toe.value - TOLERANCE:
        raise cone.too_short(pile.toe.value, "the pile")
    sheet.heading("sounding.heading")
    sheet.fact("sounding.file", PurePath(entry.file.replace("\\", "/")).name, entry.file.where)
    first, last = map(float, readings.depth[[0, -1]])
    sheet.say("sounding.read", id=readings.id, count=len(readings.depth), first=first, last=last)
    if entry.start:
        sheet.given("z_start", entry.start, "m")
    for note in readings.notes():
        is_grave = note in readings.remarks or note.key == "sounding.soft"
        (sheet.warn if is_grave else sheet.say)(note.key, **dict(note.values))
    sheet.say("sounding.means")
    end = sheet.state("z_end", cone.sounded_to, "m", Entered(entry.file.where))
    along = ground.stretches(pile.top, pile.toe)
    below = [part for part in ground.stretches(pile.toe, end) if part.layer is not along[-1].layer]
    rows: list[list[Cell]] = []
    for part in (*along, *below):
        if part.layer.entry.qc:
            sheet.warn("sounding.overruled", layer=part.layer.title)
            continue
        own = part.on(sheet.aside())
        q_c = cone.work_mean(own, "q_c", part.top, part.bottom, "the layer's mean")
        part.layer.values["qc"] = (q_c,)
        rows.append([part.row_title, part.top, part.bottom, own.known("I_q"), q_c])
    sheet.tabulate(
        "sounding.table",
        [Text("column.layer"), Text("sounding.column_top"), Text("sounding.column_bottom")],
        rows,
    )
