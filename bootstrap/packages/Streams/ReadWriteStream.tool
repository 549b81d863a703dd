Package: Streams.

Class: ReadWriteStream super: ReadStream
  comment: 'I read and write one sequence. Writing replaces what is at my position, or
adds at the end.'.

Category: 'instance creation'.

{ReadWriteStream class>>on: aSequence.
  "A stream that starts empty, for elements like those of aSequence."
  super on: aSequence species new}

{ReadWriteStream class>>with: aSequence.
  (super on: aSequence copyAsSpecies) setToEnd}

Category: 'writing'.

{ReadWriteStream>>nextPut: anObject.
  If: self atEnd isTrue: [collection basicAdd: anObject] isFalse: [collection at: position + 1 put: anObject].
  position := position + 1.
  readLimit := collection size.
  anObject}

Category: 'private: transactions'.

{ReadWriteStream>>ownsItsParts.
  true}
