"""The rules on standby at home, standby at the airport, and reserve with long notice."""

from crewdesk._model.clock import DAY, HOUR
from crewdesk._model.text import tr_later
from crewdesk._rules.vocabulary.rule import Rule, Unit

# fmt: off
STANDBY = (
    Rule("reserve_is_airport_standby", Unit.SWITCH, tr_later("Reserve means standby at the airport"),
         meaning=tr_later("Otherwise it is availability with long notice, and a rest comes before any duty.")),
    Rule("call_out", Unit.SWITCH, tr_later("Standby may run into a duty"),
         meaning=tr_later("Standby then ends at the report. Only the scheduler calls someone out.")),
    Rule("min_standby", Unit.DURATION, tr_later("Shortest standby"),
         tr_later("{name} is on standby for {value} on {day}; the minimum is {limit}"), most=DAY),
    Rule("max_standby", Unit.DURATION, tr_later("Longest standby"),
         tr_later("{name} is on standby for {value} on {day}; the maximum is {limit}"), HOUR, DAY),
    Rule("max_standbys_per_month", Unit.COUNT, tr_later("Standbys in a month"),
         tr_later("{name} has too many standbys in the month of {day}: {value}; the maximum is {limit}"), most=31),
    Rule("standby_share", Unit.SHARE, tr_later("Share of standby in the work totals"), most=1, needs=("split_totals",)),
    Rule("rest_after_standby", Unit.DURATION, tr_later("Rest after standby with no call"), most=DAY,
         margin="rest_margin"),
    Rule("standby_cuts_after", Unit.DURATION, tr_later("Standby shortens the flight duty period after"), most=DAY),
    Rule("standby_cuts_split_duty_after", Unit.DURATION, tr_later("Standby shortens a split duty after"), most=DAY),
    Rule("standby_sets_row", Unit.SWITCH, tr_later("Read the duty table at the start of standby")),
    Rule("max_standby_and_flight_duty", Unit.DURATION, tr_later("Standby and the flight duty period together"),
         tr_later("{name} has {value} of standby and flight duty on {day}; the maximum is {limit}"), HOUR, DAY,
         margin="duty_margin"),
    Rule("awake_warning", Unit.DURATION, tr_later("Warn when standby and the flight duty period pass"),
         least=HOUR, most=DAY, meaning=tr_later("A warning only, never a violation.")),
    Rule("min_airport_standby", Unit.DURATION, tr_later("Shortest airport standby"),
         tr_later("{name} is on airport standby for {value} on {day}; the minimum is {limit}"), most=DAY),
    Rule("max_airport_standby", Unit.DURATION, tr_later("Longest airport standby"),
         tr_later("{name} is on airport standby for {value} on {day}; the maximum is {limit}"), HOUR, DAY),
    Rule("airport_standby_starts_duty", Unit.SWITCH, tr_later("Count a duty from the start of airport standby"),
         meaning=tr_later("Airport standby is then part of the duty and of the flight duty period.")),
    Rule("airport_standby_cuts_after", Unit.DURATION, tr_later("Airport standby shortens the flight duty period after"),
         most=DAY),
    Rule("max_airport_standby_and_flight_duty", Unit.DURATION,
         tr_later("Airport standby and the flight duty period together"),
         tr_later("{name} has {value} of airport standby and flight duty on {day}; the maximum is {limit}"), HOUR, DAY,
         margin="duty_margin"),
    Rule("reserve_share", Unit.SHARE, tr_later("Share of reserve in the work totals"), most=1, needs=("split_totals",)),
    Rule("rest_after_reserve", Unit.DURATION, tr_later("Rest after reserve"), most=DAY),
)
# fmt: on
