Package: Inventory.

Class: Catalogue super: Object fields: #(bySku byCategory byPrice) classFields: #(current)
  comment: 'I hold parts under three indexes. A transaction saves me like any other object, and a query in a
later run reads only the parts that it finds.'.

Category: 'instance creation'.

{Catalogue class>>current.
  current ifNil: [current := self new]}

{Catalogue>>initialize.
  bySku := Dictionary new.
  byCategory := Dictionary new.
  byPrice := SortedDictionary new}

Category: 'changing'.

{Catalogue>>add: aPart.
  "A part with the same SKU is replaced."
  bySku at: aPart sku ifPresent: [:old. self remove: old].
  bySku at: aPart sku put: aPart.
  (byCategory at: aPart category ifAbsentPut: [Set new]) add: aPart.
  byPrice at: (self priceKeyOf: aPart) put: aPart}

{Catalogue>>remove: aPart.
  bySku removeKey: aPart sku.
  (byCategory at: aPart category) remove: aPart.
  byPrice removeKey: (self priceKeyOf: aPart)}

{Catalogue>>import: aFile; reader.
  reader := CsvReader on: aFile.
  reader recordsDo: [:each.
    self add: ([Part fromRecord: each] on: InvalidArgument , KeyNotFound do: [:error.
      FormatError signal: 'CSV line ' , reader lineNumber printString , ': ' , error messageText])].
  self}

Category: 'querying'.

{Catalogue>>size.
  bySku size}

{Catalogue>>withSku: aString.
  bySku at: aString ifPresent: [:part. List with: part] ifAbsent: [#()]}

{Catalogue>>inCategory: aString.
  (byCategory at: aString ifAbsent: [#()]) sortedBy: #sku}

{Catalogue>>costingFrom: lowCents to: highCents.
  "A one-element list sorts before every longer one that starts the same."
  byPrice valuesFrom: (List with: lowCents) to: (List with: highCents + 1)}

{Catalogue>>stockValue.
  bySku sum: #stockValue}

Category: 'private'.

{Catalogue>>priceKeyOf: aPart.
  "Parts may share a price, so the SKU is part of the key."
  List with: aPart cents with: aPart sku}
