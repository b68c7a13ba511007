//! A visitor's whole way through the shop, in headless Chromium.
//!
//! With a path in `UNIBEE_SCREENSHOT`, it also saves the picture that the README shows.

use std::os::unix::fs::MetadataExt;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::process::Command;

use fantoccini::elements::Element;
use fantoccini::{Client, ClientBuilder, Locator};
use futures_util::FutureExt;
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Map, json};
use unibee_test_support::eventually;

use super::{open_shop, start};

const NAME_IN_HTML: &str = "<img src=x onerror=alert(1)> & \"Co\"";

struct Browser(Client);

impl Browser {
    async fn open(driver_port: &str, folder: &Path) -> Browser {
        let mut flags = vec![
            "--headless",
            "--window-size=900,800",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ];
        // Chromium does not start as root with its sandbox on.
        let is_root = folder.metadata().unwrap().uid() == 0;
        flags.extend(is_root.then_some("--no-sandbox"));
        let options = json!({"args": flags, "prefs": {"download.default_directory": folder}});
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(Map::from_iter([("goog:chromeOptions".to_owned(), options)]));
        let driver = format!("http://127.0.0.1:{driver_port}");
        Browser(builder.connect(&driver).await.unwrap())
    }

    async fn find(&self, selector: &str) -> Element {
        let found = self.0.wait().for_element(Locator::Css(selector)).await;
        found.unwrap_or_else(|error| panic!("{selector}: {error}"))
    }

    async fn fill(&self, selector: &str, text: &str) {
        self.find(selector).await.send_keys(text).await.unwrap();
    }

    /// Returns once the next page has replaced this one.
    async fn press(&self, selector: &str) {
        let pressed = self.find(selector).await;
        pressed.click().await.unwrap();
        eventually(async || pressed.text().await.is_err()).await;
    }

    async fn text(&self, selector: &str) -> String {
        self.find(selector).await.text().await.unwrap()
    }

    async fn count(&self, selector: &str) -> usize {
        self.0.find_all(Locator::Css(selector)).await.unwrap().len()
    }

    async fn sign_in(&self, name: &str, email: &str) {
        self.fill("#name", name).await;
        self.fill("#email", email).await;
        self.press("#sign-in").await;
    }

    async fn count_words(&self) {
        self.fill("#text", "Three little words").await;
        self.press("#count").await;
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs Chromium and chromedriver"]
async fn a_visitor_pays_uses_upgrades_downloads_and_cancels() {
    let folder = tempfile::tempdir().unwrap();
    let (_shop, address) = open_shop(None, &folder);
    let mut driver = Command::new("chromedriver");
    let (_driver, port) = start(driver.arg("--port=0"), "started successfully on port ");
    let browser = Browser::open(port.trim_end_matches('.'), folder.path()).await;
    browser.0.goto(&address).await.unwrap();
    // Chromium outlives its driver, so it is closed after a failure too.
    let walked = AssertUnwindSafe(walk(&browser, folder.path())).catch_unwind().await;
    browser.0.close().await.unwrap();
    assert!(walked.is_ok());
}

async fn walk(browser: &Browser, downloads: &Path) {
    assert!(browser.text("#shop-basic").await.contains("9.00 EUR"));
    assert!(browser.text(".note").await.contains("stand-in"));
    browser.sign_in(NAME_IN_HTML, "html@example.com").await;
    assert_eq!(browser.text("#visitor").await, NAME_IN_HTML);
    assert_eq!(browser.count("img").await, 0);

    browser.press("#shop-basic button").await;
    browser.press("#decline").await;
    assert!(browser.text("#notice").await.contains("did not go through"));
    browser.press(".brand").await;
    assert_eq!(browser.count("#count").await, 0);

    browser.press("#shop-basic button").await;
    assert_eq!(browser.text("#total").await, "9.00 EUR");
    browser.press("#pay").await;
    for left in [3, 2, 1] {
        assert!(browser.text("#left").await.starts_with(&format!("{left} of 3 ")));
        browser.count_words().await;
        assert_eq!(browser.text("#words").await, "3 words");
    }
    browser.count_words().await;
    assert!(browser.text("#notice").await.contains("no texts left"));

    browser.press(".brand").await;
    browser.press("[href='/billing']").await;
    browser.press("[action='/cancel-later'] button").await;
    assert!(browser.text("#state").await.starts_with("It ends on"));
    browser.press(".brand").await;
    browser.press("#upgrade").await;
    assert!(browser.text(".effect").await.contains("cancellation is undone"));
    assert_eq!(browser.text("#total").await, "20.00 EUR");
    browser.press("#confirm").await;
    assert_eq!(browser.text("#shop-pro #current").await, "Your plan");
    browser.count_words().await;
    assert!(browser.text("#left").await.contains(" of 1000 "));

    browser.press("[href='/billing']").await;
    assert!(browser.text("#state").await.starts_with("It renews on"));
    assert_eq!(browser.count(".invoice").await, 2);
    browser.find(".invoice").await.click().await.unwrap();
    let is_pdf = |file: std::fs::DirEntry| {
        std::fs::read(file.path()).is_ok_and(|it| it.starts_with(b"%PDF"))
    };
    eventually(async || downloads.read_dir().unwrap().flatten().any(is_pdf)).await;
    browser.press("[action='/cancel-now'] button").await;
    assert_eq!(browser.text("#state").await, "You have none.");
    browser.press(".brand").await;
    assert_eq!(browser.count("#count").await, 0);

    browser.press("[action='/sign-out'] button").await;
    browser.sign_in("Ada", "ada@example.com").await;
    browser.press("#shop-basic button").await;
    browser.press("#pay").await;
    browser.count_words().await;
    assert!(browser.text("#left").await.starts_with("2 of 3 "));
    if let Ok(path) = std::env::var("UNIBEE_SCREENSHOT") {
        std::fs::write(path, browser.0.screenshot().await.unwrap()).unwrap();
    }
}
