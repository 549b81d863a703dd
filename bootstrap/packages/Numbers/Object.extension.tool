Package: Numbers.

Category: 'testing'.

{Object>>isNumber.
  false}

{Object>>isInteger.
  false}

{Object>>isFraction.
  false}

{Object>>isFloat.
  false}

Category: 'mixed arithmetic'.

{Object>>adaptToNumber: aNumber andSend: aSelector.
  "aNumber was sent aSelector with me as the argument, and does not know my kind."
  InvalidArgument signal:
    aNumber briefString , ' ' , aSelector , ' needs a number, not ' , self briefString}

{Object>>adaptToNumber: aNumber andCompare: aSelector.
  self adaptToNumber: aNumber andSend: aSelector}

{Object>>adaptToInteger: anInteger andSend: aSelector.
  self adaptToNumber: anInteger andSend: aSelector}

{Object>>adaptToFraction: aFraction andSend: aSelector.
  self adaptToNumber: aFraction andSend: aSelector}

{Object>>adaptToFloat: aFloat andSend: aSelector.
  self adaptToNumber: aFloat andSend: aSelector}

Category: 'private'.

{Object>>isExactKind.
  "Am I an Integer, a Fraction or a ScaledDecimal?"
  false}
