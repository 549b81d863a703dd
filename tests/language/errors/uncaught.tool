"No handler keeps an uncaught error from ending the program."
[[Halt signal: 'stop'] ensure: [1 / 0]] on: ZeroDivide do: ['handled' printLine].   "=> handled"
'wrong' printLine.   "!! stop"
