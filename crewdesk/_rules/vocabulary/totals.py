"""The rules on days off and totals, and the planning margins."""

from crewdesk._model.clock import DAY, HOUR
from crewdesk._model.text import tr_later
from crewdesk._rules.vocabulary.rule import Rule, Unit


def _total(key: str, title: str, wording: str, days: int) -> Rule:
    return Rule(key, Unit.DURATION, title, wording, HOUR, days * DAY, margin="totals_margin")


# fmt: off
DAYS_OFF = (
    Rule("min_days_off", Unit.COUNT, tr_later("Days off"),
         tr_later("{name} has too few days off from {earlier} to {day}: {value}; the minimum is {limit}"), most=31,
         meaning=tr_later("24 hours at base once the rest has ended, on a date with no assignment. Pro rata to the "
                          "days not on leave, rounded up.")),
    Rule("days_off_by_month", Unit.SWITCH, tr_later("Count days off by calendar month, pro rata"),
         meaning=tr_later("Otherwise a period of up to 31 days counts as one month, for days off and for hours.")),
    Rule("max_days_without_day_off", Unit.COUNT, tr_later("Days without a day off"),
         tr_later("{name} goes {value} days without a day off up to {day}; the maximum is {limit}"), 1, 62),
    Rule("max_time_without_day_off", Unit.DURATION, tr_later("Time from the first report to the next day off"),
         tr_later("{name} goes {value} from a first report to the end of the rest after {day} with no day off; the "
                  "maximum is {limit}"), 2 * DAY, 14 * DAY),
    Rule("weekend_off_within", Unit.DURATION, tr_later("A weekend off each month, starting on Saturday by"),
         tr_later("{name} has no Saturday and Sunday off in the month of {day}"), most=DAY,
         meaning=tr_later("Two days off in a row, at base, that start between midnight and this time.")),
    Rule("weekend_zone", Unit.ZONE, tr_later("Time zone of that weekend"),
         meaning=tr_later("Base time if none is given.")),
    Rule("min_free_dates", Unit.COUNT, tr_later("Whole dates free of work in a month"),
         tr_later("{name} has too few dates free of work from {earlier} to {day}: {value}; the minimum is {limit}"),
         1, 31, tr_later("Midnight to midnight in base time. Pro rata to the days not on leave, rounded up.")),
    Rule("min_two_day_rests", Unit.COUNT, tr_later("Rests of two whole dates in a month"),
         tr_later("{name} has too few rests of two whole dates in the month of {day}: {value}; the minimum is {limit}"),
         1, 4, tr_later("Five free dates in a row count as two.")),
    Rule("max_between_two_day_rests", Unit.DURATION, tr_later("Time between rests of two whole dates"),
         tr_later("{name} goes {value} without a rest of two whole dates up to {day}; the maximum is {limit}"),
         2 * DAY, 31 * DAY),
    Rule("max_days_away", Unit.COUNT, tr_later("Days away from base"),
         tr_later("{name} is away from base for {value} days up to {day}; the maximum is {limit}"), 1, 62),
    Rule("end_at_base", Unit.SWITCH, tr_later("End the period at base"),
         tr_later("{name} ends the period at {place}, away from base")),
    Rule("end_within_reach", Unit.SWITCH, tr_later("End the period able to get home in time"),
         tr_later("{name} ends the period at {place} with no day left to get home"),
         meaning=tr_later("Someone who ends away must have a whole day left before a day off falls due.")),
)

