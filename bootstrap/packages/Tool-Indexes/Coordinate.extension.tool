Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Coordinate>>indexKind.
  Coordinate}
