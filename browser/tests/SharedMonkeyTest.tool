Package: DesktopTests.

Class: SharedMonkeyTest super: MonkeyTest.

Class: LastingRandom super: Random
  comment: 'No abort sets me back.'.

{LastingRandom>>isRunState.
  true}

{SharedMonkeyTest>>desktopClass.
  SharedDesktop}

{SharedMonkeyTest>>randomClass.
  LastingRandom}

{SharedMonkeyTest>>testNothingRandomBreaksTheEnvironment.
  self runSeed: 2 count: 1500}
