Package: Formats.

Category: 'formats'.

{Number>>csvValue.
  "A spreadsheet would take 1/2 for a date."
  self asPlainNumeral}

Category: 'private'.

{Number>>asPlainNumeral.
  "As other programs read numbers."
  (If: self isInteger isTrue: [self] isFalse: [self asFloat]) printString}
