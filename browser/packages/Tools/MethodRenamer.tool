Package: Tools.

Class: MethodRenamer super: View fields: #(method old new)
  comment: 'I give a method another selector. If no other method has the
old one, its senders must mean this one, and I rewrite them too. Otherwise
I list them for the user to judge.'.

Category: 'private: renaming'.

{MethodRenamer class>>of: aMethod.
  self new setMethod: aMethod}

{MethodRenamer>>renameTo: aSelector; isOnly senders renamed.
  "Answers the new method, or nil."
  new := aSelector.
  self objection ifNotNil: [:text. self inform: text. Return: nil].
  isOnly := (Tool implementorsOf: old) size = 1.
  senders := (Tool sendersOf: old) copyWithout: method.
  renamed := self rewrite: method sends: isOnly.
  If: renamed isNil: [self inform: 'The method does not compile as ' , new , '.'. Return: nil].
  self desktop changes removeMethod: method.
  If: isOnly isTrue: [senders do: [:each. self rewrite: each sends: true]].
  self desktop changes refreshWindows.
  MethodList show: (Tool sendersOf: old) title: 'Still sending ' , old seeking: old keywords first.
  self notify: 'Renamed to ' , new.
  renamed}

Category: 'private'.

{MethodRenamer>>setMethod: aMethod.
  method := aMethod.
  old := method selector.
  self}

{MethodRenamer>>objection.
  Cases: [
    Case: method isInstalled not do: [method printString , ' has just been changed.'].
    Case: new asString numArgs ~= method numArgs do: [
      new , ' is not a selector with as many arguments as ' , old , '.'].
    Case: (method methodClass methodAt: new classSide: method isClassSide) notNil do: [
      'There is already a method ' , new , ' here.']]}

{MethodRenamer>>rewrite: aMethod sends: aBoolean; tokens messages words.
  tokens := Tokens of: aMethod source language: aMethod language.
  messages := If: aBoolean
    isTrue: [MessageScanner messagesIn: tokens isMethod: true]
    isFalse: [List with: tokens pattern].
  words := Dictionary new.
  messages select: [:each. (tokens spellingOf: each) = old asString] thenDo: [:parts.
    If: (tokens kindOf: parts first) == #selector
      isTrue: [words at: parts first put: new printString]
      isFalse: [parts with: new keywords do: [:index :word. words at: index put: word]]].
  self desktop changes install: (tokens replace: words) like: aMethod}
