//! The way to a URL: its address, any proxy, and TLS. Each request has a connection of its own.

use std::net::IpAddr;
use std::sync::{Arc, OnceLock};

use bytes::Bytes;
use http_body_util::Full;
use hyper::body::Incoming;
use hyper::header::{self, HeaderValue};
use hyper::{Method, Request, Response, Uri};
use hyper_util::client::proxy::matcher::{Intercept, Matcher};
use hyper_util::rt::TokioIo;
use iri_string::types::{UriAbsoluteStr, UriReferenceStr};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, ServerName};
use tokio_rustls::rustls::{self, ClientConfig, RootCertStore};

use super::explain;

/// What people write in a URL, and browsers encode for them.
const UNSAFE: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'`')
    .add(b'{')
    .add(b'}')
    .add(b'|')
    .add(b'^')
    .add(b'\\');

pub(super) type SystemRoots = OnceLock<Arc<RootCertStore>>;

pub(super) struct Trust {
    /// Its certificates take the place of the system's.
    pub file: Option<String>,
    pub system: Arc<SystemRoots>,
}

trait Connection: AsyncRead + AsyncWrite + Unpin + Send {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send> Connection for T {}

pub(super) fn parse_url(text: &str) -> Result<Uri, String> {
    let url = utf8_percent_encode(text, UNSAFE).to_string().parse::<Uri>().ok();
    let url = url.filter(|it| {
        matches!(it.scheme_str(), Some("http" | "https")) && it.host().is_some_and(|it| !it.is_empty())
    });
    match url.as_ref().and_then(Uri::authority) {
        Some(authority) if authority.as_str().contains('@') => {
            Err("A URL must not hold a password, which would show in messages. Use user:password:".into())
        }
        Some(authority) if authority.port_u16().is_none() && authority.as_str() != authority.host() => {
            Err(format!("{authority} has no valid port"))
        }
        _ => url.ok_or_else(|| format!("{text:?} is not a URL that starts with http:// or https://")),
    }
}

pub(super) fn resolve(base: &Uri, place: &str) -> Result<Uri, String> {
    let (base, place) = (base.to_string(), utf8_percent_encode(place, UNSAFE).to_string());
    let joined = UriAbsoluteStr::new(&base).ok().zip(UriReferenceStr::new(&place).ok());
    let whole = joined.map_or(place.clone(), |(base, place)| place.resolve_against(base).to_string());
    parse_url(&whole).map_err(|why| format!("it redirects to no place: {why}"))
}

/// Without its query, which may hold a key.
pub(super) fn shown(url: &Uri) -> String {
    format!(
        "{}://{}{}",
        url.scheme_str().unwrap_or_default(),
        url.authority().map_or("", |it| it.as_str()),
        url.path()
    )
}

pub(super) async fn send(
    url: &Uri,
    mut request: Request<Full<Bytes>>,
    trust: &Trust,
) -> Result<Response<Incoming>, String> {
    let proxy = if is_loopback(host_of(url)) { None } else { Matcher::from_env().intercept(url) };
    let mut connection = match &proxy {
        Some(proxy) => connect_to_proxy(proxy, trust).await?,
        None => connect(url).await?,
    };
    *request.uri_mut() = url.path_and_query().map_or("/", |it| it.as_str()).parse().unwrap_or_default();
    if url.scheme_str() == Some("https") {
        if let Some(proxy) = &proxy {
            connection = tunnel(connection, proxy, url).await?;
        }
        connection = encrypt(connection, url, trust).await?;
    } else if let Some(proxy) = &proxy {
        *request.uri_mut() = url.clone();
        request.headers_mut().extend(proxy.basic_auth().map(|it| (header::PROXY_AUTHORIZATION, it.clone())));
    }
    if let Some(host) = url.authority().and_then(|it| HeaderValue::from_str(it.as_str()).ok()) {
        request.headers_mut().entry(header::HOST).or_insert(host);
    }
    ask(connection, request).await
}

async fn ask(
    connection: Box<dyn Connection>,
    request: Request<Full<Bytes>>,
) -> Result<Response<Incoming>, String> {
    let failure = |error| format!("no proper answer came: {}", explain(&error));
    let (mut sender, driver) =
        hyper::client::conn::http1::handshake(TokioIo::new(connection)).await.map_err(failure)?;
    tokio::spawn(driver.with_upgrades());
    sender.send_request(request).await.map_err(failure)
}

async fn connect(url: &Uri) -> Result<Box<dyn Connection>, String> {
    let (host, port) = (host_of(url), port_of(url));
    let found = tokio::net::lookup_host((host, port)).await;
    let addresses =
        Vec::from_iter(found.map_err(|error| format!("cannot find the host {host}: {}", explain(&error)))?);
    let stream = TcpStream::connect(&addresses[..]).await;
    let stream =
        stream.map_err(|error| format!("cannot connect to {host} on port {port}: {}", explain(&error)))?;
    _ = stream.set_nodelay(true);
    Ok(Box::new(stream))
}

async fn connect_to_proxy(proxy: &Intercept, trust: &Trust) -> Result<Box<dyn Connection>, String> {
    let url = proxy.uri();
    let connection = match url.scheme_str() {
        Some("http") => connect(url).await,
        Some("https") => async { encrypt(connect(url).await?, url, trust).await }.await,
        _ => Err("only http:// and https:// proxies can be used".into()),
    };
    connection.map_err(|cause| format!("the proxy failed: {cause}"))
}

async fn tunnel(
    connection: Box<dyn Connection>,
    proxy: &Intercept,
    url: &Uri,
) -> Result<Box<dyn Connection>, String> {
    let target = format!("{}:{}", url.host().unwrap_or_default(), port_of(url));
    let request = Request::builder().method(Method::CONNECT).uri(&target).header(header::HOST, &target);
    let mut request = request.body(Full::default()).map_err(|error| explain(&error))?;
    request.headers_mut().extend(proxy.basic_auth().map(|it| (header::PROXY_AUTHORIZATION, it.clone())));
    let response = ask(connection, request).await.map_err(|cause| format!("the proxy failed: {cause}"))?;
    if !response.status().is_success() {
        return Err(format!("the proxy refused: {}", response.status()));
    }
    Ok(Box::new(TokioIo::new(hyper::upgrade::on(response).await.map_err(|error| explain(&error))?)))
}

async fn encrypt(
    connection: Box<dyn Connection>,
    url: &Uri,
    trust: &Trust,
) -> Result<Box<dyn Connection>, String> {
    #[allow(deprecated, reason = "the other provider adds minutes of C to the first build")]
    let versions = ClientConfig::builder_with_provider(rustls::crypto::ring::default_provider().into())
        .with_safe_default_protocol_versions();
    let config = versions
        .map_err(|error| explain(&error))?
        .with_root_certificates(trust.roots()?)
        .with_no_client_auth();
    let name = ServerName::try_from(host_of(url).to_owned()).map_err(|error| explain(&error))?;
    let stream = TlsConnector::from(Arc::new(config)).connect(name, connection).await;
    Ok(Box::new(stream.map_err(|error| format!("TLS failed: {}", explain(&error)))?))
}

impl Trust {
    fn roots(&self) -> Result<Arc<RootCertStore>, String> {
        let store = |certificates: Vec<CertificateDer<'static>>| {
            let mut store = RootCertStore::empty();
            store.add_parsable_certificates(certificates);
            Arc::new(store)
        };
        let Some(file) = &self.file else {
            return Ok(self
                .system
                .get_or_init(|| store(rustls_native_certs::load_native_certs().certs))
                .clone());
        };
        let certificates = CertificateDer::pem_file_iter(file).and_then(Iterator::collect);
        certificates.map(store).map_err(|error| format!("cannot read the certificates in {file}: {error}"))
    }
}

fn host_of(url: &Uri) -> &str {
    url.host().unwrap_or_default().trim_matches(['[', ']'])
}

fn port_of(url: &Uri) -> u16 {
    url.port_u16().unwrap_or(if url.scheme_str() == Some("https") { 443 } else { 80 })
}

fn is_loopback(host: &str) -> bool {
    let name = host.trim_end_matches('.').to_ascii_lowercase();
    let is_own = |address: IpAddr| address.to_canonical().is_loopback() || address.is_unspecified();
    name == "localhost" || name.ends_with(".localhost") || name.parse().is_ok_and(is_own)
}
