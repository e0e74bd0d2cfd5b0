"""Steel sections."""
