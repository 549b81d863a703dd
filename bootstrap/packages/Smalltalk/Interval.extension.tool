Package: Smalltalk.

Category: 'testing'.

{Interval>>isInterval.
  true}

{Interval>>rangeIncludes: aNumber.
  EachOneOf: self notEmpty and: [aNumber between: self min and: self max]}

Category: 'printing'.

{Interval>>storeOn: aStream.
  aStream << '('; store: start; << ' to: '; store: stop.
  If: step == 1 isFalse: [aStream << ' by: '; store: step].
  aStream << ')'}
