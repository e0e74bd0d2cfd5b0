"""A beam on springs: EI·w'''' + k·w = q, with M = EI·w'' and V = EI·w'''.

Bedding and load are linear on each piece, so a power series solves the piece to machine
precision, and one linear system joins the pieces. There is no mesh to choose.
"""

import math

import numpy as np

from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array, Field, Rows, Solution

# Over two elastic lengths, the last term of the series is below 1e-18.
_PIECE_LENGTH = 2.0
_TERMS = 28
_MOST_PIECES = 1200
_ORDERS = np.arange(_TERMS)
# _FALLING[d, n] = n·(n-1)···(n-d+1), the factor of x**(n-d) in the d-th derivative of x**n
_FALLING = np.array([[math.perm(n, d) for n in range(_TERMS)] for d in range(4)], dtype=float)


class UnsupportedError(ArithmeticError):
    """Bedding and supports leave the beam free to move."""


class TooFlexibleError(ArithmeticError):
    """The beam is thousands of elastic lengths long."""


@frozen
class Span:
    """A stretch of the beam. Each pair holds the values at its top and its bottom."""

    top: float
    bottom: float
    bedding: tuple[float, float] = (0.0, 0.0)
    load: tuple[float, float] = (0.0, 0.0)
    # The largest reaction that the springs can give, and a reaction that is known.
    limit: tuple[float, float] | None = None
    reaction: tuple[float, float] = (0.0, 0.0)

    def cut(self, top: float, bottom: float) -> "Span":
        def part(pair: tuple[float, float]) -> tuple[float, float]:
            slope = (pair[1] - pair[0]) / (self.bottom - self.top)
            return pair[0] + slope * (top - self.top), pair[0] + slope * (bottom - self.top)

        limit = part(self.limit) if self.limit else None
        return Span(top, bottom, part(self.bedding), part(self.load), limit, part(self.reaction))


@frozen
class Support:
    """Spring stiffnesses at one end: 0 is free, and infinity is held."""

    translation: float = 0.0
    rotation: float = 0.0


@frozen
class Beam:
    EI: float
    spans: tuple[Span, ...]
    H: float = 0.0
    M: float = 0.0
    head: Support = Support()
    toe: Support = Support()
    # The beam's length for each metre of depth; above 1 if it is raked.
    slant: float = 1.0


def require_support(is_bedded: bool, *ends: Support) -> None:
    held = sum(end.translation > 0 for end in ends)
    if not (is_bedded or held == 2 or (held and any(end.rotation > 0 for end in ends))):
        raise UnsupportedError


def pieces_of(beam: Beam) -> list[Span]:
    counts = [
        math.ceil(
            (span.bottom - span.top)
            * (max(span.bedding) / beam.EI) ** 0.25
            * beam.slant
            / _PIECE_LENGTH
        )
        for span in beam.spans
    ]
    if sum(counts) > _MOST_PIECES + len(counts):
        raise TooFlexibleError
    pieces: list[Span] = []
    for span, count in zip(beam.spans, counts, strict=True):
        edges = np.linspace(span.top, span.bottom, max(count, 1) + 1).tolist()
        pieces += map(span.cut, edges, edges[1:])
    return pieces


class BeamSolution(Solution):
    def __init__(self, beam: Beam, pieces: list[Span] | None = None) -> None:
        self.beam = beam
        self.pieces = pieces or pieces_of(beam)
        tops, bottoms = np.array([(piece.top, piece.bottom) for piece in self.pieces]).T
        super().__init__(tops, bottoms - tops, beam.slant)
        self._bedding = np.array([piece.bedding for piece in self.pieces])
        self._load = np.array([piece.load for piece in self.pieces])
        self._known = np.array([piece.reaction for piece in self.pieces])
        require_support(bool(self._bedding.any()), beam.head, beam.toe)
        self._scale = min(self.lengths.sum(), (beam.EI / (self._bedding.max() or 1e-30)) ** 0.25)
        self._series = self._joined(self._basis())

    def _basis(self) -> Array:
        """Per piece, the series for the four unit states at its top, and for its load."""
        to_unit, spread = self._scale**4 / self.beam.EI, self._scale / self.lengths
        k, q = self._bedding * to_unit, (self._load - self._known) * to_unit
        k_0, k_1 = k[:, :1], ((k[:, 1] - k[:, 0]) * spread)[:, None]
        series = np.zeros((_TERMS, len(self.pieces), 5))
        for n in range(4):
            series[n, :, n] = 1 / math.factorial(n)
        series[4, :, 4], series[5, :, 4] = q[:, 0], (q[:, 1] - q[:, 0]) * spread
        for n in range(_TERMS - 4):
            springs = k_0 * series[n] + (k_1 * series[n - 1] if n else 0.0)
            series[n + 4] = (series[n + 4] - springs) / math.perm(n + 4, 4)
        return series

    def _joined(self, basis: Array) -> Array:
        count, beam, scale = len(self.pieces), self.beam, self._scale
        exponents = np.maximum(_ORDERS - np.arange(4)[:, None], 0)
        powers = _FALLING * (self.lengths / scale)[:, None, None] ** exponents
        transfer = np.einsum("pdn,npb->pdb", powers, basis)
        size = 4 * count + 4
        system, right = np.zeros((size, size)), np.zeros(size)
        rows = 2 + np.arange(4 * count)
        system[rows, rows + 2] = -1.0
        system[rows[:, None], ((rows - 2) // 4 * 4)[:, None] + np.arange(4)] = transfer[
            :, :, :4
        ].reshape(-1, 4)
        right[rows] = -transfer[:, :, 4].ravel()
        per_V, per_M = scale**3 / beam.EI, scale**2 / beam.EI
        conditions = (
            (0, 3, 0, beam.head.translation * per_V, beam.H * per_V),
            (1, 2, 1, -beam.head.rotation * per_M / scale, beam.M * per_M),
            (size - 2, size - 1, size - 4, -beam.toe.translation * per_V, 0.0),
            (size - 1, size - 2, size - 3, beam.toe.rotation * per_M / scale, 0.0),
        )
        for row, force, movement, spring, load in conditions:
            if math.isinf(spring):
                system[row, movement] = 1.0
            else:
                norm = 1 + abs(spring)
                system[row, force], system[row, movement] = 1 / norm, spring / norm
                right[row] = load / norm
        states = np.ones((count, 5))
        states[:, :4] = np.linalg.solve(system, right)[:-4].reshape(count, 4)
        series: Array = np.einsum("npb,pb->pn", basis, states)
        return series

    def on_pieces(self, field: Field, shares: Array, pieces: Rows = None) -> Array:
        chosen = np.arange(len(self.pieces)) if pieces is None else pieces
        if field == "q":
            return _linear(self._load[chosen], shares)
        if field == "p":
            springs = _linear(self._bedding[chosen], shares) * self.on_pieces("w", shares, pieces)
            return springs + _linear(self._known[chosen], shares)
        order = ("w", "rotation", "M", "V").index(field)
        x = shares * (self.lengths[chosen] / self._scale)[:, None]
        powers = np.vander(x.ravel(), _TERMS - order, increasing=True).reshape(*x.shape, -1)
        derivative: Array = np.einsum(
            "psn,pn->ps", powers, (self._series[chosen] * _FALLING[order])[:, order:]
        )
        return derivative * float((1, -1, self.beam.EI, self.beam.EI)[order] / self._scale**order)


def _linear(pairs: Array, shares: Array) -> Array:
    return pairs[:, :1] + (pairs[:, 1:] - pairs[:, :1]) * shares
