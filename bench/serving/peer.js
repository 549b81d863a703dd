// @ts-check
// Node's side of the web benchmarks: peer.js DATABASE PORT
const http = require("node:http");
const Database = require("better-sqlite3");

const db = new Database(process.argv[2]);
db.pragma("journal_mode = wal");
db.pragma("synchronous = full");
db.exec(`create table counts(key integer primary key, count integer);
  with recursive n(i) as (select 1 union all select i + 1 from n where i < 1000) insert into counts select i, 0 from n`);
const add = db.prepare("update counts set count = count + 1 where key = ? returning count").pluck();
const total = db.prepare("select sum(count) from counts").pluck();

/**
 * @param {http.ServerResponse} response
 * @param {unknown} value
 * @returns {void}
 */
function reply(response, value) {
  const body = JSON.stringify(value);
  response.writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) });
  response.end(body);
}

const server = http.createServer((request, response) => {
  const path = request.url ?? "";
  if (request.method === "POST") {
    let body = "";
    request.on("data", (piece) => (body += piece));
    request.on("end", () => reply(response, add.get(JSON.parse(body).key)));
  } else if (path.startsWith("/parts/")) {
    reply(response, { sku: decodeURIComponent(path.slice(7)), name: "Bolt", stock: 4800 });
  } else {
    reply(response, total.get());
  }
});
server.keepAliveTimeout = 120_000;
server.listen(Number(process.argv[3]), "127.0.0.1");
