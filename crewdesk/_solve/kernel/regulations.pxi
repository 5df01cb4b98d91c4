# The kernel's form of today's regulations.

cdef int load_regulations(Memory memory, World* world, data) except -1:
    return 0


cdef int load_regulated_activity(Block* block, data) except -1:
    return 0


cdef inline void regulate_duty(const World* world, const Person* person, Block* duty) noexcept nogil:
    """Add what depends on this duty and the person's profile alone."""


cdef void regulate_line(
    const World* world, const Person* person, Block** blocks, int count, Verdict* verdict
) noexcept nogil:
    """Add to the excess and the cost, never taking from them."""
