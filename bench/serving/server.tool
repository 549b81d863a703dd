"TOOL's side of the web benchmarks. peer.js does the same work."
Global: Counts.
Tool transaction: [Counts := List new: 1000 withAll: 0].

server := HttpServer new.
server get: '/parts/{sku}' do: {:request.
  Dictionary new at: 'sku' put: (request parameterAt: 'sku'); at: 'name' put: 'Bolt'; at: 'stock' put: 4800; yourself}.
server post: '/count' do: {:request; key.
  key := request json at: 'key'.
  Counts at: key put: (Counts at: key) + 1}.
server get: '/total' do: {. Counts sum}.
server listenOn: Tool arguments first asNumber.
