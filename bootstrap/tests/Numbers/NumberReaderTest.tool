Package: NumbersTests.

Class: NumberReaderTest super: TestCase
  comment: 'I test reading numbers from text.'.

Category: 'tests'.

{NumberReaderTest>>testForms.
  self
    assert: (#('42' ' -7 ' '+3' '1.5' '-2.5e-3' '16rFF' '-2r101' '123456789012345678901234567890') collect: #asNumber)
    equals: #(42 -7 3 1.5 -2.5e-3 255 -5 123456789012345678901234567890).
  self assert: '-3/4' asNumber equals: -3 / 4}

{NumberReaderTest>>testWhatIsNotANumber.
  #('' '-' 'abc' '12abc' '1,5' '1_000' 'inf' 'nan' 'e' '2r2' '1/0' '1e999' '1e-999') do: [:each.
    self should: [each asNumber] raise: InvalidArgument.
    self assert: (each asNumberIfFail: [#none]) equals: #none]}

{NumberReaderTest>>testAsInteger.
  self assert: (#('12' 'x-12y' '3.7' 'none') collect: #asInteger) equals: #(12 -12 3 nil)}

{NumberReaderTest>>testStopsWhereTheNumberDoes; stream.
  stream := '12. 3.5e2x 4e' readStream.
  self assert: (Number readFrom: stream) equals: 12.
  self assert: stream next equals: $..
  self assert: (Number readFrom: stream) equals: 350.0.
  self assert: (Number readFrom: stream ifFail: [stream next]) equals: $x.
  self assert: (Number readFrom: stream) equals: 4.
  self assert: stream upToEnd equals: 'e'}

{NumberReaderTest>>testRadix; large.
  large := 7 raisedTo: 12000.
  self assert: (Integer readFrom: 'zz' base: 36) equals: 1295.
  self assert: (Integer readFrom: (large printString: 3) base: 3) equals: large}
