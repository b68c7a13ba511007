//! The recordings, played to the mock.

use serde_json::Value;
use unibee_test_support::recorded::recording_path;
use unibee_test_support::recording::Recording;
use unibee_test_support::wire::code;
use unibee_verify::mock_replay::{Exception, Report, Verdict, replay};

fn recording(name: &str) -> String {
    std::fs::read_to_string(recording_path(name)).unwrap()
}

fn played(jsonl: &str) -> Report {
    replay(&parse(jsonl).unwrap()).unwrap()
}

fn parse(text: &str) -> anyhow::Result<Vec<unibee_verify::mock_replay::Exchange>> {
    unibee_verify::mock_replay::exchanges_of(Recording::parse(text.as_bytes())?)
}

/// The recording up to its first upgrade, with that preview's reply changed.
fn verdict_with(alter: impl Fn(&mut Value)) -> Verdict {
    let mut jsonl = String::new();
    for line in recording("exchanges.jsonl").lines() {
        let mut exchange: Value = serde_json::from_str(line).unwrap();
        if exchange["path"] == "/merchant/subscription/update_preview" {
            let mut envelope: Value =
                serde_json::from_str(exchange["body"].as_str().unwrap()).unwrap();
            alter(&mut envelope);
            exchange["body"] = envelope.to_string().into();
            return played(&format!("{jsonl}{exchange}")).0.pop().unwrap().verdict;
        }
        jsonl.extend([line, "\n"]);
    }
    panic!("the recording has no upgrade");
}

#[test]
fn nothing_in_the_recorded_story_differs() {
    let report = played(&recording("exchanges.jsonl"));
    let counts = (report.matched(), report.differed(), report.not_modelled(), report.excepted());
    assert_eq!(counts, (226, 0, 29, 10), "{report}");
}

#[test]
fn nothing_in_the_sandboxs_story_of_yen_credit_and_the_test_clock_differs() {
    let report = played(&recording("sandbox.jsonl"));
    assert_eq!(
        (report.matched(), report.differed(), report.not_modelled()),
        (51, 0, 0),
        "{report}"
    );
    let excepted: Vec<_> = report
        .0
        .iter()
        .filter_map(|outcome| match &outcome.verdict {
            Verdict::Excepted(exceptions) => Some((outcome.line, &exceptions[..])),
            _ => None,
        })
        .collect();
    // The lines of sandbox.jsonl on which the mock differs on purpose.
    let expected: [(_, &[_]); 4] = [
        (21, &[Exception::UserLags]),
        (46, &[Exception::LinesDoNotAddUp]),
        (54, &[Exception::PaymentRace]),
        (55, &[Exception::PaymentRace]),
    ];
    assert_eq!(excepted, expected);
}

#[test]
fn a_race_excuses_only_the_customer_whom_it_spoiled() {
    let jsonl = recording("sandbox.jsonl");
    let (earlier, last_list) = jsonl.trim_end().rsplit_once('\n').unwrap();
    let altered = last_list.replace(r#"\"quantity\":2"#, r#"\"quantity\":3"#);
    assert_eq!(played(&format!("{earlier}\n{altered}")).differed(), 1);
}

#[test]
fn a_status_that_a_user_never_had_is_a_difference() {
    let jsonl = recording("sandbox.jsonl")
        .replace(r#"\"subscriptionStatus\":5"#, r#"\"subscriptionStatus\":4"#);
    let report = played(&jsonl).to_string();
    assert!(report.contains("subscriptionStatus: recorded 4, the mock has 5"), "{report}");
}

#[test]
fn other_ids_and_another_currency_replay_the_same() {
    let jsonl = recording("exchanges.jsonl").replace("22354281", "7").replace("sub2026", "sub1999");
    // They swap places, since the recording also lists every currency.
    let between_pounds = jsonl.split("GBP").map(|part| part.replace("EUR", "GBP"));
    let jsonl = Vec::from_iter(between_pounds).join("EUR");
    let report = played(&jsonl);
    assert_eq!((report.matched(), report.differed()), (226, 0), "{report}");
}

#[test]
fn a_story_without_its_beginning_is_not_modelled() {
    let verdicts: Vec<_> =
        played(&recording("rare.jsonl")).0.into_iter().map(|outcome| outcome.verdict).collect();
    assert!(
        matches!(verdicts[..2], [Verdict::NotModelled(_), Verdict::NotModelled(_)]),
        "{verdicts:?}"
    );
    assert_eq!(verdicts[2], Verdict::Excepted(vec![Exception::Throttled]));
}

#[test]
fn a_cent_is_a_difference() {
    let verdict = verdict_with(|envelope| envelope["data"]["totalAmount"] = 10_104.into());
    assert_eq!(
        verdict,
        Verdict::Differed(vec!["data.totalAmount: recorded 10104, the mock has 10103".to_owned()])
    );
}

#[test]
fn a_missing_row_is_a_difference() {
    let verdict = verdict_with(|envelope| {
        drop(envelope["data"]["invoice"]["lines"].as_array_mut().unwrap().pop())
    });
    assert_eq!(
        verdict,
        Verdict::Differed(vec!["data.invoice.lines: recorded 1 rows, the mock has 2".to_owned()])
    );
}

#[test]
fn a_refusal_is_a_difference() {
    let verdict = verdict_with(|envelope| envelope["code"] = code::REFUSED.into());
    assert!(matches!(verdict, Verdict::Differed(_)), "{verdict:?}");
}

#[test]
fn an_unreadable_line_is_named() {
    let error = |text: &str| format!("{:#}", parse(text).err().unwrap());
    assert_eq!(error("\r\n\r\n"), "the file is empty");
    assert_eq!(
        error(r#"{"path": "/merchant/get", "status": 200, "body": ""}"#),
        "line 1: the exchange has no `method`"
    );
    assert_eq!(
        error("\n{\"method\": \"GET\"}"),
        "line 2: not a recorded exchange: missing field `path` at column 17"
    );
}
