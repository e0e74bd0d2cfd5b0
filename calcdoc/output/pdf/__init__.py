"""Sets an outline with LaTeX."""
