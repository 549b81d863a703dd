Class {
	#name : 'SmalltalkTextTest',
	#superclass : 'TestCase',
	#package : 'Smalltalk-Tests'
}

SmalltalkTextTest >> testSymbols [
	self assert: {#a class. '' class. 'a' class} equals: {Symbol. String. String}.
	self assert: (Symbol intern: 'at:') == #at:.
	self assert: (#(a + at:) collect: #precedence) equals: #(1 2 3)
]

SmalltalkTextTest >> testTokens [
	self assert: ('a, b;c' findTokens: ', ;') equals: #('a' 'b' 'c') asOrderedCollection.
	self assert: ('a b+c' findTokens: ' +' keep: '+') asArray equals: #('a' 'b' '+' 'c').
	self assert: ('ab cd' findDelimiters: ' ' startingAt: 1) equals: 3.
	self assert: ('  a' skipDelimiters: ' ' startingAt: 1) equals: 3.
	self assert: (String findFirstInString: 'ab' inSet: ((ByteArray new: 256) at: 99 put: 1; yourself) startingAt: 1) equals: 2
]

SmalltalkTextTest >> testCopies [
	self assert: ' a  b' withSeparatorsCompacted equals: ' a b'.
	self assert: '"a"' withoutQuoting equals: 'a'.
	self assert: 'a\b' withCRs withInternetLineEndings equals: ('a' , String crlf , 'b').
	self assert: ('7' padded: #left to: 3 with: $0) equals: '007'.
	self assert: '<a&b>' asHTMLString equals: '&lt;a&amp;b&gt;'.
	self assert: 'ab' copy translateToUppercase equals: 'AB'
]

SmalltalkTextTest >> testMacros [
	self assert: ('<1s> <1p> <2?yes:no>%<<t>' expandMacrosWith: 'a' with: false) equals: ('a ''a'' no<' , String tab).
	self assert: '<r><l><N>' expandMacros equals: String crlf , String lf.
	#('<x>' '<s>' '<1?a>') do: [:each | self should: [each expandMacrosWith: true] raise: InvalidArgument]
]

SmalltalkTextTest >> testBase64 [
	#('' 'a' 'ab' 'abc') with: #('' 'YQ==' 'YWI=' 'YWJj') do: [:plain :coded |
		self assert: plain asByteArray base64Encoded equals: coded.
		self assert: coded base64Decoded asString equals: plain].
	self should: ['!' base64Decoded] raise: Error
]

SmalltalkTextTest >> testCharacters [
	self assert: Character euro codePoint equals: 8364.
	self assert: {$, isPunctuation. $a isPunctuation. $+ isSpecial. $_ tokenish} equals: #(true false true true)
]

SmalltalkTextTest >> testStreams [
	| stream |
	stream := LookAheadStream on: 'ab,cdef'.
	self assert: (stream upToAnyOf: ';,') equals: 'ab'.
	self assert: stream remaining equals: 4.
	self deny: (stream nextMatchAll: 'cx').
	self assert: (stream next: 9 into: (String new: 9)) equals: 'cdef'.
	self assert: stream collectionSpecies equals: String.
	self assert: ({#[1]. #(1). 'a'} collect: [:each | each readStream isBinary]) equals: #(true false false).
	self assert: (WriteStream on: ByteArray new) isBinary; deny: (WriteStream on: Array new) isBinary.
	self assert: (String streamContents: [:out | out << 'a'; ensureASpace; ensureASpace; next: 1 putAll: 'xyz' startingAt: 2]) equals: 'a y'
]

SmalltalkTextTest >> testStoreStringsReadBack [
	{3. 1 / 2. -1.5. Float infinity. 'it''s'. #a. $a. Character tab. nil. #(1 (2)). #[1]. {1 / 2. 3 @ 4}. 1 -> 'a'.
	 #(1) asOrderedCollection. #(1) asSet. {#a -> 1} asDictionary. Array. UUID new.
	 {Character tab. Character null}. String crlf. IntegerArray new: 1. Array class. Smalltalk. Array2D new. Array2D rows: 1 columns: 2 element: 1 / 2}
		do: [:each | self assert: (Smalltalk compiler evaluate: each storeString) equals: each].
	self should: [[1] storeString] raise: UnsupportedFeature.
	self assert: Listener new storeString equals: '(Listener basicNew instVarAt: 1 put: nil; yourself)'
]

SmalltalkTextTest >> testStoreStringsKeepTheArrayPart [
	| copy |
	copy := Smalltalk compiler evaluate: ((Row new: 2) at: 2 put: 5; instVarAt: 1 put: 7; storeString).
	self assert: {copy size. copy at: 2. copy instVarAt: 1} equals: #(2 5 7)
]

SmalltalkTextTest >> testUuid [
	| id |
	id := UUID new.
	self assert: (id asString matchesRegex: '[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}').
	self assert: (UUID fromString: id asString) equals: id.
	self deny: id = UUID new
]

SmalltalkTextTest >> testComparing [
	self assert: ('Ab' beginsWith: 'a' caseSensitive: false).
	self assert: {'B' compare: 'a' caseSensitive: true. 'B' compare: 'a' caseSensitive: false} equals: #(1 3).
	self assert: {'é' isByteString. '€' isWideString. 'a1' endsWithDigit. '' startsWithDigit} equals: #(true true true false)
]

SmalltalkTextTest >> testParts [
	self assert: ('a::b' copyUpToSubstring: '::') equals: 'a'.
	self assert: ('a\b' withCRs lineNumber: 2) equals: 'b'.
	self assert: 'x-12' asUnsignedInteger equals: 12.
	self assert: ('0a1' trimLeft: #isDigit right: #isLetter) equals: 'a1'.
	self assert: 'Array' asClass equals: Array
]

{ #category : 'tests' }
SmalltalkTextTest >> testStoringKeepsTheKind [
	{#'^'. #'!'. #'+^'. #(#'+^' 1). #+ -> 1. String cr asSymbol. 1 to: 9 by: 2. #(2 1) asSortedCollection. Heap withAll: #(2 1)}
		do: [:each | | copy |
			copy := Smalltalk compiler evaluate: each storeString.
			self assert: copy equals: each.
			self assert: copy class equals: each class]
]

{ #category : 'tests' }
SmalltalkTextTest >> testReadingIntoABuffer [
	self assert: (#(5 6 7) readStream nextInto: (Array new: 2)) equals: #(5 6).
	self assert: (#(5) readStream nextInto: (Array new: 3) startingAt: 2) equals: #(nil 5)
]
