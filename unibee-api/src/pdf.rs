//! Downloading an invoice's PDF.

use bytes::Bytes;

use crate::call::{self, CallState};
use crate::generated::routes::InvoicesGetRequest;
use crate::resources::invoices::Invoices;
use crate::{Call, Error, ErrorKind, InvoiceId, Reply};

/// How every PDF starts.
const SIGNATURE: &[u8] = b"%PDF-";

/// What the server answers, with HTTP 200, to a link whose token it does not accept.
const INVALID_LINK: &[u8] = b"Invalid link";

/// Stands for the link in errors and traces, since the link holds a token.
const LABEL: &str = "invoice PDF";

impl Invoices {
    /// Downloads an invoice's PDF, of at most the client's
    /// [`max_reply_size`](crate::ClientBuilder::max_reply_size).
    ///
    /// It reads the invoice, and then follows its `pdf_link`, which may lead to another host.
    /// The API key never goes with it, and your own headers go only to the client's own server.
    ///
    /// ```no_run
    /// # async fn demo(unibee: unibee_api::Client, id: unibee_api::InvoiceId) -> Result<(), Box<dyn std::error::Error>> {
    /// let pdf = unibee.invoices().pdf(&id).await?;
    /// std::fs::write("invoice.pdf", pdf)?;
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn pdf(&self, invoice_id: impl Into<InvoiceId>) -> Call<Bytes> {
        let get = self.get(invoice_id).0.into_state();
        Call::from_fn(get, |get| Box::pin(download(get)))
    }
}

async fn download(get: CallState) -> Result<Reply<Bytes>, Error> {
    let found = call::send::<InvoicesGetRequest>(get.clone()).await?;
    let failed = |kind, why: &str| Error::new(kind, why).with_route(LABEL);
    let transport = get.client.transport();
    let link = found.invoice.pdf_link.expose();
    if link.is_empty() {
        return Err(failed(ErrorKind::NotFound, "the invoice has no PDF yet"));
    }
    let link = transport.server.resolve(link);
    let link = link.ok_or_else(|| failed(ErrorKind::Decode, "the link is no HTTP URL"))?;
    let raw = transport.download(LABEL, &link, &get.options).await?;
    let (kind, why) = match raw.body.trim_ascii() {
        file if file.starts_with(SIGNATURE) => {
            let value = raw.body.clone();
            return Ok(Reply { value, raw });
        }
        INVALID_LINK => (ErrorKind::Rejected, "the server answered `Invalid link`"),
        _ => (ErrorKind::Decode, "what the link gave is not a PDF"),
    };
    Err(failed(kind, why).with_status(raw.status, None))
}
