"""What a scheduler does to a roster and asks of it, without any widget."""
