"However a block was kept, it never runs against another frame."
Class: Keeper super: Object fields: #(kept).
{Keeper>>returned: n. [n]}
{Keeper>>store: n. kept := [n]. kept value}
{Keeper>>kept. kept}
{Keeper>>inList: n. List with: [n]}
{Keeper>>inGlobal: n. Kept := [n]}
{Keeper>>inOuter; outer. #(1) do: [:n. outer := [n]]. #(2) do: [:n. [n] value. Return: outer value]}
{Keeper>>thrown: n. #(1) do: [:each. Return: [n]]}
{Keeper>>captured: n; block. block := [n]. Closure: [block value]}
{Keeper>>unwound: n. kept := [n]. Tool error: 'out'}
{Keeper>>reuse: n for: aBlock; other. other := [n]. aBlock value}
{Keeper>>same; block. block := [1]. kept := block. kept == block}
try := {:aBlock. ([Keeper new reuse: 99 for: aBlock] on: DeadBlock do: [#dead]) printLine}.
keeper := Keeper new.
try value: (keeper returned: 1).   "=> dead"
(keeper store: 2) printLine.   "=> 2"
try value: keeper kept.   "=> dead"
try value: (keeper inList: 3) first.   "=> dead"
keeper inGlobal: 4.
try value: Kept.   "=> dead"
try value: [keeper inOuter].   "=> 1"
try value: (keeper thrown: 5).   "=> dead"
try value: (keeper captured: 6).   "=> dead"
[keeper unwound: 7] on: Error do: [].
try value: keeper kept.   "=> dead"
keeper same printLine.   "=> true"
keeper kept class printLine.   "=> Block"
text := [keeper kept value] on: DeadBlock do: [:e. e messageText].
((text includesSubstring: 'Closure:') & (text includesSubstring: 'anonymous method')) printLine.   "=> true"
