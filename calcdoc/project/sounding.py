"""The `ground.sounding` part of a project."""

from collections.abc import Iterator
from typing import Annotated, cast

from pydantic import ValidationInfo

from calcdoc.errors import InputError, Problem
from calcdoc.files.numerals import Mark
from calcdoc.files.soundings.reading import LARGEST_SOUNDING, read_soundings
from calcdoc.files.soundings.sounding import Hints, Sounding, named
from calcdoc.files.tree import Scalar, Tree, entries
from calcdoc.formula import Given
from calcdoc.frozen import frozen
from calcdoc.project.fields import Choice, Depth, Mapped, Measure, Name, Prose, Reader, reading_of
from calcdoc.project.reading import nested, reported


class SoundingEntry(Mapped):
    file: Prose
    """GEF, AGS, SGF, XML of BRO or DOV, a spreadsheet, CSV or text."""
    id: Name | None = None
    """Which sounding, if the file has several."""
    start: Depth | None = None
    """The depth in this project of the sounding's zero; 0 if not given."""
    gaps: Annotated[Scalar, Choice("zero", "interpolate")] | None = None
    """What q_c is between readings that are far apart; `zero` if not given."""
    depth_column: Name | None = None
    """Its heading, or its number from 1."""
    qc_column: Name | None = None
    """Its heading, or its number from 1."""
    depth_unit: Name | None = None
    """In place of the file's."""
    qc_unit: Name | None = None
    """In place of the file's."""
    decimal: Annotated[Scalar, Choice("comma", "point")] | None = None
    """The file's decimal mark, where its numbers do not show it."""
    void: Annotated[Given, Measure("a pure number", ("",), -1e99, 1e99)] | None = None
    """The number that marks a missing value."""

    def problems(self) -> Iterator[Problem]:
        if self.depth_column and self.depth_column == self.qc_column:
            yield Problem(self.at("qc_column"), "cannot be the column of the depth too")


@frozen
class ChosenSounding:
    entry: SoundingEntry
    readings: Sounding


class SoundingFile(Reader):
    alternatives = (SoundingEntry,)

    def __call__(self, value: object, info: ValidationInfo) -> ChosenSounding:
        reading = reading_of(info)
        if (SoundingFile, id(value)) not in reading.known:
            reading.remember(SoundingFile, value, self._read(cast(Tree, value), info))
        return cast(ChosenSounding, reading.known[SoundingFile, id(value)][1])

    def _read(self, value: Tree, info: ValidationInfo) -> ChosenSounding:
        reading = reading_of(info)
        if isinstance(value, Scalar):
            value = entries(value.where, {"file": value})
        entry = nested(SoundingEntry, value, info)
        file, content = reading.folder.read(entry.file, LARGEST_SOUNDING)
        hints = Hints(
            *(entry.depth_column, entry.qc_column, entry.depth_unit, entry.qc_unit),
            cast(Mark | None, entry.decimal),
            entry.void.value if entry.void else None,
        )
        try:
            found = read_soundings(content, file, hints)
        except InputError as error:
            raise reported(error, info) from None
        try:
            chosen = named(found, entry.id)
        except ValueError as error:
            raise ValueError(f"{entry.file} {error}") from None
        ids = [one.id for one in found]
        if chosen[0].is_envelope:
            reading.folder.traits.add("repeated tests")
        if len(chosen) > 1:
            raise ValueError(
                f"{entry.file} has several soundings; set 'id' to one of {', '.join(ids)}"
            )
        return ChosenSounding(entry, chosen[0])
