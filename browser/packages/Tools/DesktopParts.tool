Package: Tools.

Class: DesktopParts super: Object fields: #(found)
  comment: 'I find the objects that the desktop is made of, as opposed to
the user''s data that it shows. A rollback or an abort must leave these
alone, or the windows would go back in time too.'.

Category: 'private: finding'.

{DesktopParts class>>of: aDesktop.
  "Its supervisor counts too, since a debugger's window can bring that into a snapshot."
  (self new visit: aDesktop; visit: Tool supervisor; visit: Tool supervisor turns) asList}

{DesktopParts>>initialize.
  found := IdentitySet new}

{DesktopParts>>visit: anObject.
  If: (EachOneOf: (self isPart: anObject) and: [(found includes: anObject) not]) isTrue: [
    found add: anObject.
    If: anObject class == List isTrue: [anObject do: [:each. self visit: each]].
    (self ownFieldsOf: anObject) do: [:each. self visit: (anObject fieldNamed: each)]].
  found}

Category: 'private'.

{DesktopParts>>isPart: anObject.
  AnyOneOf: anObject class == List or: [(self ownClassOf: anObject) notNil]}

{DesktopParts>>isOwn: aClass.
  EachOneOf: aClass isBase and: [#('Terminal' 'Desktop' 'Tools') includes: aClass package name asString]}

{DesktopParts>>ownClassOf: anObject.
  "The fields that a user's subclass adds are the user's data."
  anObject class withAllSuperclasses detect: [:each. self isOwn: each] ifNone: [nil]}

{DesktopParts>>ownFieldsOf: anObject; class.
  class := self ownClassOf: anObject.
  If: class isNil: [Return: #()].
  class allFields copyWithoutAll: (If: (anObject respondsTo: #foreignFields) isTrue: [anObject foreignFields] isFalse: [#()])}
