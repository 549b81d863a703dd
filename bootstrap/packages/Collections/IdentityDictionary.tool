Package: Collections.

Class: IdentityDictionary super: Dictionary
  comment: 'I am a dictionary that tells keys apart with == even if they are equal.'.

Category: 'private'.

{IdentityDictionary>>hashOf: aKey.
  aKey identityHash}

{IdentityDictionary>>find: aKey; index.
  index := buckets at: (self bucketOf: aKey identityHash).
  While: [index] isNotNil: [
    If: (entries at: index) == aKey isTrue: [Return: index].
    index := entries at: index + 3].
  nil}
