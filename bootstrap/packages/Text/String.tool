Package: Text.

Class: String super: ArrayedCollection array: #characters
  comment: 'I am a sequence of Unicode characters, indexed in constant time. I compare
by code point. A literal cannot be changed, but its copy can, and can grow.
To build a long one, use streamContents:.'.

Category: 'instance creation'.

{String class>>value: aCodePoint.
  self with: aCodePoint asCharacter}

{String class>>fromString: aString.
  self withAll: aString}

{String class>>lf.
  '
'}

{String class>>cr.
  self with: Character cr}

{String class>>crlf.
  self cr , self lf}

{String class>>tab.
  self with: Character tab}

{String class>>space.
  ' '}

Category: 'comparing'.

{String>>= anObject.
  Primitive: 22 modifier: 10 ifFail: [false]}

{String>>hash.
  Primitive: 22 modifier: 11}

{String>>max: aString.
  If: self > aString isTrue: [self] isFalse: [aString]}

{String>>min: aString.
  If: self < aString isTrue: [self] isFalse: [aString]}

{String>>compare: aString.
  "1, 2 or 3 as I come before, with or after aString, ignoring case."
  (self folded order: (If: aString isString isTrue: [aString folded] isFalse: [aString asLowercase])) + 2}

{String>>sameAs: aString.
  (self compare: aString) = 2}

{String>>caseInsensitiveLessOrEqual: aString.
  (self compare: aString) <= 2}

{String>>editDistanceTo: aString; row diagonal above.
  "The fewest insertions, deletions and replacements that make me into aString."
  row := (0 to: (self sizeOf: aString)) asList.
  self withIndexDo: [:mine :line.
    diagonal := row first.
    row at: 1 put: line.
    aString withIndexDo: [:other :column.
      above := row at: column + 1.
      row at: column + 1 put: (
        If: mine == other isTrue: [diagonal] isFalse: [((above min: diagonal) min: (row at: column)) + 1]).
      diagonal := above]].
  row last}

Category: 'testing'.

{String>>isString.
  true}

{String>>isBlank.
  From: 1 to: self size do: [:index. If: (self at: index) isSeparator isFalse: [Return: false]].
  true}

{String>>isAllDigits.
  EachOneOf: self notEmpty and: [self allSatisfy: [:each. each isDigit]]}

{String>>isAscii.
  self allSatisfy: [:each. each isAscii]}

Category: 'searching'.

{String>>indexOf: aCharacter startingAt: start.
  If: aCharacter isCharacter isTrue: [self findString: aCharacter startingAt: start] isFalse: [0]}

{String>>indexOfSubCollection: aSequence startingAt: start.
  self findString: aSequence startingAt: start}

{String>>findString: aString.
  self findString: aString startingAt: 1}

{String>>findString: aString startingAt: start.
  Primitive: 22 modifier: 13 ifFail: [super indexOfSubCollection: aString startingAt: start]}

{String>>findString: aString startingAt: start caseSensitive: aBoolean.
  If: aBoolean isTrue: [Return: self findString: aString startingAt: start].
  self findInAnyCase: aString startingAt: start}

{String>>includesSubstring: aString.
  AnyOneOf: (self findString: aString startingAt: 1) > 0 or: [aString = '']}

{String>>includesSubstring: aString caseSensitive: aBoolean.
  AnyOneOf: aString isEmpty or: [(self findString: aString startingAt: 1 caseSensitive: aBoolean) > 0]}

{String>>occurrencesOfString: aString.
  (self splitOn: aString) size - 1}

{String>>match: aString; here there star resume.
  "Does aString fit me as a pattern, ignoring case? * stands for any characters, and # for any one."
  here := there := 1.
  While: [there <= aString size] isTrue: [; wanted.
    wanted := self at: here ifAbsent: [nil].
    Cases: [
      Case: wanted == $* do: [star := here := here + 1. resume := there].
      Case: (EachOneOf: wanted notNil and: [wanted == $# | (wanted sameAs: (aString at: there))])
        do: [here := here + 1. there := there + 1].
      Case: star notNil do: [here := star. there := resume := resume + 1].
      Default: [Return: false]]].
  (self allButFirst: here - 1) allSatisfy: [:each. each == $*]}

Category: 'regular expressions'.

{String>>asRegex.
  Regex fromString: self}

{String>>asRegexIgnoringCase.
  Regex fromString: '(?i)' , self}

{String>>matchesRegex: aPattern.
  "Does aPattern match the whole of me?"
  aPattern asRegex matches: self}

{String>>prefixMatchesRegex: aPattern.
  aPattern asRegex matchesPrefix: self}

{String>>includesRegex: aPattern.
  aPattern asRegex search: self}

{String>>allRegexMatches: aPattern.
  aPattern asRegex matchesIn: self}

{String>>regex: aPattern matchesDo: aBlock.
  aPattern asRegex matchesIn: self do: aBlock.
  self}

{String>>regex: aPattern matchesCollect: aBlock.
  aPattern asRegex matchesIn: self collect: aBlock}

{String>>copyWithRegex: aPattern matchesReplacedWith: aString.
  aPattern asRegex copy: self replacingMatchesWith: aString}

{String>>copyWithRegex: aPattern matchesTranslatedUsing: aBlock.
  aPattern asRegex copy: self translatingMatchesUsing: aBlock}

Category: 'enumerating'.

{String>>do: aBlock.
  From: 1 to: self size do: [:index. aBlock value: (self at: index)].
  self}

{String>>collect: aBlock.
  "A String if aBlock answers only characters, and otherwise a List."
  self likeMeIfText: (self asList collect: aBlock)}

{String>>withIndexCollect: aBlock.
  self likeMeIfText: (self asList withIndexCollect: aBlock)}

{String>>flatCollect: aBlock.
  self likeMeIfText: (self asList flatCollect: aBlock)}

Category: 'splitting and joining'.

{String>>, aString.
  Primitive: 22 modifier: 14 ifFail: [super , aString]}

{String>>substrings.
  "A List of my words: the runs between white space."
  Primitive: 22 modifier: 15}

{String>>substrings: separators.
  "A List of the runs between any of these characters. None is empty."
  (If: separators isCharacter
    isTrue: [self splitOn: separators]
    isFalse: [self splitWhere: [:each. separators includes: each]]) reject: [:each. each isEmpty]}

{String>>splitOn: aSeparator.
  Cases: [
    Case: aSeparator isCharacter do: [self splitOnSequence: aSeparator asString].
    Case: (aSeparator isKindOf: Regex) do: [aSeparator split: self].
    Default: [super splitOn: aSeparator]]}

{String>>lines.
  "A List of my lines, without their LF, CRLF or CR."
  Primitive: 22 modifier: 23 ifFail: [self linesOneByOne]}

{String>>linesDo: aBlock.
  self lines do: aBlock.
  self}

{String>>lineCount.
  self lines size}

{String>>join: aCollection; result.
  "The displayStrings of the elements, with me between them."
  result := String new.
  aCollection do: [:each. result append: each asString] separatedBy: [result append: self].
  result}

Category: 'trimming and padding'.

{String>>trimBoth.
  self trimBoth: [:each. each isSeparator]}

{String>>trimBoth: aBlock.
  (self trimLeft: aBlock) trimRight: aBlock}

{String>>trimmed.
  self trimBoth}

{String>>trim.
  self trimBoth}

{String>>trimLeft.
  self trimLeft: [:each. each isSeparator]}

{String>>trimLeft: aBlock; start.
  start := self findFirst: [:each. (aBlock value: each) not].
  self allButFirst: (If: start isZero: [self size] isNotZero: [start - 1])}

{String>>trimRight.
  self trimRight: [:each. each isSeparator]}

{String>>trimRight: aBlock.
  self first: (self findLast: [:each. (aBlock value: each) not])}

{String>>withBlanksCondensed.
  "Trimmed, and with one space for each run of white space."
  ' ' join: self substrings}

{String>>withoutPrefix: aString.
  If: (self beginsWith: aString) isTrue: [self allButFirst: aString size] isFalse: [self]}

{String>>withoutSuffix: aString.
  If: (self endsWith: aString) isTrue: [self allButLast: aString size] isFalse: [self]}

{String>>padLeftTo: width.
  self padLeftTo: width with: Character space}

{String>>padLeftTo: width with: aCharacter.
  (String new: (width - self size max: 0) withAll: aCharacter) , self}

{String>>padRightTo: width.
  self padRightTo: width with: Character space}

{String>>padRightTo: width with: aCharacter.
  self , (String new: (width - self size max: 0) withAll: aCharacter)}

{String>>centeredTo: width.
  (self padLeftTo: width + self size // 2) padRightTo: width}

{String>>truncateTo: size.
  self take: size}

{String>>truncateWithEllipsisTo: size.
  If: self size <= size isTrue: [self] isFalse: [(self first: (size - 3 max: 0)) , ('...' take: size)]}

{String>>contractTo: size; shown.
  "Shorten me by putting dots in the middle."
  If: (AnyOneOf: self size <= size or: [size < 5]) isTrue: [Return: self take: size].
  shown := size // 2 - 1.
  (self first: shown) , '...' , (self last: size - 3 - shown)}

Category: 'formatting'.

{String>>format: aCollection; source.
  "Fill each {1} from a list, or each {name} from a dictionary. A backslash escapes a brace or itself."
  source := self readStream.
  String streamContents: [:out.
    source do: [:each.
      Cases: [
        Case: each == ${ do: [out display: (self valueNamed: (source upTo: $}) in: aCollection)].
        Case: (EachOneOf: each == $\ and: ['{}\' includes: source peek]) do: [out nextPut: source next].
        Default: [out nextPut: each]]]]}

{String>>surroundedBy: aString.
  aString , self , aString}

{String>>withArticle.
  (If: (EachOneOf: self notEmpty and: [self first isVowel]) isTrue: ['an '] isFalse: ['a ']) , self}

{String>>withCRs.
  "With a line end for each backslash."
  self copyReplacing: $\ withObject: Character lf}

{String>>withUnixLineEndings.
  If: (self includes: Character cr) isFalse: [Return: self].
  (self copyReplaceAll: String crlf with: String lf) replaceAll: Character cr with: Character lf}

Category: 'converting'.

{String>>asUppercase.
  Primitive: 22 modifier: 16}

{String>>asLowercase.
  Primitive: 22 modifier: 17}

{String>>capitalized.
  (self take: 1) asUppercase , self allButFirst}

{String>>uncapitalized.
  (self take: 1) asLowercase , self allButFirst}

{String>>asCamelCase.
  '' join: (self substrings collect: [:each. each capitalized])}

{String>>asString.
  self}

{String>>asSelector.
  Primitive: 22 modifier: 20 ifFail: [self primitiveFailed]}

{String>>asSymbol.
  self asSelector}

{String>>asByteArray.
  "My code points, which must be below 256. See utf8Encoded too."
  self collect: [:each. each codePoint] as: ByteArray}

{String>>utf8Encoded.
  Primitive: 22 modifier: 30 ifFail: [self primitiveFailed]}

{String>>numArgs.
  "How many arguments a message with my name takes."
  If: (EachOneOf: self notEmpty and: [self noneSatisfy: [:each. each isAlphaNumeric]])
    isTrue: [1]
    isFalse: [self occurrencesOf: $:]}

Category: 'printing'.

{String>>printOn: aStream.
  aStream nextPut: $'; nextPutAll: (self copyReplaceAll: '''' with: ''''''); nextPut: $'}

{String>>displayString.
  self asString}

Category: 'private'.

{String>>order: aString.
  "-1, 0 or 1 as I come before, with or after aString."
  Primitive: 22 modifier: 12 ifFail: [
    InvalidArgument signal: 'A string cannot be compared with ' , aString briefString]}

{String>>linesOneByOne; result start end.
  result := List new.
  start := 1.
  While: [start <= self size] isTrue: [
    end := self indexOfLineEndFrom: start.
    result add: (self copyFrom: start to: end - 1).
    start := (self endOfLineEndAt: end) + 1].
  result}

{String>>endOfLineEndAt: index.
  If: (EachOneOf: index < self size and: [(self at: index) == Character cr] and: [(self at: index + 1) == Character lf])
    isTrue: [index + 1] isFalse: [index]}

{String>>indexOfLineEndFrom: start.
  "One past my last character if there is none."
  Primitive: 22 modifier: 22 ifFail: [self primitiveFailed]}

{String>>folded.
  "With one form for all the cases of each letter."
  Primitive: 22 modifier: 18}

{String>>findInAnyCase: aString startingAt: start.
  Primitive: 22 modifier: 19 ifFail: [
    self folded findString: (aString collect: [:each. each folded]) startingAt: start]}

{String>>likeMeIfText: aList.
  If: (aList allSatisfy: [:each. each isCharacter]) isTrue: [self species withAll: aList] isFalse: [aList]}

{String>>valueNamed: aName in: aCollection.
  If: aCollection isDictionary isFalse: [Return: aCollection at: aName asNumber].
  aCollection at: aName ifAbsent: [aCollection at: (aName asNumberIfFail: [aName])]}

{String>>adaptToNumber: aNumber andSend: aSelector.
  InvalidArgument signal: self briefString , ' is a string, not a number: send it asNumber first'}

{String>>combine: anObject by: aSelector.
  InvalidArgument signal: 'Strings do no arithmetic: join them with a comma, or send asNumber first'}

{String>>errorNotACollection: anObject.
  InvalidArgument signal: anObject briefString , ' is not a string: send it asString or printString first'}

{String>>printsOthers.
  false}
