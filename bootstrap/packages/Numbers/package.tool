Package: Numbers
  comment: 'Integers of any size, exact fractions and decimals, floating point and random numbers.'.
