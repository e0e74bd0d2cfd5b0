"""Frees the code 0 in the fonts of figures.

PDF/A keeps it for the missing glyph. matplotlib gives it to the first ligature or Greek letter.
"""

import io
import re
from collections.abc import Iterator, Mapping
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, String

_ZERO = bytes(2)
# As one character, or as the first of a range with a list.
_MEANING_OF_ZERO = re.compile(rb"beginbf\w+\s*<0000>\s*(?:<\w{4}>\s*\[\s*)?(<\w+>)")


def _second_code(font: Any) -> bytes | None:
    """Gives the glyph with the code 0 another as well, unless it is the missing one."""
    if font.get("/Encoding") != "/Identity-H":
        return None
    inner = font.DescendantFonts[0]
    glyphs, widths = inner.get("/CIDToGIDMap"), inner.get("/W", Array())
    if not isinstance(glyphs, pikepdf.Stream) or len(widths) < 2 or widths[0] != 0:
        return None
    listed = glyphs.read_bytes()
    free = len(listed) // 2
    if listed[:2] == _ZERO or free > 0xFFFF or not isinstance(widths[1], Array):
        return None
    glyphs.write(_ZERO + listed[2:] + listed[:2])
    first, *others = widths[1]
    kept = [1, others] if others else []
    inner.W = Array([*kept, *list(widths)[2:], free, [first]])
    if isinstance(meanings := font.get("/ToUnicode"), pikepdf.Stream):
        text = meanings.read_bytes()
        if found := _MEANING_OF_ZERO.search(text):
            added = b"1 beginbfchar\n<%04x> %s\nendbfchar\nendcmap" % (free, found[1])
            meanings.write(text.replace(b"endcmap", added, 1))
    return free.to_bytes(2)


def _recoded(operand: Any, code: bytes) -> Any:
    if isinstance(operand, Array):
        return Array([_recoded(one, code) for one in operand])
    if not isinstance(operand, String):
        return operand
    shown = bytes(operand)
    pairs = (shown[at : at + 2] for at in range(0, len(shown), 2))
    return String(b"".join(code if pair == _ZERO else pair for pair in pairs))


def _instructions(form: Any, codes: Mapping[str, bytes]) -> Iterator[Any]:
    # The code for the font in use, in each saved state.
    states: list[bytes | None] = [None]
    for one in pikepdf.parse_content_stream(form):
        match str(one.operator):
            case "q":
                states.append(states[-1])
            case "Q" if len(states) > 1:
                states.pop()
            case "Tf" if one.operands:
                states[-1] = codes.get(str(one.operands[0]))
            case "Tj" | "TJ" | "'" | '"' if code := states[-1]:
                yield [_recoded(operand, code) for operand in one.operands], one.operator
                continue
        yield one


def free_code_zero(forms: list[Any]) -> None:
    """Takes all forms of a document at once, because they share their fonts."""
    second: dict[tuple[int, int], bytes | None] = {}
    for form in forms:
        content, codes = form.read_bytes(), {}
        for name, font in form.get("/Resources", Dictionary()).get("/Font", Dictionary()).items():
            if not font.is_indirect or name.encode() not in content:
                continue
            if font.objgen not in second:
                second[font.objgen] = _second_code(font)
            if code := second[font.objgen]:
                codes[name] = code
        if codes:
            form.write(pikepdf.unparse_content_stream(list(_instructions(form, codes))))


def without_code_zero(drawn: bytes) -> bytes:
    """For a PDF of one page that joins a report later."""
    content = io.BytesIO()
    with pikepdf.open(io.BytesIO(drawn)) as pdf:
        form = pdf.pages[0].as_form_xobject()
        free_code_zero([form])
        pdf.pages[0].obj.Contents = pdf.make_stream(form.read_bytes())
        pdf.save(content)
    return content.getvalue()
