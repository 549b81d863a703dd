Package: Desktop.

Class: View super: Object fields: #(bounds)
  comment: 'I am something on the screen. I draw myself afresh for every
frame, so nothing has to tell me of a change. My bounds, and the places of
the mouse, are in the screen''s coordinates.'.

Category: 'accessing'.

{View>>initialize.
  bounds := Frame new}

{View>>bounds.
  "The Frame that I cover on the screen."
  bounds}

{View>>desktop.
  Desktop current}

{View>>cursor.
  "Where the terminal's cursor goes while I have the keyboard, or nil to hide it."
  nil}

{View>>addCommandsTo: aCommandTable.
  "Adds the commands that apply now. It is sent often, so they may vary."
  self}

Category: 'drawing'.

{View>>layOut.
  "Sent before I am drawn or get an event."
  self}

{View>>drawOn: aCanvas.
  "The canvas covers my bounds."
  self}

Category: 'keyboard'.

{View>>key: aName.
  "Answers whether I have used the key. If not, it may run a command."
  false}

{View>>type: aString.
  "Answers whether I have used the character."
  false}

{View>>paste: aString.
  "Sent with text that the user has pasted into the terminal."
  self}

Category: 'mouse'.

{View>>press: aPoint.
  "The left button has gone down, at a place on the screen."
  self}

{View>>pressAgain: aPoint.
  "The second press of a double click."
  self press: aPoint}

{View>>extend: aPoint.
  "A press with Shift."
  self press: aPoint}

{View>>drag: aPoint.
  "The mouse has moved since a press in me, with the button still down."
  self}

{View>>scrollBy: aCount at: aPoint.
  "The wheel has turned, by so many rows down."
  self}

Category: 'asking'.

{View>>notify: aString.
  "Puts a message on the bottom line, until the next event."
  self desktop notify: aString}

{View>>inform: aString.
  "Shows a message until the user dismisses it. This returns at once."
  (Dialog saying: aString) choice: 'OK' do: nil; open}

{View>>confirm: aQuestion as: aLabel then: aClosure.
  "Runs aClosure if the user chooses aLabel and not Cancel. This returns at once."
  (Dialog saying: aQuestion) choice: aLabel do: aClosure; choice: 'Cancel' do: nil; open}

{View>>ask: aQuestion initially: aString then: aClosure.
  "Runs aClosure with the answer, unless the user cancels. It does so later: this returns at once."
  (Prompt asking: aQuestion initially: aString then: aClosure) open}

Category: 'private: keyboard'.

{View>>handleKeyboard: anEvent.
  For: anEvent kind cases: [
    Case: #key do: [(self key: anEvent value) == true].
    Case: #text do: [(self type: anEvent value) == true].
    Default: [self paste: anEvent value withUnixLineEndings. true]]}

{View>>selectorFor: aKey in: keysAndSelectors; index.
  index := keysAndSelectors indexOf: aKey.
  If: index isPos: [keysAndSelectors at: index + 1]}

{View>>perform: aKey from: keysAndSelectors; selector.
  "Sends myself the selector that follows a key in a list, and answers whether there was one."
  selector := self selectorFor: aKey in: keysAndSelectors.
  If: selector isNotNil: [self perform: selector].
  selector notNil}

Category: 'private: rollback'.

{View>>isRunState.
  true}

{View>>foreignFields.
  "The fields that hold the user's data, which a rollback should reach although I stay as I am."
  #()}
