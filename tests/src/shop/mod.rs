//! The shop example, as a running program.

mod browser;
mod chromium;

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::SystemTime;

use futures_util::future::join_all;
use reqwest::header::{CONTENT_TYPE, COOKIE, LOCATION};
use reqwest::{RequestBuilder, Response};
use unibee_api::Client;
use unibee_mock::{Fault, MockServer, WebhookOrder};
use unibee_test_support::http_client;

/// A process that is killed when it is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Starts a program, and returns what follows `label` in the first line of its output that has it.
fn start(command: &mut Command, label: &str) -> (Running, String) {
    let mut process = Running(command.stdout(Stdio::piped()).spawn().unwrap());
    let mut lines = BufReader::new(process.0.stdout.take().unwrap()).lines().map_while(Result::ok);
    let found = lines.find_map(|line| Some(line.split_once(label)?.1.to_owned()));
    // The program would fail on its next line if nobody read it.
    std::thread::spawn(move || lines.count());
    (process, found.expect("it ended early"))
}

/// Returns the shop and its address. `folder` takes whatever it writes.
fn open_shop(server: Option<&MockServer>, folder: &tempfile::TempDir) -> (Running, String) {
    let mut shop = Command::new(env!("CARGO_BIN_EXE_shop-under-test"));
    shop.current_dir(folder).env("TMPDIR", folder.path());
    if let Some(mock) = server {
        shop.args(["--server", mock.url()]).env("UNIBEE_API_KEY", mock.api_key());
    }
    start(&mut shop, "The shop is at ")
}

/// Someone who is signed in, and sends requests without a browser.
struct Visitor<'a> {
    name: &'a str,
    shop: &'a str,
}

impl Visitor<'_> {
    async fn get(&self, path: &str) -> Response {
        self.send(|http| http.get(self.url(path))).await
    }

    async fn post(&self, path: &str, form: &str) -> Response {
        self.send(|http| http.post(self.url(path)).body(form.to_owned())).await
    }

    fn url(&self, path: &str) -> String {
        if path.starts_with('/') { format!("{}{path}", self.shop) } else { path.to_owned() }
    }

    async fn send(&self, request: impl FnOnce(reqwest::Client) -> RequestBuilder) -> Response {
        request(http_client().build().unwrap())
            .header(CONTENT_TYPE, "application/x-www-form-urlencoded")
            .header(COOKIE, format!("name={0}; email={0}@example.com", self.name))
            .send()
            .await
            .unwrap()
    }

    async fn read(&self, path: &str) -> String {
        self.get(path).await.text().await.unwrap()
    }

    async fn subscribe(&self) {
        let checkout = location(self.post("/subscribe/shop-basic", "").await);
        let back = location(self.post(&checkout, "action=pay").await);
        assert_eq!(location(self.get(&back).await), "/billing");
    }

    /// Opens a page that shows a price, and returns the path that confirms it.
    async fn order(&self, path: &str) -> String {
        let page = self.read(path).await;
        let start = page.find("/confirm/").expect(&page);
        page[start..].split('"').next().unwrap().to_owned()
    }
}

fn location(reply: Response) -> String {
    reply.headers()[LOCATION].to_str().unwrap().to_owned()
}

/// The totals of the paid invoices in cents, smallest first.
async fn paid_totals(mock: &MockServer) -> Vec<i64> {
    let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
    let invoices = unibee.invoices().list_paid().await.unwrap().items;
    let mut totals = Vec::from_iter(invoices.iter().map(|invoice| invoice.total_amount.minor()));
    totals.sort();
    totals
}

#[tokio::test]
async fn requests_that_race_get_no_more_than_the_limit() {
    let folder = tempfile::tempdir().unwrap();
    let (_shop, address) = open_shop(None, &folder);
    let ada = Visitor { name: "ada", shop: &address };
    let race = async |round| {
        let count = async |n| ada.post("/count", &format!("id={round}-{n}&text=one")).await;
        let replies = join_all((0..10).map(count)).await;
        let with_status = |status| replies.iter().filter(|it| it.status() == status).count();
        (with_status(200), with_status(402))
    };

    assert_eq!(race("free").await, (2, 8));
    ada.subscribe().await;
    assert_eq!(race("basic").await, (3, 7));
}

