//! Our server with curl, and our client with nginx and a proxy.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command};

use crate::common::web::{await_port, free_port};
use crate::common::{Ran, Scratch};
use crate::{Server, application};

const NGINX: &str = "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
    http { access_log off; gzip on; gzip_types text/plain; absolute_redirect off; default_type text/plain;
      client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
      server { listen 127.0.0.1:PORT ssl; ssl_certificate site.pem; ssl_certificate_key site.key; root .;
        location = /moved { return 301 /long.txt; }
        location = /down { return 302 http://127.0.0.1:PORT/; } } }";

struct Nginx(Child);

impl Drop for Nginx {
    fn drop(&mut self) {
        _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

fn shell(scratch: &Scratch, script: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-ec", &format!("PATH=$PATH:/usr/sbin; {script}")]).current_dir(scratch.path(""));
    command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command
}

fn output(scratch: &Scratch, script: &str) -> String {
    Ran::from(shell(scratch, script).output().unwrap()).ok()
}

fn lacks(scratch: &Scratch, programs: &str) -> bool {
    let lacks = !shell(scratch, &format!("type {programs}")).output().unwrap().status.success();
    assert!(!lacks || std::env::var_os("TOOL_NEEDS_PEERS").is_none(), "this test needs {programs}");
    if lacks {
        // Unlike `eprintln!`, this shows though the test passes.
        _ = writeln!(std::io::stderr(), "skipped: a test that needs {programs}");
    }
    lacks
}

#[test]
fn curl_is_served() {
    let (scratch, port) = (application(), free_port());
    if lacks(&scratch, "curl") {
        return;
    }
    let _server = Server::start(&scratch, port, "a");
    scratch.write("big", Vec::from_iter((0..3_000_000u32).map(|n| (n * 7 / 8) as u8))).write("abc", "abc");
    let curl = |words: &str| {
        output(
            &scratch,
            &format!("curl -q -sS {}", words.replace("URL", &format!("http://127.0.0.1:{port}"))),
        )
    };
    assert_eq!(curl("-w ' %{num_connects},' URL/ URL/"), "hello 1,hello 0,");
    assert_eq!(curl("--http1.0 URL/"), "hello");
    for options in ["", "-H 'transfer-encoding: chunked'"] {
        curl(&format!("{options} --data-binary @big URL/echo -o copy; cmp big copy"));
    }
    curl("URL/files/big -o copy; cmp big copy");
    assert!(curl("-F title=é -F file=@abc URL/form").starts_with("é ba7816bf8f01"));
    assert_eq!(curl("--path-as-is URL/files/../../../../../../etc/passwd"), "Not Found");
    scratch.write("huge", vec![0; 9 << 20]);
    assert_eq!(curl("--data-binary @huge URL/echo -o /dev/null -w '%{http_code}'"), "413");
}

/// Takes one connection and answers its head. It tunnels to a port of loopback, or replies itself.
fn proxy(tunnel_to: u16) -> (String, std::thread::JoinHandle<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://u:p@{}", listener.local_addr().unwrap());
    let serve = move || {
        let mut client = listener.accept().unwrap().0;
        let head = BufReader::new(&client).lines().map(Result::unwrap).take_while(|it| !it.is_empty());
        let head = head.collect::<Vec<_>>().join("\n");
        if head.starts_with("CONNECT") {
            let site = TcpStream::connect(("127.0.0.1", tunnel_to)).unwrap();
            client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
            for (from, to) in [(&client, &site), (&site, &client)] {
                let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                std::thread::spawn(move || std::io::copy(&mut from, &mut to));
            }
        } else {
            client.write_all(b"HTTP/1.1 200 OK\r\ncontent-length: 5\r\n\r\nproxy").unwrap();
        }
        head
    };
    (url, std::thread::spawn(serve))
}

#[test]
fn the_client_verifies_nginx_and_goes_through_proxies() {
    let (scratch, port) = (Scratch::new(), free_port());
    if lacks(&scratch, "nginx openssl") {
        return;
    }
    scratch
        .write("nginx.conf", NGINX.replace("PORT", &port.to_string()))
        .write("long.txt", "line\n".repeat(100_000));
    output(
        &scratch,
        "new='openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2'
         $new -subj /CN=root -keyout root.key -out root.pem
         $new -subj /CN=site -keyout site.key -out site.pem -CA root.pem -CAkey root.key \
           -addext basicConstraints=CA:FALSE -addext subjectAltName=IP:127.0.0.1,DNS:site.invalid",
    );
    let _nginx = Nginx(shell(&scratch, "exec nginx -p \"$PWD\" -e stderr -c nginx.conf").spawn().unwrap());
    await_port(port);
    let eval = |code: &str, variables: &[(&str, &str)]| {
        let mut command =
            scratch.command(&["eval", &code.replace("SITE", &format!("https://127.0.0.1:{port}"))]);
        command.env_remove("SSL_CERT_FILE").env_remove("SSL_CERT_DIR").envs(variables.iter().copied());
        Ran::from(command.output().unwrap())
    };
    let roots = ("SSL_CERT_FILE", "root.pem");
    eval("HttpClient new get: 'SITE/long.txt'", &[])
        .fails(1, "TLS failed: invalid peer certificate: UnknownIssuer");
    assert_eq!(eval("(HttpClient new get: 'SITE/moved') body lines size", &[roots]).ok(), "100000");
    let packed = "((HttpClient new headerAt: 'accept-encoding' put: 'gzip') get: 'SITE/long.txt') bytes gunzipped size";
    assert_eq!(eval(packed, &[roots]).ok(), "500000");
    eval("(HttpClient new trust: 'root.pem') get: 'SITE/long.txt' into: 'copy'", &[]).ok();
    assert!(scratch.read("copy") == scratch.read("long.txt"));
    eval("HttpClient new get: 'SITE/down'", &[roots]).fails(1, "not encrypted");

    let closed = format!("http://127.0.0.1:{}", free_port());
    assert_eq!(
        eval("(HttpClient new get: 'SITE/none') status", &[roots, ("https_proxy", &closed)]).ok(),
        "404"
    );
    eval("HttpClient new get: 'http://site.invalid/'", &[("http_proxy", &closed)])
        .fails(1, "the proxy failed");
    let (url, seen) = proxy(port);
    assert_eq!(
        eval("(HttpClient new get: 'http://site.invalid/a?b') body", &[("http_proxy", &url)]).ok(),
        "'proxy'"
    );
    let head = seen.join().unwrap();
    assert!(head.starts_with("GET http://site.invalid/a?b ") && head.contains("Basic dTpw"), "{head}");
    let (url, seen) = proxy(port);
    let code = "(HttpClient new get: 'https://site.invalid/long.txt') bytes size";
    assert_eq!(eval(code, &[roots, ("HTTPS_PROXY", &url)]).ok(), "500000");
    assert!(seen.join().unwrap().starts_with("CONNECT site.invalid:443 "));
    let (url, _) = proxy(port);
    eval("HttpClient new get: 'https://other.invalid/'", &[roots, ("https_proxy", &url)])
        .fails(1, "not valid for name");
}
