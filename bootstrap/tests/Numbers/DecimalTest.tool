Package: NumbersTests.

Class: DecimalTest super: TestCase
  comment: 'I test exact decimals, and reading them.'.

Category: 'tests'.

{DecimalTest>>testReadingKeepsEveryDigitAndPlace.
  #('19.99' '19.99s2'  ' -0.50 ' '-0.50s2'  '+7' '7s0'  '.5' '0.5s1'  '1.5e-3' '0.0015s4'  '1.25E+3' '1250s0'
    '2.5s3' '2.500s3'  '−3.0' '-3.0s1'  '12345678901234567890.123456789' '12345678901234567890.123456789s9')
    pairsDo: [:text :printed. self assert: text asDecimal printString equals: printed].
  self assert: '19.99' asDecimal equals: 1999 / 100}

{DecimalTest>>testWhatIsNotADecimal.
  #('' '.' '-' '1.2.3' '1e' 'e5' '1 2' '--1' '$5' '5%' '(5)' '1/2' '16rFF' 'NaN' '١٢'
    '1e10001' '1e-99999999999' '1s99999')
    do: [:each.
      self should: [each asDecimal] raise: InvalidArgument.
      self assert: (each asDecimalIfFail: [#none]) equals: #none].
  self should: ['1,234.5' asDecimal] raise: InvalidArgument whoseDescriptionIncludes: 'asDecimalUsing:'}

{DecimalTest>>testGroupedDigits.
  #('1,234,567.5' '12,34,567.5' '1 234 567.5' '1''234''567.5' '1_234_567.5' '1234567.5')
    do: [:each. self assert: (each asDecimalUsing: $.) equals: 2469135 / 2].
  (List with: '-1.234,50' with: '-1' , (String value: 16r202F) , '234,50 ' with: '-1,2345E+03')
    do: [:each. self assert: (each asDecimalUsing: $,) equals: -2469 / 2].
  self assert: ('1,234' asDecimalUsing: $.) equals: 1234.
  self assert: ('1,234' asDecimalUsing: $,) equals: 1234 / 1000}

{DecimalTest>>testOtherMarksMayOnlyGroup.
  #('12,5' '1,23' '1,2345' '1234,567' '0,123' ',123' '1,' '1,,234' '1.234,5' '1.234.567'
    '1,234 567' '123,45,678' '1, 234')
    do: [:each.
      self should: [each asDecimalUsing: $.] raise: InvalidArgument.
      self assert: (each asDecimalUsing: $. ifFail: [#none]) equals: #none].
  self should: ['19.99' asDecimalUsing: $,] raise: InvalidArgument.
  self should: ['1' asDecimalUsing: ','] raise: InvalidArgument whoseDescriptionIncludes: 'decimal mark'}

{DecimalTest>>testEveryTextGoesBothWays; random.
  random := Random seed: 5.
  For: 200 timesRepeat: [; places decimal.
    places := random nextInteger: 25.
    decimal := ((random nextInteger: 10 ** 15) * (random nextInteger: 10 ** 15) - (10 ** 29)) / (10 ** places)
      asScaledDecimal: places.
    (List
      with: decimal printString asNumber with: decimal displayString asDecimal with: decimal csvValue asDecimal
      with: (Tool evaluate: decimal storeString) with: (Json parseExactly: decimal asJson))
      do: [:each. self assert: each equals: decimal; assert: each scale equals: places]]}

{DecimalTest>>testAScaleNeedsDigits; stream.
  stream := '2.50s2 10s' readStream.
  self assert: (Number readFrom: stream) printString equals: '2.50s2'.
  self assert: (Number readFrom: stream) identicalTo: 10.
  self assert: stream upToEnd equals: 's'}

{DecimalTest>>testAFloatLeavesItsErrorBehind.
  self assert: (19.99 asScaledDecimal: 2) equals: 1999 / 100.
  self assert: (0.1 + 0.2 asScaledDecimal: 2) equals: 3 / 10.
  self assert: (0.075 asScaledDecimal: 2) equals: 3 / 40.
  self assert: (0.1 asScaledDecimal: 30) equals: 1 / 10.
  self assert: (Float pi asScaledDecimal: 15) asFloat equals: Float pi.
  self assert: (1.0e23 asScaledDecimal: 0) equals: 10 ** 23.
  self should: [Float infinity asScaledDecimal: 2] raise: DomainError}

{DecimalTest>>testAnyNumberWhoseDigitsEnd.
  self assert: ((List with: 5 with: -1 / 8 with: 1.0e-7 with: 0.0) collect: #asDecimal) printString
    equals: '#(5s0 -0.125s3 0.0000001s7 0s0)'.
  self should: [(1 / 3) asDecimal] raise: InvalidArgument}

{DecimalTest>>testRoundingDropsDigits; tax.
  tax := '19.99' asDecimal * '0.075' asDecimal.
  self assert: tax equals: 149925 / 100000.
  self assert: (tax round: 2) printString equals: '1.50s2'.
  self assert: (tax round: 2) equals: 3 / 2.
  self assert: ('-1250' asDecimal round: -2) printString equals: '-1300s0'.
  self assert: '-0.004s2' asDecimal printString equals: '0.00s2'}
