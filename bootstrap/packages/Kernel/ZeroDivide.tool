Package: Kernel.

Class: ZeroDivide super: ArithmeticError fields: #(dividend)
  comment: 'I say that a number was divided by zero. A handler may resume me with a quotient.'.

Category: 'accessing'.

{ZeroDivide class>>dividend: aNumber.
  self new dividend: aNumber}

{ZeroDivide>>dividend.
  dividend}

{ZeroDivide>>dividend: aNumber.
  dividend := aNumber.
  self}

{ZeroDivide>>isResumable.
  self isPastAbort not}
