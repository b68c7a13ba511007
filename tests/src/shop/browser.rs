//! A visitor's whole way through the shop, in Chromium.
//!
//! With a folder in `UNIBEE_SCREENSHOTS`, it also saves a picture of each state. The README shows
//! `billing-900.png`.

use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::time::{Duration, SystemTime};

use futures_util::FutureExt;
use unibee_api::Client;
use unibee_api::chrono::{DateTime, Utc};
use unibee_mock::MockServer;
use unibee_test_support::eventually;

use super::chromium::Browser;
use super::{open_shop, paid_totals};

const NAME_IN_HTML: &str = "<img src=x onerror=alert(1)> & \"Co\"";

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs Chromium and chromedriver"]
async fn a_visitor_goes_through_every_state_on_a_desktop() {
    visit(900).await;
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs Chromium and chromedriver"]
async fn a_visitor_goes_through_every_state_on_a_phone() {
    visit(360).await;
}

async fn visit(width: u64) {
    let mock = MockServer::builder().frozen_at(SystemTime::now()).start().unwrap();
    let folder = tempfile::tempdir().unwrap();
    let (_shop, address) = open_shop(Some(&mock), &folder);
    let browser = Browser::open(width, folder.path()).await;
    let walk = async {
        browser.client.goto(&address).await.unwrap();
        sign_in(&browser).await;
        use_the_free_tier(&browser).await;
        subscribe(&browser, &mock, folder.path()).await;
        top_up(&browser, &mock).await;
        cancel_and_undo(&browser, &mock).await;
        upgrade_and_downgrade(&browser, &mock).await;
        fail_a_renewal_and_pay(&browser, &mock).await;
        fail_a_renewal_and_leave(&browser, &mock).await;
    };
    // Chromium outlives its driver, so it is closed after a failure too.
    let walked = AssertUnwindSafe(walk).catch_unwind().await;
    browser.client.close().await.unwrap();
    assert!(walked.is_ok());
    assert_eq!(paid_totals(&mock).await, [500, 900, 900, 900, 2_000]);
}

async fn sign_in(browser: &Browser) {
    assert!(browser.text("#shop-basic").await.contains("9.00 EUR"));
    assert!(browser.text(".note").await.contains("stand-in"));
    browser.check_layout("welcome").await;
    sign_in_as(browser, NAME_IN_HTML, "html@example.com").await;
    assert_eq!(browser.text("#visitor").await, NAME_IN_HTML);
    assert_eq!(browser.count("img").await, 0);
    browser.check_layout("long-name").await;
    browser.press("[action='/sign-out'] button").await;
    sign_in_as(browser, "Ada", "ada@example.com").await;
}

async fn use_the_free_tier(browser: &Browser) {
    assert_eq!(browser.text("#free #current").await, "Your plan");
    assert!(browser.text("#checkout-hint").await.contains("404"));
    for used in [1, 2] {
        count_words(browser).await;
        assert_eq!(browser.text("#words").await, "Words: 3");
        assert_usage(browser, used, 2).await;
    }
    browser.check_layout("free-home").await;
    count_words(browser).await;
    assert!(browser.text("#notice").await.contains("no texts left"));
    browser.check_layout("no-texts-left").await;

    browser.press("[href='/billing']").await;
    assert_eq!(browser.text("#plan").await, "Free");
    assert_eq!(browser.count("#top-up, #cancel").await, 0);
    browser.check_layout("free-billing").await;
}

async fn subscribe(browser: &Browser, mock: &MockServer, downloads: &Path) {
    browser.press("#choose").await;
    browser.press("#shop-basic button").await;
    browser.press("#decline").await;
    assert!(browser.text("#notice").await.contains("did not go through"));
    browser.check_layout("declined-checkout").await;
    browser.press(".brand").await;
    assert_eq!(browser.text("#free #current").await, "Your plan");

    browser.press("#shop-basic button").await;
    assert_eq!(browser.text("#total").await, "9.00 EUR");
    browser.press("#pay").await;
    assert_eq!(browser.text("#plan").await, "Basic");
    assert_eq!(browser.text("#price").await, "9.00 EUR a month");
    let end = period_end(mock).await.date_naive();
    assert_eq!(browser.text("#state").await, format!("It renews on {end}, for 9.00 EUR."));
    assert_usage(browser, 0, 3).await;

    browser.find(".invoice").await.click().await.unwrap();
    let is_pdf = |file: std::fs::DirEntry| {
        std::fs::read(file.path()).is_ok_and(|it| it.starts_with(b"%PDF"))
    };
    eventually(async || downloads.read_dir().unwrap().flatten().any(is_pdf)).await;
}

async fn top_up(browser: &Browser, mock: &MockServer) {
    browser.press(".brand").await;
    for _ in 0..3 {
        count_words(browser).await;
    }
    browser.check_layout("basic-home").await;
    count_words(browser).await;
    assert!(browser.text("#notice").await.contains("no texts left"));

    browser.press("[href='/billing']").await;
    browser.press("#top-up").await;
    assert_eq!(browser.text("#total").await, "5.00 EUR");
    browser.check_layout("top-up").await;
    mock.decline_charges(true);
    browser.press("#confirm").await;
    assert!(browser.text("#notice").await.contains("did not go through"));
    mock.decline_charges(false);
    browser.press("[href='/billing']").await;
    assert_usage(browser, 3, 3).await;
    browser.press("#top-up").await;
    browser.press("#confirm").await;
    assert_usage(browser, 3, 13).await;

    browser.press(".brand").await;
    count_words(browser).await;
    browser.press("[href='/billing']").await;
    assert_usage(browser, 4, 13).await;
    browser.check_layout("billing").await;
}

async fn cancel_and_undo(browser: &Browser, mock: &MockServer) {
    let end = period_end(mock).await.date_naive();
    browser.press("#cancel").await;
    assert!(browser.text("#terms").await.starts_with(&format!("It ends on {end}")));
    browser.check_layout("cancel").await;
    browser.press("#back").await;
    assert!(browser.text("#state").await.starts_with("It renews on"));

    cancel(browser).await;
    assert!(browser.text("#state").await.ends_with(&format!("ends on {end}.")));
    browser.check_layout("cancelling").await;
    browser.press("[action='/resume'] button").await;
    assert!(browser.text("#state").await.starts_with("It renews on"));
}

async fn upgrade_and_downgrade(browser: &Browser, mock: &MockServer) {
    cancel(browser).await;
    browser.press(".brand").await;
    browser.press("#upgrade").await;
    assert!(browser.text(".effect").await.contains("cancellation is undone"));
    assert_eq!(browser.text("#total").await, "20.00 EUR");
    browser.check_layout("upgrade").await;
    browser.press("#confirm").await;
    assert_eq!(browser.text("#price").await, "29.00 EUR a month");

    let end = period_end(mock).await.date_naive();
    browser.press(".brand").await;
    assert_eq!(browser.text("#shop-pro #current").await, "Your plan");
    browser.check_layout("pro-home").await;
    browser.press("#downgrade").await;
    assert_eq!(browser.text("#total").await, "0.00 EUR");
    assert_eq!(browser.text(".effect").await, format!("The change takes effect on {end}."));
    browser.check_layout("downgrade").await;
    browser.press("#confirm").await;
    assert_eq!(browser.text("#plan").await, "Pro");
    assert_eq!(browser.text("#state").await, format!("It renews on {end} as Basic, for 9.00 EUR."));
    browser.check_layout("downgrading").await;

    pass_the_renewal(browser, mock).await;
    assert_eq!(browser.text("#plan").await, "Basic");
}

async fn fail_a_renewal_and_pay(browser: &Browser, mock: &MockServer) {
    mock.decline_charges(true);
    pass_the_renewal(browser, mock).await;
    assert!(browser.text("#state").await.contains("payment failed"));
    assert_eq!(browser.count("#top-up").await, 0);
    browser.check_layout("past-due-billing").await;
    browser.press(".brand").await;
    assert_eq!(browser.count("#upgrade").await, 0);
    browser.check_layout("past-due-home").await;

    browser.press(".alert a").await;
    let billing = browser.client.current_url().await.unwrap();
    assert_eq!(browser.text("#pay-now").await, "Pay 9.00 EUR");
    browser.press("#pay-now").await;
    browser.press("#pay").await;
    browser.client.goto(billing.as_str()).await.unwrap();
    assert!(browser.text("#state").await.starts_with("It renews on"));
}

async fn fail_a_renewal_and_leave(browser: &Browser, mock: &MockServer) {
    pass_the_renewal(browser, mock).await;
    browser.press("#cancel").await;
    assert!(browser.text("#terms").await.starts_with("It ends now"));
    browser.check_layout("past-due-cancel").await;
    browser.press("#confirm").await;
    assert_eq!(browser.text("#state").await, "Your subscription has ended.");
    assert_eq!(browser.text("#plan").await, "Free");
    // Buying and leaving has not refilled the free tier.
    assert_usage(browser, 2, 2).await;
    browser.check_layout("ended").await;
}

async fn sign_in_as(browser: &Browser, name: &str, email: &str) {
    browser.fill("#name", name).await;
    browser.fill("#email", email).await;
    browser.press("#sign-in").await;
}

async fn count_words(browser: &Browser) {
    browser.fill("#text", "Three little words").await;
    browser.press("#count").await;
}

async fn cancel(browser: &Browser) {
    browser.press("#cancel").await;
    browser.press("#confirm").await;
}

async fn assert_usage(browser: &Browser, used: u64, limit: u64) {
    assert_eq!(browser.text("#usage").await, format!("{used} of {limit} texts used this month"));
    assert_eq!(browser.count(&format!("progress[value='{used}'][max='{limit}']")).await, 1);
}

async fn period_end(mock: &MockServer) -> DateTime<Utc> {
    let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
    let subscriptions = unibee.subscriptions().list().await.unwrap().items;
    let ends = subscriptions.iter().filter_map(|detail| detail.subscription.current_period_end);
    ends.max().unwrap()
}

/// Moves the mock's clock to an hour after the period's end, and reloads the page.
async fn pass_the_renewal(browser: &Browser, mock: &MockServer) {
    let then = SystemTime::from(period_end(mock).await) + Duration::from_secs(3_600);
    mock.advance(then.duration_since(mock.now()).unwrap()).await;
    browser.client.refresh().await.unwrap();
}
