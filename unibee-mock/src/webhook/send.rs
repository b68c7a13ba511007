//! Sends one webhook, to this machine only.

use std::error::Error;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;

use base64::Engine;
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::Bytes;
use hyper::{Request, StatusCode, Uri};
use hyper_util::rt::TokioIo;
use tokio::net::TcpStream;

use super::outbox::Message;

/// The real server waits for ever, which would hang a test.
const DELIVERY_TIMEOUT: Duration = Duration::from_secs(10);

const MAX_RESPONSE_BYTES: usize = 64 * 1024;

/// A URL that a webhook may go to.
pub struct Target {
    addresses: Vec<SocketAddr>,
    host: String,
    path: String,
}

impl Target {
    /// Takes `http://` on a loopback address or `localhost`. No name is ever looked up.
    pub fn parse(url: &str) -> Option<Target> {
        let uri: Uri = url.parse().ok().filter(|uri: &Uri| uri.scheme_str() == Some("http"))?;
        let ips: Vec<IpAddr> = match uri.host()? {
            host if host.eq_ignore_ascii_case("localhost") => {
                vec![Ipv4Addr::LOCALHOST.into(), Ipv6Addr::LOCALHOST.into()]
            }
            host => vec![host.trim_matches(['[', ']']).parse().ok().filter(IpAddr::is_loopback)?],
        };
        let host = uri.authority()?.as_str().rsplit('@').next()?;
        let port = if host == uri.host()? { 80 } else { uri.port_u16()? };
        Some(Target {
            addresses: ips.into_iter().map(|ip| SocketAddr::new(ip, port)).collect(),
            host: host.to_owned(),
            path: uri
                .query()
                .map_or_else(|| uri.path().to_owned(), |query| format!("{}?{query}", uri.path())),
        })
    }
}

/// Returns the endpoint's acknowledgement, or else a description of the failure. Only a 200 that
/// says `success` counts.
pub async fn deliver(message: &Message, api_key: &str) -> Result<String, String> {
    let (status, response) =
        match tokio::time::timeout(DELIVERY_TIMEOUT, post(message, api_key)).await {
            Ok(posted) => posted.map_err(|cause| cause.to_string())?,
            Err(_) => return Err(format!("no answer in {} s", DELIVERY_TIMEOUT.as_secs())),
        };
    if status == StatusCode::OK && response.trim_matches(' ') == "success" {
        Ok(response)
    } else {
        Err(format!("{status}: {response}"))
    }
}

async fn post(
    message: &Message,
    api_key: &str,
) -> Result<(StatusCode, String), Box<dyn Error + Send + Sync>> {
    let target = Target::parse(&message.url).ok_or("the URL is not on loopback")?;
    let mut request = Request::post(&target.path)
        .header("Host", &target.host)
        .header("Content-Type", "application/json")
        .header("Authorization", format!("Bearer {api_key}"))
        .header("Msg-Id", &message.msg_id)
        .header("Datetime", &message.datetime)
        .header("EventType", &message.event)
        .header("EventId", &message.event_id);
    if message.signed {
        let signature = base64::engine::general_purpose::STANDARD
            .encode(hmac_sha256::HMAC::mac(&message.body, api_key));
        request = request.header("X-Signature", signature).header("X-Signature-Algorithm", "hmac");
    }
    let request = request.body(Full::new(Bytes::from(message.body.clone())))?;

    let stream = TcpStream::connect(&target.addresses[..]).await?;
    stream.set_nodelay(true)?;
    let (mut sender, connection) =
        hyper::client::conn::http1::handshake(TokioIo::new(stream)).await?;
    // It ends by itself once the sender and the response are gone.
    tokio::spawn(connection);
    let (head, body) = sender.send_request(request).await?.into_parts();
    let response = Limited::new(body, MAX_RESPONSE_BYTES).collect().await?.to_bytes();
    Ok((head.status, String::from_utf8_lossy(&response).into_owned()))
}
