"""The checker: limits, the rules that test them, and the cost terms."""
