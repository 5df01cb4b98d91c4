"""The rules on one duty, and those that no rule set can switch off."""

from crewdesk._model.clock import DAY, HOUR
from crewdesk._model.text import tr_later
from crewdesk._rules.vocabulary.rule import Rule, Unit

# fmt: off
CONNECTIONS = (
    Rule("report", Unit.DURATION, tr_later("Report before departure"), most=4 * HOUR),
    Rule("release", Unit.DURATION, tr_later("Release after arrival"), most=4 * HOUR),
    Rule("release_international", Unit.DURATION, tr_later("Release after an international arrival"), most=4 * HOUR),
    Rule("min_connection", Unit.DURATION, tr_later("Shortest connection"),
         tr_later("{name} has {value} to connect at {place} on {day}; the minimum is {limit}"), most=6 * HOUR,
         meaning=tr_later("An airport's own figure replaces this one."), margin="connection_margin"),
    Rule("min_connection_aircraft_change", Unit.DURATION, tr_later("Shortest connection with a change of aircraft"),
         tr_later("{name} has {value} to change aircraft at {place} on {day}; the minimum is {limit}"), most=6 * HOUR,
         margin="connection_margin"),
    Rule("max_connection", Unit.DURATION, tr_later("Longest connection"),
         tr_later("{name} waits {value} at {place} on {day}; the maximum is {limit}"), 1, DAY,
         tr_later("An airport's own figure replaces this one.")),
    Rule("max_aircraft_changes", Unit.COUNT, tr_later("Aircraft changes in a duty"),
         tr_later("{name} has too many aircraft changes on {day}: {value}; the maximum is {limit}"), most=99),
)

LENGTHS = (
    Rule("max_duty", Unit.DURATION, tr_later("Longest duty"),
         tr_later("{name} is on duty for {value} on {day}; the maximum is {limit}"), HOUR, DAY,
         tr_later("From report to release, deadheads included, with night hours at their weight."),
         margin="duty_margin"),
    Rule("max_duty_international", Unit.DURATION, tr_later("Longest duty with an international leg"),
         tr_later("{name} is on international duty for {value} on {day}; the maximum is {limit}"), HOUR, DAY,
         margin="duty_margin"),
    Rule("max_flight_duty", Unit.BY_REPORT, tr_later("Longest flight duty period"),
         tr_later("{name} has a flight duty period of {value} on {day}; the maximum is {limit}"), HOUR, DAY,
         tr_later("From report to the last operated arrival, by report time and operated sectors."),
         margin="duty_margin"),
    Rule("local_clock", Unit.SWITCH, tr_later("Read report times on the local clock"),
         meaning=tr_later("Tables and night bands use the time where the duty starts. Otherwise they use base time.")),
    Rule("cabin_early_report", Unit.DURATION, tr_later("Cabin crew may report earlier by"), most=2 * HOUR,
         meaning=tr_later("Their flight duty period grows by up to this much, and its row is the pilots'.")),
    Rule("max_flight_time_per_duty", Unit.DURATION, tr_later("Flight time in a duty"),
         tr_later("{name} flies {value} on {day}; the maximum is {limit}"), 30, DAY, margin="flight_time_margin"),
    Rule("max_flight_time_international", Unit.DURATION, tr_later("Flight time in a duty with an international leg"),
         tr_later("{name} flies {value} in an international duty on {day}; the maximum is {limit}"), 30, DAY,
         margin="flight_time_margin"),
    Rule("max_flight_time_by_report", Unit.BY_REPORT, tr_later("Flight time in a duty, by report time"),
         tr_later("{name} flies {value} on {day}; the maximum for that report time is {limit}"), 30, DAY,
         margin="flight_time_margin"),
    Rule("max_landings", Unit.COUNT, tr_later("Landings in a duty"),
         tr_later("{name} makes {value} landings on {day}; the maximum is {limit}"), 1, 99),
    Rule("max_landings_international", Unit.COUNT, tr_later("Landings in a duty with an international leg"),
         tr_later("{name} makes {value} landings in an international duty on {day}; the maximum is {limit}"), 1, 99),
    Rule("max_landings_on_normal_rest", Unit.COUNT, tr_later("Landings without extra rest beforehand"),
         tr_later("{name} makes {value} landings on {day} without extra rest beforehand; the maximum is {limit}"),
         1, 99, needs=("rest_for_extra_landing",)),
    Rule("rest_for_extra_landing", Unit.DURATION, tr_later("Extra rest before a duty with more landings"),
         least=1, most=12 * HOUR),
    Rule("deadhead_is_landing", Unit.SWITCH, tr_later("Count a deadhead as a landing")),
    Rule("one_duty_per_day", Unit.SWITCH, tr_later("One duty a day"),
         tr_later("{name} starts two assignments on {day}")),
)

