Package: Desktop.

Class: Placement super: Object fields: #(frame area isMaximised)
  comment: 'I remember where the user put a window, and how large the
desktop was then. On a desktop of another size the window keeps its share,
and it is back where it was when the size is.'.

Category: 'private: instance creation'.

{Placement class>>of: aFrame in: anArea.
  self new setFrame: aFrame area: anArea}

{Placement class>>smallestExtent.
  24 @ 6}

Category: 'private: accessing'.

{Placement>>toggleMaximised.
  isMaximised := isMaximised not}

{Placement>>boundsIn: anArea; origin extent.
  "Always wholly inside the area."
  If: isMaximised isTrue: [Return: anArea].
  origin := self scale: frame origin to: anArea.
  extent := ((self scale: frame corner to: anArea) - origin max: Placement smallestExtent) min: anArea extent.
  ((origin min: anArea corner - extent) max: anArea origin) extent: extent}

Category: 'private'.

{Placement>>isRunState.
  true}

{Placement>>setFrame: aFrame area: anArea.
  frame := aFrame.
  area := anArea.
  isMaximised := false.
  self}

{Placement>>scale: aPoint to: anArea.
  aPoint - area origin * anArea extent // (area extent max: 1 @ 1) + anArea origin}
