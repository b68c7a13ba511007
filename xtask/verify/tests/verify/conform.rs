//! `cargo xtask conform`, on the mock and on servers that break its promises.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex};

use serde_json::{Value, json};
use unibee_api::{PRODUCTION, SANDBOX};
use unibee_codegen::Api;
use unibee_mock::MockServer;
use unibee_openapi::Edition;
use unibee_test_support::loopback::{Answer, Received, Server};
use unibee_test_support::wire::code;
use unibee_test_support::{KEY, runtime};
use unibee_verify::conform::is_production_host;
use unibee_verify::replay::Summary;

static API: LazyLock<Api> =
    LazyLock::new(|| unibee_codegen::load(unibee_openapi::DIRECTORY.as_ref()).unwrap());

/// What one run printed.
struct Run {
    code: u8,
    report: String,
    errors: String,
}

impl Run {
    fn new(flags: &[&str], variable: impl Fn(&str) -> Option<String>) -> Run {
        let mut report = Vec::new();
        let mut errors = Vec::new();
        let args = [&["conform"], flags].concat();
        let code = unibee_verify::conform::run(args, variable, &mut report, &mut errors);
        let [report, errors] = [report, errors].map(|text| String::from_utf8(text).unwrap());
        Run { code, report, errors }
    }

    fn with(flags: &[&str], variables: &[(&str, &str)]) -> Run {
        let variables = BTreeMap::from_iter(variables.iter().copied());
        Run::new(flags, |name| variables.get(name).map(ToString::to_string))
    }

    fn on(url: &str, flags: &[&str]) -> Run {
        let flags = [&["--server", url, "--rate", "100000"], flags].concat();
        Run::with(&flags, &[("UNIBEE_API_KEY", KEY)])
    }

    /// The routes and features with this verdict, each with what the report says of it.
    fn rows(&self, verdict: &str) -> BTreeMap<&str, &str> {
        let rows = self.report.lines().filter_map(|it| it.strip_prefix(verdict));
        rows.map(str::trim).map(|row| row.split_once(": ").unwrap_or((row, ""))).collect()
    }

    #[track_caller]
    fn assert_kept(&self) {
        assert_eq!((self.code, self.rows("broken")), (0, [].into()), "{}", self.errors);
    }

    #[track_caller]
    fn assert_only_broken(&self, route: &str, why: &str) {
        let broken = self.rows("broken");
        assert_eq!(
            (self.code, Vec::from_iter(broken.keys())),
            (1, vec![&route]),
            "{broken:#?}{}",
            self.errors
        );
        assert!(broken[route].contains(why), "{}", broken[route]);
    }

    #[track_caller]
    fn assert_could_not_run(&self, why: &str) {
        assert_eq!((self.code, self.report.as_str()), (2, ""), "{}", self.errors);
        assert!(self.errors.contains(why), "{}", self.errors);
    }
}

/// Passes a request on to the mock with this body, and returns the reply's envelope.
type Forward<'a> = &'a dyn Fn(Value) -> Value;

fn sandbox() -> MockServer {
    MockServer::builder().sandbox().api_key(KEY).start().unwrap()
}

/// A server in front of a mock. `handle` returns each reply's envelope, or null to hang up.
fn front(handle: impl Fn(&Received, Forward) -> Value + Send + Sync + 'static) -> Server {
    let mock = sandbox();
    let runtime = runtime();
    #[allow(deprecated, reason = "the SDK builds ring anyway")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    Server::start(move |request| {
        let forward = |body: Value| {
            let url = format!("{}{}?{}", mock.url(), request.path, request.query);
            let mut onward = http.request(request.method.parse().unwrap(), url);
            onward = onward.header("authorization", request.header("authorization").unwrap());
            if !body.is_null() {
                onward = onward.json(&body);
            }
            runtime.block_on(async { onward.send().await.unwrap().json().await.unwrap() })
        };
        match handle(request, &forward) {
            Value::Null => Answer::Hangup,
            envelope => {
                let status = if envelope["code"] == code::SUCCESS { 200 } else { 400 };
                Answer::http(status, &[], envelope.to_string())
            }
        }
    })
}

/// A server that changes the requests to one route before it serves them.
fn changing_requests(route: &'static str, change: fn(&mut Value)) -> Server {
    front(move |request, forward| {
        let mut body = request.json();
        if request.path == route {
            change(&mut body);
        }
        forward(body)
    })
}

/// A server that changes the envelopes of one route's replies.
fn changing_replies(route: &'static str, change: fn(&mut Value)) -> Server {
    front(move |request, forward| {
        let mut envelope = forward(request.json());
        if request.path == route {
            change(&mut envelope);
        }
        envelope
    })
}

