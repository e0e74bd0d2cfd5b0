"""A card for each value, from which the page's script shows what a symbol means and rests on."""

from collections.abc import Iterator

from calcdoc.document.outline import Step
from calcdoc.formula import Derived, Entered, Quantity, Solved
from calcdoc.formula.record import named_in
from calcdoc.output.html.body import Body
from calcdoc.output.html.markup import Markup, tag


def cards(markup: Markup, body: Body) -> Iterator[str]:
    """Call this last. A value that has no line of its own brings its working."""
    steps = markup.steps
    elements = (one for section in markup.outline.sections() for one in section.elements)
    lines = {one.target for one in elements if isinstance(one, Step)}
    done: set[str] = set()
    # Each working names further values.
    while waiting := [(target, one) for target, one in steps.named.items() if target not in done]:
        done.update(target for target, _ in waiting)
        for target, one in waiting:
            if isinstance(one, Quantity):
                yield _card(markup, body, one, target in lines)


def _card(markup: Markup, body: Body, quantity: Quantity, has_line: bool) -> str:
    steps, origin = markup.steps, quantity.origin
    meaning = tuple(filter(None, (quantity.label, quantity.context)))
    # A value from a table rests on that at which it was read.
    uses = [*quantity.inputs(), *named_in(meaning)]
    is_worked_here = isinstance(origin, Derived) and not has_line
    return tag(
        "div",
        tag(
            "span",
            markup.math(f"{steps.symbol(quantity)} = {steps.measure(quantity)}"),
            class_="value",
        ),
        tag("span", markup.text(meaning), class_="meaning"),
        tag("span", markup.text(steps.origin(origin)), class_="origin"),
        body.working(steps.step(quantity)) if is_worked_here else "",
        data_card=steps.target(quantity),
        data_uses=" ".join(dict.fromkeys(map(steps.target, uses))),
        data_kind="solved"
        if isinstance(origin, Solved)
        else "derived"
        if isinstance(origin, Derived)
        else "given",
        data_line=steps.line_target(origin.where) if isinstance(origin, Entered) else "",
    )
