"""Gomes and Gualda's method: duty enumeration and the constructive heuristic (their section 3)."""
