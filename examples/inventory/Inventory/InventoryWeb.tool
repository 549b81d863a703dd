Package: Inventory.

Class: InventoryWeb super: Object
  comment: 'I am the web front of the inventory. Each page is one of my methods, so a change that is filed in
shows at the next request. A form that is refused is shown again, and its transaction is aborted.'.

Category: 'serving'.

{InventoryWeb>>server.
  HttpServer new
    get: '/' do: (Closure: [:request. self list: request]);
    get: '/new' do: (Closure: [self formFor: Dictionary new at: '/new' problem: nil]);
    post: '/new' do: (Closure: [:request. self save: Part new from: request]);
    get: '/parts/{old}' do: (Closure: [:request.
      (self partOf: request) ifNotNil: [:part. self formFor: part asRecord at: request path problem: nil]]);
    post: '/parts/{old}' do: (Closure: [:request. (self partOf: request) ifNotNil: [:part. self save: part from: request]])}

Category: 'pages'.

{InventoryWeb>>list: aRequest; words after parts.
  words := (aRequest queryAt: 'q' ifAbsent: ['']) trimmed.
  after := aRequest queryAt: 'after' ifAbsent: [nil].
  parts := self partsMatching: words after: after.
  self page: 'Parts' do: [:html.
    html nav: [
      html form: [
        html input: nil type: 'search' name: 'q' value: words placeholder: 'SKU, name or category' ariaLabel: 'Search'.
        html button: 'Search' class: 'quiet'] action: '/'.
      html a: 'Add a part' href: '/new' class: 'button'].
    If: parts isEmpty: [html p: 'No part matches.' class: 'empty'] isNotEmpty: [self table: (parts first: (parts size min: 50)) on: html].
    If: parts size > 50 isTrue: [
      html p: [html a: 'Next page' href: '/?q=' , words urlEncoded , '&after=' , (parts at: 50) asRow first urlEncoded]]]}

{InventoryWeb>>table: parts on: html.
  html table: [
    html thead: [html tr: [#('SKU' 'Name' 'Category' 'Price' 'Stock') do: [:each. html th: each]]].
    html tbody: [parts do: [:part; row.
      row := part asRow.
      html tr: [
        html td: [html a: row first href: '/parts/' , row first urlEncoded].
        row allButFirst do: [:each. html td: each]]]]]}

{InventoryWeb>>formFor: aRecord at: aPath problem: aString.
  self page: (If: aPath = '/new' isTrue: ['Add a part'] isFalse: ['Edit a part']) do: [:html.
    If: aString isNotNil: [html p: aString class: 'problem' role: 'alert'].
    html form: [
      Part columns with: #('SKU' 'Name' 'Category' 'Price' 'Stock') do: [:name :label.
        html label: [html text: label; input: nil name: name value: (aRecord at: name ifAbsent: ['']) required: true]].
      html p: [html button: 'Save'; a: 'Cancel' href: '/']]
      action: aPath method: 'post' class: 'part']}

Category: 'changing'.

{InventoryWeb>>save: aPart from: aRequest; record.
  record := Dictionary new.
  Part columns do: [:each. record at: each put: (aRequest formAt: each) asString].
  [Part all add: (aPart read: record).
    "Asking the index finds a duplicate now, and not at the commit."
    (Part all where: #sku is: aPart asRow first) size.
    HttpResponse redirectTo: '/?q=' , aPart asRow first urlEncoded]
    on: InvalidArgument , DuplicateKey
    do: [:error; text.
      text := (If: error class == DuplicateKey isTrue: ['Another part has the SKU ' , error key] isFalse: [error messageText]).
      (HttpResponse html: (self formFor: record at: aRequest path problem: text)) status: 422]}

Category: 'private'.

{InventoryWeb>>partOf: aRequest.
  (Part all where: #sku is: (aRequest parameterAt: 'old')) ifEmpty: [nil] ifNotEmpty: #first}

{InventoryWeb>>partsMatching: words after: anSku; found.
  "One more than a page of them. The index gives the order, so this reads no further than it must."
  found := List new.
  ((Part all where: #sku above: anSku) orderedBy: #sku) do: [:each.
    If: (AnyOneOf: words isEmpty or: [(' ' join: (each asRow first: 3)) asLowercase includesSubstring: words asLowercase])
      isTrue: [found add: each].
    If: found size > 50 isTrue: [Return: found]].
  found}

{InventoryWeb>>page: aTitle do: aBlock.
  Html page: aTitle , ' · Inventory' head: [:html. html style: (Html raw: self style)] do: [:html.
    html header: [html a: 'Inventory' href: '/'].
    html main: [html h1: aTitle; add: aBlock]]}

{InventoryWeb>>style.
  ':root { color-scheme: light dark; --accent: light-dark(#1f5fbf, #7fb0ff); --line: light-dark(#dde1e7, #39404a) }
  body { margin: 0; font: 16px/1.5 system-ui, sans-serif; background: light-dark(#f6f7f9, #16191d) }
  header { padding: .8rem 1.2rem; background: #1d2733 }  header a { color: #fff; font-weight: 600 }
  main { max-width: 52rem; margin: auto; padding: 0 1.2rem 2rem; overflow-x: auto }
  a { color: var(--accent); text-decoration: none }  a:hover { text-decoration: underline }
  nav { display: flex; flex-wrap: wrap; gap: .6rem; justify-content: space-between; margin-bottom: 1rem }
  nav form, .part p { display: flex; gap: .6rem; align-items: center }
  input, button, .button { font: inherit; padding: .4rem .8rem; border: 1px solid var(--line); border-radius: 6px }
  button, .button { background: var(--accent); color: Canvas; cursor: pointer }  .quiet { background: Canvas; color: inherit }
  table, .part, .empty { background: Canvas; box-shadow: 0 0 0 1px var(--line); border-radius: 8px }
  table { width: 100%; border-collapse: collapse }  td { border-top: 1px solid var(--line) }
  th, td { padding: .5rem .8rem; text-align: left }  th { font-size: .85rem; color: GrayText }  td:first-child { white-space: nowrap }
  tr > :nth-child(n+4) { text-align: right; font-variant-numeric: tabular-nums }
  .part, .empty { padding: 1rem 1.2rem }  .part { max-width: 26rem }  label { display: grid; margin-bottom: .7rem }
  .problem { max-width: 26rem; padding: .6rem 1.2rem; border-radius: 8px; background: #fde8e6; color: #8f1d14 }'}