SPLIT_DUTY = (
    Rule("split_duty_share", Unit.SHARE, tr_later("Share of a break that extends the flight duty period"), most=1,
         meaning=tr_later("One break between operated legs earns it. The airline must provide the accommodation."),
         needs=("max_flight_duty", "min_split_break")),
    Rule("min_split_break", Unit.DURATION, tr_later("Shortest break that counts"), least=HOUR, most=12 * HOUR),
    Rule("max_split_break", Unit.DURATION, tr_later("Most of a break that counts"), least=HOUR, most=DAY),
    Rule("split_break_hours", Unit.HOURS, tr_later("Hours in which a break counts"),
         meaning=tr_later("On the clock of the airport where it is taken.")),
    Rule("split_break_deduction", Unit.DURATION, tr_later("Ground time that is no break"), most=4 * HOUR,
         meaning=tr_later("Work after and before the flights, and travel. Half is taken from each end.")),
    Rule("max_split_flight_duty", Unit.DURATION, tr_later("Longest flight duty period with its break"),
         least=HOUR, most=DAY, margin="duty_margin"),
)

SCOPE = (
    Rule("max_time_difference", Unit.DURATION, tr_later("Time difference from base where a duty starts or ends"),
         tr_later("{name} starts or ends a duty at {place} on {day}, {value} from base time; beyond {limit} these "
                  "rules cannot judge the roster"), most=12 * HOUR,
         meaning=tr_later("Further away the crew may not be acclimatised, and other limits apply.")),
    Rule("max_time_difference_en_route", Unit.DURATION, tr_later("Time difference from base at any stop"),
         tr_later("{name} is at {place} on {day}, {value} from base time; beyond {limit} these rules cannot judge "
                  "the roster"), most=12 * HOUR),
    Rule("max_longitude", Unit.COUNT, tr_later("Degrees of longitude from base where a duty starts or ends"),
         tr_later("{name} starts or ends a duty at {place} on {day}, {value}° of longitude from base; beyond {limit}° "
                  "these rules cannot judge the roster"), 30, 180,
         tr_later("An airport whose position is unknown counts 20° for each hour of time difference.")),
)

ALWAYS = (
    Rule("continuity", Unit.ALWAYS_ON, tr_later("Continuity of place"),
         tr_later("{name} is at {place} but is needed at {needed} on {day}")),
    Rule("overlap", Unit.ALWAYS_ON, tr_later("One thing at a time"),
         tr_later("{name} has two assignments at once on {day}")),
    Rule("qualification", Unit.ALWAYS_ON, tr_later("Qualifications"),
         tr_later("{name} lacks a valid {qualification} qualification for {flight} on {day}")),
    Rule("complement", Unit.ALWAYS_ON, tr_later("A seat for everyone who operates"),
         tr_later("{name} has no seat on {flight} on {day}")),
    Rule("needs_instructor", Unit.ALWAYS_ON, tr_later("Supervision by an instructor"),
         tr_later("{name} needs an instructor on {flight} on {day}")),
    Rule("incompatible", Unit.ALWAYS_ON, tr_later("Incompatible pairs"),
         tr_later("{name} must not fly with {other}, but both operate {flight} on {day}")),
    Rule("days_off_owed", Unit.ALWAYS_ON, tr_later("Days off owed from the last period"),
         tr_later("{name} starts on {day}, before the days off owed from the last period are over")),
    Rule("placed_day_off", Unit.ALWAYS_ON, tr_later("Days off placed by hand"),
         tr_later("{name} is not at base and free for the day off placed on {day}")),
    Rule("unknown", Unit.ALWAYS_ON, tr_later("Known flights and people"),
         tr_later("The imported roster puts {name} on {flight} on {day}, but the project lacks that flight or person")),
)
# fmt: on
