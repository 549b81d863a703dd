Package: Changes.

Category: 'changing'.

{Class>>renameTo: aName.
  "My instances and subclasses stay mine. Answers the methods that still use my old name."
  Primitive: 13 modifier: 1 ifFail: [InvalidArgument signal: 'A class is named by a string']}

{Class>>renameField: aName to: anotherName.
  "Renames a field or class field that I declare. Values are kept, and methods are rewritten.
  Answers any that could not be, because they do not compile."
  Primitive: 13 modifier: 3 ifFail: [InvalidArgument signal: 'A field is named by a string']}

{Class>>remove.
  "Takes my name away, and answers the methods that still use it. My instances go on working, and
  declaring the name again brings me back."
  Primitive: 13 modifier: 2 ifFail: [self primitiveFailed]}

{Class>>earlierMigrations.
  "An EarlierMigration for each change of my fields but the newest, the oldest first."
  self migrationRows withIndexCollect: [:row :number. EarlierMigration of: self number: number]}

{Class>>brokenMethods.
  "My methods that no longer compile."
  self methods , self classMethods select: [:each. each fault notNil]}

Category: 'private'.

{Class>>migrationRows.
  Primitive: 13 modifier: 6 ifFail: [self primitiveFailed]}

{Class>>migration: aNumber compile: aStringOrNil language: aLanguage.
  CompileError signalAnyOf: (Diagnostic allFrom: (self basicMigration: aNumber compile: aStringOrNil language: aLanguage))}

{Class>>basicMigration: aNumber compile: aStringOrNil language: aLanguage.
  Primitive: 11 modifier: 9 ifFail: [InvalidArgument signal: 'Only text can be compiled, as #tool or #smalltalk']}
