Package: Time
  comment: 'Dates, times, time zones, lengths of time and the clocks. The calendar is the Gregorian
one, for all years.'.
