//! The shop example, as a running program.

mod browser;

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use reqwest::header::{COOKIE, LOCATION};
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

#[tokio::test]
async fn the_shop_needs_no_webhook_and_outlasts_a_restart_and_an_outage() {
    let mock = MockServer::start().await;
    let folder = tempfile::tempdir().unwrap();
    // This holds every webhook back.
    mock.reorder_webhooks(WebhookOrder::Reversed);
    let (shop, address) = open_shop(Some(&mock), &folder);
    let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
    let basic = unibee.plans().get(unibee_api::PlanRef::external("shop-basic"));
    let basic = basic.await.unwrap().plan.id;

    let http = http_client()
        // A kept connection would lead to the shop that is killed below.
        .pool_max_idle_per_host(0)
        .build()
        .unwrap();
    let visit = async |name: &str, url: String, form: Option<&'static str>| {
        let request = match form {
            Some(form) => http.post(url).body(form),
            None => http.get(url),
        };
        let request = request.header("content-type", "application/x-www-form-urlencoded");
        let cookies = format!("name={name}; email={name}@example.com");
        request.header(COOKIE, cookies).send().await.unwrap()
    };
    let next = |reply: reqwest::Response| reply.headers()[LOCATION].to_str().unwrap().to_owned();
    let count = async |address: &str, form| {
        let reply = visit("ada", format!("{address}/count"), Some(form)).await;
        (reply.status().as_u16(), reply.text().await.unwrap())
    };

    assert_eq!(count(&address, "id=a&text=one").await.0, 402);
    let checkout = next(visit("ada", format!("{address}/subscribe/{basic}"), Some("")).await);
    let back = next(visit("ada", checkout, Some("action=pay")).await);
    assert_eq!(next(visit("ada", back, None).await), "/");
    for _twice in 0..2 {
        assert!(count(&address, "id=a&text=one").await.1.contains("2 of 3 texts left"));
    }

    let invoice = &unibee.invoices().list().await.unwrap().items[0].id;
    let download = async |name| visit(name, format!("{address}/invoices/{invoice}"), None).await;
    assert!(download("ada").await.bytes().await.unwrap().starts_with(b"%PDF"));
    assert_eq!(download("bob").await.status(), 404);

    drop(shop);
    let (_shop, address) = open_shop(Some(&mock), &folder);
    for path in ["/merchant/metric/user/metric", "/merchant/metric/event/new"] {
        mock.fail_randomly(0, path, Fault::ProxyHtml, 1.0);
    }
    assert_eq!(count(&address, "id=b&text=one").await.0, 200);
    assert_eq!(unibee.plans().list().await.unwrap().items.len(), 2);
}
