"""Design effects and design resistances, under either safety concept."""
