Package: Inventory.

Class: InventoryCommand super: Object
  comment: 'I am the command line of the inventory. Each command is one of my methods.'.

Category: 'running'.

{InventoryCommand>>run: arguments; selector.
  selector := self commands at: (arguments at: 1 ifAbsent: ['']) ifAbsent: [self usage].
  If: selector numArgs = (arguments size - 1) isFalse: [self usage].
  [self perform: selector withArguments: arguments allButFirst]
    on: FormatError , HostError , InvalidArgument
    do: [:error. self quit: (Tool printable: error messageText) status: 1]}

Category: 'commands'.

{InventoryCommand>>import: aPath.
  "A file with a bad line changes nothing."
  ((Tool transaction: [Part import: aPath asFile]) printString , ' parts') printLine}

{InventoryCommand>>take: aCount of: anSku; count.
  "However many run at once, no part is given out twice."
  count := Part countIn: aCount.
  self show: (Tool transaction: [(Part all where: #sku is: anSku) collect: [:part. part take: count]])}

{InventoryCommand>>sku: aString.
  self show: (Part all where: #sku is: aString)}

{InventoryCommand>>category: aString.
  self show: ((Part all where: #category is: aString) orderedBy: #sku)}

{InventoryCommand>>priceFrom: low to: high.
  self show: ((Part all where: #cents between: (Part centsIn: low) and: (Part centsIn: high)) orderedBy: #(cents sku))}

{InventoryCommand>>total.
  ((Part all sum: #stockValue) printShowingDecimalPlaces: 2) printLine}

{InventoryCommand>>serve: aPort.
  Tool transaction: [Part all].
  ('Serving http://127.0.0.1:' , aPort , '/') printLine.
  InventoryWeb new server listenOn: (Part countIn: aPort)}

Category: 'private'.

{InventoryCommand>>commands.
  Dictionary newFromPairs:
    #('import' import: 'take' take:of: 'sku' sku: 'category' category: 'price' priceFrom:to: 'total' total 'serve' serve:)}

{InventoryCommand>>show: parts.
  If: parts isEmpty: [self quit: 'No part matches' status: 1].
  (Tool printable: (Csv print: (parts collect: #asRow))) print}

{InventoryCommand>>usage.
  self quit: 'usage: import FILE | take COUNT SKU | sku SKU | category NAME | price LOW HIGH | total | serve PORT' status: 2}

{InventoryCommand>>quit: aString status: anInteger.
  Tool stderr showLine: aString.
  Tool exit: anInteger}
