Package: Processes.

Class: TicketLine super: WaitList fields: #(ticket)
  comment: 'I am the processes that wait for one thing outside the image, such as a socket''s next bytes. The VM names that by a number, its ticket.'.

Category: 'private'.

{TicketLine class>>for: anInteger.
  self new setTicket: anInteger}

{TicketLine>>setTicket: anInteger.
  ticket := anInteger.
  self}

{TicketLine>>remove: aProcess ifAbsent: aBlock.
  super remove: aProcess ifAbsent: aBlock.
  If: self isEmpty: [Scheduler current endLine: ticket].
  aProcess}
