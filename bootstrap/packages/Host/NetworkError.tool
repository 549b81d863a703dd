Package: Host.

Class: NetworkError super: HostError
  comment: 'I say that a connection could not be made or has failed, and why.'.
