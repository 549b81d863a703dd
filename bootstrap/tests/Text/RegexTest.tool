Package: TextTests.

Class: RegexTest super: TestCase
  comment: 'I test regular expressions.'.

Category: 'tests'.

{RegexTest>>testWholeOrPart.
  self assert: ('ab' matchesRegex: 'a|ab').
  self deny: ('abc' matchesRegex: 'a|ab').
  self assert: ('a b' matchesRegex: 'a b') & ('ab' matchesRegex: '(?x) a b # a comment') & ('' matchesRegex: '').
  self assert: ('abc' prefixMatchesRegex: 'ab') & ('abc' includesRegex: 'c$').
  self assert: ('é' asRegexIgnoringCase matches: 'É')}

{RegexTest>>testGroupsCountCharacters; match.
  match := '(?<low>\d+)-(\d+)(x)?' asRegex firstMatchIn: '→ é 10-12'.
  self assert: match start equals: 5.
  self assert: match groups equals: #('10' '12' nil).
  self assert: (match at: 'low') equals: '10'.
  self should: [match at: 4] raise: IndexOutOfBounds.
  self assert: ('z' asRegex firstMatchIn: 'a') equals: nil}

{RegexTest>>testAllMatches.
  self assert: ('é1 →22 333' allRegexMatches: '\d+') equals: #('1' '22' '333').
  self assert: ('a, b,c' splitOn: ',\s*' asRegex) equals: #('a' 'b' 'c')}

{RegexTest>>testReplacing.
  self assert: ('a1b22' copyWithRegex: '\d+' matchesReplacedWith: '$0') equals: 'a$0b$0'.
  self assert: ('a1b22c' copyWithRegex: '\d+' matchesTranslatedUsing: [:each. each asNumber * 2]) equals: 'a2b44c'}

{RegexTest>>testEscape.
  self assert: ('(a.b)*[' matchesRegex: (Regex escape: '(a.b)*['))}

{RegexTest>>testBadPatterns.
  self should: ['(a' asRegex] raise: InvalidArgument whoseDescriptionIncludes: 'unclosed group'.
  self should: ['((a{1000}){1000}){1000}' asRegex] raise: LimitExceeded}

{RegexTest>>testSearchingFromAnIndex.
  self assert: ('\b\w' asRegex firstMatchIn: 'éa b' startingAt: 2) start equals: 4.
  self assert: ('^a' asRegex firstMatchIn: 'aa' startingAt: 2) isNil.
  self assert: ('$' asRegex firstMatchIn: #ab startingAt: 3) start equals: 3.
  self assert: ('' asRegex firstMatchIn: 'ab' startingAt: 4) isNil}

{RegexTest>>testALongTextMatchesOneByOneAsItDoesWhole; random text found.
  random := Random seed: 3.
  text := (1 to: 3000) collect: [:each. 'aab я' atRandom: random] as: String.
  text := text , ('b' repeat: 700) , 'z' , text.
  #('a+' 'a*' '\b\w+\b' 'b+z|b' '(?s)a.*z' '(?s)a.*?z' 'z' '^a' '.$' 'q' 'я\B') do: [:each.
    found := List new.
    each asRegex matchesIn: text do: [:match. found add: match].
    self assert: found equals: (each asRegex matchesIn: text).
    self assert: (text includesRegex: each) equals: found notEmpty]}