TOTALS = (
    _total("max_flight_time_in_7_days", tr_later("Flight time in any 7 days"),
           tr_later("{name} flies {value} in the 7 days up to {day}; the maximum is {limit}"), 7),
    _total("max_flight_time_in_28_days", tr_later("Flight time in any 28 days"),
           tr_later("{name} flies {value} in the 28 days up to {day}; the maximum is {limit}"), 28),
    _total("max_flight_time_in_30_days", tr_later("Flight time in any 30 days"),
           tr_later("{name} flies {value} in the 30 days up to {day}; the maximum is {limit}"), 30),
    _total("max_flight_time_per_month", tr_later("Flight time in a month"),
           tr_later("{name} flies {value} in the month of {day}; the maximum is {limit}"), 31),
    _total("max_flight_time_per_quarter", tr_later("Flight time in a quarter"),
           tr_later("{name} flies {value} in the quarter of {day}; the maximum is {limit}"), 92),
    _total("max_flight_time_per_year", tr_later("Flight time in a calendar year"),
           tr_later("{name} flies {value} in the year of {day}; the maximum is {limit}"), 366),
    _total("max_flight_time_in_12_months", tr_later("Flight time in any 12 calendar months"),
           tr_later("{name} flies {value} in the 12 months up to that of {day}; the maximum is {limit}"), 366),
    _total("max_flight_time_in_365_days", tr_later("Flight time in any 365 days"),
           tr_later("{name} flies {value} in the 365 days up to {day}; the maximum is {limit}"), 365),
    _total("max_flight_duty_in_7_days", tr_later("Flight duty in any 7 days"),
           tr_later("{name} has {value} of flight duty in the 7 days up to {day}; the maximum is {limit}"), 7),
    _total("max_flight_duty_in_28_days", tr_later("Flight duty in any 28 days"),
           tr_later("{name} has {value} of flight duty in the 28 days up to {day}; the maximum is {limit}"), 28),
    _total("max_work_in_7_days", tr_later("Work in any 7 days"),
           tr_later("{name} works {value} in the 7 days up to {day}; the maximum is {limit}"), 7),
    _total("max_work_in_14_days", tr_later("Work in any 14 days"),
           tr_later("{name} works {value} in the 14 days up to {day}; the maximum is {limit}"), 14),
    _total("max_work_in_28_days", tr_later("Work in any 28 days"),
           tr_later("{name} works {value} in the 28 days up to {day}; the maximum is {limit}"), 28),
    _total("max_work_in_30_days", tr_later("Work in any 30 days"),
           tr_later("{name} works {value} in the 30 days up to {day}; the maximum is {limit}"), 30),
    _total("max_work_per_week", tr_later("Work in a week"),
           tr_later("{name} works {value} in the week of {day}; the maximum is {limit}"), 7),
    _total("max_work_per_month", tr_later("Work in a month"),
           tr_later("{name} works {value} in the month of {day}; the maximum is {limit}"), 31),
    _total("max_work_per_year", tr_later("Work in a calendar year"),
           tr_later("{name} works {value} in the year of {day}; the maximum is {limit}"), 366),
    Rule("week_starts_on_sunday", Unit.SWITCH, tr_later("A week runs from Sunday to Saturday"),
         meaning=tr_later("Otherwise from Monday to Sunday.")),
    Rule("split_totals", Unit.SWITCH, tr_later("Split a duty between weeks and months, in base time"),
         meaning=tr_later("Otherwise it counts in full on the date it starts. Totals over “any” days always split.")),
    Rule("windows_slide", Unit.SWITCH, tr_later("7, 14 and 28 days are any 168, 336 and 672 hours"),
         meaning=tr_later("Otherwise they are whole dates in base time.")),
)

MARGINS = (
    Rule("rest_margin", Unit.DURATION, tr_later("Margin on rest"), most=6 * HOUR,
         meaning=tr_later("Added to every minimum rest.")),
    Rule("duty_margin", Unit.DURATION, tr_later("Margin on duty"), most=4 * HOUR,
         meaning=tr_later("Taken from every limit on the length of a duty or a flight duty period.")),
    Rule("flight_time_margin", Unit.DURATION, tr_later("Margin on flight time in a duty"), most=4 * HOUR),
    Rule("totals_margin", Unit.DURATION, tr_later("Margin on totals"), most=DAY,
         meaning=tr_later("Taken from every total of hours.")),
    Rule("connection_margin", Unit.DURATION, tr_later("Margin on connections"), most=2 * HOUR,
         meaning=tr_later("Added to every shortest connection, an airport's own included.")),
)
# fmt: on
