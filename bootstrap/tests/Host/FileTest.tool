Package: HostTests.

Class: FileTest super: TestCase fields: #(directory file)
  comment: 'I test files, in a temporary directory.'.

Category: 'running'.

{FileTest>>performTest.
  File withTemporaryDirectoryDo: [:each.
    directory := each.
    file := directory / 'é.txt'.
    super performTest]}

Category: 'tests'.

{FileTest>>testNames.
  self assert: (#('a/b.tar.gz' '.profile' 'a/') collect: [:each. each asFile extension]) equals: #('gz' '' '').
  self assert: (#('a/b/' 'a' '/a' '/' '..') collect: [:each. each asFile parent path]) equals: #('a' '.' '/' '/' '../..').
  self assert: ('a/b.c' asFile withExtension: 'd') path equals: 'a/b.d'}

{FileTest>>testWritingAndReading.
  file writeStreamDo: [:out. out nextPutAll: 'one→'; lf; print: 2].
  file appendStreamDo: [:out. out nextPut: $!].
  self assert: file lines equals: #('one→' '2!').
  self assert: file size equals: 9.
  file readStreamDo: [:in.
    self assert: (in next: 3) equals: 'one'.
    self assert: in peek equals: $→.
    self assert: (in upToAll: '2') size equals: 2.
    self assert: in upToEnd equals: '!'.
    self assert: in atEnd & in nextLine isNil]}

{FileTest>>testBytes.
  file contents: #[0 13 10 255].
  self assert: file binaryContents equals: #[0 13 10 255].
  self assert: (file binaryReadStreamDo: [:in. in next; upTo: 255]) equals: #[13 10]}

{FileTest>>testEncodings.
  #(#[239 187 191 195 169 13 10 98] #[255 254 233 0 13 0 10 0 98 0] #[254 255 0 233 0 10 0 98] #[195 169 13 98]) do: [:each.
    file contents: each.
    self assert: file lines equals: #('é' 'b').
    self assert: file contents equals: 'é\b' withCRs]}

{FileTest>>testALineEndAcrossTwoReads; line.
  line := 'a' repeat: 65535.
  file contents: line , String crlf , ('→' repeat: 50000).
  self assert: (file lines collect: #size) equals: #(65535 50000)}

{FileTest>>testDirectories.
  (directory / 'b/c/d.txt') ensureCreateFile.
  (file contents: 'x'; copyTo: directory / 'a') renameTo: 'z'.
  self assert: (directory children collect: #basename) equals: #('b' 'z' 'é.txt').
  self assert: (directory allFiles collect: #basename) equals: #('z' 'é.txt' 'd.txt').
  self should: [(directory / 'b') delete] raise: FileError.
  self deny: (directory / 'b') deleteAll exists}

{FileTest>>testDeleteAllDoesNotFollowLinks.
  (directory / 'kept/file') ensureCreateFile.
  (Program named: 'ln' arguments: #('-s' 'kept' 'link')) directory: directory; output.
  (directory / 'link') deleteAll.
  self assert: (directory allFiles collect: #basename) equals: #('file')}

{FileTest>>testMistakesLoseNothing.
  file contents: 'precious'.
  self should: [file contents: 42] raise: Error.
  self should: [(directory / 'other') ensureCreateFile moveTo: file] raise: FileError.
  self should: [file copyTo: file] raise: FileError.
  self assert: file contents equals: 'precious'}

{FileTest>>testErrors; stream.
  self should: [file contents] raise: FileError whoseDescriptionIncludes: 'é.txt'.
  self should: [directory contents] raise: FileError.
  stream := file writeStream close.
  self assert: stream closed.
  self should: [stream nextPutAll: 'x'] raise: FileError whoseDescriptionIncludes: 'closed'}

{FileTest>>testASlashAtTheEndDoesNotFollowALink.
  (directory / 'kept/file') ensureCreateFile.
  (Program named: 'ln' arguments: #('-s' 'kept' 'link')) directory: directory; output.
  (directory / 'link/') deleteAll.
  self assert: (directory / 'kept/file') exists & (directory / 'link') isAbsent.
  self assert: 'a' asFile / 'b//' asFile equals: 'a/b' asFile}

{FileTest>>testABrokenLinkIsNotOverwritten.
  file contents: 'x'.
  (Program named: 'ln' arguments: #('-s' 'nowhere' 'link')) directory: directory; output.
  self should: [file copyTo: directory / 'link'] raise: FileError.
  self should: [file moveTo: directory / 'link'] raise: FileError}

{FileTest>>testScanning.
  file contents: 'aab: 12 -3.5e2 16rFF end'.
  file readStreamDo: [:in.
    self assert: (in match: 'ab').
    in skip: 1.
    self assert: ((1 to: 3) collect: [:each. Number readFrom: in]) equals: #(12 -350 255).
    self should: [in skip: -1] raise: InvalidArgument.
    self deny: (in match: 'ab')]}

{FileTest>>testReplacing.
  self assert: (file replaceWith: [:out. out << 'one'. 7]) equals: 7.
  file replaceWith: [:out.
    out << 'two'; close.
    self assert: file contents equals: 'one'].
  self should: [file replaceWith: [:out. out << 'three'; flush. 1 / 0]] raise: ZeroDivide.
  self should: [directory replaceWith: [:out. out << 'four']] raise: FileError.
  self assert: file contents equals: 'two'.
  self assert: directory children equals: (List with: file)}

{FileTest>>testANamedEncoding; russian.
  russian := file withEncoding: 'cp1251'.
  russian contents: 'да'; appendStreamDo: [:out. out lf; nextPut: $я].
  self assert: file binaryContents equals: #[228 224 10 255].
  self should: [russian contents: '語'] raise: InvalidArgument whoseDescriptionIncludes: 'U+8A9E'.
  self should: [russian replaceWith: [:out. out << '語']] raise: FileError whoseDescriptionIncludes: 'U+8A9E'.
  self assert: russian lines equals: #('да' 'я').
  self should: [(file withEncoding: 'UTF-8') contents] raise: FileError whoseDescriptionIncludes: 'line 1 is not UTF-8'.
  self should: [file withEncoding: 'Klingon'] raise: InvalidArgument.
  self should: [russian readStreamDo: [:in. in next; encoding: 'GBK']] raise: FileError}

{FileTest>>testAMarkIsWrittenOnce.
  (file withEncoding: 'UTF-8-BOM') writeStreamDo: [:out. out << 'a' << 'b']; appendStreamDo: [:out. out << 'c'].
  self assert: file binaryContents equals: #[239 187 191 97 98 99].
  self assert: (file withEncoding: 'Shift_JIS') contents equals: 'abc'}

{FileTest>>testWideTextIsReadByLines; lines.
  "The second and third characters have a byte that is a line end in ASCII."
  lines := (1 to: 12000) collect: [:each. 'a上不😀' , each printString].
  #('UTF-16' 'UTF-16BE' 'UTF-32' 'GB18030') do: [:each.
    (file withEncoding: each) contents: (String crlf join: lines).
    self assert: (file withEncoding: each) lines = lines]}

{FileTest>>testBytesInANamedEncoding.
  self assert: ('表' encodedAs: 'Shift_JIS') equals: #[149 92].
  self assert: (#[149 92 13 10] decodedAs: #cp932) equals: '表' , String crlf.
  self should: [#[10 149] decodedAs: 'Shift_JIS'] raise: InvalidArgument whoseDescriptionIncludes: 'line 2'.
  self should: ['€' encodedAs: 'Latin-1'] raise: InvalidArgument.
  self should: ['é' encodedAs: 'ASCII'] raise: InvalidArgument}
