"""A cross-section's properties as quantities."""

from collections.abc import Mapping

from calcdoc.drawings import SectionDrawing
from calcdoc.errors import InputError
from calcdoc.formula import Quantity
from calcdoc.frozen import frozen
from calcdoc.project import pile as model


@frozen
class Section:
    entry: model.Section
    # The outer sizes along y and z.
    width: Quantity
    height: Quantity
    # A, U, I_y, I_z, W_y, W_z, and the sizes of the shape's parts.
    values: Mapping[str, Quantity]
    drawing: SectionDrawing | None

    @property
    def is_round(self) -> bool:
        return self.entry.shape in ("circle", "tube")

    def need(self, name: str, purpose: str) -> Quantity:
        if name not in self.values:
            raise InputError.at(self.entry.at(name), f"is missing; it is needed for {purpose}")
        return self.values[name]

    def facing_width(self, axis: str) -> Quantity:
        """The width across a load that bends the pile about this axis."""
        return self.width if axis == "y" else self.height
