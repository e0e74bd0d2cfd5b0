"""From an outline to its PDF.

TeX sets the pages around blank frames while the figures are drawn, and they are put in afterwards.
This module imports little, so that TeX can start before the rest of the program is loaded.
"""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import field
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Self

from calcdoc.files.writing import replace_file
from calcdoc.frozen import frozen
from calcdoc.output.pdf.tex import Workshop
from calcdoc.workers import give_way, workers

if TYPE_CHECKING:
    import pikepdf

    from calcdoc.document.outline import Outline
    from calcdoc.output.pdf.frames import Easel


@frozen
class Typeset:
    pdf: "pikepdf.Pdf"
    # What TeX found amiss on the pages, such as a line that runs into the margin.
    blemishes: list[str]
    # Those of a user's picture that are not embedded, which rules out PDF/A.
    missing_fonts: list[str] = field(default_factory=list)


def _load_figures() -> None:
    """In the helper, which has less to do than Python and TeX, and whose docstrings nobody reads."""
    give_way()
    # matplotlib would spend a quarter of its loading on listing each class's keywords.
    vars(import_module("matplotlib.artist"))["kwdoc"] = lambda _: ""
    import_module("calcdoc.output.figures.drawing").warm_up()


class Press:
    """Can set many outlines, and is then quicker. With `parallel`, it uses further processes."""

    def __init__(
        self, engine: str = "embedded", parallel: bool = False, within: str | None = None
    ) -> None:
        self._stack, self._parallel = ExitStack(), parallel
        self.workshop = self._stack.enter_context(Workshop(engine, parallel, within))
        self._easel: Easel | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def easel(self) -> "Easel":
        """Call this early to have matplotlib loaded in the meantime."""
        from calcdoc.document.wording import catalogue
        from calcdoc.output.pdf.frames import Easel

        if self._easel is None:
            # A forked helper then has the texts too.
            catalogue()
            self._easel = Easel(
                self._stack.enter_context(workers(1, _load_figures)) if self._parallel else None
            )
        return self._easel

    def typeset(
        self, outline: "Outline", keep: Path | None = None, preload: Sequence[str] = ()
    ) -> Typeset:
        """`keep` is a folder for the sources, which are written there even if TeX then fails.

        The modules in `preload` are loaded while TeX runs.
        """
        from calcdoc.output.pdf.frames import blank_frame, with_figures
        from calcdoc.output.pdf.manuscript import manuscript

        sources = manuscript(outline)
        figures = self.easel().start(sources.drawings, outline.language)
        if keep:
            for name, content in (sources.files | figures()).items():
                replace_file(keep / name, content)
        frames = {name: blank_frame(name, drawing) for name, drawing in sources.drawings.items()}
        needed = ("calcdoc.output.pdf.archival", *preload)
        pdf, blemishes = self.workshop.typeset(
            sources.files | frames, outline.day, lambda: list(map(import_module, needed))
        )
        from calcdoc.output.pdf.archival import conform_pages

        pages = with_figures(pdf, figures())
        has_pictures = any(name.startswith("picture") for name in sources.files)
        return Typeset(pages, blemishes, conform_pages(pages, has_pictures))
