"""The bars as they are cut, their weights, and the drawing of the cage."""

import math
from collections.abc import Iterator

from calcdoc.checks.members.concrete.bond import work_lap
from calcdoc.checks.members.concrete.designed import Reinforced
from calcdoc.checks.members.concrete.rules import legs
from calcdoc.checks.members.concrete.stages import Stage
from calcdoc.drawings import Bars, CageDrawing, Hoops, SectionDrawing
from calcdoc.formula import (
    GEOMETRY,
    Cell,
    Figure,
    Formula,
    Quantity,
    Sheet,
    Solved,
    Text,
    add_up,
    term,
)
from calcdoc.foundation import Foundation
from calcdoc.foundation.chosen import in_metres, to_next_centimetre
from calcdoc.foundation.sections import outlines
from calcdoc.frozen import frozen

_M = {"d_w": "m", "d_s": "m", "s_w": "m"}
# Cut to the next 5 cm.
piece = {
    False: Formula("l = ceil(l_all/0.05[m])*0.05[m]", "m", GEOMETRY),
    True: Formula("l = ceil((l_all + (k - 1)*l_0)/k/0.05[m])*0.05[m]", "m", GEOMETRY),
}
# With one closed turn at each end.
spiral_length = Formula(
    "l = (l_c/s_w + 2)*sqrt((pi*(2*r_s + d_s + d_w))**2 + s_w**2)", _M | {"l": "m"}, GEOMETRY
)
link_count = Formula("n = k*(ceil(l_c/s_w) + 1)", {"n": "", "s_w": "m"}, GEOMETRY)
# Each has two hooks of ten diameters.
link_length = Formula(
    "l = 4*(r_s + r_b + d_s + d_w) + 20*d_w", {"l": "m", "d_w": "m", "d_s": "m"}, GEOMETRY
)
tie_length = Formula("l = 2*r + d_s + 21*d_w", {"l": "m", "d_w": "m", "d_s": "m"}, GEOMETRY)
mass = Formula("m = n*l*pi*d**2/4*7850[kg/m3]", {"m": "kg", "d": "m"}, GEOMETRY)
total = Formula("m = sum(m)", "kg", GEOMETRY)


@frozen
class _Mark:
    sheet: Sheet
    kind: str
    n: Quantity
    d: Quantity
    l: Quantity


