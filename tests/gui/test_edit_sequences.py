"""Any sequence of edits, undone, restores the project, and the live totals always equal a full recheck."""

from random import Random

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from crewdesk._desk.open_lane import open_duties
from crewdesk._model.errors import InputError
from crewdesk._rules.checker import Checker
from tests.desk.edit_kinds import KINDS, Chance, starting_project

STEPS = st.lists(st.tuples(st.sampled_from([*KINDS, "undo", "redo"]), st.integers(0, 9999)), min_size=4, max_size=16)


def assert_consistent(session):
    saved = session.file.load()
    assert saved == session.project
    afresh = Checker(saved)
    assert session.checker.totals() == afresh.totals()
    assert open_duties(session.checker) == open_duties(afresh)


def play(session, steps):
    """Returns the kinds of edit that changed something."""
    stack, states, made = session.undo_stack, [session.project.copy()], set()
    for kind, seed in steps:
        if kind in ("undo", "redo"):
            getattr(stack, kind)()
        else:
            try:
                edit = getattr(Chance(session.checker, Random(seed)), kind)()
            except InputError:
                edit = None
            if edit:
                expected = session.checker.totals().objective + session.checker.try_edit(edit).cost_change
                assert session.apply(edit)
                assert abs(session.checker.totals().objective - expected) < 0.011
                states[stack.index() :] = [session.project.copy()]
                made.add(kind)
        assert session.project == states[stack.index()]
        assert_consistent(session)
    while stack.canUndo():
        stack.undo()
        assert session.project == states[stack.index()]
        assert_consistent(session)
    assert session.project == starting_project()
    return made


@settings(max_examples=20, deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck))
@given(steps=STEPS)
def test_any_sequence_of_edits_is_checked_saved_and_undone(open_session, steps):
    play(open_session(starting_project()), steps)


def test_every_kind_of_edit_takes_part(open_session):
    session, made = open_session(starting_project()), set()
    for seed in range(40):
        missing = [kind for kind in KINDS if kind not in made]
        if missing:
            made |= play(session, [(kind, seed) for kind in ("move", "place_activity", *missing)])
            session.undo_stack.clear()
    assert sorted(made) == KINDS
