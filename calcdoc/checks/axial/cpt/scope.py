"""What a CPT method needs of the pile and the soil, and what it does not cover."""

from collections.abc import Iterator

from calcdoc.checks.axial.cpt.rules import CptMethod, Situation
from calcdoc.checks.axial.options import Axial
from calcdoc.errors import Problem
from calcdoc.foundation import Foundation, Layer


def situation(foundation: Foundation, layer: Layer, pulls: bool = False) -> Situation:
    section, options = foundation.pile.section.entry, foundation.project.checks.of(Axial)
    is_closed = section.closed or section.shape == "circle"
    return Situation(
        layer.entry.kind == "cohesive", pulls, is_closed, bool(options and options.drained)
    )


def pile_problems(foundation: Foundation, method: CptMethod) -> Iterator[Problem]:
    pile = foundation.pile.entry
    if pile.type != "driven":
        yield Problem(pile.at("type"), f"'{method.name}' is a method for driven piles")
    elif pile.section.shape not in ("tube", "circle") or pile.shoe or pile.base or pile.wall:
        yield Problem(
            pile.at("section"), f"'{method.name}' is built for plain tubes and circles only"
        )
    elif not method.covers_closed and (pile.section.closed or pile.section.shape == "circle"):
        message = f"no source confirmed the rules of '{method.name}' for a closed toe; choose another method"
        yield Problem(pile.at("section"), message)


def layer_problems(
    foundation: Foundation, method: CptMethod, layer: Layer, own: str
) -> Iterator[Problem]:
    """`own` is the key that would stand in for the method: qs or qb."""
    kind = layer.entry.kind
    if layer.get(own):
        if len(layer.values[own]) > 1:
            yield Problem(layer.entry.at(own), f"'{method.name}' takes the ultimate value alone")
    elif kind is None:
        yield layer.lacks("kind", f"'{method.name}'", f"its own '{own}'")
    elif kind not in method.kinds:
        yield layer.lacks(own, f"'{method.name}', which does not cover {kind} soil")
    elif kind == "cohesive" and own == "qs":
        keys = (key for key in ("delta_f", "ocr", "sensitivity") if not layer.get(key))
        yield from (layer.lacks(key, f"'{method.name}' in clay", "its own 'qs'") for key in keys)
    elif not (layer.entry.qc or foundation.cone.sounding):
        yield layer.lacks("qc", f"'{method.name}'", "ground.sounding")


def problems(foundation: Foundation, method: CptMethod, has_base: bool) -> list[Problem]:
    found = list(pile_problems(foundation, method))
    for part in foundation.embedment():
        found += layer_problems(foundation, method, part.layer, "qs")
    if has_base and (layer := foundation.ground.layer_at(foundation.pile.toe.value)):
        found += layer_problems(foundation, method, layer, "qb")
    return found
