Package: ReadersTests.

Class: ModularSmalltalkTest super: TranslatorCase
  comment: 'I test Modular Smalltalk. What a program prints, for me, is the value that it binds to result.'.

Category: 'the language'.

{ModularSmalltalkTest>>reader.
  ModularReader}

{ModularSmalltalkTest>>output: aString input: someInput.
  (self reader new read: (self source: aString)) globals
    detect: [:each. each name = 'Result'] ifFound: [:global. global value displayString] ifNone: ['']}

{ModularSmalltalkTest>>nest: aString.
  self with: '' evaluate: aString}

{ModularSmalltalkTest>>with: someBindings evaluate: aString.
  'module M ' , someBindings , ' result -> { expression ' , aString , ' }'}

{ModularSmalltalkTest>>class: aName refines: someNames has: aBehavior.
  aName , ' -> { class { refines CreatableObject ' , someNames , ' } instance { behavior ' , aBehavior , ' } } '}

{ModularSmalltalkTest>>sample.
  'module L "note" A -> { class { refines Array } instance { behavior v v: (private) -> variable g -> abstract
    f: -> method [:x | | t | t := self v: x. #(1 (2 $a) ''s'' #b) do: [:e | ^t + e]. 0] } }
  module M import L C (private) -> { import A from L }
  B -> { class { refines A, Array } instance { behavior h: -> alias A f: } class { behavior n n: -> variable } }
  extend C { instance { behavior k -> undefined } }
  result -> { expression B new size: 1; h: 8 + -2 }'}

Category: 'modules'.

{ModularSmalltalkTest>>testImportsAndRenaming; library.
  library := ' module L a -> { expression 1 } b (private) -> { expression 2 } c (public) -> { expression a + b }'.
  self run: (self with: 'b -> { import c from L }' evaluate: 'b') , library prints: '3'.
  self run: (self with: 'import L' evaluate: 'a + c') , library prints: '4'.
  self run: (self with: 'import L' evaluate: 'b') , library fails: 'there is no name b'.
  self run: (self with: '' evaluate: 'a') , library fails: 'there is no name a'.
  self run: (self with: 'x -> { import b from L }' evaluate: 'x') , library fails: 'b is private to the module L'.
  self run: (self with: 'import L a -> { expression 0 }' evaluate: 'a') , library fails: 'M already has a'.
  self run: (self with: 'Row -> { import Array from Kernel }' evaluate: 'Row new: 1') prints: '#(nil)'}

{ModularSmalltalkTest>>testAWholeImportIsPassedOn; library.
  library := ' module A a -> { expression 1 } Array -> { expression 2 } hidden (private) -> { expression 3 }
    module B import A  module C import B  module D a -> { expression 4 }  module E import D  module F import B import D'.
  #('import B' '1' 'import C' '1' 'import B import C' '1' 'a -> { import a from C }' '1' 'import F' '4'
    'import B a -> { expression 5 }' '5' 'import B import D' '4' 'import D import B' '4')
    pairsDo: [:bindings :value. self run: (self with: bindings evaluate: 'a') , library prints: value].
  self run: (self with: 'import B' evaluate: 'Array new: 1') , library prints: '#(nil)'.
  self run: (self with: 'import B import E' evaluate: '6') , library prints: '6'.
  self run: (self with: 'import B import E' evaluate: 'a') , library fails: 'several modules pass on'.
  self run: (self with: 'import B' evaluate: 'hidden') , library fails: 'there is no name hidden'}

{ModularSmalltalkTest>>testAClassMayDefineClassAndIdentity; classes.
  classes := (self class: 'A' refines: '' has: 'class class: -> variable == -> method [:other | 7]') ,
    (self class: 'B' refines: '' has: '') , 'C -> { class { refines } class { behavior class -> method [8] } }'.
  #('A new class: 5; class' '5' 'A new == 1' '7' 'C class' '8' 'B new class == B' 'true' '3 class == 4 class' 'true')
    pairsDo: [:code :value. self run: (self with: classes evaluate: code) prints: value].
  self run: (self with: 'extend Integer { instance { behavior class -> method [1] } }' evaluate: '1') fails: 'cannot redefine class'}

{ModularSmalltalkTest>>testWrongModules.
  self run: '' prints: ''.
  self run: 'module A import B module B import A' fails: 'in a circle'.
  self run: 'module A x -> { expression 1 } B -> { class { refines x } }' fails: 'x is not a class'.
  self run: 'module A import Nowhere' fails: 'there is no module Nowhere'.
  self run: (self with: 'a -> { expression result }' evaluate: '1') fails: 'result is used before it has a value'}

{ModularSmalltalkTest>>testOnlyTemporariesChange.
  self run: (self nest: '| a b | a := b:=2. a + b') prints: '4'.
  self run: (self with: 'a -> { expression 1 }' evaluate: 'a := 2') fails: 'a is not a temporary'.
  self run: (self nest: '[:a | a := 2]') fails: 'a is not a temporary'.
  self run: (self nest: '[| a | a]. a') fails: 'there is no name a'}

{ModularSmalltalkTest>>testExtensions; classes.
  classes := (self class: 'A' refines: '' has: 'f -> method [1]') , (self class: 'B' refines: 'A' has: '').
  self run: (self with: classes , 'extend A { instance { behavior g g: -> variable } }' evaluate: 'B new g: 2; g') prints: '2'.
  self run: (self with: classes , 'extend A { instance { behavior f -> method [2] } }' evaluate: '1') fails: 'cannot redefine f'.
  self run: (self with: classes , 'extend B { instance { behavior f -> method [2] } }' evaluate: '1') fails: 'cannot redefine f'.
  For: 2 timesRepeat: [
    self run: (self with: 'extend Integer { instance { behavior thrice -> method [self * 3] } }' evaluate: '2 thrice') prints: '6'].
  self run: (self with: 'extend Integer { instance { behavior abs -> method [0] } }' evaluate: '1') fails: 'cannot redefine abs'}

Category: 'state and methods'.

{ModularSmalltalkTest>>testStates; class.
  class := self class: 'A' refines: '' has: 'v v: -> variable  n n: i: i:put: -> indexed  m m: b: b:put: -> bytes'.
  #('a v' 'nil' 'a v: 3' '3' 'a n' '0' 'a n: 2; i: 1' 'nil' 'a m: 2; b: 0' '0' 'a n: 1; i: 0 put: 5' '5'
    'a m: 1; b: 0 put: 255; m: 9; b: 0' '255' 'a n: 3; m' '0' 'a n: 1. a copy i: 0 put: 1. a i: 0' 'nil')
    pairsDo: [:code :value. self run: (self with: class evaluate: '| a | a := A new. ' , code) prints: value].
  self run: (self with: class evaluate: 'A new m: 1; b: 0 put: 256') fails: 'integers from 0 to 255, not 256'.
  self run: (self with: class evaluate: 'A new n: 1; i: 1') fails: 'there is no index 1: the size is 1'.
  self run: (self with: (self class: 'A' refines: '' has: 'v: v -> variable') evaluate: '1') fails: 'in that order'}

