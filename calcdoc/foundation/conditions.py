"""The conditions under which a method holds, each met, not met or not checkable."""

from calcdoc.formula import Quantity, Sheet, Text
from calcdoc.frozen import frozen


@frozen
class Condition:
    text: Text
    is_met: bool | None
    found: Quantity | None = None
    # Whether another length of pile can meet it.
    is_of_length: bool = True


def state_conditions(sheet: Sheet, check: str, conditions: list[Condition]) -> None:
    words = {True: "met", False: "not_met", None: "unknown"}
    sheet.tabulate(
        "conditions.table",
        [Text("conditions.condition"), Text("conditions.found"), Text("column.verdict")],
        ([one.text, one.found, Text(f"conditions.{words[one.is_met]}")] for one in conditions),
    )
    for one in conditions:
        if one.is_met is False:
            sheet.leave_open(check, "conditions.warning", condition=one.text)
            sheet.ledger.unmet += [one.text] if one.is_of_length else []
