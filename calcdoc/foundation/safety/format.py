"""The project's safety format, and its sets of factors for a load case."""

from calcdoc.codes.formats import SITUATIONS
from calcdoc.formula import Entered, Quantity, Sheet
from calcdoc.formula.record import Paragraph
from calcdoc.foundation.loads import LoadCase
from calcdoc.foundation.safety.concepts import Global, Partial
from calcdoc.foundation.safety.factors import Factors
from calcdoc.project.model import PileProject
from calcdoc.project.safety import with_factors


class Safety:
    def __init__(self, sheet: Sheet, project: PileProject) -> None:
        self.sheet, self.project = sheet, project
        self.format = with_factors(project.code, project.factors)
        self._concept: type[Global | Partial] = Global if self.format.is_global else Partial
        self.usual = self._concept.usual
        sheet.fact("safety.format", self.format.title, project.at("code"))
        if self.format.note:
            sheet.place(Paragraph(self.format.note))
        situations = self.format.situations
        if situations and not all(case.situation for case in project.loads):
            sheet.fact("safety.situation", situations[0], None)
        for case in project.loads:
            if not situations and case.situation not in (None, SITUATIONS[0]):
                sheet.warn("safety.one_situation", case=case.name, situation=case.situation)

    def factors(self, case: LoadCase | None = None) -> list[Factors]:
        """One set for each combination that the format demands."""
        situations = self.format.situations
        chosen = case.entry.situation if case else None
        number = situations.index(chosen) if chosen in situations else 0
        return [
            self._concept(self.sheet, self.project, one, number) for one in self.format.combinations
        ]

    def member_factors(self, case: LoadCase) -> list[Factors]:
        sets = (one.for_members() for one in self.factors(case))
        return list({one.index: one for one in sets}.values())

    def unused_overrides(self) -> list[str]:
        origins = (one.origin for one in self.sheet.blocks if isinstance(one, Quantity))
        used = {origin.where for origin in origins if isinstance(origin, Entered)}
        return [key for key, values in self.project.factors.items() if values[0].where not in used]
