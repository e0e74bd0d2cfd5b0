"""How methods stood against load tests: the published ones, and the user's."""

from calcdoc.checks.axial.options import ComparedTest
from calcdoc.codes.data import data_file
from calcdoc.codes.sources import LUEKING
from calcdoc.formula import DEFINITION, Cell, Formula, Sheet, Solved, Tabulated, Text, user_text

deviation = Formula("DeltaR = (R_m - R_cal)/R_m", "%", LUEKING)
mean = Formula("x_bar = sum(x)/n", "%", DEFINITION)
scatter = Formula("s = sqrt(sum((x - x_bar)**2)/(n - 1))", "%", DEFINITION)
share = Formula("p = n_over/n", "%", DEFINITION)
# With fewer tests, their statistics say little.
_ENOUGH = 10


def published_standing(sheet: Sheet, used: str | None) -> None:
    sheet = sheet.about("standing")
    sheet.heading("standing.heading")
    sheet.say("standing.text", source=LUEKING)
    table, rows = data_file("cpt_standing"), list[list[Cell]]()
    for n, (name, row) in enumerate(table.items(), 1):
        own, origin = sheet.aside().for_member(str(n)), Tabulated(LUEKING.at("table 2"))
        shares = [own.state(key, value / 100, "%", origin) for key, value in row.items()]
        rows.append([Text(f"cpt.name_{name}"), *shares])
    sheet.tabulate("standing.table", [Text("cpt.column_method")], rows)
    if used in table:
        sheet.warn("standing.of_method", method=Text(f"cpt.name_{used}"), share=table[used]["p"])
    elif used:
        sheet.warn("standing.untested", method=Text(f"cpt.name_{used}"))
    else:
        sheet.say("standing.proof")


def own_statistics(sheet: Sheet, tests: tuple[ComparedTest, ...]) -> None:
    sheet = sheet.about("suitability").worded("standing")
    sheet.heading("standing.own_heading")
    groups = dict.fromkeys(test.method for test in tests)
    for number, method in enumerate(groups, 1):
        own = (
            sheet.for_member(str(number), user_text(method or "–"), marks=False)
            if len(groups) > 1
            else sheet
        )
        deviations, rows = [], list[list[Cell]]()
        for n, test in enumerate((one for one in tests if one.method == method), 1):
            row = own.aside().for_member(f"T{n}")
            R_m = row.given("R_m", test.measured, "kN")
            R_cal = row.given("R_cal", test.calculated, "kN")
            deviations.append(row.compute(deviation, R_m=R_m, R_cal=R_cal))
            rows.append([test.name or f"T{n}", R_m, R_cal, deviations[-1]])
        own.tabulate(
            Text("standing.own_table_of" if method else "standing.own_table", method=method),
            [Text("standing.column_test")],
            rows,
        )
        count = own.state("n", len(deviations), "", Solved(DEFINITION))
        x_bar = own.compute(mean, x=deviations, n=count)
        if len(deviations) > 1:
            own.compute(scatter, x=deviations, x_bar=x_bar, n=count)
        over = own.state("n_over", sum(one.value < 0 for one in deviations), "", Solved(DEFINITION))
        own.compute(share, n_over=over, n=count)
        if len(deviations) < _ENOUGH:
            own.say("standing.few")
