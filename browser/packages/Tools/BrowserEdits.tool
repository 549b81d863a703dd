Package: Tools.

Class: BrowserEdits super: View fields: #(browser level)
  comment: 'I am a Browser''s commands to create, rename and remove. Their
keys go to the level whose list has the keyboard: #package, #class,
#category or #method, or nil in the editor.'.

Category: 'private: instance creation'.

{BrowserEdits class>>in: aBrowser at: aLevel.
  self new setBrowser: aBrowser level: aLevel}

Category: 'private: commands'.

{BrowserEdits>>addCommandsTo: aTable.
  aTable menu: 'Browse'.
  self add: 'New package…' key: 'Ctrl-N' at: #package send: #newPackage to: aTable.
  If: browser package isNotNil: [self addPackageCommandsTo: aTable].
  If: browser targetClass isNotNil: [self addClassCommandsTo: aTable].
  If: browser category isNotNil: [
    self
      add: 'Rename category…' key: 'Ctrl-R' at: #category send: #renameCategory to: aTable;
      add: 'Remove category…' key: 'Delete' at: #category send: #removeCategory to: aTable].
  If: browser method isNotNil: [
    self
      add: 'Rename method…' key: 'Ctrl-R' at: #method send: #renameMethod to: aTable;
      add: 'Remove method…' key: 'Delete' at: #method send: #removeMethod to: aTable.
    aTable add: 'Move to category…' send: #moveMethod]}

{BrowserEdits>>addPackageCommandsTo: aTable.
  self
    add: 'Rename package…' key: 'Ctrl-R' at: #package send: #renamePackage to: aTable;
    add: 'Remove package…' key: 'Delete' at: #package send: #removePackage to: aTable.
  aTable add: 'Package definition' send: #editPackage.
  self add: 'New class' key: 'Ctrl-N' at: #class send: #newClass to: aTable}

{BrowserEdits>>addClassCommandsTo: aTable.
  self
    add: 'Rename class…' key: 'Ctrl-R' at: #class send: #renameClass to: aTable;
    add: 'Remove class…' key: 'Delete' at: #class send: #removeClass to: aTable.
  aTable add: 'Class definition' send: #editClass; add: 'Rename field…' send: #renameField.
  self
    add: 'New category…' key: 'Ctrl-N' at: #category send: #newCategory to: aTable;
    add: 'New method' key: 'Ctrl-N' at: (If: level isNotNil: [#method]) send: #newMethod to: aTable}

{BrowserEdits>>add: aLabel key: aKey at: aLevel send: aSelector to: aTable.
  Cases: [
    Case: aLevel ~~ level do: [aTable add: aLabel send: aSelector].
    Case: aKey = 'Ctrl-N' & level notNil do: [aTable show: aLabel key: aKey send: aSelector].
    Default: [aTable offer: aLabel key: aKey send: aSelector]]}

Category: 'private: packages'.

{BrowserEdits>>newPackage.
  self askName: 'Name of the new package' initially: '' then: (Closure: [:name.
    If: (self changes newPackage: name) isTrue: [browser show: (Package named: name)]])}

{BrowserEdits>>editPackage.
  browser whenFreeToLeave: (Closure: [
    browser show: browser package; writeNew: (Templates definitionOfPackage: browser package)])}

{BrowserEdits>>renamePackage; package.
  package := browser package.
  self askName: 'Rename the package ' , package name , ' to' initially: package name then: (Closure: [:name.
    self changes renamePackage: package to: name])}

{BrowserEdits>>removePackage; package.
  package := browser package.
  self
    confirmRemoval: ('Remove the package {1}, with its {2} classes?' format: (List
      with: package name
      with: package classes size))
    then: (Closure: [self changes removePackage: package])}

Category: 'private: classes'.

{BrowserEdits>>newClass.
  browser whenFreeToLeave: (Closure: [; start.
    browser show: browser package; focus: browser editor.
    start := browser editor text findString: Templates className.
    browser editor selectFrom: start upTo: start + Templates className size])}

{BrowserEdits>>editClass.
  browser whenFreeToLeave: (Closure: [browser classSelected; focus: browser editor])}

{BrowserEdits>>renameClass; class.
  class := browser targetClass.
  self askName: 'Rename the class ' , class name , ' to' initially: class name then: (Closure: [:name.
    self changes renameClass: class to: name])}

{BrowserEdits>>removeClass; class users.
  class := browser targetClass.
  users := (Tool referencesTo: class name) reject: [:each. each methodClass == class].
  self
    confirmRemoval: 'Remove the class ' , class name , '?' , (self mention: users as: 'It is named by')
    then: (Closure: [self changes removeClass: class])}

{BrowserEdits>>renameField; class.
  class := browser targetClass.
  (Picker asking: 'Rename the field' among: class instVarNames then: (Closure: [:field.
    self askName: 'Rename the field ' , field , ' to' initially: field then: (Closure: [:name.
      self changes renameField: field of: class to: name])])) open}

Category: 'private: categories'.

{BrowserEdits>>newCategory.
  self askName: 'Name of the new category' initially: '' then: (Closure: [:name.
    browser selectCategory: name asSelector.
    self newMethod])}

{BrowserEdits>>renameCategory.
  self askName: 'Rename the category to' initially: browser category then: (Closure: [:name; methods.
    methods := browser methods.
    self changes atomically: [methods do: [:each. self changes classify: each as: name]].
    browser selectCategory: name asSelector; refresh])}

{BrowserEdits>>removeCategory; methods.
  methods := browser methods.
  self
    confirmRemoval: ('Remove the category {1}, with its {2} methods?' format: (List
      with: browser category
      with: methods size))
    then: (Closure: [
      self changes atomically: [methods do: [:each. self changes removeMethod: each]].
      browser classSelected])}

Category: 'private: methods'.

{BrowserEdits>>newMethod.
  browser whenFreeToLeave: (Closure: [
    browser categorySelected; showTemplate; writeNew: browser editor text])}

{BrowserEdits>>renameMethod; method.
  method := browser method.
  self askName: 'Rename ' , method printString , ' to' initially: method selector then: (Closure: [:name.
    (self changes atomically: [(MethodRenamer of: method) renameTo: name asSelector]) ifNotNil: [:renamed.
      browser accepted: renamed; refresh]])}

{BrowserEdits>>removeMethod; method.
  method := browser method.
  self
    confirmRemoval: 'Remove ' , method printString , '?' , (self
      mention: (Tool sendersOf: method selector)
      as: 'Its selector is sent by')
    then: (Closure: [self changes removeMethod: method])}

{BrowserEdits>>moveMethod; method.
  method := browser method.
  self askName: 'Move ' , method selector , ' to the category' initially: method category then: (Closure: [:name.
    self changes classify: method as: name.
    browser selectMethod: method; refresh])}

Category: 'private'.

{BrowserEdits>>setBrowser: aBrowser level: aLevel.
  browser := aBrowser.
  level := aLevel.
  self}

{BrowserEdits>>changes.
  browser changes}

{BrowserEdits>>askName: aQuestion initially: aName then: aClosure.
  browser whenFreeToLeave: (Closure: [
    self ask: aQuestion initially: aName asString then: (Closure: [:answer.
      If: answer isBlank | (answer trimmed = aName asString) isFalse: [aClosure value: answer trimmed]])])}

{BrowserEdits>>confirmRemoval: aQuestion then: aClosure.
  browser whenFreeToLeave: (Closure: [self confirm: aQuestion as: 'Remove' then: aClosure])}

{BrowserEdits>>mention: aListOfMethods as: aString.
  If: aListOfMethods isEmpty: [Return: ''].
  ' ' , aString , ' ' , (aListOfMethods take: 3) asCommaString
    , (If: aListOfMethods size > 3
      isTrue: [' and ' , (aListOfMethods size - 3) printString , ' more.']
      isFalse: ['.'])}
