Package: Tools.

Class: SharedDesktop super: ToolDesktop fields: #(shown obstacle)
  comment: 'I am the desktop of tool --shared. I hold no lock, and follow
the newest snapshot. Each change is saved as it is made, and I never am.'.

Category: 'private: starting'.

{SharedDesktop>>isShared.
  true}

{SharedDesktop>>startUpChanges.
  "What earlier runs have left in the change log is for a plain desktop to recover."
  shown := Tool snapshotNumber}

Category: 'private: following'.

{SharedDesktop>>follow; before.
  "Answers whether there is anything new to draw."
  before := obstacle.
  obstacle := If: Tool isInTransaction isFalse: [[Tool refresh. nil] on: StoreError do: [:error. error]].
  If: obstacle notNil & before isNil isTrue: [self explainObstacle].
  If: shown = Tool snapshotNumber isTrue: [Return: obstacle isNil ~= before isNil].
  shown := Tool snapshotNumber.
  self refresh.
  true}

{SharedDesktop>>explainObstacle.
  "A dialog would take the keys of a user who is typing."
  self notify: (If: (obstacle isKindOf: Conflict)
    isTrue: ['Data was changed outside a transaction']
    isFalse: [obstacle messageText])}

{SharedDesktop>>explainRefusal: anError.
  If: (anError isKindOf: Conflict) isFalse: [Return: super explainRefusal: anError].
  self
    confirm: (self refusalFor: anError) , String lf , String lf
      , 'A window, a printOn: or a forked process has changed stored data outside a transaction. '
      , 'Discard that, and then try again.'
    as: 'Discard changes'
    then: (Closure: [changes rollBack])}

Category: 'private: commands'.

{SharedDesktop>>addSavingCommandsTo: aTable.
  aTable
    add: 'Save changes' key: 'F2' send: #snapshot;
    add: 'Discard changes…' send: #askToDiscard;
    add: 'Snapshot history' send: #openHistory;
    add: 'Unsaved changes' send: #openChanges}

{SharedDesktop>>askForSnapshot.
  self inform: 'A named snapshot takes the write lock for good, so a shared desktop makes none.'}

{SharedDesktop>>askToDiscard.
  self
    confirm: 'Drop the changes that were made to stored data outside a transaction?'
    as: 'Discard changes'
    then: (Closure: [changes rollBack])}

Category: 'private: saving'.

{SharedDesktop>>noteCommit.
  If: Tool isInTransaction isFalse: [shown := Tool snapshotNumber. self noteSnapshot].
  super noteCommit}

{SharedDesktop>>mayBeUnsaved.
  "Only code that runs outside a transaction can leave anything so."
  AnyOneOf: (obstacle isKindOf: Conflict) or: [
    EachOneOf: changes mayBeUnsaved & Tool isInTransaction not and: [changes changedData notEmpty]]}

{SharedDesktop>>snapshot: aNameOrNil.
  "An empty transaction takes in whatever has been changed outside one."
  If: Tool isInTransaction isTrue: [self notify: 'The open transaction saves when it ends'. Return: false].
  changes atomically: [].
  self notify: 'All code and data are saved; windows never are'.
  true}

{SharedDesktop>>quit; loss.
  loss := Cases: [
    Case: Tool supervisor turns holdsAcceptedCode do: ['Quitting aborts a transaction, with the code accepted in it.'].
    Case: (windows anySatisfy: #hasUnacceptedText) do: ['A window has text that has not been accepted.'].
    Case: self mayBeUnsaved do: ['Data that was changed outside a transaction has not been saved.']].
  If: loss
    isNil: [Tool supervisor quit]
    isNotNil: [self confirm: loss as: 'Quit without saving' then: {. Tool supervisor quit}]}

Category: 'private: drawing'.

{SharedDesktop>>restingState; forked.
  forked := Tool supervisor watch liveCount.
  Cases: [
    Case: (obstacle isKindOf: Conflict) do: ['conflict: use Discard changes'].
    Case: obstacle notNil do: ['shared, behind'].
    Case: self mayBeUnsaved do: ['shared, unsaved: F2 saves'].
    Case: forked isPos do: [forked printString , ' forked, shared'].
    Default: ['shared']]}
