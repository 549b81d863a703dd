Package: TextTests.

Class: StringTest super: TestCase
  comment: 'I test strings.'.

Category: 'tests'.

{StringTest>>testIndexesByCharacter; text.
  text := 'a→é😀' copy.
  self assert: text size equals: 4.
  self assert: text reversed equals: '😀é→a'.
  self should: [text at: 5] raise: IndexOutOfBounds.
  self should: [text at: 1 put: 3] raise: InvalidArgument.
  self should: ['abc' at: 1 put: $x] raise: ImmutableObject}

{StringTest>>testEqualHoweverStored; wide long.
  wide := 'a→' copy at: 2 put: $é; yourself.
  self assert: wide equals: 'aé'.
  self assert: wide hash equals: 'aé' hash.
  self assert: String new equals: ''.
  self assert: String new hash equals: '' hash.
  self deny: 'a' = $a | ('a' = #[97]) | ('a' = #($a)) | ('' = #()).
  long := 'ab' repeat: 10000.
  self assert: long equals: long copy.
  self assert: long < (long , 'a')}

{StringTest>>testOrder.
  self assert: #('b' 'é' 'B' '' 'ab' '→') sorted equals: #('' 'B' 'ab' 'b' 'é' '→').
  self assert: ('abc' compare: 'ABD') equals: 1.
  self assert: ('ÉA' sameAs: 'éa').
  self should: ['a' < 3] raise: InvalidArgument}

{StringTest>>testJoining.
  self assert: '' , 'a' , '→' , #b , '' equals: 'a→b'.
  self assert: (', ' join: #(1 'a' $b)) equals: '1, a, b'.
  self assert: (#('a' 'b') joinUsing: $-) equals: 'a-b'.
  self should: ['a' , 3] raise: InvalidArgument whoseDescriptionIncludes: 'asString'}

{StringTest>>testSearching; long.
  self assert: ('banana' findString: 'an' startingAt: 3) equals: 4.
  self assert: ('aa→aa→ab' findString: 'a→ab') equals: 5.
  self assert: ('banana' indexOf: $→) equals: 0.
  self assert: ('banana' lastIndexOf: $n) equals: 5.
  self assert: ('Hello' includesSubstring: 'ELL' caseSensitive: false).
  self assert: ('Hello' beginsWith: 'He') & ('Hello' endsWith: 'lo') & ('lo' endsWith: 'Hello') not.
  long := ('a' repeat: 20000) , 'b'.
  self assert: (long findString: 'aab') equals: 19999}

{StringTest>>testWildcards.
  self assert: ('*.TXT' match: 'a.b.txt') & ('a#c*' match: 'abc') & ('*' match: '').
  self deny: ('*a' match: 'ab') | ('a#' match: 'a') | ('' match: 'a')}

{StringTest>>testSplitting.
  self assert: ' one  two ' substrings equals: #('one' 'two').
  self assert: ('a,b;;c' substrings: ',;') equals: #('a' 'b' 'c').
  self assert: (',a,,b' splitOn: $,) equals: #('' 'a' '' 'b').
  self assert: ('a::b' splitOn: '::') equals: #('a' 'b').
  self assert: ('a1b' splitOn: [:each. each isDigit]) equals: #('a' 'b').
  self assert: ('a' , String crlf , String lf , 'b' , String cr) lines equals: #('a' '' 'b').
  self assert: '' lines equals: #()}

{StringTest>>testReplacing.
  self assert: ('aaa' copyReplaceAll: 'aa' with: 'b') equals: 'ba'.
  self assert: ('abc' copyReplaceAll: '' with: 'x') equals: 'abc'.
  self assert: ('a.b.c' copyAfterLast: $.) , ('a.b.c' copyUpTo: $.) equals: 'ca'.
  self assert: ('a.txt' withoutSuffix: '.txt') equals: 'a'}

{StringTest>>testTrimmingAndPadding.
  self assert: (#(' a b ' '  ' '') collect: #trimmed) equals: #('a b' '' '').
  self assert: ('7' padLeftTo: 3 with: $0) equals: '007'.
  self assert: ('abcd' padRightTo: 2) equals: 'abcd'.
  self assert: ('a' centeredTo: 4) equals: ' a  '.
  self assert: ('abcdefghij' contractTo: 7) equals: 'ab...ij'.
  self assert: (#(2 5 6) collect: [:each. 'abcdef' truncateWithEllipsisTo: each]) equals: #('..' 'ab...' 'abcdef')}

{StringTest>>testCase.
  self assert: 'straße' asUppercase equals: 'STRASSE'.
  self assert: 'élan vital' capitalized equals: 'Élan vital'.
  self assert: '' capitalized equals: ''}

{StringTest>>testFormat.
  self assert: ('{2} and {1}' format: #(1 'two')) equals: 'two and 1'.
  self assert: ('{name}\{x}' format: (Dictionary with: #name -> 'Ada')) equals: 'Ada{x}'.
  self should: ['{3}' format: #(1)] raise: IndexOutOfBounds.
  self should: ['{a}' format: Dictionary new] raise: KeyNotFound}

{StringTest>>testEnumerating.
  self assert: ('hello' select: #isVowel) equals: 'eo'.
  self assert: ('ab' collect: #asUppercase) equals: 'AB'.
  self assert: ('ab' with: #(1 2) collect: [:each :count. count]) equals: #(1 2).
  self assert: 'hello' sorted equals: 'ehllo'.
  self assert: ('kitten' editDistanceTo: 'sitting') equals: 3}

{StringTest>>testUtf8.
  self assert: 'é→' utf8Encoded equals: #[195 169 226 134 146].
  self assert: #[195 169] utf8Decoded equals: 'é'.
  self should: [#[233] utf8Decoded] raise: InvalidArgument}

{StringTest>>testPrinting.
  self assert: 'it''s' printString equals: '''it''''s'''.
  self assert: 'it''s' displayString equals: 'it''s'.
  self assert: Object new printString equals: 'an Object'.
  self assert: #('a' $b) displayString equals: '#(''a'' $b)'}

{StringTest>>testACharacterIsNotAnEmptyString.
  #(beginsWith: endsWith: withoutPrefix: editDistanceTo:)
    do: [:each. self should: ['abc' perform: each with: $x] raise: InvalidArgument].
  self should: ['abc' copyReplaceAll: $a with: 'b'] raise: InvalidArgument.
  self should: ['abc' readStream upToAll: $b] raise: InvalidArgument.
  self assert: ('abc' includesSubstring: '') & ('' includesSubstring: '')}

{StringTest>>testLettersWithTwoLowerCases.
  self assert: ('ΦΩΣ' sameAs: 'φως') & ('φωσ' sameAs: 'φως') & ($ς sameAs: $Σ) & ('ΦΩΣ*' match: 'φως!').
  self assert: ('το ΦΩΣ' findString: 'φως' startingAt: 2 caseSensitive: false) equals: 4.
  self assert: ('5 µm' includesSubstring: '5 µm' asUppercase caseSensitive: false).
  self deny: ('ı' sameAs: 'i')}
