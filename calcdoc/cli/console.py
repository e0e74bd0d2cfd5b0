"""Makes the standard streams fit for signs such as ² and γ."""

import codecs
import os
import sys
import unicodedata

_PLAIN = {
    "≥": ">=",
    "≤": "<=",
    "–": "-",
    "−": "-",
    "…": "...",
    "·": "*",
    "°": " deg",
    "′": "'",
    "√": "sqrt",
    "ß": "ss",
    "Ł": "L",
    "ł": "l",
}


def _spelled(sign: str) -> str:
    words = (
        unicodedata.name(unicodedata.normalize("NFKC", sign)[0], "")
        .replace("LAMDA", "LAMBDA")
        .split()
    )
    if words[:1] == ["GREEK"]:
        return words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()
    return (
        _PLAIN.get(sign)
        or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
        or "?"
    )


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


def prepare_streams() -> None:
    """Windows gives a pipe or a file its old code page. What an encoding lacks is spelled out."""
    codecs.register_error("calcdoc", _spell_out)
    is_default = sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8" if is_default else None, errors="calcdoc")
