Package: Tools.

Class: CodeChange super: Object fields: #(description subject before after undo)
  comment: 'I am one change to the code: what it was to, its text before
and after, and perhaps a way to undo it.'.

Category: 'private: instance creation'.

{CodeChange class>>called: aString to: aSubject from: oldText to: newText undo: aClosureOrNil.
  self new setDescription: aString subject: aSubject before: oldText after: newText undo: aClosureOrNil}

{CodeChange class>>adding: aSubject text: aString undo: aClosureOrNil.
  self called: 'Added ' , aSubject printString to: aSubject from: '' to: aString undo: aClosureOrNil}

{CodeChange class>>changing: aSubject from: oldText to: newText undo: aClosure.
  self called: 'Changed ' , aSubject printString to: aSubject from: oldText to: newText undo: aClosure}

{CodeChange class>>removing: aMethod.
  self
    called: 'Removed ' , aMethod printString
    to: aMethod
    from: aMethod source
    to: ''
    undo: (Closure: [aMethod install])}

Category: 'private: accessing'.

{CodeChange>>description.
  description}

{CodeChange>>subject.
  subject}

{CodeChange>>after.
  after}

{CodeChange>>difference.
  Difference from: before to: after}

{CodeChange>>canUndo.
  undo notNil}

{CodeChange>>overtakes: anEarlierChange; other.
  "Whether I am to the same class, or to the text of the same method."
  other := anEarlierChange subject.
  If: subject class == Method & (other class == Method) isFalse: [Return: subject == other].
  self canUndo
    & (subject methodClass == other methodClass)
    & (subject isClassSide = other isClassSide)
    & (subject selector == other selector)}

{CodeChange>>undo.
  undo value}

Category: 'private'.

{CodeChange>>setDescription: aString subject: aSubject before: oldText after: newText undo: aClosureOrNil.
  description := aString.
  subject := aSubject.
  before := oldText.
  after := newText.
  undo := aClosureOrNil.
  self}
