"The application with an IndexedSet, which has the three indexes that peer.py has."
Package: Shop.

Class: IndexedShop super: Shop.

{IndexedShop>>initialize.
  orders := IndexedSet new uniqueIndexOn: #id; indexOn: #date; indexOn: #customer.
  customers := Dictionary new}

{IndexedShop>>add: anOrder.
  orders add: anOrder}

{IndexedShop>>from: first to: last.
  orders where: #date between: first and: last}

{IndexedShop>>ordersOf: aCustomer.
  orders where: #customer is: aCustomer}

Db := IndexedShop new.
