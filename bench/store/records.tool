"TOOL's side of the store benchmarks. peer.c does the same work."
Class: Record super: Object fields: #(name amount weight first second third).

{Record class>>number: n.
  self new setNumber: n}

{Record>>setNumber: n.
  name := 'record ' , n printString.
  amount := n \\ 1000.
  weight := n / 8.0.
  self}

{Record>>first: a second: b third: c.
  first := a.
  second := b.
  third := c.
  self}

{Record>>name.
  name}

{Record>>amount.
  amount}

{Record>>add: anInteger.
  amount := amount + anInteger}

{Record>>link: which.
  Cases: [Case: which = 0 do: [first]. Case: which = 1 do: [second]. Default: [third]]}

Global: All.
Global: Kept.
Class: Records super: Object.

{Records class>>create: count.
  All := List new: count.
  From: 1 to: count do: [:n. All at: n put: (Record number: n)].
  From: 1 to: count do: [:n.
    (All at: n)
      first: (All at: n * 7919 + 1 \\ count + 1)
      second: (All at: n * 104729 + 2 \\ count + 1)
      third: (All at: n * 1299709 + 3 \\ count + 1)].
  Tool snapshot}

{Records class>>walk; record sum choice.
  record := All first.
  sum := choice := 0.
  For: 328000 timesRepeat: [
    choice := choice * 1309 + 13849 \\ 65521.
    record := record link: choice \\ 3.
    sum := sum + record amount].
  sum}

{Records class>>follow: count.
  self report: 'checksum' is: self walk}

{Records class>>followTwice: count.
  self follow: count.
  self report: 'microseconds' is: (Time microsecondsToRun: [self walk])}

{Records class>>change: count; times.
  times := List new.
  self report: 'most bytes for a field' is: (self mostWrittenBy: [:i.
    times add: (Time microsecondsToRun: [Tool transaction: [(All at: i * 7919 \\ count + 1) add: 1]])]).
  self report: 'most bytes for a slot' is: (self mostWrittenBy: [:i; index.
    index := (i + 1 // 2) * 7919 \\ count + 1.
    Tool transaction: [All at: index put: (If: i odd isTrue: [Kept := All at: index. nil] isFalse: [Kept])]]).
  self report: 'microseconds' is: times sorted middle.
  self report: 'checksum' is: (All at: 500 * 7919 \\ count + 1) amount}

{Records class>>transfer: count from: unixMicroseconds; random done longest last end.
  "For three seconds."
  random := Random new.
  (Delay forDuration: (DateAndTime fromUnixTime: unixMicroseconds / 1000000) - DateAndTime now) wait.
  done := longest := 0.
  last := Time microsecondClockValue.
  end := last + 3000000.
  While: [last < end] isTrue: [; now.
    Tool transaction: [(All atRandom: random) add: -1. (All atRandom: random) add: 1].
    now := Time microsecondClockValue.
    longest := longest max: now - last.
    last := now.
    done := done + 1].
  self report: 'transfers' is: done; report: 'longest' is: longest}

{Records class>>total: count.
  self report: 'checksum' is: (All sum: #amount)}

{Records class>>overheads: count.
  "In nanoseconds."
  self report: 'refresh' is: (Time microsecondsToRun: [For: 100000 timesRepeat: [Tool refresh]]) // 100.
  self report: 'read' is: (Time microsecondsToRun: [For: 10000 timesRepeat: [Tool transaction: [All first amount]]]) // 10.
  self report: 'abort' is: (Time microsecondsToRun: [
    For: 10000 timesRepeat: [[Tool transaction: [All first add: 1. Error signal]] on: Error do: [nil]]]) // 10}

{Records class>>catchUp: count; times.
  "The median time of a refresh that follows another run's change of one record."
  times := (1 to: 51) collect: [:i; index.
    index := i * 7919 \\ count + 1.
    (All at: index) amount.
    Tool run: Tool arguments first arguments: (List with: 'eval' with: '-i' with: Tool imagePath
      with: 'Tool transaction: [(All at: ' , index printString , ') add: 1]').
    Time microsecondsToRun: [Tool refresh. (All at: index) amount]].
  self report: 'microseconds' is: times sorted middle}

{Records class>>mostWrittenBy: aBlock.
  ((1 to: 500) collect: [:i; before.
    before := Tool statistics at: 'bytes written'.
    aBlock value: i.
    (Tool statistics at: 'bytes written') - before]) max}

{Records class>>buildAndScan: count; a b c sum.
  All := List new.
  From: 1 to: count do: [:n; record.
    record := All add: ((Record number: n) first: a second: b third: c).
    c := b. b := a. a := record].
  Tool snapshot.
  sum := All inject: 0 into: [:total :each. total + each amount].
  Tool assert: sum = (count // 1000 * 499500)}

{Records class>>churn: count; index.
  "Each record is three objects. All of them are replaced six times over, in a scattered order."
  All := (1 to: count) collect: [:n. Record number: n].
  index := 0.
  From: 1 to: 6 * count do: [:n.
    index := index + 7919 \\ count.
    All at: index + 1 put: (Record number: n)].
  Tool assert: (All at: index + 1) amount = (6 * count \\ 1000)}

{Records class>>replace: count; index.
  All := (1 to: count) collect: [:n. Record number: n].
  index := 0.
  From: 1 to: 10000 do: [:round.
    For: 1000 timesRepeat: [
      index := index + 7919 \\ count.
      All at: index + 1 put: (Record number: round)].
    Tool snapshot.
    self report: 'round ' , round printString is: Tool imagePath asFile size]}

{Records class>>fill: count.
  All := Dictionary new.
  From: 1 to: count do: [:n. All at: 'key ' , n printString put: n].
  Tool snapshot}

{Records class>>extend: count; longest.
  "Adds keys until there are twice as many, which is sure to pass any size at which a table would grow."
  longest := 0.
  self report: 'most bytes' is: (self mostWrittenBy: [:i.
    Tool transaction: [All at: 'one more ' , i printString put: i]]).
  From: count + 1 to: count * 2 do: [:n; key start.
    key := 'key ' , n printString.
    start := Time microsecondClockValue.
    All at: key put: n.
    longest := longest max: Time microsecondClockValue - start].
  self report: 'longest' is: longest}

{Records class>>thin: count.
  From: 1 to: count do: [:n. If: n \\ 1000 = 0 isFalse: [All removeKey: 'key ' , n printString]].
  Tool snapshot}

{Records class>>scatter: count; random.
  random := Random seed: 1.
  For: 40 timesRepeat: [
    For: count // 100 timesRepeat: [(All atRandom: random) add: 1].
    Tool snapshot]}

{Records class>>report: aName is: aNumber.
  (aName , ': ' , aNumber printString) printLine.
  nil}