class Schedule:
    def __init__(
        self, sheet: Sheet, foundation: Foundation, designed: Reinforced, stock: Quantity
    ) -> None:
        self._sheet, self._pile, self._designed, self._stock = (
            sheet,
            foundation.pile,
            designed,
            stock,
        )
        self._marks: list[_Mark] = []
        self._bars: list[Bars] = []
        # For the chosen foundation.
        self._stated: list[Text] = []
        self._hoops: list[Hoops] = []

    def _next(self) -> Sheet:
        number = len(self._marks) + 1
        return self._sheet.aside().for_member(f"P{number}", Text("detailing.mark", n=number))

    def _along(self, depth: Quantity) -> float:
        return (depth.value - self._pile.head.value) * self._pile.slant

    def write(self, anchorage: Quantity) -> None:
        sheet, pile, stages = self._sheet, self._pile, self._designed.stages
        section = self._designed.section
        end = self._designed.end or add_up(
            sheet,
            "z_end",
            [term(pile.toe), term(section.values["d_1"], sign=-1)],
            "m",
            source=GEOMETRY,
            symbol="z_cage",
        )
        edges = [pile.head, *(one.start for one in stages if one.start), end]
        lengths = [
            pile.along(stage.marking(sheet.aside()), "l_c", edges[n], edges[n + 1])
            for n, stage in enumerate(stages)
        ]
        for stage, length, top in zip(stages, lengths, edges, strict=False):
            self._add_bars(stage, length, stage.lap or anchorage, self._along(top))
        for stage, spiral, length, top in zip(
            stages, self._designed.spirals, lengths, edges, strict=False
        ):
            self._add_hoops(
                section.values | stage.bars | spiral | {"l_c": length}, self._along(top)
            )
        masses = [one.sheet.compute(mass, n=one.n, l=one.l, d=one.d) for one in self._marks]
        rows: list[list[Cell]] = [
            [str(number), Text(f"detailing.kind_{one.kind}"), one.n, one.d, one.l, m]
            for number, (one, m) in enumerate(zip(self._marks, masses, strict=True), 1)
        ]
        titles = [Text(f"detailing.column_{key}") for key in ("mark", "kind", "n", "d")]
        sheet.tabulate("detailing.schedule", titles, rows)
        sheet.compute(total, "m_total", m=masses)
        sheet.say("detailing.schedule_text")
        if self._bars[1:]:
            sheet.say("detailing.cranked")
        projection = to_next_centimetre(-self._bars[0].start)
        sheet.specify("chosen.cut", *self._stated)
        sheet.specify(
            "chosen.anchorage", Text("chosen.projection", value=projection, needed=anchorage)
        )
        sheet.place(Figure(Text("detailing.figure"), self._drawing()))

    def _add_bars(self, stage: Stage, length: Quantity, above: Quantity, top: float) -> None:
        """Bars beyond the stock length are cut into equal pieces, and lapped."""
        own, n = self._next(), stage.bars["n"]
        values = {"l_all": add_up(own, "l_all", [term(length), term(above)], "m", source=GEOMETRY)}
        count, lap = 1, 0.0
        if values["l_all"].value > self._stock.value + 1e-9:
            values["l_0"] = work_lap(
                own.for_member("", stage.title).unmarked(),
                self._designed.section,
                stage.bars["d_s"],
            )
            lap = values["l_0"].value
            count = math.ceil(
                (values["l_all"].value - lap) / max(self._stock.value - lap - 0.05, 1.0)
            )
            values["k"] = own.state("k", count, "", Solved(GEOMETRY))
            n = add_up(own, "n", [term(values["k"], n)], "", source=GEOMETRY)
        cut = own.work(piece[count > 1], values)
        self._marks.append(_Mark(own, "bars", n, stage.bars["d_s"], cut))
        self._stated.append(
            Text("chosen.mark", n=len(self._marks), count=int(n.value), length=in_metres(cut.value))
        )
        self._stated += [Text("chosen.lap", value=to_next_centimetre(lap))] * (count > 1)
        step = (values["l_all"].value - cut.value) / max(count - 1, 1)
        # What the rounding adds goes into the lap or the anchorage above.
        starts = (top + length.value - cut.value - (count - 1 - k) * step for k in range(count))
        self._bars += [
            Bars(len(self._marks), stage.cage.count, stage.cage.diameter, one, cut.value)
            for one in starts
        ]

    def _add_hoops(self, values: dict[str, Quantity], top: float) -> None:
        section, own = self._designed.section, self._next()
        d_w, s_w = (values[key].value for key in ("d_w", "s_w"))
        self._hoops.append(Hoops(len(self._marks) + 1, d_w, s_w, top, values["l_c"].value))
        if section.is_round:
            one = own.state("n", 1, "", Solved(GEOMETRY))
            self._marks.append(
                _Mark(own, "spiral", one, values["d_w"], own.work(spiral_length, values))
            )
            return
        values = {"r_b": values["r_s"], **values}
        for kind, count, formula, reach in self._straight_hoops(values):
            own = self._next()
            n = own.work(
                link_count,
                values
                | {"k": own.state("k", count, "", Solved(GEOMETRY), label="detailing.k_links")},
            )
            self._marks.append(
                _Mark(own, kind, n, values["d_w"], own.work(formula, values | {"r": reach}))
            )

    def _straight_hoops(
        self, values: dict[str, Quantity]
    ) -> Iterator[tuple[str, int, Formula, Quantity]]:
        yield "links", 1, link_length, values["r_s"]
        for turned in map(self._designed.section.about, "yz"):
            if ties := legs(turned) - 2:
                yield "ties", ties, tie_length, turned.values["r_s"]

    def _drawing(self) -> CageDrawing:
        section, outline = self._designed.section, self._pile.section
        width, height = outline.width.value, outline.height.value
        shape = outlines.circle(width) if section.is_round else outlines.rectangle(width, height)
        sections = tuple(
            SectionDrawing(
                (shape,),
                bars=tuple((y, z, one.cage.diameter) for y, z in one.cage.positions(math.pi / 2)),
            )
            for one in self._designed.stages
        )
        ties = (legs(section) - 2, legs(section.about("z")) - 2)
        cover = section.values["d_1"].value
        return CageDrawing(
            self._pile.length.value,
            section.is_round,
            cover,
            tuple(self._bars),
            tuple(self._hoops),
            sections,
            ties,
        )
