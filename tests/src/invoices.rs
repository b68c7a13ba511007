//! An invoice's PDF, the paid invoices, and the refunds of one payment.

use serde_json::json;
use unibee_api::resources::invoices::RefundArgs;
use unibee_api::{Amount, Client, ErrorKind};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::sandbox::Sandbox;
use unibee_test_support::wire::invoice_status;
use unibee_test_support::{KEY, eventually};

use crate::support::{answering, bodies, routed};

const PDF: &str = "%PDF-1.7 ...";
const TOKEN: &str = "st=link-token";

/// A server whose invoice links to `link`, and a client with a header of its own.
fn linking_to(link: &str) -> (Server, Client) {
    let invoice = Answer::data(json!({"invoice": {"sendPdf": format!("{link}?{TOKEN}")}}));
    let (server, _) =
        routed([("invoice/detail", invoice), ("/in/pdf", Answer::http(200, &[], PDF))]);
    let client = Client::builder(server.url()).api_key(KEY).header("x-proxy", "proxy-secret");
    let client = client.max_reply_size(1_000).build().unwrap();
    (server, client)
}

#[tokio::test]
async fn a_paid_invoice_has_a_pdf() {
    let shop = Sandbox::open().await;
    let signup = shop.signup(shop.user("ada").await, shop.plan(2000).await);
    let invoice = shop.subscription(&shop.subscribe(signup).await).await.latest_invoice_id;
    let pdf = shop.unibee.invoices().pdf(invoice.unwrap()).await.unwrap();
    assert!(pdf.starts_with(b"%PDF-") && pdf.trim_ascii_end().ends_with(b"%%EOF"));
}

#[tokio::test]
async fn another_host_gets_no_secret_even_through_a_redirect() {
    let store = Server::script([Answer::Hangup, Answer::http(200, &[], PDF)]);
    let front = Server::script([Answer::http(302, &[("location", &store.url())], "")]);
    let (_server, unibee) = linking_to(&front.url());
    let pdf = unibee.invoices().pdf("817").header("x-call", "call-secret").await;
    assert_eq!(pdf.unwrap(), PDF);

    assert_eq!(front.requests()[0].query, TOKEN);
    for request in [front.requests(), store.requests()].concat() {
        let secrets = ["authorization", "x-proxy", "x-call"].map(|name| request.header(name));
        assert_eq!(secrets, [None; 3]);
    }
}

#[tokio::test]
async fn the_clients_own_server_gets_its_headers_but_not_the_key() {
    let (server, unibee) = linking_to("/in/pdf");
    assert_eq!(unibee.invoices().pdf("817").await.unwrap(), PDF);
    let download = &server.requests()[1];
    let headers = ["authorization", "x-proxy"].map(|name| download.header(name));
    assert_eq!(headers, [None, Some("proxy-secret")]);
}

#[tokio::test]
async fn what_is_no_pdf_is_an_error_that_shows_no_token() {
    let endless = format!("HTTP/1.1 200 OK\r\n\r\n{}", PDF.repeat(500));
    let cases = [
        (Answer::http(200, &[], "Invalid link\n"), ErrorKind::Rejected, "Invalid link"),
        (Answer::http(200, &[], "<html>"), ErrorKind::Decode, "not a PDF"),
        (Answer::http(200, &[], PDF.repeat(500)), ErrorKind::Decode, "limit of 1000"),
        (Answer::Reply(endless.as_bytes().into()), ErrorKind::Decode, "limit of 1000"),
        (Answer::http(403, &[], TOKEN), ErrorKind::Http, "HTTP 403"),
        (Answer::http(302, &[("location", "/again")], ""), ErrorKind::Http, "too often"),
        (Answer::http(302, &[("location", "file:///x")], ""), ErrorKind::Http, "HTTP 302"),
    ];
    for (answer, kind, words) in cases {
        let store = Server::script([answer]);
        let (_server, unibee) = linking_to(&store.url());
        let error = unibee.invoices().pdf("817").await.unwrap_err();
        let text = format!("{error:?}");
        assert!(error.kind() == kind && text.contains(words) && !text.contains(TOKEN), "{text}");
    }
    let (_server, unibee) = answering(json!({"invoice": {"sendPdf": ""}}));
    assert_eq!(unibee.invoices().pdf("817").await.unwrap_err().kind(), ErrorKind::NotFound);
}

#[tokio::test]
async fn a_refund_is_neither_a_paid_invoice_nor_another_payments_refund() {
    let shop = Sandbox::open().await;
    let plan = shop.plan(2000).await;
    let invoices = shop.unibee.invoices();
    let mut refunded = Vec::new();
    for name in ["ada", "bob"] {
        let user = shop.user(name).await;
        let id = shop.subscribe(shop.signup(user, plan)).await;
        let invoice_id = shop.subscription(&id).await.latest_invoice_id.unwrap();
        let refund = invoices.refund_with(RefundArgs {
            invoice_id: invoice_id.clone(),
            refund_amount: Amount::from_minor(300),
            reason: "Goodwill".into(),
            refund_no: "r-1".into(),
        });
        refunded.push((user, invoice_id, refund.await.unwrap()));
    }

    for (user, invoice_id, refund) in refunded {
        eventually(async || invoices.list().user_id(user).await.unwrap().items.len() == 2).await;
        let paid = invoices.list_paid().user_id(user).await.unwrap();
        assert_eq!(Vec::from_iter(paid.into_iter().map(|it| it.id)), [invoice_id]);

        let own = shop.unibee.refunds().of_payment(refund.payment_id.unwrap()).await.unwrap();
        let own =
            Vec::from_iter(own.into_iter().map(|it| (it.refund.id, it.refund.refund_comment)));
        assert_eq!(own, [(refund.id, "Refund Requested: Goodwill".to_owned())]);
    }
}

#[tokio::test]
async fn the_paid_invoices_include_those_that_were_paid_late() {
    let (server, unibee) = answering(json!({}));
    unibee.invoices().list_paid().await.unwrap();
    assert_eq!(
        bodies(&server),
        [json!({"status": [invoice_status::PAID, invoice_status::PAID_LATE], "amountStart": 0})]
    );
}
