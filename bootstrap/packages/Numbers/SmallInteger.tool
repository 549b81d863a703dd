Package: Numbers.

Class: SmallInteger super: Integer
  comment: 'I am an integer from -2^30 to 2^30 - 1. I am an intrinsic: my value is my
identity.'.

Category: 'limits'.

{SmallInteger class>>minVal.
  -1073741824}

{SmallInteger class>>maxVal.
  1073741823}

Category: 'comparing'.

{SmallInteger>>hash.
  self}

Category: 'private'.

{SmallInteger>>isBeyondFloat.
  false}
