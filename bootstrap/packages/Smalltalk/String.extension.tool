Package: Smalltalk.

Category: 'constants'.

{String class>>empty.
  ''}

{String class>>newLineString.
  self lf}

Category: 'testing'.

{String>>isLiteral.
  "A CR in source would be read as LF."
  (self includes: Character cr) not}

{String>>isByteString.
  self allSatisfy: [:each. each codePoint < 256]}

{String>>isWideString.
  self isByteString not}

{String>>isAsciiString.
  self isAscii}

{String>>isAllSeparators.
  self isBlank}

{String>>isAllAlphaNumerics.
  EachOneOf: self notEmpty and: [self allSatisfy: #isAlphaNumeric]}

{String>>startsWithDigit.
  EachOneOf: self notEmpty and: [self first isDigit]}

{String>>endsWithDigit.
  EachOneOf: self notEmpty and: [self last isDigit]}

{String>>includesSubString: aString.
  self includesSubstring: aString}

{String>>beginsWith: aString caseSensitive: aBoolean.
  (self findString: aString startingAt: 1 caseSensitive: aBoolean) = 1}

{String>>caseSensitiveLessOrEqual: aString.
  self <= aString}

{String>>compare: aString caseSensitive: aBoolean.
  If: aBoolean isTrue: [(self order: aString) + 2] isFalse: [self compare: aString]}

Category: 'splitting'.

{String>>findTokens: separators.
  (self substrings: (If: separators isCharacter
    isTrue: [separators]
    isFalse: [separators flatCollect: #asString])) asOrderedCollection}

{String>>findTokens: separators keep: kept; tokens.
  "Each of the kept separators is a token too."
  tokens := self piecesCutWhere: [:a :b. (separators includes: a) | (separators includes: b)].
  tokens select: [:each. (kept includes: each first) | (separators includes: each first) not]}

{String>>subStrings: separators.
  self substrings: separators}

{String>>lineNumber: index.
  self lines at: index ifAbsent: [nil]}

{String>>skipDelimiters: separators startingAt: start.
  From: start to: self size do: [:index. If: (separators includes: (self at: index)) isFalse: [Return: index]].
  self size + 1}

{String>>findDelimiters: separators startingAt: start.
  self indexOfAnyOf: separators startingAt: start ifAbsent: [self size + 1]}

Category: 'copying'.

{String>>withBlanksTrimmed.
  self trimBoth}

{String>>withSeparatorsCompacted.
  '' join: ((self piecesCutWhere: [:a :b. (a isSeparator & b isSeparator) not])
    collect: [:each. If: each first isSeparator isTrue: [' '] isFalse: [each]])}

{String>>withoutLeadingBlanks.
  self trimLeft}

{String>>withoutTrailingBlanks.
  self trimRight}

{String>>withoutQuoting.
  If: (EachOneOf: self size >= 2 and: [self first = self last] and: ['''"' includes: self first])
    isTrue: [self copyFrom: 2 to: self size - 1]
    isFalse: [self]}

{String>>trimLeft: leftBlock right: rightBlock.
  (self trimLeft: leftBlock) trimRight: rightBlock}

{String>>surroundedBySingleQuotes.
  self surroundedBy: ''''}

{String>>withLineEndings: aString.
  self withUnixLineEndings copyReplaceAll: String lf with: aString}

{String>>withInternetLineEndings.
  self withLineEndings: String crlf}

{String>>withSqueakLineEndings.
  self withLineEndings: String cr}

{String>>withInternalLineEndings.
  self withUnixLineEndings}

{String>>padded: aSide to: width with: aCharacter.
  If: aSide == #left
    isTrue: [self padLeftTo: width with: aCharacter]
    isFalse: [self padRightTo: width with: aCharacter]}

{String>>truncateWithElipsisTo: size.
  self truncateWithEllipsisTo: size}

{String>>onlyLetters.
  self select: #isLetter}

{String>>translateToUppercase.
  self replaceFrom: 1 to: self size with: (self collect: #asUppercase)}

{String>>translateToLowercase.
  self replaceFrom: 1 to: self size with: (self collect: #asLowercase)}

{String>>translated.
  self}

Category: 'converting'.

{String>>asText.
  self}

{String>>asCharacter.
  self first}

{String>>asSignedInteger.
  self asInteger}

{String>>asUnsignedInteger.
  self asInteger ifNotNil: [:number. number abs]}

{String>>asClass.
  Smalltalk at: self}

{String>>asByteString.
  self asString}

{String>>asWideString.
  self asString}

{String>>asPlural.
  self , 's'}

{String>>asHTMLString.
  self flatCollect: [:each.
    For: each cases: [
      Case: $& do: ['&amp;'].
      Case: $< do: ['&lt;'].
      Case: $> do: ['&gt;'].
      Case: $" do: ['&quot;'].
      Default: [each asString]]]}

{String>>base64Decoded.
  Primitive: 30 modifier: 6 ifFail: [
    InvalidArgument signal: ('[^\s=A-Za-z0-9+/]' asRegex firstMatchIn: self) text first printString , ' is not base 64']}

{String>>romanNumber; worths.
  worths := self asUppercase asList collect: [:each.
    #(1 5 10 50 100 500 1000)
      at: ('IVXLCDM' indexOf: each)
      ifAbsent: [InvalidArgument signal: self briefString , ' is not a Roman number']].
  (worths withIndexCollect: [:each :index.
    If: each < (worths at: index + 1 ifAbsent: [0]) isTrue: [each negated] isFalse: [each]]) sum}

Category: 'macros'.

{String>>expandMacros.
  self expandMacrosWithArguments: #()}

{String>>expandMacrosWith: first.
  self expandMacrosWithArguments: (List with: first)}

{String>>expandMacrosWith: first with: second.
  self expandMacrosWithArguments: (List with: first with: second)}

{String>>expandMacrosWith: first with: second with: third.
  self expandMacrosWithArguments: (List with: first with: second with: third)}

{String>>expandMacrosWithArguments: aList.
  "<1s> is the first argument, <1p> its printString, <1?yes:no> a choice, <n> a line end, <t> a tab,
  <r> CR and <l> LF. A percent sign keeps the character after it."
  '%.|<[^>]*>' asRegex copy: self translatingMatchesUsing: [:macro. macro expandAsMacroWith: aList]}

Category: 'searching'.

{String class>>findFirstInString: aString inSet: aByteArray startingAt: start.
  "The index of the first character whose entry in a table of 256 is not zero."
  From: start to: aString size do: [:index.
    If: (aByteArray at: (aString at: index) codePoint + 1 ifAbsent: [0]) isNotZero: [Return: index]].
  0}

Category: 'private'.

{String>>expandAsMacroWith: aList.
  Cases: [
    Case: self first == $% do: [self allButFirst].
    Case: (self matchesRegex: '(?i)<[nl]>') do: [String lf].
    Case: (self sameAs: '<r>') do: [String cr].
    Case: (self sameAs: '<t>') do: [String tab].
    Case: (self matchesRegex: '(?i)<[0-9]+s>') do: [aList at: self asInteger].
    Case: (self matchesRegex: '(?i)<[0-9]+p>') do: [(aList at: self asInteger) printString].
    Case: (self matchesRegex: '(?s)<[0-9]+\?.*:.*>') do: [
      ((self copyAfter: $?) allButLast splitOn: $:) at: 2 - (aList at: self asInteger) asBit].
    Default: [InvalidArgument signal: self , ' is not a macro']]}
