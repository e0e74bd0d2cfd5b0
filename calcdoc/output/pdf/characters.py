"""Makes text safe for pdfTeX, and names the characters that it cannot set."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from calcdoc.errors import Problem
from calcdoc.files.tree import Scalar
from calcdoc.output.pdf.hyphenation import syllables

_GREEK = (
    "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta "
    "ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ϱ varrho σ sigma ς varsigma τ tau "
    "υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda "
    "Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega"
)
_SIGNS = (
    "≤ le ≥ ge ≠ ne ≈ approx ≡ equiv ∞ infty ∑ Sigma √ surd ∂ partial ⋅ cdot ∓ mp ∼ sim "
    "→ rightarrow ← leftarrow ↔ leftrightarrow ↑ uparrow ↓ downarrow ⇒ Rightarrow ⊥ perp "
    "∥ parallel ≪ ll ≫ gg ∈ in"
)
_PAIRS = f"{_GREEK} {_SIGNS}".split()
_COMMANDS = {
    **{
        sign: rf"\ensuremath{{\{name}}}"
        for sign, name in zip(_PAIRS[::2], _PAIRS[1::2], strict=True)
    },
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: rf"\textsuperscript{{{n}}}" for n, sign in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{sign: rf"\textsubscript{{{n}}}" for n, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "\\": r"\textbackslash{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "−": r"\ensuremath{-}",
    "⁻": r"\textsuperscript{\ensuremath{-}}",
    "′": r"\ensuremath{'}",
    "″": r"\ensuremath{''}",
    "⌀": "Ø",
    "∅": "Ø",
    "\u2011": r"\mbox{-}",
    "\u2010": "-",
    "\xa0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\xad": r"\-",
    "\u200b": r"\allowbreak{}",
    "\t": " ",
    "\n": " ",
}
_NATIVE = (
    {chr(code) for code in (*range(0x20, 0x7F), *range(0xA1, 0x17F))} - set("ĦħĸĿŀŉŦŧ")
) | set("ẞȘșȚț–—‘’‚“”„‹›†‡•…‰€™")
SETTABLE = frozenset(_NATIVE | _COMMANDS.keys())
# TeX would join these pairs into dashes and quotation marks.
_LIGATURES = re.compile(r"(?<=-)(?=-)|(?<=,)(?=,)|(?<=[‘’!?])(?=[‘’])|(?<=–)(?=-)")
_TRANSLATION = str.maketrans(_COMMANDS)


def escape(text: str) -> str:
    return _LIGATURES.sub("{}", text.translate(_TRANSLATION))


def settable(text: str) -> str:
    """For text that does not come from the project itself, where no error could be located."""
    return "".join(sign if sign in SETTABLE else "?" for sign in text)


def breakable(text: str, longest: int, language: str) -> str:
    """Gives break points to the words that have more than `longest` characters."""

    def broken(word: re.Match[str]) -> str:
        pieces = syllables(word[0], language) if word[0].isalpha() else word[0].split("\xad")
        return "\xad".join("\u200b".join(one) if len(one) > longest else one for one in pieces)

    def word(token: re.Match[str]) -> str:
        loosened = re.sub(r"(?<=[/_\\-])(?=.)", "\u200b", token[0])
        return re.sub(rf"[^\W\d_]{{{longest + 1},}}|[^\u200b]{{{longest + 3},}}", broken, loosened)

    return text if len(text) <= longest else re.sub(rf"[^ \n]{{{longest + 1},}}", word, text)


def unsettable(texts: Iterable[Scalar]) -> Iterator[Problem]:
    for text in texts:
        for sign in sorted(set(text) - SETTABLE):
            name = unicodedata.name(sign, "a control character")
            shown = f"'{sign}' " if sign.isprintable() else ""
            message = f"the character {shown}(U+{ord(sign):04X}, {name}) cannot be set; replace it"
            yield Problem(text.where, message)
