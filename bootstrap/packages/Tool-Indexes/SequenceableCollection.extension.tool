Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{SequenceableCollection>>asIndexKey.
  self collect: [:each. each asIndexKey] as: List}
