//! A TLS server whose certificate comes from an authority of its own.

use std::sync::Arc;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use rustls::pki_types::PrivatePkcs8KeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use unibee_test_support::loopback::{Answer, Server};

pub struct TlsServer {
    pub server: Server,
    pub url: String,
    pub root_pem: String,
}

#[allow(deprecated, reason = "the SDK builds ring anyway")]
pub fn provider() -> rustls::crypto::CryptoProvider {
    rustls::crypto::ring::default_provider()
}

/// Serves `answer` at 127.0.0.1, with a certificate for `name`.
pub fn serve(name: &str, answer: Answer) -> TlsServer {
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    authority.distinguished_name.push(DnType::CommonName, "Test authority");
    let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
    let key = KeyPair::generate().unwrap();
    let certificate =
        CertificateParams::new([name.to_owned()]).unwrap().signed_by(&key, &authority).unwrap();

    let config = ServerConfig::builder_with_provider(Arc::new(provider()))
        .with_safe_default_protocol_versions();
    let key = PrivatePkcs8KeyDer::from(key.serialize_der());
    let config = config
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(vec![certificate.der().clone()], key.into());
    let config = Arc::new(config.unwrap());
    let accept =
        move |socket| Ok(StreamOwned::new(ServerConnection::new(config.clone()).unwrap(), socket));
    let server = Server::wrapping(accept, move |_| answer.clone());
    TlsServer {
        url: format!("https://127.0.0.1:{}", server.port()),
        root_pem: authority.pem(),
        server,
    }
}
