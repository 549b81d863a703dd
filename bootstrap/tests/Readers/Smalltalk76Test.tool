Package: ReadersTests.

Class: Smalltalk76Test super: TranslatorCase
  comment: 'I test Smalltalk-76.'.

Category: 'the language'.

{Smalltalk76Test>>reader.
  Smalltalk76Reader}

{Smalltalk76Test>>nest: aString.
  'user show: ' , aString}

{Smalltalk76Test>>sample.
  'Class new title: ''A''; fields: ''n v''; declare: ''k''; asFollows!
Some access "note"
n: n v: v
◦ i ← x [v◦i ← x]
sum | t [t ← 0. for⦂ i to: n do⦂ [t ← t + (v◦i)]. t = 1 ⇒ [⇑¬1]; = 2 ⇒ [] ⇑t]
Class new title: ''B''; subclassof: A.
sum [until⦂ true do⦂ [k ← ↪(1 a)]. ⇑super sum + (1⌾2) y]
b ← B new n: 1 v: (Vector new: 1).
b◦1 ← 5.
user show: b sum; cr.'}

Category: 'tests'.

{Smalltalk76Test>>testPatternsStoreIntoFields.
  self
    run: 'Class new title: ''A''; fields: ''a b c''.
a: a
  b: b
c ← c
both: a and: x [x ← x + 1. b ← x]
sum [⇑a + b + c]
x ← A new a: 1 b: 2.
x c ← 4.
user show: x sum; show: '' ''; show: (x both: 10 and: 20) sum.'
    prints: '7 35'.
  self run: 'Class new title: ''A''. a: b' fails: 'only a pattern of fields can do without code'}

{Smalltalk76Test>>testNamesMayComeLater.
  self
    run: 'Class new title: ''A''. title: t [⇑B new g + Count + t length]
      Class new title: ''B''. g [⇑1]
      Count ← 2. x ← A new title: ''x''. user show: x'
    prints: '4'}

{Smalltalk76Test>>testAMethodAnswersSelfByDefault.
  self run: 'Class new title: ''A''. f [3] user show: A new f' prints: 'an A'}

{Smalltalk76Test>>testOnlyFalseIsFalse.
  self run: 'for x from: ↪(nil 0 '''' true false) do [user show: [x ⇒ [1] 0]]' prints: '11110'.
  self run: 'user show: (nil and: 3); show: (false and: 3); show: (0 or: 3); show: (false or: 4)' prints: '3false04'.
  self run: 'user show: (false and⦂ 1 / 0); show: (2 or⦂ 1 / 0)' prints: 'false2'}

{Smalltalk76Test>>testAConditionalLeavesTheOuterBrackets.
  self run: '[user show: 1. true ⇒ [user show: 2] user show: 3]. user show: 4' prints: '124'.
  self run: '[false ⇒ [user show: 1] user show: 2. 1 ⇒ [] user show: 3]' prints: '2'}

{Smalltalk76Test>>testDispatchTables.
  self
    run: 'n ← 0. for b from: ↪(17 35 99) do [user show: [(n ← n + 1) * 0 + b/16 =1 ⇒ [b | 16]; =2 ⇒ [b \ 16] 0]]. user show: n'
    prints: '1303'}

{Smalltalk76Test>>testAProgramsOwnKindOfNumberCounts; kind.
  kind := 'Class new title: ''N''; subclassof: Number; fields: ''n''.
n: n
n [⇑n]
< o [⇑n < o n]
= o [⇑n = o n]
> o [⇑n > o n]
+ k [⇑N new n: n + k n]
/ k [⇑N new n: n / k n]
Class new title: ''Twice''; subclassof: N.
+ k [⇑(super + k) + k]
Class new title: ''Integer''.
n [⇑self]
one ← N new n: 1. four ← N new n: 4. '.
  #('for⦂ i from: one to: four do⦂ [user show: i n]' '1234'
    'for⦂ i from: four to: one do⦂ [user show: i n]' ''
    'for⦂ i from: four to: one by: ¬2 do⦂ [user show: i n]' '42'
    'for⦂ i from: four to: one by: (N new n: ¬1) do⦂ [user show: i n]' '4321'
    'for⦂ i to: four do⦂ [user show: i]' '1234'
    'for⦂ i from: one to: 2 do⦂ [user show: i n]' '12'
    'for⦂ i to: 6 by: four do⦂ [user show: i n]' '15'
    'for⦂ i from: (one to: four) do⦂ [user show: i n]' '1234'
    'for⦂ i from: (four to: one by: ¬3) do⦂ [user show: i n]' '41'
    'user show: ((Twice new n: 1) + 2) n; show: (four / 3) n' '51'
    'user show: one ≤ four; show: one ≥ four; show: one ≠ four; show: (one max: four) n' 'truefalsetrue4')
    pairsDo: [:code :output. self run: kind , code prints: output].
  self run: kind , 'for⦂ i from: one to: four by: (N new n: 0) do⦂ []' fails: 'step'}

{Smalltalk76Test>>testLoops.
  self run: 'for⦂ i to: 3 do⦂ [user show: i]. for (i from: 9 to: 5 by: ¬2) do [user show: i]' prints: '123975'.
  self run: 'i ← 0. while⦂ i < 2 do⦂ [i ← i + 1]. user show: i. until (i = 5) do [i ← i + 1]. user show: i' prints: '25'.
  self run: 'Class new title: ''A''. f | i [i ← 0. repeat [(i ← i + 1) = 4 ⇒ [⇑i]]] user show: A new f' prints: '4'}

{Smalltalk76Test>>testTheArrowIsAMessagePart.
  self run: 'v ← Vector new: 2. v◦1 ← v◦2 ← 3. user show: v◦1 + v length' prints: '5'.
  self run: 'Class new title: ''A''; fields: ''a''. at: i ← x [a ← i + x] user show: ((A new at: 1 ← 2) instfield: 1)' prints: '3'}

{Smalltalk76Test>>testAsciiSpellings.
  self
    run: 'Class new title: ''A''. f: x [x <= 1 => [^-1] ^#(7 8)!x]
      a _ A new. b <- 2. c:=1@2. d := 3.
      for:: i to: b do:: [user show: (a f: i)]. user show: c; show: (d ~= 3 or:: d >= 3); show: a == a'
    prints: '-181⌾2truetrue'}

{Smalltalk76Test>>testSuperAndPrinting.
  self
    run: 'Class new title: ''Window''; fields: ''name''.
name: name
show [user show: self]
printon: s [s append: name + 4]
Class new title: ''DocWindow''; subclassof: Window.
show [super show. self showDoc]
showDoc [user show: '' '' + name]
(DocWindow new name: ''Meta'') show'
    prints: 'Meta4 Meta'}

{Smalltalk76Test>>testMethodsCanBeAddedToBuiltInClasses.
  self run: 'Class new title: ''Number''. twice [⇑self * 2] user show: 4 twice' prints: '8'.
  self run: 'Class new title: ''Number''. abs [⇑0]' fails: 'abs is built in to Number'}

{Smalltalk76Test>>testIsKnowsTheLanguagesOwnClasses.
  self run: 'user show: (3 is: Integer); show: (3 is: 4 class); show: (3 is: Number); show: (1.5 is: Integer)' prints: 'truetruefalsefalse'.
  self run: 'user show: ('''' is: String); show: (↪() is: Vector)' prints: 'truetrue'}

{Smalltalk76Test>>testFieldsAreInherited; classes.
  classes := 'Class new title: ''A''; fields: ''count''; declare: ''total''. Class new title: ''B''; subclassof: A'.
  self run: classes , '. f: count [total ← 2. ⇑count + total] user show: (B new f: 1)' prints: '3'.
  self run: classes , '. f [⇑cont]' fails: 'did you mean count?'.
  self run: classes , '; fields: ''total''.' fails: 'B already has a variable total'}

{Smalltalk76Test>>testClearDrawsWithYGoingUp.
  self
    assert: (self output: 'Class new title: ''R''; fields: ''origin corner''.
origin [⇑origin]
corner [⇑corner]
origin: origin corner: corner
clear: color [primitive]
(R new origin: 0⌾0 corner: 3⌾2) clear: black.
(R new origin: 0⌾0 corner: 1⌾1) clear: white.
(R new origin: 2⌾1 corner: 4⌾2) clear: gray.')
    equals: '##::\ ##\' withCRs}

{Smalltalk76Test>>testErrors.
  self run: '' prints: ''.
  self run: 'Class new title: ''A''; fields: ''origin''.
    f [⇑orign]' fails: '2: there is no variable orign; did you mean origin?'.
  self run: 'Class new title: ''A''.
    f [self◦1 ← 2; g: 1 ← 2]
    nil g: 1 ← 2' fails: '3: nil does not understand g:←'.
  self run: 'user notify: ''invalid store''' fails: '1: invalid store'.
  self run: '↪(1)◦1 ← 2' fails: 'a literal cannot be changed'.
  #('self ← 1' 'for self to: 2 do []' 'Class new title: ''A''. f: self [1]' 'Class new title: ''A''; fields: ''self''.') do: [:each.
    self run: each fails: 'self cannot be the name of a variable'].
  self run: 'true ← 1' fails: 'true cannot be assigned'.
  self run: '1⌾2 + 3' fails: '1: + cannot work with 3'}
