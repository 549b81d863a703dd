Package: Kernel.

Class: MessageNotUnderstood super: Error fields: #(receiver message)
  comment: 'I say that an object has no method for a message. A handler may resume me with the answer.'.

Category: 'accessing'.

{MessageNotUnderstood>>receiver: anObject message: aMessage.
  receiver := anObject.
  message := aMessage.
  self}

{MessageNotUnderstood>>receiver.
  receiver}

{MessageNotUnderstood>>message.
  message}

{MessageNotUnderstood>>isResumable.
  self isPastAbort not}

{MessageNotUnderstood>>messageText.
  If: (AnyOneOf: messageText notNil or: [message isNil]) isTrue: [Return: super messageText].
  self receiverName , ' does not understand ' , message selector printString}

{MessageNotUnderstood>>description; near.
  near := If: message isNotNil: [self nearestSelector].
  If: near isNil: [super description] isNotNil: [super description , '; did you mean #' , near , '?']}

Category: 'private'.

{MessageNotUnderstood>>receiverName.
  Cases: [
    Case: receiver == nil do: ['nil'].
    Case: receiver class == Class do: [receiver name , ' class'].
    Default: [receiver class name asString]]}

{MessageNotUnderstood>>nearestSelector.
  If: message selector = '!=' isTrue: [#~=] isFalse: [Tool nearest: message selector among: self candidates]}

{MessageNotUnderstood>>candidates; selectors.
  selectors := receiver class allSelectors.
  If: receiver class == Class isTrue: [receiver withAllSuperclasses do: [:each. selectors addAll: each classSelectors]].
  List withAll: selectors}
