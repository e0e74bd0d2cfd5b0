"""The negative skin friction τ_n along the pile, and the drag down to a depth."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.checks.axial.friction import on_line
from calcdoc.checks.axial.shaft import Shaft
from calcdoc.checks.downdrag.ground_settlement import Causes
from calcdoc.checks.downdrag.options import TOPIC, NegativeSkinFriction
from calcdoc.codes.data import data_file
from calcdoc.codes.sources import GRUNDBAU, origin_of
from calcdoc.errors import InputError, raise_together
from calcdoc.formula import GEOMETRY, Cell, Formula, Given, Quantity, Sheet, add_up, term
from calcdoc.formula.interpolation import between, interpolation
from calcdoc.formula.sums import Term
from calcdoc.formula.text import STATICS, Text, columns
from calcdoc.foundation import TOLERANCE, Foundation, Layer, Stretch, stress_at, unit_weight
from calcdoc.foundation.effects import COMPRESSION
from calcdoc.foundation.safety.factors import Factors, combined
from calcdoc.frozen import frozen

_EFFECTIVE = GRUNDBAU.at("equation 71")
at_rest = Formula("beta_n = (1 - sin(phi))*tan(phi)", "", _EFFECTIVE)
from_stress = Formula("tau_n = beta_n*sigma", "kN/m2", _EFFECTIVE)
from_strength = Formula("tau_n = alpha_n*c_u", "kN/m2", GRUNDBAU.at("equation 72"))
capped = Formula("tau = min(tau_n, q_s)", "kN/m2", GRUNDBAU.at("section 6.1.5"))
crossing = Formula(
    "z_q = z_top + (z_bottom - z_top)*(q_top - tau_top)/(q_top - tau_top + tau_bottom - q_bottom)",
    "m",
    GEOMETRY,
)
fill_weight = Formula("G_fill = A*sum(gamma*h)", "kN", GRUNDBAU.at("section 6.1.5"))
segment_drag = Formula("F_n = (tau_top + tau_bottom)/2*U*l", {"F_n": "kN", "U": "m"}, STATICS)
total_drag = Formula("F_n = sum(F_n)", "kN", STATICS)
capped_drag = Formula("F_n = min(sum(F_n), G)", "kN", GRUNDBAU.at("section 6.1.5"))


@frozen
class Segment:
    stretch: Stretch
    top: Quantity
    bottom: Quantity
    # The factor of set M2 on the strength from which it comes.
    factor: str = "gamma_phi"


@frozen
class Drag:
    total: Quantity
    # Each with the name of its factor in set M2.
    shares: tuple[tuple[Quantity, str], ...]

    def terms(self, factors: Factors) -> list[Term]:
        """Set M2 raises a strength that loads the pile (EN 1997-1, 2.4.7.3.4.2), in place of γ_G."""
        if not (factors.weakens_soil and self.total.value):
            return combined([("G", self.total)], COMPRESSION, factors)
        names = {name for _, name in self.shares}
        shares = ((self.total, self.shares[0][1]),) if len(names) == 1 else self.shares
        gamma_G = factors.need("gamma_G")
        return [term(max(gamma_G, factors.get(name) or gamma_G), F_n) for F_n, name in shares]


class NegativeFriction:
    def __init__(
        self,
        sheet: Sheet,
        foundation: Foundation,
        options: NegativeSkinFriction,
        causes: Causes,
        shaft: Shaft,
        reach: float,
        is_drained: bool = False,
    ) -> None:
        """Works τ_n in the layers that begin above `reach`, where the ground ceases to settle."""
        self._foundation = foundation
        self._options = options
        self._causes = causes
        self._shaft = shaft
        self._aside, pile, self._is_drained = sheet.aside(), foundation.pile, is_drained
        self.coated_to = self._coating = None
        if coating := options.coating:
            self.coated_to = sheet.given("z_coating", coating.bottom, "m")
            self._coating = _preset(sheet, "coating", "beta_n_coating", coating.kind)
        kinks = [one.stretch.top for one in shaft.parts] * options.cap_at_qs
        cuts = [*filter(None, (causes.lowered, self.coated_to)), *kinks]
        parts = foundation.ground.slices(pile.top, pile.toe, cuts)
        # A layer that lacks its values matters only if the neutral point lies below its top.
        self.known_to, self._lacking = math.inf, list[InputError]()
        worked = []
        for part in (part for part in parts if part.top.value < reach - TOLERANCE):
            try:
                worked.append(self._on_slice(part))
            except InputError as error:
                self.known_to, self._lacking = part.top.value, [error]
                break
        self.segments = [one for _, segment in worked for one in self._limited(segment)]
        factors = {
            segment.stretch.layer: factor
            for factor, segment in worked
            if factor and factor is not self._coating
        }
        sheet.place(*factors.values())
        rows = (
            (one.stretch.row_title, one.stretch.top, one.stretch.bottom, one.top, one.bottom)
            for one in self.segments
        )
        titles = columns("layer", "from", "down_to", "tau_top", "tau_bottom")
        sheet.tabulate("negative_skin_friction.friction_table", titles, rows)
        self._fill = self._fill_weight(sheet)
        self._compare_with_friction(sheet)

    def _factor(self, layer: Layer) -> tuple[str, Quantity]:
        own, entry = layer.on(self._aside), layer.entry
        is_undrained = not entry.beta_n and entry.kind == "cohesive" and entry.cu
        uses_strength = bool(entry.alpha_n or is_undrained) and not (
            self._is_drained and drags_both_ways(layer)
        )
        name = "alpha_n" if uses_strength else "beta_n"
        given = getattr(entry, name)
        if known := own.known(name):
            return name, known
        if isinstance(given, Given) or (given is None and uses_strength):
            return name, own.given(name, given, "", default=1, source=GRUNDBAU)
        if given not in (None, "k0"):
            return name, _preset(own, name, name, given)
        phi = layer.need("phi", "the negative skin friction", "'beta_n', 'alpha_n' or 'tau_n'")
        return name, own.compute(at_rest, phi=phi)

    def _on_slice(self, part: Stretch) -> tuple[Quantity | None, Segment]:
        own = part.on(self._aside)
        if self._coating and self.coated_to and part.top.value < self.coated_to.value - TOLERANCE:
            name, factor = "beta_n", self._coating
        elif given := part.layer.values.get("tau_n"):
            layer = part.layer
            line = (layer.top, given[0]), (layer.bottom, given[-1])
            top, bottom = (
                on_line(own, f"tau_n_{end}", getattr(part, end), *line) if given[1:] else given[0]
                for end in ("top", "bottom")
            )
            return None, Segment(part, top, bottom, "gamma_cu")
        else:
            name, factor = self._factor(part.layer)
        if name == "alpha_n":
            tau = own.compute(from_strength, alpha_n=factor, c_u=part.layer.need("cu", "'alpha_n'"))
            return factor, Segment(part, tau, tau, "gamma_cu")
        ends = []
        for end, depth in (("top", part.top), ("bottom", part.bottom)):
            sigma = stress_at(
                own, self._foundation.ground, depth, f"sigma_v_{end}", with_surcharge=True
            )
            added = [one for one in self._causes.added_stress(own, end, depth) if one.factors]
            if added:
                label = Text("negative_skin_friction.sigma_final")
                sigma = add_up(
                    own, f"sigma_prime_e_{end}", [term(sigma), *added], "kN/m2", label=label
                )
            label = Text("negative_skin_friction.tau_n")
            ends.append(
                own.compute(from_stress, f"tau_n_{end}", label=label, beta_n=factor, sigma=sigma)
            )
        return factor, Segment(part, ends[0], ends[1])

    def _limited(self, segment: Segment) -> Iterator[Segment]:
        """The lesser of two lines: τ_n and the skin friction."""
        part, aside = segment.stretch, self._aside.for_member("cap", marks=False)
        found = (
            self._shaft.within(aside.for_member(part.letter, marks=False), part.top, part.bottom)
            if self._options.cap_at_qs
            else []
        )
        if not found:
            yield segment
            return
        q_top, q_bottom = found[0].ends or (found[0].values[-1],) * 2
        own, excess = (
            part.on(self._aside),
            (segment.top.value - q_top.value, segment.bottom.value - q_bottom.value),
        )
        if max(excess) <= 0:
            yield segment
            return
        larger, q_s = (segment.bottom, q_bottom) if excess[1] > 0 else (segment.top, q_top)
        limit = own.compute(capped, "tau_n_max", tau_n=larger, q_s=q_s)
        q_top, q_bottom = (limit if one is q_s else one for one in (q_top, q_bottom))
        if min(excess) >= 0:
            yield replace(segment, top=q_top, bottom=q_bottom)
            return
        ends = {
            "z_top": part.top,
            "z_bottom": part.bottom,
            "tau_top": segment.top,
            "tau_bottom": segment.bottom,
        }
        kink = own.work(crossing, ends | {"q_top": q_top, "q_bottom": q_bottom})
        middle = (
            limit
            if q_top is q_bottom
            else on_line(own, "tau_n_q", kink, (part.top, q_top), (part.bottom, q_bottom))
        )
        top, bottom = (segment.top, q_bottom) if excess[1] > 0 else (q_top, segment.bottom)
        yield Segment(replace(part, bottom=kink), top, middle, segment.factor)
        yield Segment(
            replace(part, top=kink, letter=part.letter + "q"), middle, bottom, segment.factor
        )

    def _compare_with_friction(self, sheet: Sheet) -> None:
        """A skin friction of zero means that it is neglected, not that there is none."""
        for layer in dict.fromkeys(one.stretch.layer for one in self.segments):
            entry, own = layer.entry, layer.get("qs")
            frictions = [
                q_s
                for one in self._shaft.parts
                if one.stretch.layer is layer
                for q_s in one.skin.course()[1]
            ]
            tau = max(
                end
                for one in self.segments
                if one.stretch.layer is layer
                for end in (one.top, one.bottom)
            )
            if self._options.cap_at_qs:
                if own and not any(frictions):
                    sheet.leave_open(TOPIC, f"{TOPIC}.capped_to_nothing", layer=layer.title)
                continue
            is_default = not (entry.alpha_n or entry.beta_n or entry.tau_n)
            is_own = own or entry.alpha_s or entry.beta_s
            if is_default and is_own and 0 < max(frictions, default=0) < tau.value * (1 - 1e-9):
                sheet.warn(f"{TOPIC}.above_friction", layer=layer.title, tau=tau)

    def _fill_weight(self, sheet: Sheet) -> tuple[Layer, Quantity] | None:
        cap, ground = self._options.cap_at_fill, self._foundation.ground
        if cap is None:
            return None
        if cap.area is None:
            raise InputError.at(cap.at("area"), "is missing; only a group on an even grid tells it")
        layer = ground.named(cap.layer)
        if layer.entry.kind == "cohesive":
            raise InputError.at(
                cap.layer.where, "the cap at the fill's weight holds for granular fill only"
            )
        parts, aside = ground.slices(layer.top, layer.bottom), self._aside.about("fill")
        weights = [unit_weight(ground, part) for part in parts]
        heights = [part.thickness(aside) for part in parts]
        return layer, sheet.compute(
            fill_weight, A=sheet.given("A_fill", cap.area, "m2"), gamma=weights, h=heights
        )

    def refuse(self) -> None:
        raise_together(self._lacking)

    def drag(self, sheet: Sheet, z_n: Quantity) -> Drag:
        """Down to the neutral point."""
        if z_n.value > self.known_to + TOLERANCE:
            self.refuse()
        aside, pile = sheet.aside(), self._foundation.pile
        shares, in_fill = list[tuple[Quantity, str]](), list[Quantity]()
        rows: list[list[Cell]] = []
        for segment in self.segments:
            part, tau = segment.stretch, segment.bottom
            if part.top.value >= z_n.value - TOLERANCE:
                break
            if part.bottom.value > z_n.value + TOLERANCE:
                if tau is not segment.top:
                    ends = between(z_n, (part.top, segment.top), (part.bottom, tau))
                    tau = part.on(aside).work(interpolation, ends, "tau_n_point")
                part = replace(part, bottom=z_n)
            l = pile.along(part.on(aside), "l_n", part.top, part.bottom)
            F_n = part.on(aside).compute(
                segment_drag, tau_top=segment.top, tau_bottom=tau, U=self._shaft.U, l=l
            )
            if self._fill and part.layer is self._fill[0]:
                in_fill.append(F_n)
            else:
                shares.append((F_n, segment.factor))
            rows.append([part.row_title, l, segment.top, tau, F_n])
        titles = columns("layer", None, "tau_top", "tau_bottom")
        sheet.tabulate("negative_skin_friction.drag_table", titles, rows)
        if self._fill and in_fill:
            shares.insert(
                0,
                (sheet.compute(capped_drag, "F_n_fill", F_n=in_fill, G=self._fill[1]), "gamma_phi"),
            )
        if not shares:
            return Drag(add_up(sheet, "F_n", [], "kN"), ())
        return Drag(sheet.compute(total_drag, F_n=[F_n for F_n, _ in shares]), tuple(shares))


def _preset(sheet: Sheet, table: str, name: str, chosen: str) -> Quantity:
    data = data_file("downdrag")[table]
    label = Text(
        "negative_skin_friction.preset", what=Text(f"negative_skin_friction.{name}"), name=chosen
    )
    return sheet.state(name, data["values"][chosen], "", origin_of(data), label=label, decimals=2)


def drags_both_ways(layer: Layer) -> bool:
    """A clay with φ and c_u, for which the project has chosen neither α_n nor β_n."""
    entry = layer.entry
    return (
        entry.kind == "cohesive"
        and layer.has_two_states
        and not (entry.alpha_n or entry.beta_n or entry.tau_n)
    )
