//! A server on an image: transactions, other runs, and signals.

use std::collections::BTreeSet;
use std::net::TcpStream;

use crate::common::web::{ask, await_that, free_port, reply, send};
use crate::{Server, application};

fn ok(body: &str) -> (u16, String) {
    (200, body.into())
}

#[test]
fn what_a_get_changes_is_undone_at_each_wait_and_at_its_end() {
    let (scratch, port) = (application(), free_port());
    let _server = Server::start(&scratch, port, "a");
    assert_eq!([ask(port, "GET /visit"), ask(port, "GET /visit")], [ok("1"), ok("1")]);
    assert_eq!(ask(port, "GET /visit/wait"), ok("[1,0]"));
    assert_eq!([ask(port, "POST /add/1"), ask(port, "GET /visit")], [ok("1"), ok("1")]);
    assert_eq!(scratch.eval("Visits size"), "0");
    assert_eq!([ask(port, "GET /visit/kept"), ask(port, "GET /visit")], [ok("1"), ok("2")]);
    assert_eq!(scratch.eval("Visits size"), "1");
}

#[test]
fn code_and_data_from_another_run_show_at_the_next_request() {
    let (scratch, port) = (application(), free_port());
    let _server = Server::start(&scratch, port, "a");
    assert_eq!(ask(port, "GET /"), ok("hello"));
    scratch.save("{App class>>greeting. 'hej'} Entries add: (Entry new number: 5). 0");
    assert_eq!([ask(port, "GET /"), ask(port, "GET /size")], [ok("hej"), ok("1")]);
    assert_eq!([ask(port, "GET /files/server.tool").0, ask(port, "GET /files/a.image").0], [200, 404]);
}

#[test]
fn requests_share_a_sync_and_a_failed_one_is_undone_alone() {
    let (scratch, port) = (application(), free_port());
    let mut server = Server::start(&scratch, port, "a");
    let snapshot = || scratch.eval("Tool snapshotNumber").parse::<u32>().unwrap();
    let (before, held) = (snapshot(), send(port, "PUT /hold", "", "").unwrap());
    assert_eq!(server.talk().hear(), "holding");
    let lines =
        (1..=60).map(|n| if n % 10 == 0 { "POST /clash".into() } else { format!("POST /add/{}", n % 40) });
    let waiting = Vec::from_iter(lines.map(|line| send(port, &line, "", "").unwrap()));
    let reader = send(port, "GET /size", "", "").unwrap();
    assert_eq!(scratch.eval("Entries size"), "0");
    server.talk().say("go");
    assert_eq!(reply(held), Some(ok("go")));
    let added =
        waiting.into_iter().filter(|stream| reply(stream.try_clone().unwrap()).unwrap().0 == 200).count();
    assert_eq!((added, scratch.eval("Entries size")), (36, "37".into()));
    assert_ne!(reply(reader), Some(ok("0")));
    assert!(snapshot() - before < 37);
}

#[test]
fn a_kill_loses_no_write_that_was_answered() {
    let (scratch, port) = (application(), free_port());
    let server = Server::start(&scratch, port, "a");
    let add = |n: u32| {
        Some(n).filter(|_| send(port, &format!("POST /add/{n}"), "", "").ok().and_then(reply).is_some())
    };
    let answered: Vec<u32> = std::thread::scope(|scope| {
        let clients = [1, 2, 3, 4]
            .map(|c| scope.spawn(move || Vec::from_iter((c * 100_000..).take(5000).map_while(add))));
        await_that(|| ask(port, "GET /size").1.len() > 2);
        drop(server);
        clients.into_iter().flat_map(|client| client.join().unwrap()).collect()
    });
    let numbers = answered.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    assert!(answered.len() > 90);
    assert_eq!(
        scratch.eval(&format!("#({numbers}) reject: [:n. (Entries where: #number is: n) notEmpty]")),
        "#()"
    );
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn runs_on_one_image_share_a_port_and_no_others_do() {
    let (scratch, port) = (application(), free_port());
    let _servers = ["a", "b"].map(|name| Server::start(&scratch, port, name));
    for n in 1..=40 {
        assert_eq!(
            [ask(port, &format!("POST /add/{n}")).1, ask(port, "GET /size").1],
            [n.to_string(), n.to_string()]
        );
    }
    if cfg!(target_os = "linux") {
        assert_eq!(BTreeSet::from_iter((0..60).map(|_| ask(port, "GET /who").1)).len(), 2);
    }
    application().run(&["run", "-i", "a.image", "server.tool", &port.to_string()]).fails(1, "in use");
}

#[test]
fn sigterm_finishes_what_is_in_hand() {
    let (scratch, port) = (application(), free_port());
    let mut server = Server::start(&scratch, port, "a");
    let (_idle, held) =
        (TcpStream::connect(("127.0.0.1", port)).unwrap(), send(port, "PUT /hold", "", "").unwrap());
    assert_eq!(server.talk().hear(), "holding");
    server.talk().signal(libc::SIGTERM);
    await_that(|| TcpStream::connect(("127.0.0.1", port)).is_err());
    server.talk().say("go");
    assert_eq!(reply(held), Some(ok("go")));
    assert_eq!(server.0.take().unwrap().finish().ok(), "stopped");
    assert_eq!(scratch.eval("Entries size"), "1");
}

#[test]
fn ctrl_c_ends_a_server() {
    let scratch = application();
    let mut server = Server::start(&scratch, free_port(), "a");
    server.talk().signal(libc::SIGINT);
    server.0.take().unwrap().finish().fails(130, "Interrupted");
}