fn success(data: Value) -> Value {
    json!({"code": code::SUCCESS, "message": "", "data": data})
}

fn refusal(message: &str) -> Value {
    json!({"code": code::REFUSED, "message": message, "data": {}})
}

#[test]
fn the_mock_keeps_every_promise_and_each_route_is_reported_once() {
    // Without `--server`, a key in the environment must not matter.
    let run = Run::new(&[], |name| panic!("{name} was read"));
    run.assert_kept();
    let kept = run.rows("kept");
    let skipped = run.rows("skipped");
    for method in API.methods() {
        let path = method.path.as_str();
        assert!(kept.contains_key(path) != skipped.contains_key(path), "{path}");
    }
    assert!(kept.len() >= 130, "only {} are kept", kept.len());
    assert!(skipped.values().all(|why| !why.is_empty()));
    assert_eq!(skipped["/merchant/user/delete"], "this server lacks it");
    assert_eq!(skipped["/merchant/role/new"], "the mock does not model it");
    assert_eq!(skipped["/merchant/member/logout"], "it needs a member's login");
    for feature in [
        "checkout_link()",
        "invoices().pdf()",
        "test_clock()",
        "Meter",
        "subscriptions().unbilled_usage()",
        "Subscription::trial()",
        "side_effects()",
    ] {
        assert_eq!(kept[feature], "");
    }
    assert_eq!(
        kept["usage().record()"],
        "event ids that differ only in case are one; the server cannot store the emoji property; \
         the server cannot store the long property"
    );
    assert!(run.errors.contains("calls; next: subscriptions and usage\n"), "{}", run.errors);
}

#[test]
fn it_can_run_twice_on_one_server() {
    let mock = sandbox();
    for _ in 0..2 {
        let run = Run::on(mock.url(), &["--change-settings"]);
        run.assert_kept();
        assert!(run.rows("kept").contains_key("/merchant/subscription/update_submit"));
    }
}

#[test]
fn a_key_alone_is_enough_and_then_no_setting_or_key_is_touched() {
    let mock = MockServer::builder().api_key(KEY).start().unwrap();
    let run = Run::on(mock.url(), &[]);
    run.assert_kept();
    assert!(run.rows("kept").contains_key("/merchant/subscription/update_submit"));
    assert_eq!(run.rows("skipped")["test_clock()"], "this server lacks it");

    let called: BTreeSet<_> = mock.requests().iter().map(|it| it.path().to_owned()).collect();
    for (route, flag) in [
        ("/merchant/credit/edit_promo_config", "--change-settings"),
        ("/merchant/credit/new_config", "--change-settings"),
        ("/merchant/edit_country_config", "--change-settings"),
        ("/merchant/gateway/setup", "--change-settings"),
        ("/merchant/gateway/wire_transfer_setup", "--change-settings"),
        ("/merchant/subscription/config/update", "--change-settings"),
        ("/merchant/new_apikey", "--replace-key"),
    ] {
        assert!(!called.contains(route), "{route}");
        assert_eq!(run.rows("skipped")[route], format!("it needs {flag}"));
    }
}

#[test]
fn a_reply_that_does_not_decode_is_broken() {
    let route = "/merchant/payment/item/list";
    let server = changing_replies(route, |reply| reply["data"]["total"] = json!("many"));
    Run::on(&server.url(), &[]).assert_only_broken(route, "`data.total`");
}

#[test]
fn a_reply_that_loses_a_value_or_has_an_unknown_field_is_broken() {
    let route = "/merchant/product/copy";
    let server = changing_replies(route, |reply| {
        reply["data"]["product"]["isDeleted"] = json!(1_797_751_517);
        reply["data"]["product"]["colour"] = json!("red");
    });
    let run = Run::on(&server.url(), &[]);
    run.assert_only_broken(route, "the reply's product.isDeleted is lost");
    run.assert_only_broken(route, "no model has the reply's product.colour");
}

#[test]
fn a_refusal_of_the_wrong_kind_is_broken() {
    let route = "/merchant/plan/new";
    let server = changing_replies(route, |reply| {
        if reply["code"] != code::SUCCESS {
            *reply = refusal("That one is taken");
        }
    });
    let run = Run::on(&server.url(), &[]);
    run.assert_only_broken(route, "should be refused as [Duplicate] failed as Rejected");
}

