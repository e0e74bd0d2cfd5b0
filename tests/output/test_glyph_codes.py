import io

import pypdfium2
from pypdf import PdfReader

from calcdoc.document.wording import wording
from calcdoc.drawings import Stamp
from calcdoc.output.figures.drawing import draw
from calcdoc.output.pdf.glyph_codes import without_code_zero


def test_letters_look_and_read_the_same_under_their_new_code():
    lines = ("σ über der Auffüllung", "μ und σ")
    drawn = draw(Stamp(lines, (70, 20)), wording("de"))
    changed = without_code_zero(drawn)
    before, after = (pypdfium2.PdfDocument(one)[0] for one in (drawn, changed))
    assert after.render(4).to_pil().tobytes() == before.render(4).to_pil().tobytes()
    assert after.get_textpage().get_text_bounded().splitlines() == list(lines)
    assert PdfReader(io.BytesIO(changed)).pages[0].extract_text().count("σ") == 2
