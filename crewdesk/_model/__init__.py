"""Plain typed values: the schedule, the people, the roster and edits to them."""
