Package: Smalltalk76.

Category: 'private: Smalltalk-76'.

{Interval>>do76: aBlock.
  "To find my size, a program's own kind of Number would need all of arithmetic."
  If: start class isBase & stop class isBase & step class isBase
    isTrue: [self do: aBlock]
    isFalse: [start to76: stop by: step do: aBlock]}
