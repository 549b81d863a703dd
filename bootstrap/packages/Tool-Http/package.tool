Package: 'Tool-Http'
  comment: 'The web: HttpServer answers requests, Html builds pages, and HttpClient asks
other servers.'.
