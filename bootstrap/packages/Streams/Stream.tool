Package: Streams.

Class: Stream super: Object
  comment: 'I am a sequence that is read or written in order. A subclass that reads
defines next and atEnd, and peek for what looks ahead. One that writes defines
nextPut:. Reading past the end answers nil.'.

Category: 'reading'.

{Stream>>atEnd.
  self subclassResponsibility}

{Stream>>next.
  self subclassResponsibility}

{Stream>>peek.
  self subclassResponsibility}

{Stream>>next: count; result.
  "The next count elements, or as many as are left."
  result := self newBuffer.
  While: [EachOneOf: result size < count and: [self atEnd not]] isTrue: [result basicAdd: self next].
  result}

{Stream>>nextWhile: aBlock; result.
  result := self newBuffer.
  While: [EachOneOf: self atEnd not and: [aBlock value: self peek]] isTrue: [result basicAdd: self next].
  result}

{Stream>>nextMatchFor: anObject.
  self next = anObject}

{Stream>>peekFor: anObject; found.
  "Skip the next element if it is anObject, and answer whether it was."
  found := (EachOneOf: self atEnd not and: [self peek = anObject]).
  If: found isTrue: [self next].
  found}

{Stream>>upTo: anObject; result.
  "The elements before anObject, which is skipped."
  result := self newBuffer.
  self do: [:each. If: each = anObject isTrue: [Return: result]. result basicAdd: each].
  result}

{Stream>>upToAll: aSequence; result.
  result := self newBuffer.
  While: [result endsWith: aSequence] isFalse: [
    If: self atEnd isTrue: [Return: result].
    result basicAdd: self next].
  result allButLast: aSequence size}

{Stream>>upToEnd; result.
  result := self newBuffer.
  self do: [:each. result basicAdd: each].
  result}

{Stream>>nextLine; line.
  "The next line without its LF, CRLF or CR, or nil at the end."
  If: self atEnd isTrue: [Return: nil].
  line := self nextWhile: [:each. each isLineEnd not].
  If: self next == Character cr isTrue: [self peekFor: Character lf].
  line}

{Stream>>skipTo: anObject.
  "Skip to just past anObject, and answer whether it was there."
  While: [self atEnd] isFalse: [If: self next = anObject isTrue: [Return: true]].
  false}

{Stream>>match: aSequence; passed.
  "Skip to just past aSequence, and answer whether it was there."
  passed := self newBuffer.
  While: [passed endsWith: aSequence] isFalse: [
    If: self atEnd isTrue: [Return: false].
    If: passed size = aSequence size isTrue: [passed removeFirst].
    passed basicAdd: self next].
  true}

{Stream>>skip: count.
  If: count isNeg: [InvalidArgument signal: self class name withArticle , ' cannot go back'].
  self next: count; yourself}

{Stream>>skipSeparators.
  While: [EachOneOf: self atEnd not and: [self peek isSeparator]] isTrue: [self next].
  self}

{Stream>>do: aBlock.
  While: [self atEnd] isFalse: [aBlock value: self next].
  self}

{Stream>>linesDo: aBlock; line.
  While: [line := self nextLine] isNotNil: [aBlock value: line].
  self}

{Stream>>lines; result.
  result := List new.
  self linesDo: [:each. result add: each].
  result}

{Stream>>readStream.
  self}

Category: 'writing'.

{Stream>>nextPut: anObject.
  self subclassResponsibility}

{Stream>>nextPutAll: aCollection.
  aCollection do: [:each. self nextPut: each].
  aCollection}

{Stream>>next: count put: anObject.
  For: count timesRepeat: [self nextPut: anObject].
  anObject}

{Stream>><< anObject.
  anObject putOn: self.
  self}

{Stream>>print: anObject.
  self nextPutAll: anObject printString.
  self}

{Stream>>display: anObject.
  self nextPutAll: anObject displayString.
  self}

{Stream>>show: anObject.
  self display: anObject}

{Stream>>showLine: anObject.
  self display: anObject; lf}

{Stream>>showCr: anObject.
  self showLine: anObject}

{Stream>>crShow: anObject.
  self lf; display: anObject}

{Stream>>lf.
  self nextPut: Character lf.
  self}

{Stream>>cr.
  "End the line as the host does, with LF."
  self lf}

{Stream>>nl.
  self lf}

{Stream>>crlf.
  self nextPut: Character cr; lf}

{Stream>>freshLine.
  "End the line if I know that one is open."
  self}

{Stream>>crtab.
  self lf; tab}

{Stream>>crtab: count.
  self lf; tab: count}

{Stream>>space.
  self nextPut: Character space.
  self}

{Stream>>space: count.
  self next: count put: Character space.
  self}

{Stream>>tab.
  self tab: 1}

{Stream>>tab: count.
  self next: count put: Character tab.
  self}

{Stream>>flush.
  self}

{Stream>>close.
  self flush}

Category: 'testing'.

{Stream>>isStream.
  true}

{Stream>>isText.
  true}

Category: 'private'.

{Stream>>newBuffer.
  "An empty collection for my kind of element."
  String new}

{Stream>>nextLineWithEnd; line.
  "For a format in which a line end can be data."
  If: self atEnd isTrue: [Return: nil].
  line := self nextWhile: [:each. each isLineEnd not].
  If: (self peekFor: Character cr) isTrue: [line add: Character cr].
  If: (self peekFor: Character lf) isTrue: [line add: Character lf].
  line}

Category: 'private: transactions'.

{Stream>>isLocalState.
  "An abort leaves me where I have got to, unless I have been saved."
  true}

{Stream>>ownsItsParts.
  "It then leaves what my fields hold too, such as a buffer."
  true}