{ModularSmalltalkTest>>testPrivateMethods; classes.
  classes := (self class: 'A' refines: '' has: 'p (private) -> method [1]  own -> method [self p]  of: -> method [:x | x p]') ,
    (self class: 'B' refines: 'A' has: 'peek -> method [self p]') , (self class: 'C' refines: '' has: 'p -> method [2]').
  self run: (self with: classes evaluate: 'B new own + (A new of: A new) + (A new of: C new)') prints: '4'.
  self run: (self with: classes evaluate: 'A new p') fails: 'p is private'.
  self run: (self with: classes evaluate: 'B new peek') fails: 'p is private'}

{ModularSmalltalkTest>>testAbstractUndefinedAndPrimitive; classes.
  classes := (self class: 'A' refines: '' has: 'f -> method [1] g: -> abstract') , (self class: 'B' refines: 'A' has: 'f -> undefined').
  self run: (self with: classes evaluate: 'B new f') fails: 'B>>f is undefined'.
  self run: (self with: classes evaluate: 'B new g: 1') fails: 'A>>g: is abstract'.
  self run: (self with: 'A -> { class { refines } }' evaluate: 'A new') fails: 'the class A does not understand new'.
  self run: (self with: 'A -> { class { refines } class { behavior new -> primitive } }' evaluate: 'A new') prints: 'an A'.
  self run: (self with: (self class: 'A' refines: '' has: 'f -> primitive') evaluate: '1') fails: 'there is no primitive A>>f'}

{ModularSmalltalkTest>>testAliasRenames; base.
  base := 'A -> { class { refines CreatableObject } instance { behavior f -> method [1] } }
    B -> { class { refines A } instance { behavior g -> alias A f '.
  self run: (self with: base , 'f -> method [self g + 1] } }' evaluate: 'B new f') prints: '2'.
  self run: (self with: base , '} }' evaluate: 'B new f') fails: 'a B does not understand f'.
  self run: (self with: base , 'h -> alias Array size } }' evaluate: '1') fails: 'Array is not an immediate superclass of B'.
  self run: (self with: base , 'h: -> alias A f } }' evaluate: '1') fails: 'different numbers of arguments'.
  self run: (self with: base , 'h -> method [super f] } }' evaluate: '1') fails: 'there is no super'}

{ModularSmalltalkTest>>testNewCanBeRenamed.
  self
    run: (self
      with: 'A -> { class { refines CreatableObject } instance { behavior v v: (private) -> variable }
        class { behavior make (private) -> alias CreatableObject new  new -> method [self make v: 5; yourself] } }
        B -> { class { refines Array A } class { behavior row -> alias Array new } }'
      evaluate: 'A new v + B new v + B row size')
    prints: '10'}

{ModularSmalltalkTest>>testEachClassHasItsOwnState.
  self
    run: (self
      with: 'A -> { class { refines } class { behavior name name: -> variable } } B -> { class { refines Array A } }'
      evaluate: 'A name: 1. B name: 20. A name + B name')
    prints: '21'}

{ModularSmalltalkTest>>testLiterals.
  self run: (self nest: '#(1 -2.5 $a ''b'' #c: (16rF) nil -)') prints: '#(1 -2.5 $a ''b'' #c: #(15) nil #-)'.
  self run: (self nest: '(#(3 4) copy at: 0 put: 1) + (''ab'' at: 0) value - -1') prints: '99'.
  #('#(1) at: 0 put: 2' '#(1) size: 0' '(#((1)) at: 0) add: 1' '''a'' at: 0 put: $b') do: [:each.
    self run: (self nest: each) fails: 'a literal cannot be changed']}

