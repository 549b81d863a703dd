Package: 'Tool-Http'.

Class: HttpFiles super: Object fields: #(directory)
  comment: 'I answer requests from the files of one directory.'.

Category: 'private'.

{HttpFiles class>>in: aDirectory.
  If: aDirectory isDirectory isFalse: [FileError signal: aDirectory asString , ' is not a directory'].
  self new setDirectory: aDirectory}

{HttpFiles>>setDirectory: aDirectory.
  directory := aDirectory.
  self}

{HttpFiles>>respondTo: aRequest; segments found.
  "A directory's page has a path that ends in a slash, so that its links lead into the directory."
  segments := aRequest restOfPath.
  If: (found := self find: directory path segments: segments) isNil: [Return: nil].
  If: found last isTrue: [
    found := self find: directory path segments: (segments := segments copyWith: 'index.html').
    If: (AnyOneOf: found isNil or: [found last]) isTrue: [Return: nil].
    If: (aRequest path endsWith: '/') isFalse: [Return: (HttpResponse redirectTo: './' , (aRequest path splitOn: $/) last , '/')]].
  (If: ((aRequest headerAt: 'if-none-match' ifAbsent: ['']) includesSubstring: found second)
    isTrue: [HttpResponse status: 304]
    isFalse: [HttpResponse body: found first asFile type: (HttpFiles typeOf: segments last asFile)])
      headerAt: 'etag' put: found second;
      headerAt: 'cache-control' put: 'no-cache'}

{HttpFiles class>>typeOf: aFile; types index.
  types := #(html 'text/html' htm 'text/html' css 'text/css' js 'text/javascript' mjs 'text/javascript' txt 'text/plain'
    md 'text/markdown' csv 'text/csv' json 'application/json' map 'application/json' xml 'application/xml'
    pdf 'application/pdf' wasm 'application/wasm' zip 'application/zip' gz 'application/gzip' svg 'image/svg+xml'
    png 'image/png' jpg 'image/jpeg' jpeg 'image/jpeg' gif 'image/gif' webp 'image/webp' avif 'image/avif'
    ico 'image/x-icon' woff 'font/woff' woff2 'font/woff2' ttf 'font/ttf' mp3 'audio/mpeg' mp4 'video/mp4' webm 'video/webm').
  If: (index := types indexOf: aFile extension asLowercase) even isTrue: [Return: 'application/octet-stream'].
  (types at: index + 1) , (If: ((types at: index + 1) beginsWith: 'text/') isTrue: ['; charset=utf-8'] isFalse: [''])}

{HttpFiles>>find: aPath segments: aList.
  Primitive: 32 modifier: 6 ifFail: [nil]}
