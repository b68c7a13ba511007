//! A program outside the workspace, which the packaging tests build. It prints the count of users.

use unibee_api::Client;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    #[cfg(any(feature = "both-providers", feature = "no-provider"))]
    if std::env::var_os("INSTALL_PROVIDER").is_some() {
        let installed = rustls::crypto::aws_lc_rs::default_provider().install_default();
        installed.map_err(|_| "a provider was installed already")?;
    }
    let unibee = match std::env::var("ROOT_PEM") {
        Ok(pem) => {
            let builder = Client::builder(std::env::var("UNIBEE_BASE_URL")?);
            builder.root_certificate(pem).build()?
        }
        Err(_) => Client::from_env()?,
    };
    println!("{}", unibee.users().count().await?);
    Ok(())
}
