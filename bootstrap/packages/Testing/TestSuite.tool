Package: Testing.

Class: TestSuite super: Object fields: #(name tests)
  comment: 'I am tests, and suites of tests, to be run together.'.

Category: 'instance creation'.

{TestSuite class>>named: aString.
  self new name: aString}

Category: 'accessing'.

{TestSuite>>initialize.
  name := 'Tests'.
  tests := List new.
  self}

{TestSuite>>name.
  name}

{TestSuite>>name: aString.
  name := aString.
  self}

{TestSuite>>tests.
  tests}

{TestSuite>>addTest: aTestOrSuite.
  tests add: aTestOrSuite.
  self}

{TestSuite>>addTests: aCollection.
  tests addAll: aCollection.
  self}

{TestSuite>>hasTests.
  tests anySatisfy: [:each. AnyOneOf: (each isKindOf: TestSuite) not or: [each hasTests]]}

{TestSuite>>matching: aString; chosen.
  "A suite of those of my tests, at any depth, whose Class>>selector holds aString."
  If: aString isEmpty: [Return: self].
  chosen := TestSuite named: name.
  tests do: [:each.
    Cases: [
      Case: (each isKindOf: TestSuite) do: [chosen addTest: (each matching: aString)].
      Case: (each class name , '>>' , each selector includesSubstring: aString) do: [chosen addTest: each]]].
  chosen}

Category: 'running'.

{TestSuite>>run.
  self run: TestResult new}

{TestSuite>>run: aResult.
  [tests do: [:each. each run: aResult]] ensure: [self resources do: [:each. each reset]].
  aResult}

{TestSuite>>resources.
  (tests flatCollect: [:each. each resources]) copyWithoutDuplicates}
