"""The methods that build a roster."""
