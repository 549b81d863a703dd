Package: Changes.

Class: EarlierMigration super: Object fields: #(subject number)
  comment: 'I am a change of a class''s fields that another has followed, with the migrateFrom: that the class had
by then. An instance that has not been used since before my change still goes through that method, so
one that is wrong or missing can be replaced here.'.

Category: 'accessing'.

{EarlierMigration>>number.
  "My place in my class's earlierMigrations."
  number}

{EarlierMigration>>fields.
  "The fields that an instance has while my method runs."
  self row first names}

{EarlierMigration>>method.
  "It may be inherited, or nil."
  self row last}

{EarlierMigration>>source.
  self method ifNotNil: [:method. method source]}

Category: 'changing'.

{EarlierMigration>>compile: aString.
  "Gives my change another migrateFrom:, written as in a browser, for my class and its subclasses."
  self compile: aString language: #tool}

{EarlierMigration>>compile: aString language: aLanguage.
  subject migration: number compile: aString asString language: aLanguage.
  self}

{EarlierMigration>>remove.
  "Leaves my change with no migrateFrom: but an inherited one."
  subject migration: number compile: nil language: #tool.
  self}

Category: 'printing'.

{EarlierMigration>>printOn: aStream.
  aStream nextPutAll: 'change '; print: number; nextPutAll: ' of '; print: subject; nextPutAll: ', to '; print: self fields.
  If: self method isNotNil: [aStream nextPutAll: ', by '; print: self method]}

Category: 'private'.

{EarlierMigration class>>of: aClass number: anInteger.
  self new setSubject: aClass number: anInteger}

{EarlierMigration>>setSubject: aClass number: anInteger.
  subject := aClass.
  number := anInteger.
  self}

{EarlierMigration>>row.
  subject migrationRows at: number}
