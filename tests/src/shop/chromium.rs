//! Headless Chromium, with the few things that a visitor does.

use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::Command;

use fantoccini::elements::Element;
use fantoccini::{Client, ClientBuilder, Locator};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Map, json};
use unibee_test_support::eventually;

use super::{Running, start};

pub struct Browser {
    pub client: Client,
    width: u64,
    _driver: Running,
}

impl Browser {
    pub async fn open(width: u64, downloads: &Path) -> Browser {
        let mut driver = Command::new("chromedriver");
        let (_driver, port) = start(driver.arg("--port=0"), "started successfully on port ");
        let mut flags = vec![
            "--headless",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ];
        // Chromium does not start as root with its sandbox on.
        let is_root = downloads.metadata().unwrap().uid() == 0;
        flags.extend(is_root.then_some("--no-sandbox"));
        // A window cannot be made as narrow as a phone, so the screen is emulated.
        let screen = json!({"width": width, "height": 1_200, "pixelRatio": 1, "touch": false});
        let options = json!({
            "args": flags,
            "mobileEmulation": {"deviceMetrics": screen},
            "prefs": {"download.default_directory": downloads},
        });
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(Map::from_iter([("goog:chromeOptions".to_owned(), options)]));
        let address = format!("http://127.0.0.1:{}", port.trim_end_matches('.'));
        Browser { client: builder.connect(&address).await.unwrap(), width, _driver }
    }

    pub async fn find(&self, selector: &str) -> Element {
        let found = self.client.wait().for_element(Locator::Css(selector)).await;
        found.unwrap_or_else(|error| panic!("{selector}: {error}"))
    }

    pub async fn fill(&self, selector: &str, text: &str) {
        self.find(selector).await.send_keys(text).await.unwrap();
    }

    /// Returns once the next page has replaced this one.
    pub async fn press(&self, selector: &str) {
        let pressed = self.find(selector).await;
        pressed.click().await.unwrap();
        eventually(async || pressed.text().await.is_err()).await;
    }

    pub async fn text(&self, selector: &str) -> String {
        self.find(selector).await.text().await.unwrap()
    }

    pub async fn count(&self, selector: &str) -> usize {
        self.client.find_all(Locator::Css(selector)).await.unwrap().len()
    }

    /// Checks that the page needs no sideways scrolling, and saves its picture if that is asked for.
    pub async fn check_layout(&self, state: &str) {
        if let Some(folder) = std::env::var_os("UNIBEE_SCREENSHOTS") {
            let path = Path::new(&folder).join(format!("{state}-{}.png", self.width));
            std::fs::write(path, self.client.screenshot().await.unwrap()).unwrap();
        }
        let script = "return document.documentElement.scrollWidth";
        assert_eq!(self.client.execute(script, Vec::new()).await.unwrap(), self.width, "{state}");
    }
}
