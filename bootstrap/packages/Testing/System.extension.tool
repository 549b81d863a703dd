Package: Testing.

Category: 'testing'.

{System>>runTestsInFiles: fileNames.
  "What the command tool test does: runs the test classes that have a method from one of these
  files or, with nil, all that are not in the base system. Answers whether there were any, and all passed."
  self runTestsInFiles: fileNames matching: ''}

{System>>runTestsInFiles: fileNames matching: aString; result.
  "The same, for the tests whose Class>>selector holds aString."
  result := TestSupervisor during: [(TestRunner on: self stdout) report: (self testsInFiles: fileNames matching: aString)].
  result outcomes notEmpty & result hasPassed}

Category: 'private'.

{System>>testRowsInFiles: fileNames matching: aString.
  "What tool test --json prints."
  (TestSupervisor during: [(self testsInFiles: fileNames matching: aString) run]) outcomes collect: [:each. each asRow]}

{System>>testsInFiles: fileNames matching: aString; classes all chosen.
  classes := TestCase allSubclasses select: [:class.
    If: fileNames
      isNil: [class isBase not]
      isNotNil: [class withAllSuperclasses anySatisfy: [:each. each methods anySatisfy: [:method. fileNames includes: method file]]]].
  all := TestSuite new addTests: (classes collect: [:each. each suite]).
  chosen := all matching: aString.
  If: chosen hasTests isFalse: [
    self stderr showLine: (If: all hasTests
      isTrue: ['error: no test''s Class>>selector holds ' , (self printable: aString printString)]
      isFalse: ['error: there is nothing to test: give a PATH, or an image with -i, in which a subclass of TestCase has test methods'])].
  chosen}
