"""Tables derived from a checked roster."""
