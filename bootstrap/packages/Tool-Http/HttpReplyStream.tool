Package: 'Tool-Http'.

Class: HttpReplyStream super: Stream fields: #(number limit held onGone)
  comment: 'I am the body of a streamed response. I take text and bytes, and send them when I am
flushed or have 16 KB. If the client has gone, the block that is writing me is ended.'.

Category: 'writing'.

{HttpReplyStream>>nextPut: aCharacterOrByte.
  self nextPutAll: (If: aCharacterOrByte isInteger isTrue: [ByteArray with: aCharacterOrByte] isFalse: [aCharacterOrByte asString]).
  aCharacterOrByte}

{HttpReplyStream>>nextPutAll: aStringOrBytes.
  held append: (If: aStringOrBytes isString isTrue: [aStringOrBytes utf8Encoded] isFalse: [aStringOrBytes]).
  If: held size >= 16384 isTrue: [self flush].
  aStringOrBytes}

{HttpReplyStream>>flush.
  "Each piece gives the handler its time anew, and the other processes a turn."
  If: number isNil | held isEmpty isTrue: [Return: self].
  If: (self send: number piece: held) isFalse: [onGone value].
  held := ByteArray new.
  limit renew.
  Processor yield.
  self}

Category: 'private'.

{HttpReplyStream class>>on: aNumber limit: aTimeLimit.
  "With no number, I keep it all."
  self new setNumber: aNumber limit: aTimeLimit}

{HttpReplyStream>>setNumber: aNumber limit: aTimeLimit.
  number := aNumber.
  limit := aTimeLimit.
  held := ByteArray new.
  self}

{HttpReplyStream>>held.
  held}

{HttpReplyStream>>send: aResponse isWanted: aBoolean.
  onGone := [Return: self].
  [If: aBoolean isTrue: [aResponse writeBodyOn: self. self flush]. self send: number piece: nil]
    ensure: [self send: number piece: false]}

{HttpReplyStream>>send: aNumber piece: bytes.
  Primitive: 32 modifier: 4 ifFail: [self primitiveFailed]}
