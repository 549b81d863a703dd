Package: FormatsTests.

Class: JsonTest super: TestCase
  comment: 'I test JSON.'.

Class: JsonTags super: Set
  comment: 'I am a collection with a JSON form of my own.'.

Category: 'formats'.

{JsonTags>>jsonValue.
  self joinUsing: ' '}

Category: 'tests'.

{JsonTest>>testGoesBothWays; text.
  text := '{"z":[1,-2.5,1.0e100,123456789012345678901234567890],"a":{"":null},"é→":[true,false,[],{}]}'.
  self assert: (Json parse: text) asJson equals: text.
  self assert: (Json parse: (Json parse: text) asPrettyJson) asJson equals: text}

{JsonTest>>testEscapes.
  self assert: (Json parse: '"\u00e9\ud83d\ude00\/\"\n"') equals: 'é😀/"' , String lf.
  self assert: ('"\' , String tab , (String value: 27)) asJson equals: '"\"\\\t\u001b"'}

{JsonTest>>testExactNumbersKeepTheirDigits.
  self assert: (#('1234567890123456.78' '2.50' '1.005s2' '7') collect: #asDecimal) asJson
    equals: '[1234567890123456.78,2.50,1.005,7]'.
  self assert: (2 / 3 asScaledDecimal: 2) asJson equals: '0.67'.
  self assert: (123456789012345678 / 100) asJson equals: '1234567890123456.78'.
  self assert: (10 ** -400 / 3) asJson equals: '3.3333333333333335e-401'}

{JsonTest>>testAFloatIsAnsweredOnlyIfItHasTheDigits.
  #('19.99' '0.10000000000000001' '0.1000000000000000000' '4.9e-324' '1.2345678901234567E+300' '0e999')
    do: [:each. self assert: (Json parse: each) class equals: Float].
  #('1234567890123456.78' '9007199254740993.0' '0.1234567890123456789')
    do: [:each. self assert: (Json parse: each) asJson equals: each].
  self should: [Json parse: '1e-999'] raise: FormatError}

{JsonTest>>testParsingExactly.
  self assert: (Json parseExactly: '[19.90, 3, -1e-2]') printString equals: '#(19.90s2 3 -0.01s2)'.
  self assert: (Json parseExactly: '1e999') equals: 10 ** 999.
  self should: [Json parseExactly: '1e999999999'] raise: FormatError}

{JsonTest>>testPretty.
  self assert: (Json parse: '{"a":[1],"b":[]}') asPrettyJson equals: '{\  "a": [\    1\  ],\  "b": []\}' withCRs}

{JsonTest>>testMalformed.
  #('' '[1,]' '{"a" 1}' '{a:1}' '[1' '01' '1.' '-' '1e' 'tru' '"a' '"\x"' '"\u12"' '"\ud800"' '1 2' '1e999' 'NaN')
    do: [:each. self should: [Json parse: each] raise: FormatError].
  self should: [Json parse: (String value: 160) , '1'] raise: FormatError.
  self should: [Json parse: '[1,\  x]' withCRs] raise: FormatError whoseDescriptionIncludes: 'line 2, column 3'}

{JsonTest>>testSources.
  self assert: (Json parse: #[255 254 91 0 49 0 93 0]) equals: #(1).
  self assert: (Json parse: (String value: 16rFEFF) , '2') equals: 2.
  self assert: (Json parse: '3' readStream) equals: 3}

{JsonTest>>testOtherObjects; cycle.
  self assert: (List with: #a with: 1 / 4 with: #(1) asSet with: '2024-02-29' asDate) asJson equals: '["a",0.25,[1],"2024-02-29"]'.
  self assert: (List with: (JsonTags with: #a with: #b)) asJson equals: '["a b"]'.
  self should: [Object new asJson] raise: FormatError whoseDescriptionIncludes: 'jsonValue'.
  self should: [Float nan asJson] raise: FormatError.
  cycle := List new.
  cycle add: cycle.
  self should: [cycle asJson] raise: LimitExceeded}
