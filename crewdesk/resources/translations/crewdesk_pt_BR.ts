<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>crewdesk</name>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Assign a duty to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Assign {count} duties to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>If so, {problem}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>{rank} cannot fill this seat ({seat}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Swaps for {route}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Is called out from standby.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Is free to take it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>If so, {problem}, and no fitting deadhead was found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Swaps everything from {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Takes the whole trip, {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Flies it as well as {route}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Hands {route} to {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Already flies {route}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>{activity} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>A day off was placed on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>{day} is pinned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>{day} is pinned for {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>{problem}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/candidates.py" />
      <source>Already operates {flight}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Nothing to roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Aircraft that jump or overlap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Implausible block times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Unknown bases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Flights that nobody is qualified for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Flights that nobody can reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Too few crew on a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{sentence} The same holds for {count} more flight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{sentence} The same holds for {count} more flights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>No flight leaves {code}, where these people are based or start: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{seat}: nobody qualified can get to {place} in time for {flight} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{seat}: nobody holds a valid {codes} for {flight} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{seat}: nobody has the rank for this seat on {flight} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>No flight needs a crew. Add or import the flights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>There is no crew. Add or import the people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{tail} leaves as {flight} on {day}, before it has landed as {earlier}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{flight} on {day} takes {time} for {km} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{sentence} Also on: {days}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{seat}: {day} needs at least {needed}, but only {free} can work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{tail} lands at {place} as {earlier}, but next flies {flight} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{flight} on {day} takes {time}, where {usual} is usual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>{flight} on {day} takes {time}, which is very long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_check.py" />
      <source>Pilots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>The last day comes before the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>That is {days} days; a period has at most {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>{name} is based or starts at {code}. Change that first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>{name} has a calendar entry at {code}. Change that first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>{name} worked at {code} before this period, and the rules still look back on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>Another weekly line already has {flight} at that time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>{name} is already there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_edits.py" />
      <source>That row is already there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} weekly flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} weekly flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} dated flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} dated flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} leg on the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} legs on the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} calendar entry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} calendar entries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} request</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} requests</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} incompatible pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} incompatible pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} entry of other hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} entries of other hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>the earlier duties of {count} person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>the earlier duties of {count} people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/data_losses.py" />
      <source>{count} pins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Give {name} a day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Give {name} {count} days off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Remove a day off of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Remove {count} days off of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>{activity} for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Move an activity of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Remove an activity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Remove {count} activities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Pin a day of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Pin {count} days of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Unpin a day of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Unpin {count} days of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Move a day off of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Pin the row of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Unpin the row of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>{name} already has an activity from {day} ({activity}). Move or remove it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>No day off was placed there by hand. The others follow from the gaps between duties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>There is no activity on those days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>Choose days within the period, the earlier one first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>There is no airport called “{code}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/days.py" />
      <source>The activity must end after it starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/deadheads.py" />
      <source>{name} needs no other deadheads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/deadheads.py" />
      <source>Mend the deadheads of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/deadheads.py" />
      <source>No deadhead gets {name} there in time without breaking another rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>Report {name} sick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>Cancel {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>Retime {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>The first day of sickness must lie within the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>The last day of sickness cannot come before the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>A flight must arrive after it departs, and within a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>These are the times that {flight} has already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>{flight} is no longer in the schedule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>{flight} would leave outside the period. Cancel it instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/disruption.py" />
      <source>Another {flight} already leaves {airport} then.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Split a duty of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Join two duties of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Remove {flight} from {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Add {flight} to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Add a deadhead on {flight} to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Let {name} operate {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>Let {name} deadhead on {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>A duty can only be split between two of its legs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>{name} has no duty within a day after this one to join it to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>{name} is already on {flight}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>{flight} is for positioning only: it can be ridden, not operated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/legs.py" />
      <source>{name} no longer has that duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Open a duty of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Open {count} duties of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Swap duties of {name} and {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Move a duty to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Move {count} duties to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Flights are tied to their dates. Drop the duty on another person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>Neither {name} nor {other} has a duty on those days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>{name} has no duty on those days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/moves.py" />
      <source>There are no open seats to assign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>There is no weekly timetable to repeat. Import or type the flights of the new period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>The period that ends has no roster, so everyone starts the new one as if they had not flown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>The next period can last up to {days} days. It must end between {first} and {latest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>The weekly timetable has no flights in the new period. Extend it, or import the flights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>The roster that ends has {count} violation. It is carried over as flown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>The roster that ends has {count} violations. It is carried over as flown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>{count} flight is not in the weekly timetable and is not repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/next_month.py" />
      <source>{count} flights are not in the weekly timetable and are not repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/repair.py" />
      <source>Repair the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/repair.py" />
      <source>The last day of a repair cannot come before the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>The calendars hold publication {number}, without the changes made since. Publish again to send those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Keep version “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Publish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Rename version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Delete version “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>The roster is not published. The events will be marked as a draft, and cannot be cancelled later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Restore version “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Publication {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Version {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>Give the version a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>There is already a version called “{name}”. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>There is no version called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>“{name}” was published, so it cannot be renamed or deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} flight no longer exists and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} flights no longer exist and are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} flight was retimed, and keeps its crew at the new time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} flights were retimed, and keep their crew at the new times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} person is no longer in the crew; their seats stay open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} people are no longer in the crew; their seats stay open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} duty falls on leave entered since; its seats stay open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/versions.py" />
      <source>{count} duties fall on leave entered since; their seats stay open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>It has not been assigned yet: {name} could take it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>No flight brings anyone of this rank to {airport} before {flight} leaves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>No simple change fills it: {reasons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one would break “{rule}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} would break “{rule}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>It has not been assigned yet: {name} could take it by handing over another duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>It has not been assigned yet: {name} could take it by deadheading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{name} could take it, but that costs more than the price set on an open seat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>Nobody of this rank is qualified for {flight} that day: it needs {qualifications}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>As a duty by itself it breaks the rule “{rule}”, whoever flies it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>other things stop {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one is already flying</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} are already flying</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one is on leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} are on leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one has other work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} have other work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one is pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} are pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one cannot get there and back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} cannot get there and back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one would lack rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} would lack rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>one is not qualified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>{count} are not qualified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_desk/why_open.py" />
      <source>Nobody in the crew has the rank for this seat ({seat}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/amounts.py" />
      <source>“{text}” is not a number of zero or more. Write it as 120.50.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/calendars.py" />
      <source>Times are local at each airport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/calendars.py" />
      <source>Nobody with the ID “{crew}” is in the roster that the calendars hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/calendars.py" />
      <source>Cancelled: {event}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/calendars.py" />
      <source>Draft: {event}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/calendars.py" />
      <source>NOT LEGAL: {event}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/case.py" />
      <source>There is no folder {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/case.py" />
      <source>{file} is not valid TOML: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/dates.py" />
      <source>“{text}” is not a date. Write it as 2027-03-21.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/dates.py" />
      <source>“{text}” is not a date or a time. Write it as 2027-03-21 14:30, or as 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/decoding.py" />
      <source>{file}, row {row}: the text is not UTF-8, and nothing says which encoding it is. Which reading is right?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/decoding.py" />
      <source>{file} is not a table. Save it as CSV or as an Excel workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/decoding.py" />
      <source>“{name}” is not an encoding. Try utf-8 or cp1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/decoding.py" />
      <source>{file} is damaged, or is not in the encoding {name}. Save it as CSV UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/delimited.py" />
      <source>A quotation mark opens here and never closes, or a cell is far too long. Remove or close it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/delimited.py" />
      <source>{file} is a web page or XML. Open it in a spreadsheet and save it as xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/exporting.py" />
      <source>“{text}” is not understood. Write one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/exporting.py" />
      <source>{file} cannot be written. End its name in one of: {endings}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>{file}, row {row}, column “{column}”: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>Nothing was imported: {count} row needs mending.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>Nothing was imported: {count} rows need mending.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>{count} row needs mending. Correct the file, save it, and read it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>{count} rows need mending. Correct the file, save it, and read it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>Add or rename the column, or name it with {flag}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>{file}, row {row}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>Row {row}, “{column}”: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/faults.py" />
      <source>Row {row}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Aircraft (tail)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Aircraft type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Positioning only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Time zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Crew member</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>End date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Qualifications needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Arrival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Arrival date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Block time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Days of the week</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Valid from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Valid to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Carrier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Crew ID</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Seniority</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Qualifications</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Needs an instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Starts the period at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Hotel cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Country</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Shortest connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Longest connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Start date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Airport</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Credit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Captains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>First officers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Cabin crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Must not fly with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>First day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Last day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Flight time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Work time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/fields.py" />
      <source>Flown elsewhere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>{file} is larger than the limit of {limit} MB. Cut it down to the period and the carrier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>{file} is too large. The limits are {rows} rows, {columns} columns and {cells} cells. Delete what is not needed, and any stray cell far below or beside the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>{file} is a folder. Choose a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>There is no file {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>{file} cannot be read: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/files.py" />
      <source>{file} cannot be written: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>{count} flight is cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>{count} flights are cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>{count} flight has no scheduled time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>{count} flights have no scheduled time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>“{text}” is not one leg. Write it as GRU-SDU.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>The arrival is not after the departure. Check its date, its time and the time zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>The arrival is more than two days after the departure. Check its date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>Rows without a date are weekly lines, and repeat over the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>This is a VRA file of ANAC. Its scheduled times are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>{file} gives times, but no column was recognised as their dates or weekly days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>Flight {flight} in row {row} is left out. {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>The last day comes before the first. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>The time has no date. Write it as 2027-03-21 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/flight_table.py" />
      <source>No day of the week is marked. Mark one, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>{file} has no rows to import.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>Import: {table}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>{name} is not in the file, and leaves {count} duty open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>{name} is not in the file, and leaves {count} duties open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>Not in the file, but kept because they are in use: {codes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>The roster will break a rule: {first}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>The roster will break rules in {count} more places. The first: {first}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>{file} is an SSIM schedule. Import it as flights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/importing.py" />
      <source>{problem} Nothing was removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/kept_rosters.py" />
      <source>“{text}” has no row in the history or versions table. Add one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/kept_rosters.py" />
      <source>“{text}” needs a date and an offset. Write it as 2027-03-21T14:30-03:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/kept_rosters.py" />
      <source>The end is not after the start. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/layout.py" />
      <source>Several sheets of {file} hold such a table. Which one is meant?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/layout.py" />
      <source>{file} has no sheet “{sheet}”. Which one is meant?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/layout.py" />
      <source>{file} is empty. Save or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/layout.py" />
      <source>There is no field “{key}”. Use one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/layout.py" />
      <source>{file} has no column “{column}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Airports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Activities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Requests</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Aircraft types</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Weekly timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Incompatible pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Pins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/options.py" />
      <source>Logged hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>The start has no date. Write it as 2027-03-21.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>{credit} hours is more than the activity lasts. Write it as 4:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>Leave without a time of day covers its last date in full.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>The last day must lie within two months after the first. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>Both cells name the same person. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/personal_tables.py" />
      <source>Ground work needs a time of day. Write it as 2027-03-21 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/places.py" />
      <source>{code} is not a known airport. It is added in the zone {zone}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/places.py" />
      <source>“{text}” is not an airport code. Write its IATA or ICAO code.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/places.py" />
      <source>{count} airport is added, with no hotel cost: {airports}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/places.py" />
      <source>{count} airports are added, with no hotel cost: {airports}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/places.py" />
      <source>IATA and ICAO codes of one airport are merged: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reading.py" />
      <source>Nobody has the ID or name “{text}”. Correct it, or import the crew first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reading.py" />
      <source>{sentence} Rows: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reading.py" />
      <source>Several people are called “{text}”. Write the crew ID.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reading.py" />
      <source>Nobody has the ID “{text}”. Did you mean “{id}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reference_tables.py" />
      <source>The file has no crew IDs, so people are told apart by name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/reference_tables.py" />
      <source>“{text}” is not a list of qualifications. Write it as BSB AT7:2027-06-30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>{items} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>{table}: {read} read, {added} added, {changed} changed, {removed} removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>{read} read: {added} to add, {changed} to change, {removed} to remove.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>Taken off the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>Warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>Skipped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/report.py" />
      <source>Assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/revision.py" />
      <source>{name} comes off {flights}. {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/revision.py" />
      <source>{flights} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/revision.py" />
      <source>Removed from the schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_table.py" />
      <source>{count} row is a day off or an activity, which a roster file does not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_table.py" />
      <source>{count} rows are days off or activities, which a roster file does not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_table.py" />
      <source>The file does not number its duties, so over six hours on the ground ends a duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_table.py" />
      <source>Row {row}: the project has no flight {flight} from {origin} at that time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_table.py" />
      <source>Row {row}: nobody has the ID “{id}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Violations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Open seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Days off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Warning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Times are report and release, local at each airport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/roster_workbook.py" />
      <source>Night at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} row is of another carrier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} rows are of other carriers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} row is of another aircraft type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} rows are of other aircraft types.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} flight is outside the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} flights are outside the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} weekly line has no flight in the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} weekly lines have no flight in the period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} flight is listed again with other details; the first listing stands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{count} flights are listed again with other details; the first listings stand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>No flight of {file} departs in the period, {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{file} has no column in which to look for {code}. Drop the filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{file} has no flight of {code}. It has: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>The file has several carriers, and all their flights will need crew: {carriers}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>{file} gives more than the limit of {limit} flights. Choose one carrier or aircraft type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/schedule.py" />
      <source>Row {row} has the same flight, origin and departure with other details. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/settings_document.py" />
      <source>“{key}” is missing. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/settings_document.py" />
      <source>This must be a table of named values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/settings_document.py" />
      <source>There is no setting “{key}”. Did you mean {likely}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/sources.py" />
      <source>The text is not UTF-8. It was read as {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>“{text}” is not a duration. Write hours and minutes, such as 9:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>“{text}” is not a whole number from 0 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>“{text}” is not a time of day. Write it as 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>“{text}” does not name days of the week. Write 1.3.5.. or Mon Wed Fri.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>“{text}” is not a time zone. Write a name such as America/Sao_Paulo, or UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/spelling.py" />
      <source>No time zone keeps that offset all year. Write a name such as America/Sao_Paulo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>This is an SSIM file with times in UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>This is an SSIM file with local times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>The file has no closing record (type 5), so it may have been cut short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>“{text}” is not a date. Write it as 21MAR27.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>“{text}” is not an offset from UTC. Write it as -0300.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>This is no SSIM record: it starts with “{text}”. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>No carrier record (type 2) above says whether times are UTC (U) or local (L). Add one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/ssim.py" />
      <source>The field is blank. Fill it in, or delete the record.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{count} row is a note, a total or a heading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{count} rows are notes, totals or headings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{count} row repeats an earlier one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{count} rows repeat earlier ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{file} lacks the column {missing}. Its header, in row {row}, has: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{file} lacks the columns {missing}. Its header, in row {row}, has: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>The row has more cells than the header. Put quotation marks around a cell that holds “{sign}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>A stray quotation mark joins this row to the next ones. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>Is the decimal mark in “{text}” a point or a comma?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>A cell that holds “{text}” is taken as empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>The cell is empty. Fill it in, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>Columns not used: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>The cell shows the spreadsheet error {text}. Mend its formula.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>Row {row} has the same entry with other details. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/table.py" />
      <source>{file} has several columns called “{column}”: {letters}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>The period has at most 62 days. Limits and prices can also be changed in the program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>A row per leg. Times such as 2027-03-21 14:30 are local at each airport. The tail, the type and positioning_only are optional.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>A row per weekly flight. Times such as 14:30; days such as 1.3.5.. for Monday, Wednesday and Friday. Leave “expanded” empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>Ranks: captain, first_officer, instructor, cabin. Qualifications such as BSB AT7:2027-06-30. The last four columns are optional.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>IATA or ICAO codes. An airport that is left out, or has no zone, is looked up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>Kinds: vacation, medical_leave, training, reserve, standby, airport_standby, meeting. Leave needs dates only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>Kinds: off, or flight with its number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>Categories: jet, turboprop, piston. Empty seats are those of the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>{file} is not a template: it has no sheet called “{sheet}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/template.py" />
      <source>This setting is given twice. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The clocks go back on {date}, so {time} comes twice. Which one is meant?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The clocks go forward on {date} and skip {time}. By which clock is it meant?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Does the day or the month come first in “{text}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>“{text}” may be hours or minutes. Write it as 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>“{text}” has no time of day. Add one, such as 14:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>A time that the clocks skip or repeat is read by the clock before the change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>A time that the clocks skip or repeat is read by the clock after the change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The first, before the change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The second, after the change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The clock before the change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>The clock after the change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Day first: 03/04 is 3 April</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Month first: 03/04 is 4 March</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Dates have the day first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Dates have the month first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Times without an offset are local at each airport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/times.py" />
      <source>Times without an offset are in the zone {zone}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/workbook_survey.py" />
      <source>{file} is not an xlsx or ods workbook. Unpack it, or save it as xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/workbook_survey.py" />
      <source>{file} unpacks to more than the limit of {limit} MB. Copy the table to a new workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/workbooks.py" />
      <source>{file}, sheet “{sheet}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/workbooks.py" />
      <source>A date in a column of dates with times stands for 00:00 on that date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_formats/workbooks.py" />
      <source>{file} is damaged or has a password. Open it in a spreadsheet and save a copy without one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/aftermath.py" />
      <source>Added on the Airports page: {airports}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/aftermath.py" />
      <source>Not a known code, so check its time zone on the Airports page: {airports}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/aftermath.py" />
      <source>The roster now breaks a rule: {sentence}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/aftermath.py" />
      <source>The roster now has {count} more violations. The first: {sentence}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>{count} person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>{count} people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>An airport is a base when someone is based there. A night anywhere else costs a hotel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Airports appear here, with their time zones, as you add flights and crew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Found from the code if left empty. Changing it keeps flights at the same moment in UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>A flight between two countries is international.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Qualifications that everyone who operates to or from here must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Ground time between two legs here. Empty: as in the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Write a country as its two letters, such as BR or US.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Airports and bases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Add airports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Hotel night</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Min. connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Max. connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Base of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>Known as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>It cannot be shorter than the minimum connection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/airport_table.py" />
      <source>From the code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Leave, training, reserve, standby and meetings. The roster is built around them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Add leave and ground work before you generate, so that nobody is rostered over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>For ground work; empty means 09:00 to 17:00. Leave takes whole days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Paid hours. They count towards the guarantee, like flight time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Wishes, weighed by seniority against cost. For a day off that is certain, place it on the roster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Add the days off and the flights that people have asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Calendars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Add entries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Add requests</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>There is no flight {flight} on {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Outside the period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Not granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Ground work is one shift. Add a row for each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Asks for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>On the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Type the number of the flight that is asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Same day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>The flight number, if a flight is asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/calendar_tables.py" />
      <source>Leave takes whole days, at base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/clipboard.py" />
      <source>And {count} more line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/clipboard.py" />
      <source>And {count} more lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/clipboard.py" />
      <source>The clipboard does not hold cells of a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/clipboard.py" />
      <source>It has more cells than the table has columns from here on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/clipboard.py" />
      <source>Line {number}. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Guaranteed hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>The credit that a salary covers in one period: flight time plus the credit of calendar entries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Overtime, per minute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Paid for credit above the guarantee.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Open seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Per seat and leg. Keep it far above everything else, or flights stay open to save money.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Deadhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>For each leg that someone rides as a passenger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Aircraft change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Each time someone changes aircraft within a duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Idle time, per minute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>The longest duty allowed, less the time flown. It favours fewer, fuller duties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Request granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>A reward, multiplied by the person's seniority.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Balance, per minute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>A reward for the credit of whoever has least, leave aside. It evens out hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Single day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>For a day off that stands alone between work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Early start after a late finish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>A report by 07:00 within 36 hours of a finish after 22:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Uneven weekends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Rises with each weekend someone works, so weekends are shared out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Pilots who part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Each time two pilots go separate ways within a duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Paid for each window that a flight duty touches, on the clock of its first airport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Add a window for each meal allowance that you pay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Generate looks for the lowest sum of these. Beside each price is what it comes to on this roster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Meals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Add meals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Money</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>What the airline pays out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Hotels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>For each night away from base, at the price on the Airports page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Penalties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Never paid: they only steer the choice between rosters. 0 turns one off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Meal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>For a roster one can live with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/costs_page.py" />
      <source>Change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Everyone who can be rostered. An instructor can take either pilot seat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add your pilots and cabin crew, each with a rank and a base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Codes separated by spaces, as airports and aircraft types ask for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>A qualification counts to the end of its last day. Airports and aircraft types ask for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add a qualification when an airport or an aircraft type needs one, with its expiry date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Two people who must not operate a leg together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add a pair to keep two people apart, such as two pilots who are both new on the type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Opening hours and flying elsewhere. A limit whose dates touch a row counts all of that row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Limits over 28 days, a quarter or a year need the hours that people bring with them. Add a row for each person and earlier month, or shorter spans for the last four weeks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>People</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add qualifications</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Valid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Expired</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Expires before the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Other hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Add hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Needs instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Starts at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Only a pilot can need an instructor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Qualification</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>In this period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Choose two different people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Duty time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>For another operator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>A higher number gives their requests more weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Flies only with an instructor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Where the period finds them. Empty: at base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Empty: it does not expire.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>{name} already holds {code}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Not with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>All work, including the flight time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/crew_tables.py" />
      <source>Those dates do not hold that many hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/entry_form.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/entry_form.py" />
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>The return leg is filled in: press Enter to add it, or type over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Another carrier's flight, or a taxi: it needs no crew, and yours may ride on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>The flight would take {time}. Check both times and the airports' zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Each line puts a dated flight on its days, and carries over to next month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Type in each flight of your timetable once, with the days on which it runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Write Mon Wed Fri, 135 or 1-5. Empty means daily.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Empty: times are local at each airport. Otherwise both are in this zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Every flight of the period. A change here holds for that date alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Import a schedule, type in weekly flights, or add single flights here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>A type can have its own seats and need a rating. Some limits depend on its category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Add a type if your aircraft differ in their crew, or if the rules go by category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Empty: the seats in the project settings apply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Qualifications that everyone who operates this type must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>An IATA or ICAO code. A new airport is added with its zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Weekly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Add weekly flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>By date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Add flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Add aircraft types</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Aircraft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Ride only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>It must differ from the airport that the flight leaves from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Departs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Arrives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Weeks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Times in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>{count} open seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>{count} open seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>A flight needs at least one seat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>The tail, which tells when a crew changes aircraft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Empty: until further notice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>1: every week. 2: every second week.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>That is outside the period, {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/flight_tables.py" />
      <source>Without one, the strictest limits apply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>Daily</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>A code is one line of at most {limit} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>“{text}” is not a code. Write it without spaces or punctuation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>“{text}” is not the name or id of one person on the Crew page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/kinds.py" />
      <source>“{text}” is not a date alone. Write it as {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Delete {count} row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Delete {count} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Filter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Show and type times in UTC instead of each airport's local time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>UTC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>{count} row deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>{count} rows deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Copy some cells in your spreadsheet first, in the order of these columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>{count} row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>{count} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>{shown} of {total} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Nothing here yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Add your crew first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Each row here belongs to a person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Paste as new rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Clear cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Delete rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Nothing was pasted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Rows added: {added}. Rows typed over: {changed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/pane.py" />
      <source>Import…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/table.py" />
      <source>The clocks of {zone} skip that time on {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/table.py" />
      <source>The clocks of {zone} show that time twice on {date}. Tick UTC and type it in UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/data/table.py" />
      <source>This cannot be empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/commands.py" />
      <source>The project has no crew yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/commands.py" />
      <source>The project has no flights yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/commands.py" />
      <source>There is no roster to repair yet. Generate one first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/commands.py" />
      <source>A roster is being generated. Stop it or let it finish first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/commands.py" />
      <source>Recorded. The roster needs no repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Those days become medical leave and their seats open. You are then offered a repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Its crew get deadheads where those help, and give up the legs that they can no longer reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Its crew stay on it where the rules allow, and give up the legs that no longer fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>What this does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>One seat opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>{count} seats open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Report someone sick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Report sick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Who</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Sick from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Up to and including</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Fit to travel home from {airport} on the first day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Cancel a flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Cancel the flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Keep it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Retime a flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Retime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Delay the aircraft's next flights as far as needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>New departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>New arrival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>The leave is spent at {airport}, away from base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>No flight leaves on that date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Times in UTC. Block time {block}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>Local time at each airport. Block time {block}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>No seat opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/forms.py" />
      <source>No flight home fits that day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>As few changes as will fill the seats and mend the rules. Untick anyone you do not want to change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Search again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Searching for the smallest repair…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>The project has changed meanwhile. Search again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Search again to find a repair without the unticked people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Accept the changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Reject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Within these dates, and leaving unticked people as they are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Repaired: one person changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Repaired: {count} people change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Change only from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>up to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Who and when</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>After the repair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Stop and show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>No repair was found. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>one deadhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>{count} deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>One person changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>{count} people change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Open seats: {before} → {after}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Broken rules: {before} → {after}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Other costs: {change}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Nobody is ticked. Search again to find a repair without these people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>No change that helps was found within these dates. Try more days, or ask Candidates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/disruption/repair_dialog.py" />
      <source>Nothing needs repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Print or save as PDF…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Roster workbook (xlsx)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Flat list (CSV)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Calendars for phones (iCalendar)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>One table (CSV)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>All data, as a workbook…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>All data, as a folder of CSV files…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Excel workbooks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>CSV files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Crew open their file on a phone or computer. A later publication replaces its events.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Export calendars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>A file per person, in a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>A file per person, in one zip file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>The calendars hold publication {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>One person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Publish now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>iCalendar files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/exporting.py" />
      <source>Zip files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generated in {seconds} s. One seat stays open: Problems says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generated in {seconds} s. {count} seats stay open: Problems says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Optimiser (recommended)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Searches for the cheapest roster, and shows each improvement as it goes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Quick heuristic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Builds one legal roster day by day, at once. It usually costs more, and may leave more seats open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Exact model, Clarke-Wright duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Assigns one fixed set of duties in the best way. For small projects under the paper's rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Exact model, all duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Chooses among every possible duty. Slow, and for small projects under the paper's rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Pinned cells and activities stay as they are. You can stop at any time and keep the best so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generated in {seconds} s, with every seat covered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>The project changed during the run, so the result no longer fits it. Generate again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generate with options</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Until it stops improving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Time limit in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>The roster was left as it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>No cheaper roster was found, so yours stays as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Another seed leads the search to another roster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Stopped before a roster was found. Nothing has changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>Generate the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/generating.py" />
      <source>No roster was generated, and nothing has changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/data_check.py" />
      <source>These may leave seats open or make the roster wrong. You can mend them first, or go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/data_check.py" />
      <source>Check the data first?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/data_check.py" />
      <source>Generate anyway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/data_check.py" />
      <source>Go to the flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/data_check.py" />
      <source>Go to the crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/import_dialog.py" />
      <source>Import {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/import_dialog.py" />
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Letters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Clock change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Remove what the file does not have</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Import as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Times are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Only carrier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Only aircraft type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>All</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>As the file says</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Local at each airport</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/options_panel.py" />
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/preview.py" />
      <source>not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/reading_dialog.py" />
      <source>Choose a file to import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/reading_dialog.py" />
      <source>Spreadsheets and schedules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/reading_dialog.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/reading_dialog.py" />
      <source>Read the file again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/reading_dialog.py" />
      <source>{problem} Say on the left which column holds what.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Dated flights or a weekly timetable in CSV, Excel or OpenDocument, an SSIM file, or ANAC's VRA. You can import or type in the crew afterwards.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>One workbook with a sheet for each table. Fill it in, then choose it here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>From {first} to {last}. Flights: {flights}. Airports: {airports}. Crew: {crew}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Start from a spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Save an empty template…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Save an empty template</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Start from {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Continue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>This is a template, so every sheet is read. The flights are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>The workbook names no rules. Choose them here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>The period and the time zone were taken from the flights. Check them, and choose the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Choose a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Your own file of flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Or the template</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>Saved {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>None of the file's flights departs in that period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/importing/start.py" />
      <source>My airline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Tightest on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>The whole roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Asked for this day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Asked to fly {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>At base with no work, but too short a gap to count as a day off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{first} to {last}, at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>On duty {duty}, flying {flying}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>At {airport}, credit {credit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Until {time} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{first} to {last}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{weekday} {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Open seat: {seat}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>This person's period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>With {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{amount} short</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{amount} over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>At the limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Penalties (not paid out)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Select a cell to see its legs, the person's limits and who else could fly it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Limits, at their tightest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Used / limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Guarantee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Day off placed by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Report at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Release at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Rest owed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{amount} above the minimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>{amount} left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/details.py" />
      <source>Pinned: Generate leaves it as it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Asking everyone…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Repair can move several people at once, or you can drag it and overrule a limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Adds a deadhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Adds {count} deadheads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Mends a broken rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Mends {count} broken rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>A rule stays broken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>{count} rules stay broken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Click to assign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Change in cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Nobody can simply take it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>What stops the others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Saves a deadhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/offers.py" />
      <source>Saves {count} deadheads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/panel.py" />
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/panel.py" />
      <source>Details</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/panel.py" />
      <source>Candidates are shown once the roster has been generated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/panel.py" />
      <source>Problems ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/panel.py" />
      <source>Select a duty or an open seat to see who can take it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/problems.py" />
      <source>{seat}, {flight} {route}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/problems.py" />
      <source>{seat}, {count} legs from {flight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/problems.py" />
      <source>Finding out why…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/problems.py" />
      <source>No rule is broken, and every seat is covered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/inspector/problems.py" />
      <source>Broken rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>The roster that is being built will not be kept. The one you had stays as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>Stop generating?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>Read-only: {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>Saved as you go in {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>Keep going</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/main_window.py" />
      <source>The project cannot be opened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>Page {number} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>There is no layout called “{layout}”. Choose grid, people or days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>The paper must be A4 or A3, not “{paper}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>No font is installed, so a PDF would be blank. Install one, such as Liberation Sans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>The printer did not accept the job. Check that it is connected and switched on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/document.py" />
      <source>There is nobody in the crew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/grid_pages.py" />
      <source>Times are report and release, local at each airport. A moon marks a night away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/grid_pages.py" />
      <source>A duty reads: from, report, to, release (local times), legs. A moon marks a night away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/grid_pages.py" />
      <source>DH</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Flight time {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Credit {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Days off {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Hotel nights {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>At work, in order of report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Everyone else</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Crew list for {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Assignment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>Night at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>The roster's violations are in other people's rows. Mending them may change this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>{activity} at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/list_pages.py" />
      <source>OPEN: {seat}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Print or save as PDF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Print…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>PDF files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Save as PDF…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Previous page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Next page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Roster grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>A page per person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>A crew list per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>What</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>This roster breaks rules. Every page says so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/printing/preview.py" />
      <source>Everyone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Other credit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>From the most credit to the least. Point at a bar for its figures; scroll to zoom.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Needed, at least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Needed, but missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Available</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>On a flight duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>From the most senior to the least. Point at a bar for its figures; scroll to zoom.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Best roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Money and penalties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Flight time limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Money paid out: {amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Penalties, never paid: {amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/charts.py" />
      <source>Lower bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Crew needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Pay sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Hotel nights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Optimiser</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Figures of the current roster. They follow every change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>This roster is not legal: it has {count} violation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>This roster is not legal: it has {count} violations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Export this table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>Reports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/page.py" />
      <source>All seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Credit is flight time and the credit of ground work. Among people with no leave, it lies {deviation} from the mean on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Money is paid out. Penalties only steer the choice between rosters; a negative one is a reward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>On {count} day there are too few people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>On {count} days there are too few people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>The need is a floor: rest, days off and positioning take more people. Instructors count as captains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Requests granted: {granted} of {asked}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Nobody has asked for a day off or a flight in this period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Overtime is credit above the guarantee of {guarantee}. Overtime, meals and hotels come to {amount}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>{count} night away from base, for {amount}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>{count} nights away from base, for {amount}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>There is no lower bound, so the distance to the best possible roster is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Generate a roster, and the search's progress toward the best possible one is drawn here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Add people on the Crew page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Nobody spends a night away from base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>No roster can cost less than the lower bound. The run came within {gap} of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/reports/view.py" />
      <source>Nothing to show yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Publish…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Repair…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Side panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Selection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Generate a quick draft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Generate with options…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Who can take it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Select the whole trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Select the cell's next duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Activity…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Pin or unpin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Pin or unpin the row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Add a leg…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Remove a leg…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Add a deadhead…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Operate or deadhead a leg…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Mend the row's deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Split the duty…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Join with the next duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Report sick…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Cancel a flight…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Retime a flight…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Zoom out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Find a person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Next problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/actions.py" />
      <source>Legs and deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/carry.py" />
      <source>Move the whole trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/carry.py" />
      <source>Add the deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/carry.py" />
      <source>Move the whole trip, with deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/chips.py" />
      <source>rest {duration}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Switch which leg between operating and deadhead?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Split the duty before which leg?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Split</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Add a leg with an open seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>No leg with an open seat fits in this day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Add a deadhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>No flight fits in this day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Remove which leg?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Switch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>There are no violations and no open seats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>A duty of one leg cannot be split.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/commands.py" />
      <source>Select a cell in someone's row first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Activity for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Duties in its way go to the open seats. Generate never moves an activity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Find a flight or an airport</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Activity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Starts, local time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Ends, local time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Credit each day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>What follows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/dialogs.py" />
      <source>Choose a line of the list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/grid.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/grid.py" />
      <source>Go to the target and paste, or press Esc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/grid.py" />
      <source>This move would strand someone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/grid.py" />
      <source>Move only this</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>CPT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>FO</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>CAB</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>None on these days. The nearest is on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>Drop a duty here to open its seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>{number} seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>{number} seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>None open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/lane.py" />
      <source>+{count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Night away</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Violation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Changed since publication</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Breaks no further rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Only with the whole trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Breaks a rule, or is not possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/legend.py" />
      <source>Round trip via</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/loads.py" />
      <source>Flights keep their dates. Put this in another row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/loads.py" />
      <source>Days off and activities move along their own row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/margins.py" />
      <source>{code} · in training</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/margins.py" />
      <source>{date} · hours in UTC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/overlay.py" />
      <source>The whole trip can go here. Drop to choose.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/overlay.py" />
      <source>And one more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/overlay.py" />
      <source>And {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/overlay.py" />
      <source>This changes a pinned cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/overlay.py" />
      <source>Deadheads can mend this. Drop to choose.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Start with the flights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Import a spreadsheet or a schedule file, or type in a weekly timetable. Then add the crew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Now add the crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Each person needs a name, a rank and a base. Then press Generate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Nobody matches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>No one has that name, base and rank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Show everyone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Import flights…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Type them in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/page.py" />
      <source>Import crew…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>{count} open seats: {seat}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Asked for {flight}: not granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Rest owed afterwards: {duration}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Flight time in this period: {flown}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Asked for {flight}: granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>No work, but too short to count as a day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Flies only with an instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>{rule}: {used} of at most {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Days off: {count}, with at least {owed} owed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Days off: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Asked for this day off: granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/tips.py" />
      <source>Asked for this day off: not granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>{first} – {last} {year}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>{month} {year}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Show one base or rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Every base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Every rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Undo: {action}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/toolbar.py" />
      <source>Redo: {action}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Within {percent} % of the best possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Flights with a full crew. One seat is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Flights with a full crew. {count} seats are open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>The best possible roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>No roster yet. Press Generate, or drag open seats up to people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Broken rules. Click to list them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Requests that this roster grants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Generating for {seconds} s; Stop keeps the best so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Covered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Money that is paid out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/totals.py" />
      <source>Not money: these only steer the choice between rosters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Not possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Breaks a rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Breaks {count} rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Mends a violation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Mends {count} violations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Legal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>No change in cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>That would change nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Opens a seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Opens {count} seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Cost {amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Penalties {amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Breaks: {rules}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Fills a seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/roster/verdicts.py" />
      <source>Fills {count} seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>Your operator's approved scheme governs. Compare these limits with it before anyone flies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>{count} rule differs from the bundled set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>{count} rules differ from the bundled set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>Unconfirmed figures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>What is not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/overview.py" />
      <source>Only the limits that are switched on are checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>The roster has {count} violation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>The roster has {count} violations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>The limits that you have changed or entered are replaced. You can undo it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Topics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Find a rule or an article</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Show rules that are off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Choose a rule set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Load from a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Save as a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Load a rule set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Overview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>No rule matches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Limits for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Rule sets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Replace the project's rules?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Change the rule set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Not saved: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Aircraft type {code}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>The rule set cannot be loaded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/page.py" />
      <source>Change “{rule}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>Off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>For the others: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>Changed from {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>On</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>For example {example}. Leave it empty to switch it off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/row.py" />
      <source>Go back to the bundled value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>A row holds until the next one starts. The columns are operated sectors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Report from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Add row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Remove row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>With no rows, the rule is off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Row {row} has an empty cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Add column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Remove column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/rules_page/table_dialog.py" />
      <source>Two rows start at the same time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/saving.py" />
      <source>Where should the new folder go?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/saving.py" />
      <source>“{name}” already exists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/saving.py" />
      <source>The export failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/session.py" />
      <source>The change was not made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/session.py" />
      <source>Another program or window changed this project first. You now see its changes; make yours again if it is still needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/about.py" />
      <source>Free software under the MIT licence. It checks rosters against the limits it is given; your operator's approved scheme governs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/about.py" />
      <source>Built on Qt {version} and PySide6, which are used under the GNU Lesser General Public License, version 3. You may replace them with your own builds; their source is at download.qt.io.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/file_watch.py" />
      <source>This file or its folder is read-only. To make changes, choose File ▸ Save a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/file_watch.py" />
      <source>This project is also open in another window. What you change in one appears in the other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/file_watch.py" />
      <source>Another window or program changed this project. You now see its changes; Undo starts afresh.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/manual.py" />
      <source>crewdesk manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/manual.py" />
      <source>Search the manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>New project…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>New from a spreadsheet…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Open recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Preferences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Same as the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Appearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Show the log folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Go</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Project settings…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Start next month…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Save a copy…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Restore a backup…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Close project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/menus.py" />
      <source>About crewdesk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/mishaps.py" />
      <source>Your work up to the last step is saved. If the window no longer looks right, close it and open the project again.

The details are in {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/mishaps.py" />
      <source>Something went wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/mishaps.py" />
      <source>That could not be done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/mishaps.py" />
      <source>Carry on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>A project holds one period's flights, crew and roster. All of this can be changed later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>To go on to the following period with everyone's history, use File ▸ Start next month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Makes a new project with the same people, rules and weekly flights. It remembers where everyone is, the rest they are owed and the hours they have flown. This project stays as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Breakfast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Lunch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Dinner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Give the project a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Your airline and the month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Seats on a flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Currency symbol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>New project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Create</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Project settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Change the project settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Change the period?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Start next month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>The roster's days start at midnight in this zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>{count} day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>{count} days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Choose the rules that your airline flies under.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_dialogs.py" />
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_paths.py" />
      <source>“{path}” exists already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_paths.py" />
      <source>Save the project as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_paths.py" />
      <source>crewdesk projects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_paths.py" />
      <source>Change…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/project_paths.py" />
      <source>Replace the file?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/projects.py" />
      <source>Open a project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/projects.py" />
      <source>This project is kept in {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/projects.py" />
      <source>There is no sample “{name}”. The samples are: {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/projects.py" />
      <source>The project was not created</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/projects.py" />
      <source>Wait until the roster has been generated, or press Stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>A backup is made every ten minutes of work and when you close the project. Restoring can be undone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>{cause}

Choose a backup to put in its place. The damaged file is kept beside them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>Restore a backup</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>There are no backups yet. The first is made when you change the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>The backup has been restored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>{cause}

This computer has no backup of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>Restore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>Flights: {flights}. Crew: {crew}. Duties on the roster: {duties}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/recovery.py" />
      <source>The backup was not restored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Crew rosters for a small airline, checked and costed as you work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Your airline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>A schedule in Excel, CSV or SSIM, or the template workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Start empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Type in your flights and crew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Or drop a file on this window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Or try an invented one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>A sample opens as your own copy, so change whatever you like.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/start_screen.py" />
      <source>Recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/workspace.py" />
      <source>Versions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/workspace.py" />
      <source>Dismiss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/shell/workspace.py" />
      <source>This page is locked until the roster has been generated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/solver_thread.py" />
      <source>The solver stopped on an unexpected error: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>It has {count} violation, and will be marked as not legal on paper and in calendars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>It has {count} violations, and will be marked as not legal on paper and in calendars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>{count} seat has nobody in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>{count} seats have nobody in them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>A copy of the roster as it is now. You can compare it with another, or go back to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Published as “{name}”. Later changes are marked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Publish again?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Nothing has changed since the last publication.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Keep this version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Delete “{name}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>You can undo it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Its duties replace the current roster's, pinned ones included. Leave stays. You can undo it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>A roster is being generated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Wait for it or stop it, then publish.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Publish with open seats?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Publish a roster that breaks rules?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Publish anyway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Restore “{name}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Also put training, reserve, standby and meetings back as they were</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>Restored “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>It brings {count} new violation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/actions.py" />
      <source>It brings {count} new violations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>Deadheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>Requests granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>Mean deviation of credit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>{name}: {count} change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>{name}: {count} changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>Difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>Day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/comparison.py" />
      <source>What changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Keep copies of the roster to compare or go back to. Publishing freezes the one crew are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Keep this version…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>No versions yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Keep a version before you try something bold, and publish when the roster is ready for the crew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Restore…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Rename…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>A published version cannot be renamed or deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Changes since publication</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Compare by cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Compare by cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>The changes of the people selected, or of everyone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Everyone has the same work in “{one}” and “{other}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>{count} cell changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>{count} cells changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Double-click a change to go there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>The changes were copied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Published {when}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Kept {when}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>After</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Copy as text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Current roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>No changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Not published yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Once it is, every later change is listed here by person.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/versions/page.py" />
      <source>Each version is judged as it was kept, by today's rules and prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/widgets.py" />
      <source>This also removes:
{list}

You can undo it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_gui/widgets.py" />
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Captain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>First officer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Vacation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Medical leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Training</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Reserve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Airport standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Meeting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Jet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Turboprop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/labels.py" />
      <source>Piston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_model/phrasebook.py" />
      <source>{day} {month}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>OFF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>FREE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>AWAY</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>VAC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>SICK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>TRAIN</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>RES</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>SBY</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>ASBY</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>MEET</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>Free day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>Day away from base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{base}, captains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{base}, instructors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{base}, first officers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{base}, cabin crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{activity} at {airport}, {start}–{end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>Report {start}, release {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{leg} (deadhead)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>Day away at {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{count} leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/cells.py" />
      <source>{count} legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Not in the crew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Day off lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>The same legs, in other duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Cancelled: {flights}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Taken off {flights}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Put on {flights}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>{flight} now goes to {airport}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>{flight} is now a deadhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>{flight} retimed from {old} to {new}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>{flight} is now operated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Removed: {activity}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Added: {activity}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/differences.py" />
      <source>Other time or place: {activity}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/handout.py" />
      <source>NOT LEGAL: {count} violation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/handout.py" />
      <source>NOT LEGAL: {count} violations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/handout.py" />
      <source>Draft, not published</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/handout.py" />
      <source>Changed since publication {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Credit per person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Cost by term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Crew needed and available</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Requests by seniority</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>List</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Optimiser's progress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Days on leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>On ground work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>On leave or placed off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Share granted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Overtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Overtime pay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Total cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Check-in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Check-out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Nights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Start (local)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>End (local)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>Gap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_reports/tables.py" />
      <source>ID</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Aircraft changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Idle time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Balance of credit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Single days off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Early starts after late finishes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/costs.py" />
      <source>Pilots who part within a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>Unconfirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>Not seen in the legal text. Check it before you rely on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>Reading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>The text is silent or ambiguous. This is one way to read it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>Airline's choice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/editing.py" />
      <source>The regulation gives no single figure. Enter your own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/findings.py" />
      <source>{problem}, with a margin of {margin}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>No duties before {date} are known for {who}: a full rest is assumed until then.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>The totals reach back to {date}, but hours are missing for {who} and count as zero. Enter opening hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>The hours of {name} from {first} to {last} count in full in every rolling total that touches those dates. Enter the last weeks in shorter spans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>{name} needs accommodation in the break of each night duty up to {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>{name} has a split duty on {day}: the break needs accommodation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>{name} may have been awake for {time} on {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>The aircraft category of {count} flight is unknown, so the strictest limits apply to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/notices.py" />
      <source>The aircraft category of {count} flights is unknown, so the strictest limits apply to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>The project's own rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>Did you mean “{key}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>Choose from {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>The file has no [rules] table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>The file is too large to be a rule set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>The file cannot be read: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>This is not a rule set in TOML: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>A rule set has no part called “{key}”. Limits stand under [rules].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/sets.py" />
      <source>There is no rule set called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>There is no aircraft category called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>[{name}] must be a table of rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>The rule “{key}” cannot be combined with “{other}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>The rule “{key}” cannot be above “{other}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>[notes] must be a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>“{key}” under [notes] is unknown, or does not hold text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>The rule “{key}” cannot differ by aircraft. These can: {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>The rule “{key}” needs “{other}”, which is off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/validation.py" />
      <source>The margin “{margin}” leaves nothing of “{key}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write a list of up to {most} rows, each with {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Give each report time, once, a list of durations for 1, 2 or more sectors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>It must lie between {least} and {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>The rule “{key}” is always checked and has no setting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>It must be true or false.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write a fraction, such as 1/3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write two different times of day, such as 22:00-06:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>There is no rule called “{key}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>The rule “{key}” cannot be {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write hours and minutes, such as 9:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/values.py" />
      <source>Write a time zone, such as America/Sao_Paulo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Report and connections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>One duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Split duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Night work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Recovery rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Standby and reserve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Scope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Planning margins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/__init__.py" />
      <source>Always checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Report before departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Release after arrival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Release after an international arrival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has {value} to connect at {place} on {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Shortest connection with a change of aircraft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has {value} to change aircraft at {place} on {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} waits {value} at {place} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>An airport's own figure replaces this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Aircraft changes in a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has too many aircraft changes on {day}: {value}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Longest duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} is on duty for {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>From report to release, deadheads included, with night hours at their weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Longest duty with an international leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} is on international duty for {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Longest flight duty period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has a flight duty period of {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>From report to the last operated arrival, by report time and operated sectors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Read report times on the local clock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Cabin crew may report earlier by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Flight time in a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} flies {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Flight time in a duty with an international leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} flies {value} in an international duty on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Flight time in a duty, by report time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} flies {value} on {day}; the maximum for that report time is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Landings in a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} makes {value} landings on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Landings in a duty with an international leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} makes {value} landings in an international duty on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Landings without extra rest beforehand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} makes {value} landings on {day} without extra rest beforehand; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Extra rest before a duty with more landings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Count a deadhead as a landing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>One duty a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} starts two assignments on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Share of a break that extends the flight duty period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Shortest break that counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Most of a break that counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Hours in which a break counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Ground time that is no break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Longest flight duty period with its break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Time difference from base where a duty starts or ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} starts or ends a duty at {place} on {day}, {value} from base time; beyond {limit} these rules cannot judge the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Time difference from base at any stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} is at {place} on {day}, {value} from base time; beyond {limit} these rules cannot judge the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Degrees of longitude from base where a duty starts or ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} starts or ends a duty at {place} on {day}, {value}° of longitude from base; beyond {limit}° these rules cannot judge the roster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>An airport whose position is unknown counts 20° for each hour of time difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Continuity of place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} is at {place} but is needed at {needed} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>One thing at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has two assignments at once on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} lacks a valid {qualification} qualification for {flight} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>A seat for everyone who operates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} has no seat on {flight} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Supervision by an instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} needs an instructor on {flight} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} must not fly with {other}, but both operate {flight} on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Days off owed from the last period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} starts on {day}, before the days off owed from the last period are over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Days off placed by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>{name} is not at base and free for the day off placed on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Known flights and people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>The imported roster puts {name} on {flight} on {day}, but the project lacks that flight or person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Tables and night bands use the time where the duty starts. Otherwise they use base time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Their flight duty period grows by up to this much, and its row is the pilots'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>One break between operated legs earns it. The airline must provide the accommodation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>On the clock of the airport where it is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Work after and before the flights, and travel. Half is taken from each end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/duties.py" />
      <source>Further away the crew may not be acclimatised, and other limits apply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Weight of a night minute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Weighted hours when flying, in base time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Weighted hours on the ground, in local time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Weigh a whole flight duty as flying</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Choose the rest by the weighted duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Weigh night hours in the work totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Hours that make a night duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Only a flight duty period makes a night duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Standby at home can make a night duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Night duties in a row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} works {value} nights in a row up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Allow one more night as a passenger returning to base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Night duties in a row, if each has a break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} works {value} nights in a row up to {day}; even with breaks the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Break that each of those nights needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Night duties in 168 hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} works {value} nights in 168 hours up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Counted from a report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Free time that restarts that count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Sectors in consecutive night duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} flies {value} sectors in one of two consecutive night duties on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Hours that make an early start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Hours that make a late finish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>A local night between a late duty and an early start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} starts early on {day} after a late or night duty, with no local night between them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Shortest rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} rests {value} between {earlier} and {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>After a duty or ground work, before the next one. Leave needs no rest around it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Shortest rest at base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Rest at least as long as the duty before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Rest after a long duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Rest as long as a deadhead that overruns the duty table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>A rest counts as reduced below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Rest that makes up for a reduced one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} has a reduced rest before {day}, and {value} of rest to make up for it in time; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>It must begin within 24 hours of the start of the reduced rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Rest in the 24 hours before each arrival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} has {value} of unbroken rest in the 24 hours before an arrival on {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Count all of a rest that began before those 24 hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Length of a recovery rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Local nights in a recovery rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Hours in which a local night lies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Length of a local night</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Time between recovery rests</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} goes {value} without a recovery rest up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>A recovery rest in the 168 hours before each start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} starts on {day}, {value} after the last recovery rest; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>A recovery rest in any 7 calendar days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} goes {value} without a recovery rest up to {day}; to have one in any 7 days, the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Length of a recovery rest after disruptive duties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>{name} goes {value} up to {day} without the longer recovery rest due after disruptive duties; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Night duties, early starts and late finishes are disruptive.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Disruptive duties that call for it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Count a duty once for each way it is disruptive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>8/7 makes 52 minutes and 30 seconds count as an hour of duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Otherwise its report, turnarounds and release are weighed as ground work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Any overlap counts. A duty that ends as they begin, or starts as they end, does not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>It is measured like the break of a split duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>It applies at base, after a late finish or a night duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>By the flight time in those 24 hours. A reduced rest must be made up for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Time free of all work, standby and reserve, at base or away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Tested when a flight duty period, standby or reserve starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Duty over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Flying from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Reduced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/rest.py" />
      <source>Made up by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Reserve means standby at the airport</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Standby may run into a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Shortest standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} is on standby for {value} on {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Longest standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} is on standby for {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Standbys in a month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} has too many standbys in the month of {day}: {value}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Share of standby in the work totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Rest after standby with no call</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Standby shortens the flight duty period after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Standby shortens a split duty after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Read the duty table at the start of standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Standby and the flight duty period together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} has {value} of standby and flight duty on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Warn when standby and the flight duty period pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Shortest airport standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} is on airport standby for {value} on {day}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Longest airport standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} is on airport standby for {value} on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Count a duty from the start of airport standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Airport standby shortens the flight duty period after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Airport standby and the flight duty period together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>{name} has {value} of airport standby and flight duty on {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Share of reserve in the work totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Rest after reserve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Otherwise it is availability with long notice, and a rest comes before any duty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>A duty that reports during standby, or as it ends, ends it. Solvers call nobody out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>A warning only, never a violation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/standby.py" />
      <source>Airport standby is then part of the duty and of the flight duty period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has too few days off from {earlier} to {day}: {value}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Count days off by calendar month, pro rata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Days without a day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} goes {value} days without a day off up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Time from the first report to the next day off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} goes {value} from a first report to the end of the rest after {day} with no day off; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>A weekend off each month, starting on Saturday by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has no Saturday and Sunday off in the month of {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Time zone of that weekend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Whole dates free of work in a month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has too few dates free of work from {earlier} to {day}: {value}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Midnight to midnight in base time. Pro rata to the days not on leave, rounded up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Rests of two whole dates in a month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has too few rests of two whole dates in the month of {day}: {value}; the minimum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Five free dates in a row count as two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Days away from base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} is away from base for {value} days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>End the period at base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} ends the period at {place}, away from base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>End the period able to get home in time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} ends the period at {place} with no day left to get home</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in any 7 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the 7 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in any 28 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the 28 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in a month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the month of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in a quarter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the quarter of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in a calendar year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the year of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in any 12 calendar months</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the 12 months up to that of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight time in any 365 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} flies {value} in the 365 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight duty in any 7 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has {value} of flight duty in the 7 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Flight duty in any 28 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} has {value} of flight duty in the 28 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in any 7 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the 7 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in any 14 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the 14 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in any 28 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the 28 days up to {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in a week</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the week of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in a month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the month of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Work in a calendar year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>{name} works {value} in the year of {day}; the maximum is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>A week runs from Sunday to Saturday</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Split a duty between weeks and months, in base time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>7, 14 and 28 days are any 168, 336 and 672 hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Margin on rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Margin on duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Margin on flight time in a duty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Margin on totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Margin on connections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>24 hours at base once the rest has ended, on a date with no assignment. Pro rata to the days not on leave, rounded up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Two days off in a row, at base, that start between midnight and this time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Base time if none is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Someone who ends away must have a whole day left before a day off falls due.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Otherwise from Monday to Sunday.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Otherwise it counts in full on the date it starts. Totals over “any” days always split.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Otherwise they are whole dates in base time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Added to every minimum rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Taken from every limit on the length of a duty or a flight duty period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Taken from every total of hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_rules/vocabulary/totals.py" />
      <source>Added to every shortest connection, an airport's own included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/baseline.py" />
      <source>There are too many duties to list. Those of over {legs} legs come from Clarke-Wright only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/baseline.py" />
      <source>The gap is {gap} % among the model's own duties. Other duties may give a cheaper roster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/baseline.py" />
      <source>The model found no roster, so only pins, activities and the ways home are placed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/baseline.py" />
      <source>This project is too large for an exact model. Use the optimiser.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/baseline.py" />
      <source>The gap is {gap} %, with every legal duty in the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/refusals.py" />
      <source>The exact models know only the paper's rules and costs. Use the optimiser, or switch off: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/exact/refusals.py" />
      <source>{rule}, differing by aircraft ({key})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/optimiser/encoding.py" />
      <source>{name} has too many pinned legs or activities for the optimiser.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/optimiser/network.py" />
      <source>The optimiser handles at most 32 aircraft types with limits of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/paper/fixed_data.py" />
      <source>No legal roster was found. The pins, activities and starting positions break these rules:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/paper/fixed_data.py" />
      <source>Remove the pin, move the activity, or add a positioning flight, and generate again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/paper/fixed_data.py" />
      <source>Not shown: {count} more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/paper/heuristic.py" />
      <source>{count} seat is left open: the heuristic found nobody who could legally fly it and get home.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/paper/heuristic.py" />
      <source>{count} seats are left open: the heuristic found nobody who could legally fly them and get home.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/process.py" />
      <source>The solver stopped unexpectedly. Your roster has not changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/run.py" />
      <source>This copy of crewdesk was installed without a C compiler, so it lacks the optimiser.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/run.py" />
      <source>No legal roster was found, so nothing has changed. {problem}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/run.py" />
      <source>Only the optimiser can repair a roster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/run.py" />
      <source>The heuristic built this roster instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_solve/worker.py" />
      <source>The solver failed ({error}). Nothing has changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” is damaged or cut short, perhaps by a copy that did not finish. Restore a backup, or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” cannot be saved: the disk is full. Free some space and try again. Nothing saved is lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” cannot be saved: the file or its folder is read-only. Use a folder you can write to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” is in use by another program. Try again when it has finished.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” cannot be read or saved: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” is not a crewdesk project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” is another program's database, not a crewdesk project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” is a folder, not a project file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” does not exist. It may have been moved or renamed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/database.py" />
      <source>“{path}” was saved by a newer version of crewdesk. Update crewdesk to open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/project_file.py" />
      <source>“{path}” has been changed by another window or program, so this change was not saved over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/project_file.py" />
      <source>“{path}” cannot hold this change ({cause}). Nothing was saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/project_file.py" />
      <source>The folder “{path}” does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/project_file.py" />
      <source>“{path}” exists already. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../_store/project_file.py" />
      <source>No backup was made. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Gomes and Gualda's paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Table 2 of the paper, for turboprops. Its limits come from Brazil's Lei 7.183/84, which has been repealed: use it for study, not for a roster that will be flown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Any regulation in force today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Night work, longer rest after a long duty, and the limits on standby and reserve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Brazil: Lei 13.475 and RBAC 117 Appendix A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Airlines (art. 5 I) with a simple crew. Pilots and cabin crew have the same limits. Standby is sobreaviso; reserve and airport standby are reserva. Aircraft of unknown category count as jets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>RBAC 117 Appendix A, and arts. 33, 34, 36, 37, 39, 40, 42 and 44 of the law, were not read in the original. Appendix A may add conditions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Air taxi and other operators (art. 5 II to V), augmented crews, and Appendices B and C. Split duty is not open to airlines (art. 38).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Longer rest after crossing three or more time zones (art. 49). Such a duty is flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>A limit on sobreaviso together with the duty that follows it, the time to report when called, and rest facilities during reserva.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The length of a day of training or meetings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The commander's extension, diversions, and rest that starts late for lack of transport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Meal breaks, the notice with which a roster is published, and collective agreements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>A day off is counted only on a date on which no assignment starts, which is stricter than the law.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The extra landing of §1 and the two of §3 for turboprops and pistons are read as adding up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Months and years are read as calendar periods. For rolling ones, set the limits over any 28 or 365 days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>A collective agreement may lower it to 9.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>A collective agreement may change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>EASA: ORO.FTL and CS FTL.1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Scheduled and charter aeroplane operations with two pilots, acclimatised and without in-flight rest. Pilots and cabin crew have the same limits. Standby is at home or in a hotel; reserve has at least 10 hours of notice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Crew who are not acclimatised, and rest after crossing time zones. A duty that may lead there is flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Planned extensions, reduced rest, in-flight rest and the commander's discretion. None is ever granted, so a roster that needs one shows a violation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>That accommodation is provided for a split duty. Each duty that relies on it gets a warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Travel time to a hotel and 8 hours for sleep: allow for them with a margin on rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The 96 free days a year of Directive 2000/79/EC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Notice, response times and the 8 hours without contact in reserve. Night hours of standby always count towards the cut, since the time of the call is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Ground work directly before a flight duty: a full rest is asked for between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Fatigue management of night duties and late finishes, and amendments after 2023.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The table stops at 10 sectors, so more are refused.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The national authority chooses: 05:00-06:00 for the early type, 05:00-07:00 for the late type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The national authority chooses: 23:00-02:00 for the early type, 00:00-02:00 for the late type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Switch it off where suitable accommodation is provided.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Switch it off where suitable accommodation is provided at base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>“Twice a month” is read as per calendar month.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>United States: 14 CFR Part 117</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Part 121 passenger operations with two acclimated pilots; cabin crew follow 121.467. Standby is short-call reserve; reserve is long-call reserve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Pilots who are not acclimated, and rest after a trip to another theater (117.13(b), 117.25(d)). A duty that starts or ends outside the base's theater is flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Augmented crews, unforeseen extensions (117.19) and overruns after take-off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>That suitable accommodation is provided for a split duty or a night break. Each duty that relies on it gets a warning. The break still counts in the totals of flight duty, which is stricter than 117.15.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Travel time to a hotel and 8 hours of sleep opportunity: allow for them with a margin on rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The notice given to pilots on long-call reserve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Longer cabin duties with extra attendants. They are never granted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Flying for others counts only if it is entered as logged hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Base time is used. That a carrier may use local time instead is unconfirmed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Taken from a transcription of Table B. Compare it once with the official table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>United States: 14 CFR 135.265</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Part 135 scheduled passenger operations with two pilots; cabin crew follow 135.273. Standby and reserve are not rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Unscheduled operations and those wholly inside Alaska (135.267), and crews of one pilot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Travel to a hotel that is not local: allow for it with a margin on rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>Other commercial flying counts only if it is entered as logged hours, and only in the totals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>The 7 days are read as calendar days. For any 168 hours, allow 144:00 between recovery rests.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/rule_sets" />
      <source>This is the reduced rest. To plan without reductions, raise it to 9:00 and set each reduced rest in the table to the normal one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>A Recife airline with an early start and a night stop, under Brazil's Lei 13.475.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>A Mallorca airline with early starts, late finishes and a clock change, under EASA's ORO.FTL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>A Seattle airline with two regional jets in two time zones, under the FAA's Part 117.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>A Boston commuter with two small turboprops and many short legs, under the FAA's 135.265.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>Four pilots and seven days, as in Figure 1 of the paper: the smallest roster to try things on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>Two turboprops and twelve pilots at one base, with a night stop, under the paper's rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../sample_projects" />
      <source>Two bases with cabin crew, instructors and a trainee, qualifications, leave, training and requests.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
