"The application as a new user writes it, with three indexes kept by hand."
Package: Shop.

Class: HandShop super: Shop fields: #(byDate).

{Customer>>initialize.
  orders := List new}

{Customer>>orders.
  orders}

{HandShop>>initialize.
  orders := Dictionary new.
  customers := Dictionary new.
  byDate := SortedDictionary new}

{HandShop>>add: anOrder.
  orders at: anOrder id put: anOrder.
  anOrder customer orders add: anOrder.
  byDate at: (List with: anOrder date with: anOrder id) put: anOrder}

{HandShop>>from: first to: last.
  byDate valuesFrom: (List with: first) to: (List with: last next)}

{HandShop>>ordersOf: aCustomer.
  aCustomer orders}

Db := HandShop new.
