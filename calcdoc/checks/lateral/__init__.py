"""The laterally loaded pile."""
