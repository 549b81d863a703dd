//! A server that is started from a workspace.

use crate::common::web::{ask, await_port, free_port, reply, send};
use crate::{bank, desktop};

#[test]
fn an_error_in_a_handler_opens_a_debugger_and_proceeding_answers_the_request() {
    let (scratch, port) = (bank(), free_port());
    let mut pty = desktop(&scratch);
    let code = format!(
        "HttpServer new get: '/' do: {{. Savings balance}}; get: '/bad' do: {{. nil foo. 'went on'}};
           post: '/' do: {{. Savings deposit: 1. nil foo. Savings balance}}; startOn: {port}. 6 * 707"
    );
    pty.evaluate(&code, "Ctrl-P").see("4242");
    await_port(port);
    // A GET must not take the desktop's unsaved work for its own.
    pty.evaluate("Savings deposit: 1000", "Ctrl-P").see("1050");
    assert_eq!([ask(port, "GET /"), ask(port, "GET /")], [(200, "1050".into()), (200, "1050".into())]);

    let waiting = send(port, "GET /bad", "", "").unwrap();
    pty.see("does not understand #foo");
    assert_eq!(ask(port, "GET /").0, 200);
    pty.press("F5").see_no("does not understand #foo");
    assert_eq!(reply(waiting), Some((200, "went on".into())));

    for (key, answer) in [("Ctrl-W", (500, "Internal Server Error")), ("F5", (200, "1051"))] {
        let waiting = send(port, "POST /", "", "").unwrap();
        pty.see("does not understand #foo").press(key).see_no("does not understand #foo");
        assert_eq!(reply(waiting), Some((answer.0, answer.1.into())));
    }
    assert_eq!(scratch.eval("Savings balance"), "1051");
}
