"""The cage that the concrete check has arrived at."""

from calcdoc.checks.members.concrete.needs import Needs
from calcdoc.checks.members.concrete.stages import Stage
from calcdoc.checks.members.detailing.cover import provided
from calcdoc.formula import Quantity, Sheet, Text
from calcdoc.foundation.chosen import to_next_centimetre
from calcdoc.foundation.concrete import ConcreteSection, spiral_grade
from calcdoc.frozen import frozen
from calcdoc.project.reinforcement import Spiral


@frozen
class Reinforced:
    section: ConcreteSection
    # From the top down; none in an unreinforced pile.
    stages: list[Stage]
    spirals: list[dict[str, Quantity]]
    needs: Needs | None = None
    # Where the cage ends above the toe.
    end: Quantity | None = None

    @property
    def thickest(self) -> dict[str, Quantity]:
        """The diameters that decide the cover."""
        return {"d_s": max(one.bars["d_s"] for one in self.stages), "d_w": self.spirals[0]["d_w"]}

    def at(self, depth: float | None) -> Stage:
        """The weakest that must carry the forces there, or anywhere."""
        there = (one for one in self.stages if depth is None or one.top <= depth <= one.bottom)
        return min(there, key=lambda one: one.cage.area, default=self.stages[-1])


def specify_cage(sheet: Sheet, designed: Reinforced) -> None:
    section, stages = designed.section, designed.stages
    entry = section.entry
    for stage, spiral in zip(stages, designed.spirals, strict=True):
        below = Text("chosen.below", value=stage.start) if stage.start else None
        bars = Text("chosen.count_of", n=stage.cage.count, d=stage.cage.diameter * 1000)
        end = (
            Text("chosen.down_to", value=designed.end)
            if designed.end and stage is stages[-1]
            else None
        )
        sheet.specify(
            "chosen.bars",
            below,
            bars,
            entry.material or "B500",
            stage.lap and Text("chosen.lap", value=to_next_centimetre(stage.lap.value)),
            end,
        )
        if spiral:
            hoops = Text("chosen.pitch", d=spiral["d_w"].value * 1000, s=spiral["s_w"].value * 100)
            grade = spiral_grade(section, entry.spiral or Spiral.model_construct())
            key = "chosen.spiral" if section.is_round else "chosen.links"
            sheet.specify(key, below, hoops, grade.name)
    axis = Text("chosen.axis", value=section.values["d_1"])
    if not designed.spirals[0]:
        sheet.specify("chosen.cover", axis)
        return
    cover = sheet.worded("detailing").work(provided, section.values | designed.thickest)
    sheet.specify("chosen.cover", cover, axis)