#[tokio::test]
async fn an_order_is_paid_once_and_only_by_its_owner() {
    let mock = MockServer::builder().frozen_at(SystemTime::now()).start().unwrap();
    let folder = tempfile::tempdir().unwrap();
    let (_shop, address) = open_shop(Some(&mock), &folder);
    let ada = Visitor { name: "ada", shop: &address };
    let bob = Visitor { name: "bob", shop: &address };
    assert_eq!(ada.get("/top-up").await.status(), 409);
    assert_eq!(ada.post("/subscribe/shop-top-up", "").await.status(), 404);
    ada.subscribe().await;
    assert_eq!(location(ada.post("/subscribe/shop-pro", "").await), "/billing");

    for path in ["/top-up", "/change/shop-pro"] {
        let order = ada.order(path).await;
        assert_eq!(bob.post(&order, "").await.status(), 409);
        let replies = join_all((0..5).map(|_| ada.post(&order, ""))).await;
        let mut statuses = Vec::from_iter(replies.iter().map(|reply| reply.status().as_u16()));
        statuses.sort();
        assert_eq!(statuses, [303, 409, 409, 409, 409]);
    }
    assert_eq!(paid_totals(&mock).await, [500, 900, 2_000]);

    // The card is charged and the reply is lost. A reload must not charge it again.
    mock.fail_next("/merchant/subscription/new_onetime_addon_payment", Fault::DropAfterApplying);
    let order = ada.order("/top-up").await;
    assert!(ada.post(&order, "").await.text().await.unwrap().contains("may have gone through"));
    assert_eq!(ada.post(&order, "").await.status(), 409);
    assert_eq!(paid_totals(&mock).await, [500, 500, 900, 2_000]);
}

#[tokio::test]
async fn a_price_that_has_changed_since_it_was_shown_is_not_charged() {
    let mock = MockServer::start().await;
    let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let (_shop, address) = open_shop(Some(&mock), &folder);
    let ada = Visitor { name: "ada", shop: &address };
    ada.subscribe().await;
    let user = unibee.users().list().await.unwrap().items[0].id;
    unibee.vat().setup_gateway("vatsense", "any-key").await.unwrap();

    for (path, country) in [("/top-up", "DE"), ("/change/shop-pro", "IE")] {
        let order = ada.order(path).await;
        // Another country has another tax rate.
        unibee.users().update(user).country_code(country).await.unwrap();
        assert!(ada.post(&order, "").await.text().await.unwrap().contains("price has changed"));
    }
    assert_eq!(paid_totals(&mock).await, [900]);
}

#[tokio::test]
async fn the_shop_needs_no_webhook_and_outlasts_a_restart_and_an_outage() {
    let mock = MockServer::start().await;
    let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
    let folder = tempfile::tempdir().unwrap();
    // This holds every webhook back.
    mock.reorder_webhooks(WebhookOrder::Reversed);
    let (shop, address) = open_shop(Some(&mock), &folder);
    let ada = Visitor { name: "ada", shop: &address };
    let bob = Visitor { name: "bob", shop: &address };

    ada.subscribe().await;
    for _twice in 0..2 {
        let page = ada.post("/count", "id=a&text=one").await.text().await.unwrap();
        assert!(page.contains("1 of 3 texts used"), "{page}");
    }

    let invoice = format!("/invoices/{}", unibee.invoices().list().await.unwrap().items[0].id);
    assert!(ada.get(&invoice).await.bytes().await.unwrap().starts_with(b"%PDF"));
    assert_eq!(bob.get(&invoice).await.status(), 404);

    drop(shop);
    let (_shop, address) = open_shop(Some(&mock), &folder);
    let ada = Visitor { name: "ada", shop: &address };
    for path in ["/merchant/metric/user/metric", "/merchant/metric/event/new"] {
        mock.fail_randomly(0, path, Fault::ProxyHtml, 1.0);
    }
    assert_eq!(ada.post("/count", "id=b&text=one").await.status(), 200);
    assert_eq!(unibee.plans().list().await.unwrap().items.len(), 3);
}
