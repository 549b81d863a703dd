Package: Inventory.

Class: Part super: Object fields: #(sku name category cents stock)
  comment: 'I am one kind of thing in stock. My price is in whole cents, so that sums are exact.'.

Category: 'instance creation'.

{Part class>>fromRecord: aDictionary.
  self new read: aDictionary}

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

{Part>>sku.
  sku}

{Part>>category.
  category}

{Part>>cents.
  cents}

{Part>>stockValue.
  cents * stock / 100}

{Part>>asRow.
  List with: sku with: name with: category with: (cents / 100 printShowingDecimalPlaces: 2) with: stock}

Category: 'changing'.

{Part>>take: aCount.
  If: aCount > stock isTrue: [InvalidArgument signal: 'Only ' , stock printString , ' of ' , sku , ' are left'].
  stock := stock - aCount.
  self}

Category: 'private'.

{Part>>read: aDictionary.
  sku := (aDictionary at: 'sku') trimmed.
  name := (aDictionary at: 'name') trimmed.
  category := (aDictionary at: 'category') trimmed.
  cents := Part centsIn: (aDictionary at: 'price').
  stock := Part countIn: (aDictionary at: 'stock').
  self}