#[test]
fn a_change_after_an_error_that_says_it_has_not_applied_is_broken() {
    let is_past_limit = AtomicBool::new(false);
    let server = front(move |request, forward| {
        let mut reply = forward(request.json());
        if reply["message"].to_string().contains("metric limit reached") {
            is_past_limit.store(true, Ordering::SeqCst);
        }
        let is_of_exports = request.json()["metricCode"].to_string().contains("exports");
        let reads_exports = request.path.ends_with("/current_value") && is_of_exports;
        if reads_exports && is_past_limit.load(Ordering::SeqCst) {
            reply["data"]["currentValue"] = json!(3);
        }
        reply
    });
    let why = "a refusal with may_have_applied() false changed currentValue";
    Run::on(&server.url(), &[]).assert_only_broken("/merchant/metric/event/new", why);
}

#[test]
fn an_edit_that_erases_what_was_left_out_is_broken() {
    let route = "/merchant/product/edit";
    let server = changing_requests(route, |request| {
        if request["description"].is_null() {
            request["description"] = json!("");
        }
    });
    let why = "an edit with only its arguments changed description";
    Run::on(&server.url(), &[]).assert_only_broken(route, why);
}

#[test]
fn a_setter_that_changes_another_field_is_broken() {
    let route = "/merchant/user/update";
    let server = changing_requests(route, |request| {
        if !request["countryCode"].is_null() {
            request["phone"] = json!("0");
        }
    });
    Run::on(&server.url(), &[]).assert_only_broken(route, "phone changed, but was not sent");
}

#[test]
fn a_setter_that_does_not_show_is_broken_unless_it_is_marked_as_ignored() {
    let route = "/merchant/user/update";
    let server = changing_requests(route, |request| {
        let is_kept = |field: &str| !["city", "countryName"].contains(&field);
        request.as_object_mut().unwrap().retain(|field, _| is_kept(field));
    });
    let run = Run::on(&server.url(), &[]);
    run.assert_only_broken(route, "city");
    assert_eq!(run.rows("broken")[route], "city does not show on reading back");
    let mut requests = server.requests().into_iter();
    assert!(requests.any(|it| it.path == route && it.json()["countryName"].is_string()));
}

#[test]
fn a_cloud_server_is_asked_the_routes_that_only_the_cloud_has() {
    let is_cloud_only =
        |path: &str| API.methods().any(|it| it.path == path && it.editions == [Edition::Cloud]);
    let server = front(move |request, forward| {
        if is_cloud_only(&request.path) {
            refusal("Record not found")
        } else {
            forward(request.json())
        }
    });
    let run = Run::on(&server.url(), &["--change-settings"]);
    assert!(run.report.contains("on a cloud server"), "{}", run.report);
    assert!(!run.report.contains("has no step"), "{}", run.report);
    let mut skipped = run.rows("skipped");
    skipped.retain(|_, why| *why == "this server lacks it");
    assert_eq!(Vec::from_iter(skipped.into_keys()), ["/merchant/invoice/mark_refund"]);

    let asked: BTreeSet<_> =
        server.paths().into_iter().filter(|path| is_cloud_only(path)).collect();
    assert!(asked.len() >= 30, "{asked:#?}");
    assert!(run.rows("broken").contains_key("/merchant/user/delete"));
    let refused = run.rows("kept")["/merchant/payment/external_gateway_payment/mark_paid"];
    assert_eq!(refused, "only a refusal was checked");
}

#[test]
fn the_production_host_is_known_in_any_spelling() {
    let host = PRODUCTION.trim_start_matches("https://");
    for url in [
        PRODUCTION.to_owned(),
        format!(" {PRODUCTION}/merchant/ "),
        format!("http://{host}:8088"),
        format!("HTTPS://{}", host.to_uppercase()),
        format!("https://me@{host}."),
        format!("https://{}", host.replace('.', "%2E")),
    ] {
        assert!(is_production_host(&url), "{url}");
    }
    for url in [SANDBOX, "http://127.0.0.1:8088", "no URL", ""] {
        assert!(!is_production_host(url), "{url}");
    }
}

/// With no key there can be no call, so this test reaches no host even if the check fails.
#[test]
fn the_production_host_is_refused_before_the_key_is_even_read() {
    let run = Run::new(&["--server", PRODUCTION], |name| panic!("{name} was read"));
    run.assert_could_not_run("--server is the production cloud");
}

#[test]
fn a_server_that_is_in_production_or_does_not_say_gets_one_read_and_nothing_else() {
    for (profile, why) in [
        (json!({"isProd": true}), "the server says that it is in production"),
        (json!({}), "cannot tell whether the server is in production"),
    ] {
        let server = Server::script([Answer::data(profile)]);
        Run::on(&server.url(), &["--change-settings"]).assert_could_not_run(why);
        let reads = ["/merchant/get", "/merchant/role/list"];
        assert!(server.paths().iter().all(|path| reads.contains(&path.as_str())));
    }
}

