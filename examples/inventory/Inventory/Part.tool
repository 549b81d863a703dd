Package: Inventory.

Class: Part super: Object fields: #(sku name category cents stock) classFields: #(all)
  comment: 'I am one kind of thing in stock. My price is in whole cents, so that sums are exact.'.

Category: 'the catalogue'.

{Part class>>all.
  "A transaction saves it like any other object, and a query in a later run reads only the parts that it finds."
  all ifNil: [all := IndexedSet new uniqueIndexOn: #sku; indexOn: #category; indexOn: #cents]}

{Part class>>import: aFile; reader.
  "A part with a known SKU is read again, and the indexes follow its fields."
  reader := CsvReader on: aFile.
  [reader recordsDo: [:each.
    self all add: (((self all where: #sku is: (each at: 'sku') trimmed) ifEmpty: [self new] ifNotEmpty: #first) read: each)]]
    on: InvalidArgument , KeyNotFound
    do: [:error. FormatError signal: 'CSV line ' , reader lineNumber printString , ': ' , error messageText].
  self all size}

Category: 'reading'.

{Part class>>columns.
  #('sku' 'name' 'category' 'price' 'stock')}

{Part class>>centsIn: aString; plain.
  "A comma may stand for the point. 1,234 could mean two things, so it is refused."
  plain := aString trimmed copyReplacing: $, withObject: $..
  If: (plain matchesRegex: '[0-9]+(\.[0-9]{1,2})?')
    isFalse: [InvalidArgument signal: aString printString , ' is not a price such as 12.50'].
  (plain asNumber * 100) rounded}

{Part class>>countIn: aString.
  If: aString trimmed isAllDigits isFalse: [InvalidArgument signal: aString trimmed printString , ' is not a count such as 1200'].
  aString trimmed asNumber}

Category: 'accessing'.

{Part>>stockValue.
  cents * stock / 100}

{Part>>asRow.
  List with: sku with: name with: category with: (cents / 100 printShowingDecimalPlaces: 2) with: stock}

{Part>>asRecord.
  Dictionary newFrom: (Part columns with: self asRow collect: [:column :value. column -> value])}

Category: 'changing'.

{Part>>take: aCount.
  If: aCount > stock isTrue: [InvalidArgument signal: 'Only ' , stock printString , ' of ' , sku , ' are left'].
  stock := stock - aCount.
  self}

Category: 'private'.

{Part>>read: aDictionary.
  sku := (aDictionary at: 'sku') trimmed.
  If: (#('' '.' '..') includes: sku) isTrue: [InvalidArgument signal: sku printString , ' is not an SKU such as B-100'].
  name := (aDictionary at: 'name') trimmed.
  category := (aDictionary at: 'category') trimmed.
  cents := Part centsIn: (aDictionary at: 'price').
  stock := Part countIn: (aDictionary at: 'stock').
  self}
