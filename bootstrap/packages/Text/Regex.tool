Package: Text.

Class: Regex super: Object fields: #(pattern)
  comment: 'I am a regular expression, in the syntax of Rust''s regex crate: Unicode
classes and named groups, but no backreferences or look-around. So one search
takes at worst time in proportion to the text, and reads little more of it than
it must. Finding every match is a search for each, which for a few patterns
takes time in proportion to the square of the text.
''(\d+)-(\d+)'' asRegex firstMatchIn: ''pages 10-12'''.

Category: 'instance creation'.

{Regex class>>fromString: aString.
  self new setPattern: aString asString copy}

{Regex class>>escape: aString.
  "A pattern that matches just aString."
  aString flatCollect: [:each.
    If: ('\.+*?()|[]{}^$#&-~' includes: each) isTrue: ['\' copyWith: each] isFalse: [each asString]]}

Category: 'accessing'.

{Regex>>pattern.
  pattern}

Category: 'testing'.

{Regex>>matches: aString.
  "Do I match the whole of aString?"
  (self find: self anchoredPattern , '\z' in: aString limit: 1) notEmpty}

{Regex>>matchesPrefix: aString.
  (self find: self anchoredPattern in: aString limit: 1) notEmpty}

{Regex>>search: aString.
  "Do I match anywhere in aString?"
  (self find: pattern in: aString limit: 1) notEmpty}

Category: 'searching'.

{Regex>>firstMatchIn: aString.
  "A RegexMatch, or nil."
  self firstMatchIn: aString startingAt: 1}

{Regex>>firstMatchIn: aString startingAt: index.
  "The same, of those that start at index or later. Anchors still see what is before it."
  (self find: pattern in: aString startingAt: index)
    ifNotNil: [:bounds. RegexMatch new setRegex: self subject: aString bounds: bounds]}

{Regex>>allMatchesIn: aString.
  "A List with a RegexMatch for each place that I match."
  (self find: pattern in: aString limit: SmallInteger maxVal)
    collect: [:each. RegexMatch new setRegex: self subject: aString bounds: each]}

{Regex>>matchesIn: aString.
  "A List of the texts that I match."
  (self allMatchesIn: aString) collect: [:each. each text]}

{Regex>>matchesIn: aString do: aBlock; subject match.
  "A long text is searched as aBlock goes, so leaving early spares the rest of the search."
  If: (EachOneOf: aString isString and: [aString size < 4096]) isTrue: [
    (self matchesIn: aString) do: aBlock.
    Return: self].
  subject := aString copy.
  match := self firstMatchIn: subject.
  While: [match] isNotNil: [
    aBlock value: match text.
    match := self matchIn: subject after: match stop].
  self}

{Regex>>matchesIn: aString collect: aBlock.
  (self matchesIn: aString) collect: aBlock}

{Regex>>split: aString; parts start.
  parts := List new.
  start := 1.
  (self allMatchesIn: aString) do: [:each.
    parts add: (aString copyFrom: start to: each start - 1).
    start := each stop + 1].
  parts add: (aString allButFirst: start - 1); yourself}

Category: 'replacing'.

{Regex>>copy: aString replacingMatchesWith: aReplacement.
  "aReplacement is taken as it is. To use groups, see copy:replacingMatchesUsing:."
  self replace: pattern in: aString with: aReplacement}

{Regex>>copy: aString translatingMatchesUsing: aBlock.
  "aBlock is given the text of each match."
  self copy: aString replacingMatchesUsing: [:each. aBlock value: each text]}

{Regex>>copy: aString replacingMatchesUsing: aBlock; result start.
  "aBlock is given each RegexMatch."
  result := String new.
  start := 1.
  (self allMatchesIn: aString) do: [:each.
    result append: (aString copyFrom: start to: each start - 1); append: (aBlock value: each) asString.
    start := each stop + 1].
  result append: (aString allButFirst: start - 1)}

Category: 'converting'.

{Regex>>asRegex.
  self}

{Regex>>printOn: aStream.
  aStream print: pattern; nextPutAll: ' asRegex'}

Category: 'private'.

{Regex>>setPattern: aString.
  self groupNamesOf: aString.
  pattern := aString.
  self}

{Regex>>anchoredPattern.
  "The line end closes a comment that my pattern may end with, and (?x) has it match nothing."
  '\A(?:' , pattern , '(?x)' , String lf , ')'}

{Regex>>indexOfGroup: aName.
  (self groupNamesOf: pattern) indexOf: aName ifAbsent: [KeyNotFound signal: 'No group is named ' , aName]}

{Regex>>matchIn: aString after: stop; match.
  "An empty match just where the last one stopped does not count."
  match := self firstMatchIn: aString startingAt: stop + 1.
  If: (EachOneOf: match notNil and: [match stop = stop])
    isTrue: [self firstMatchIn: aString startingAt: stop + 2]
    isFalse: [match]}

{Regex>>groupNamesOf: aPattern.
  Primitive: 24 modifier: 1 ifFail: [InvalidArgument signal: 'A pattern must be a string']}

{Regex>>replace: aPattern in: aString with: aReplacement.
  Primitive: 24 modifier: 4 ifFail: [aReplacement join: (self split: aString)]}

{Regex>>find: aPattern in: aString limit: count.
  "For each match, a List of the start and stop of the whole and then of each group."
  Primitive: 24 modifier: 2 ifFail: [InvalidArgument signal: aString briefString , ' is not a string']}

{Regex>>find: aPattern in: aString startingAt: index.
  Primitive: 24 modifier: 3 ifFail: [
    InvalidArgument signal: (If: aString isString
      isTrue: [index briefString , ' is not an index']
      isFalse: [aString briefString , ' is not a string'])]}
