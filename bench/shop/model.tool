"What both versions of the order application share. peer.py does the same work with SQLite."
Package: Shop.

Class: Customer super: Object fields: #(id name orders).
Class: Order super: Object fields: #(id customer date cents status note).
Class: Shop super: Object fields: #(orders customers).

{Customer>>id: aString name: anotherString.
  id := aString.
  name := anotherString.
  self}

{Customer>>id.
  id}

{Customer>>name.
  name}

{Order>>id: i customer: c date: d cents: m status: s note: n.
  id := i. customer := c. date := d. cents := m. status := s. note := n.
  self}

{Order>>id.
  id}

{Order>>customer.
  customer}

{Order>>date.
  date}

{Order>>cents.
  cents}

{Order>>row.
  List with: id with: customer id with: date with: (cents / 100 printShowingDecimalPlaces: 2) with: status with: note}

{Shop>>import: file.
  (CsvReader on: file) recordsDo: [:r; c.
    c := customers at: (r at: 'customer') ifAbsentPut: [Customer new id: (r at: 'customer') name: (r at: 'name')].
    self add: (Order new id: (r at: 'id') customer: c date: (r at: 'date') asDate
      cents: ((r at: 'amount') asNumber * 100) rounded status: (r at: 'status') asSymbol note: (r at: 'note'))].
  orders size}

{Shop>>export: file.
  file writeStreamDo: [:stream; writer.
    writer := CsvWriter on: stream.
    orders do: [:each. writer nextPut: each row]].
  orders size}

{Shop>>range.
  (self from: '2022-03-01' asDate to: '2022-03-31' asDate) sum: #cents}

{Shop>>top; totals.
  totals := customers values collect: [:each. each name -> ((self ordersOf: each) sum: #cents)].
  ((totals sorted: #value descending) first: 3) sum: #value}
