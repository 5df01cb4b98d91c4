# What today's regulations add to the kernel's records.

cdef struct RegulatedBlock:
    int unused

cdef struct RegulatedPerson:
    bint applies  # Whether `regulate_line` has anything to do.
