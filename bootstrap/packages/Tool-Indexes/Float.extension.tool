Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Float>>asIndexKey.
  If: self isNaN isTrue: [InvalidArgument signal: 'Float nan has no place in an order, so it cannot be a key'].
  self}
