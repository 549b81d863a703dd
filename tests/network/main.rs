//! Waits, servers and clients as real processes, on loopback. `bootstrap/tests/Tool-Http` has the finer points.

#[path = "../common/mod.rs"]
mod common;
mod peers;
mod serving;
mod waiting;

use common::{Scratch, Talk};

const APPLICATION: &str = "
    Class: Entry super: Object fields: #(number). {Entry>>number: n. number := n. self}
    Entries := IndexedSet new uniqueIndexOn: #number. Visits := List new.
    Class: App super: Object. {App class>>greeting. 'hello'} 0";
/// Prints a line once it serves, and for each request that waits for standard input. Nobody reads its log while it
/// runs, so whole stacks would fill the pipe.
const SERVER: &str = "
    server := HttpServer new logDo: {:entry. Tool stderr showLine: entry lines first}.
    server get: '/' do: {. App greeting}; get: '/size' do: {. Entries size}; get: '/who' do: {. Tool arguments last};
      post: '/add/{n}' do: {:r. Entries add: (Entry new number: (r numberAt: 'n')). Entries size};
      post: '/clash' do: {. Entries anyOne number: -1. Entries asList last number: -1. 0};
      post: '/echo' do: {:r. HttpResponse body: r bytes type: 'a/b'};
      post: '/form' do: {:r. (r formAt: 'title') , ' ' , (r formAt: 'file') bytes sha256 hex};
      get: '/visit' do: {. Visits add: 1. Visits size};
      get: '/visit/wait' do: {; own. own := List with: (Visits add: 1; size). Processor yield. own add: Visits size; yourself};
      get: '/visit/kept' do: {. Tool transaction: [Visits add: 1]};
      on: 'PUT' at: '/hold' do: {. Entries add: (Entry new number: 0). 'holding' printLine. Tool stdin nextLine};
      serve: '/files' from: '.'.
    {. 'serving' printLine} fork.
    server listenOn: Tool arguments first asNumber.
    'stopped' printLine";

fn application() -> Scratch {
    let scratch = Scratch::with_image();
    scratch.write("server.tool", SERVER).save(APPLICATION);
    scratch
}

/// It is killed at the end of a test that fails.
struct Server(Option<Talk>);

impl Server {
    fn start(scratch: &Scratch, port: u16, name: &str) -> Server {
        let mut talk =
            Talk::start(scratch.command(&["run", "-i", "a.image", "server.tool", &port.to_string(), name]));
        assert_eq!(talk.hear(), "serving");
        Server(Some(talk))
    }

    fn talk(&mut self) -> &mut Talk {
        self.0.as_mut().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        if let Some(talk) = &mut self.0 {
            _ = talk.child.kill().and_then(|()| talk.child.wait());
        }
    }
}
