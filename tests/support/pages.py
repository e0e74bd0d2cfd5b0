"""Where the words of a PDF stand."""

from itertools import pairwise

from pypdf import PdfReader

# In points from the lower edge: the body of a page lies between these.
_FOOT, _HEAD = 42, 770


def body_lines(page):
    """From the top down: each line's height, its words, and whether it starts in a heading's type."""
    lines = {}

    def visit(text, matrix, text_matrix, font, size):
        y = round(matrix[5] + text_matrix[5])
        if text.strip() and font and "DejaVu" not in font["/BaseFont"] and _FOOT < y < _HEAD:
            is_heading = "Sans10-Bold" in font["/BaseFont"] and size > 9.7
            lines.setdefault(y, [y, "", is_heading])[1] += text

    page.extract_text(visitor_text=visit)
    return [lines[y] for y in sorted(lines, reverse=True)]


def layout_faults(path):
    """Of the pages between the title page and the last."""
    pages = [body_lines(page) for page in PdfReader(path).pages]
    assert all(pages), "a page has no text"
    is_site = any(lines[0][1].startswith("Position") for lines in pages[1:])
    for number, (lines, following) in enumerate(pairwise(pages[1:]), 2):
        y, words, is_heading = lines[-1]
        if is_heading:
            yield f"page {number} ends with the heading {words}"
        # A position of a site starts on a new page, and so does what follows the last one.
        is_before_break = following[0][1].startswith("Position") or (
            is_site and number == len(pages) - 1
        )
        if y - _FOOT > 0.4 * (_HEAD - _FOOT) and not is_before_break:
            yield f"page {number} is half empty"
    if not any(is_heading for _, _, is_heading in pages[-1]):
        yield "the closing runs over onto the last page"
