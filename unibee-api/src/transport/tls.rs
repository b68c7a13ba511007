//! TLS, by whichever feature is on. `native-tls` wins, since `rustls` is on by default.

pub(super) use backend::Tls;

#[cfg(any(feature = "native-tls", feature = "rustls-no-provider"))]
fn bad_certificate() -> crate::error::Error {
    crate::error::Error::config("a root certificate is not valid PEM")
}

#[cfg(feature = "native-tls")]
mod backend {
    use std::sync::OnceLock;

    use native_tls::{Certificate, TlsConnector};
    use reqwest::ClientBuilder;

    use crate::error::Error;

    pub struct Tls(TlsConnector);

    /// Loading the system's roots is slow, and OpenSSL cannot skip it. So the clients that do not
    /// need TLS all share one connector.
    static SHARED: OnceLock<TlsConnector> = OnceLock::new();

    impl Tls {
        pub fn new(roots: Vec<Vec<u8>>, is_needed: bool) -> Result<Tls, Error> {
            if is_needed || !roots.is_empty() {
                return connector(roots).map(Tls);
            }
            let shared = SHARED.get().cloned().map_or_else(|| connector(roots), Ok)?;
            Ok(Tls(SHARED.get_or_init(|| shared).clone()))
        }

        pub fn apply(&self, builder: ClientBuilder) -> ClientBuilder {
            builder.tls_backend_preconfigured(self.0.clone())
        }
    }

    fn connector(roots: Vec<Vec<u8>>) -> Result<TlsConnector, Error> {
        let mut builder = TlsConnector::builder();
        for pem in roots {
            let bundle = Certificate::stack_from_pem(&pem).ok();
            let bundle = bundle.filter(|bundle| !bundle.is_empty());
            for certificate in bundle.ok_or_else(super::bad_certificate)? {
                builder.add_root_certificate(certificate);
            }
        }
        let failed = |error| Error::config("cannot set up TLS").with_source(error);
        builder.build().map_err(failed)
    }
}

#[cfg(all(feature = "rustls-no-provider", not(feature = "native-tls")))]
mod backend {
    use std::sync::Arc;

    use reqwest::ClientBuilder;
    use rustls::crypto::CryptoProvider;
    use rustls::pki_types::CertificateDer;
    use rustls::pki_types::pem::PemObject;
    use rustls::{ClientConfig, RootCertStore};
    use rustls_platform_verifier::Verifier;

    use crate::error::Error;

    pub struct Tls(ClientConfig);

    impl Tls {
        pub fn new(roots: Vec<Vec<u8>>, is_needed: bool) -> Result<Tls, Error> {
            let mut certificates = Vec::new();
            for pem in roots {
                let bundle: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(&pem).collect();
                let bundle = bundle.ok().filter(|bundle| !bundle.is_empty());
                certificates.extend(bundle.ok_or_else(super::bad_certificate)?);
            }
            let failed = |error| Error::config("cannot set up TLS").with_source(error);
            let provider = provider()?;
            let builder = ClientConfig::builder_with_provider(provider.clone());
            let builder = builder.with_safe_default_protocol_versions().map_err(failed)?;
            // Loading the system's roots is slow, and fails in a container that has none.
            if !is_needed {
                return Ok(Tls(builder
                    .with_root_certificates(RootCertStore::empty())
                    .with_no_client_auth()));
            }
            #[cfg(not(target_os = "android"))]
            let verifier = Verifier::new_with_extra_roots(certificates, provider);
            #[cfg(target_os = "android")]
            let verifier = Verifier::new(provider);
            let verifier = Arc::new(verifier.map_err(failed)?);
            Ok(Tls(builder
                .dangerous()
                .with_custom_certificate_verifier(verifier)
                .with_no_client_auth()))
        }

        pub fn apply(&self, builder: ClientBuilder) -> ClientBuilder {
            builder.tls_backend_preconfigured(self.0.clone())
        }
    }

    /// The process's default crypto provider, or else our own. It is passed explicitly, since rustls
    /// panics if it has to pick between two. Ours is not installed as the default, since that choice
    /// belongs to the application.
    fn provider() -> Result<Arc<CryptoProvider>, Error> {
        CryptoProvider::get_default().cloned().map_or_else(own_provider, Ok)
    }

    #[cfg(feature = "rustls")]
    #[allow(deprecated, reason = "ring lacks post-quantum key exchange, but builds far faster")]
    fn own_provider() -> Result<Arc<CryptoProvider>, Error> {
        Ok(Arc::new(rustls::crypto::ring::default_provider()))
    }

    /// Plain HTTP fails too, since reqwest panics if it is built with rustls and no provider.
    #[cfg(not(feature = "rustls"))]
    fn own_provider() -> Result<Arc<CryptoProvider>, Error> {
        Err(Error::config(
            "no rustls crypto provider is installed: call `CryptoProvider::install_default` \
             before building the client, or turn on the feature `rustls` of unibee-api",
        ))
    }
}

#[cfg(not(any(feature = "native-tls", feature = "rustls-no-provider")))]
mod backend {
    use reqwest::ClientBuilder;

    use crate::error::Error;

    pub struct Tls;

    impl Tls {
        pub fn new(roots: Vec<Vec<u8>>, is_needed: bool) -> Result<Tls, Error> {
            if is_needed || !roots.is_empty() {
                return Err(Error::config(
                    "TLS needs the feature `rustls`, `rustls-no-provider` or `native-tls`",
                ));
            }
            Ok(Tls)
        }

        pub fn apply(&self, builder: ClientBuilder) -> ClientBuilder {
            builder
        }
    }
}