#[test]
fn bad_input_is_named_and_leaves_no_recording() {
    let mock = sandbox();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("run.jsonl");
    let flags = ["--server", mock.url(), "--record", file.to_str().unwrap()];
    let key = ("UNIBEE_API_KEY", KEY);
    Run::with(&flags, &[]).assert_could_not_run("needs a key in UNIBEE_API_KEY");
    Run::with(&flags, &[key, ("UNIBEE_MEMBER_EMAIL", "ada@example.com")])
        .assert_could_not_run("UNIBEE_MEMBER_PASSWORD");
    Run::on("ftp://127.0.0.1", &[]).assert_could_not_run("URL");
    Run::on(mock.url(), &["--record", folder.path().to_str().unwrap()])
        .assert_could_not_run("cannot write");
    Run::with(&["--colour"], &[]).assert_could_not_run("--colour");
    assert!(mock.requests().is_empty());

    Run::with(&flags, &[("UNIBEE_API_KEY", "another-key")]).assert_could_not_run("invalid token");
    assert!(!file.exists());
}

#[test]
fn a_server_that_goes_away_could_not_be_checked() {
    let server = Server::script([Answer::Hangup]);
    Run::on(&server.url(), &[]).assert_could_not_run("cannot reach the server");

    let calls = AtomicUsize::new(0);
    let server = front(move |request, forward| match calls.fetch_add(1, Ordering::SeqCst) {
        ..50 => forward(request.json()),
        _ => Value::Null,
    });
    Run::on(&server.url(), &[]).assert_could_not_run("the server stopped answering");
}

/// Whatever follows one of these in a reply is a secret, up to the next quote.
const SECRET_MARKS: [&str; 5] =
    [r#""clientSession":""#, r#""clientToken":""#, r#""token":""#, "?st=", "&session="];

#[test]
fn no_secret_is_in_the_output_or_the_recording_and_the_recording_replays() {
    const PASSWORD: &str = "correct horse";
    const GATEWAY_SECRET: &str = "pi_17_secret_0123456789";
    let replies = Arc::new(Mutex::new(String::new()));
    let log = Arc::clone(&replies);
    let server = front(move |request, forward| {
        let mut reply = forward(request.json());
        match request.path.as_str() {
            "/merchant/auth/sso/login" => reply = refusal(&format!("{PASSWORD} is wrong")),
            "/merchant/product/list" => reply = refusal(&format!("{KEY} may not do this")),
            "/merchant/webhook/get_webhook_secret" => reply = success(json!({"secret": "short"})),
            "/merchant/payment/new" if reply["code"] == code::SUCCESS => {
                reply["data"]["action"] = json!({"stripeClientSecret": GATEWAY_SECRET});
            }
            "/merchant/payment/item/list" => reply = refusal(&format!("{GATEWAY_SECRET} failed")),
            _ => {}
        }
        log.lock().unwrap().push_str(&reply.to_string());
        reply
    });
    let file = tempfile::NamedTempFile::new().unwrap();
    let url = server.url();
    let path = file.path().to_str().unwrap();
    let run = Run::with(
        &["--server", &url, "--rate", "100000", "--record", path],
        &[
            ("UNIBEE_API_KEY", KEY),
            ("UNIBEE_MEMBER_EMAIL", "ada@example.com"),
            ("UNIBEE_MEMBER_PASSWORD", PASSWORD),
        ],
    );
    let broken = run.rows("broken");
    assert!(broken["/merchant/payment/item/list"].contains(" failed (HTTP 400"), "{broken:#?}");

    let written = [run.report, run.errors, std::fs::read_to_string(path).unwrap()].concat();
    for secret in [KEY, PASSWORD, GATEWAY_SECRET, r#"\"short\""#] {
        assert!(!written.contains(secret), "{secret}");
    }
    let replies = replies.lock().unwrap();
    for mark in SECRET_MARKS {
        let found =
            replies.split(mark).skip(1).filter_map(|rest| rest.split(['"', '&', '\\']).next());
        let secrets: BTreeSet<_> = found.filter(|secret| !secret.is_empty()).collect();
        assert!(!secrets.is_empty(), "no reply has {mark}");
        assert!(secrets.iter().all(|secret| !written.contains(secret)), "{mark}");
    }

    let mut summary = Summary::default();
    runtime().block_on(summary.replay(file.path())).unwrap();
    assert!(summary.is_clean() && summary.replies > 200, "{summary}");
}
