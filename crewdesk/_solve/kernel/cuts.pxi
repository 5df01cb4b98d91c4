# A line as it is stored, and cuts: the places between its legs where a move can take it apart.

cdef struct Line:
    int person
    int count
    Block* blocks
    Verdict verdict
    uint8_t first_of_day[MOST_DAYS + 2]  # The first block that arrives on or after each day.

cdef enum:  # A cut is 32 times a block, plus the legs of that block before it.
    CUT_SHIFT = 5
    CUT_LEGS = 31


cdef inline int end_of(const Line* line) noexcept nogil:
    return line.count << CUT_SHIFT


cdef inline Block* block_at(const Line* line, int cut) noexcept nogil:
    return &line.blocks[cut >> CUT_SHIFT]


cdef inline bint within_duty(int cut) noexcept nogil:
    return (cut & CUT_LEGS) != 0


cdef inline int next_block(int cut) noexcept nogil:
    return (cut | CUT_LEGS) + 1


cdef inline int previous_block(int cut) noexcept nogil:
    return (cut - 1) & ~CUT_LEGS


cdef inline int next_cut(const Line* line, int cut) noexcept nogil:
    cdef const Block* block = block_at(line, cut)
    return next_block(cut) if block.fixed or (cut & CUT_LEGS) + 1 == block.count else cut + 1


cdef inline int previous_cut(const Line* line, int cut) noexcept nogil:
    if within_duty(cut):
        return cut - 1
    cdef const Block* block = block_at(line, cut - 1)
    return previous_block(cut) + (0 if block.fixed else block.count - 1)


cdef inline int leg_after(const Line* line, int cut) noexcept nogil:
    """The leg that follows a cut, or -1 where the end or a fixed block follows."""
    if cut == end_of(line) or block_at(line, cut).fixed:
        return -1
    return block_at(line, cut).legs[cut & CUT_LEGS]


cdef inline int leg_before(const Line* line, int cut) noexcept nogil:
    return leg_after(line, previous_cut(line, cut)) if cut else -1


cdef inline int place_at(const World* world, const Line* line, int cut) noexcept nogil:
    if within_duty(cut):
        return flight_of(world, block_at(line, cut).legs[cut & CUT_LEGS]).origin
    return block_at(line, cut - 1).destination if cut else world.person[line.person].opening.place


cdef inline int free_at(const World* world, const Line* line, int cut) noexcept nogil:
    """When the person arrives at a cut."""
    if within_duty(cut):
        return flight_of(world, block_at(line, cut).legs[(cut & CUT_LEGS) - 1]).arrival
    return block_at(line, cut - 1).arrival if cut else -NEVER


cdef inline int due_at(const World* world, const Line* line, int cut) noexcept nogil:
    """When the person leaves a cut."""
    if within_duty(cut):
        return flight_of(world, block_at(line, cut).legs[cut & CUT_LEGS]).departure
    return block_at(line, cut).departure if cut < end_of(line) else NEVER


cdef inline int cut_at(const World* world, const Line* line, int instant) noexcept nogil:
    """The cut before the first leg that departs at or after `instant`."""
    cdef int index = line.first_of_day[true_day_of(world, instant)], leg = 0
    while index < line.count and line.blocks[index].arrival <= instant:
        index += 1
    if index == line.count or line.blocks[index].departure >= instant:
        return index << CUT_SHIFT
    cdef const Block* block = &line.blocks[index]
    if not block.fixed:
        for leg in range(1, block.count):
            if flight_of(world, block.legs[leg]).departure >= instant:
                return (index << CUT_SHIFT) + leg
    return (index + 1) << CUT_SHIFT


cdef inline int before_deadheads(const Line* line, int cut, int least) noexcept nogil:
    cdef int leg
    while cut > least:
        leg = leg_before(line, cut)
        if leg < 0 or not is_deadhead(leg):
            break
        cut = previous_cut(line, cut)
    return cut


cdef inline int after_deadheads(const Line* line, int cut, int most) noexcept nogil:
    cdef int leg
    while cut < most:
        leg = leg_after(line, cut)
        if leg < 0 or not is_deadhead(leg):
            break
        cut = next_cut(line, cut)
    return cut


cdef inline bint holds_fixed(const Line* line, int first, int end) noexcept nogil:
    cdef int index
    for index in range(first >> CUT_SHIFT, end >> CUT_SHIFT):
        if line.blocks[index].fixed:
            return True
    return False


cdef inline int random_cut(uint64_t* dice, const Line* line, int within_percent) noexcept nogil:
    cdef int index = below(dice, line.count + 1)
    if index < line.count and not line.blocks[index].fixed and chance(dice, within_percent):
        return (index << CUT_SHIFT) + below(dice, line.blocks[index].count)
    return index << CUT_SHIFT


cdef void index_days(const World* world, Line* line) noexcept nogil:
    cdef int day, index = 0
    line.first_of_day[0] = 0
    for day in range(1, world.days + 1):
        while index < line.count and line.blocks[index].arrival <= world.midnight[day]:
            index += 1
        line.first_of_day[day] = index