{ModularSmalltalkTest>>testWrongCode.
  self run: (self nest: '2r102') fails: 'each digit is below it'.
  self run: (self nest: '1.0e999') fails: 'out of range'.
  self run: (self nest: '1e999999999') fails: 'out of range'.
  self run: (self nest: '[:nil | 1]') fails: 'nil cannot be the name of a variable'.
  self run: (self nest: 'self') fails: 'self has a meaning only in a method'.
  self run: (self with: (self class: 'A' refines: '' has: 'f: -> method [1]') evaluate: '1') fails: 'a block of 1 parameter, not 0'}

{ModularSmalltalkTest>>testClosures; class.
  class := self class: 'A' refines: '' has: 'counter -> method [| n | n := 0. [n := n + 1]]  late -> method [[^1]]'.
  self run: (self with: class evaluate: '| c | c := A new counter. c value. A new counter value. c value') prints: '2'.
  self run: (self with: 'f -> { expression [:n | n = 0 ifTrue: [1] ifFalse: [n * (f value: n - 1)]] }' evaluate: 'f value: 5') prints: '120'.
  self run: (self with: class evaluate: 'A new late value') fails: 'already returned'}

{ModularSmalltalkTest>>testErrorsAtRunTime.
  self run: (self nest: '1 +
    (nil
      frob: 1 with: 2)') fails: '3: nil does not understand frob:with:'.
  self run: (self nest: '1 + nil') fails: '1: 1 + needs a number, not nil'.
  self run: (self nest: '#(1) do: 3') fails: 'do: cannot work with 3'}

Category: 'inheritance'.

{ModularSmalltalkTest>>left: aBehavior right: anotherBehavior heir: aThird.
  self
    with: (self class: 'Top' refines: '' has: 'shared -> method [0] s s: -> variable') ,
      (self class: 'Left' refines: 'Top' has: aBehavior) , (self class: 'Right' refines: 'Top' has: anotherBehavior) , String lf ,
      (self class: 'Heir' refines: 'Left Right' has: aThird)
    evaluate: 'Heir new f'}

{ModularSmalltalkTest>>testRule1LocalMethodsWin.
  self run: (self left: 'f -> method [1]' right: 'f -> method [2]' heir: 'f -> method [3]') prints: '3'}

{ModularSmalltalkTest>>testRule2OneInheritedMethod.
  self run: (self left: '' right: 'f -> method [self shared + 2]' heir: '') prints: '2'.
  self run: (self left: 'put -> method [self s: 4]' right: 'f -> method [self put. self s]' heir: '') prints: '4'.
  self run: (self left: 'shared -> method [1]' right: '' heir: '') fails: 'conflict: Heir inherits shared from Left and Top'}

{ModularSmalltalkTest>>testRule3AllButOneAbstract.
  self run: (self left: 'f -> abstract' right: 'f -> method [2]' heir: '') prints: '2'.
  self run: (self left: 'f -> undefined' right: 'f -> method [2]' heir: '') fails: 'conflict'}

{ModularSmalltalkTest>>testRule4Conflict.
  self run: (self left: 'f -> method [1]' right: 'f -> method [2]' heir: '') fails: '2: conflict: Heir inherits f from Left and Right'.
  self run: (self left: 'f -> method [1]' right: 'f -> method [2]' heir: 'g -> alias Left f') prints: '2'.
  self run: 'module M A -> { class { refines B } } B -> { class { refines A } }' fails: 'inherits from itself'}

{ModularSmalltalkTest>>testAppendixA.
  self
    run: 'module test2
      A -> { class { refines Array }
        instance { behavior
          initialize:iterations: -> method [:sz :iter |
            self size: sz.
            1 to: iter do: [:i | 0 to: sz - 1 do: [:j | self at: j put: j.].].
            self] } }
      anA -> { expression A new initialize: 892 iterations: 298 }
      result -> { expression anA size + (anA at: 891) }'
    prints: '1783'}
