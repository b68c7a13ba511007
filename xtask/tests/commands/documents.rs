//! Documents as people save them, and documents that cannot be read.

use serde_json::{Value, json};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;

use crate::scratch::{KITE_FIELDS, Run, Scratch, kites, kites_with, reference};

fn yaml() -> String {
    yaml_serde::to_string(&kites()).unwrap()
}

#[test]
fn however_it_was_saved_a_document_gives_the_same_result() {
    let scratch = Scratch::with_kites();
    for text in [yaml(), serde_json::to_string_pretty(&kites()).unwrap()] {
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let forms = [
            text.clone().into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
        ];
        for bytes in forms {
            let run = scratch.with_bytes(&["drift"], &bytes);
            assert_eq!(run.code, 0, "{run:?}");
        }
    }
}

fn assert_error(run: Run, cause: &str) {
    assert!(
        run.code == 2 && run.out.is_empty() && run.err.contains(cause),
        "expected `{cause}`: {run:?}"
    );
}

#[test]
fn a_document_that_cannot_be_read_is_exit_2_and_changes_nothing() {
    let levels = (1..12)
        .map(|level| format!("l{level}: &l{level} [{}]\n", format!("*l{}, ", level - 1).repeat(9)));
    let bomb = format!("openapi: 3.0.0\nl0: &l0 [a]\n{}", levels.collect::<String>());
    let text = |document: Value| document.to_string().into_bytes();
    let cases: [(Vec<u8>, &str); 15] = [
        (b" \r\n".into(), "it is empty"),
        (b"<!DOCTYPE html><title>Sign in</title>".into(), "an HTML page"),
        (
            text(json!({"code": code::INVALID_TOKEN, "message": "invalid token"})),
            "no `openapi` key",
        ),
        (text(kites())[..500].into(), "its JSON is cut off"),
        (yaml()[..yaml().find("paths:").unwrap()].into(), "lists no routes"),
        (yaml()[..yaml().len() - 200].into(), "cut off"),
        (text(json!({"swagger": "2.0", "paths": {}})), "Swagger 2"),
        (
            text(kites_with(&[(KITE_FIELDS, "tail", reference("shop.Tail"))])),
            "\"#/components/schemas/shop.Tail\" is dangling",
        ),
        (
            text(kites_with(&[("/components/schemas", "shop.Kite", reference("shop.Kite"))])),
            "references loop",
        ),
        (vec![b' '; (32 << 20) + 1], "larger than 32 MiB"),
        ("[".repeat(100_000).into(), "nested deeper than 100"),
        (format!("openapi: 3.0.0\nx: {}", "[".repeat(100_000)).into(), "nested deeper than 100"),
        (bomb.into(), "alias bomb"),
        (
            yaml()[..yaml().find("  /merchant/kite/new").unwrap()]
                .replace("Kites", "OpenAPI UniBee")
                .into(),
            "it ends inside `paths`",
        ),
        (b"openapi: 3.0.0\ntitle: caf\xE9 au lait".into(), "line 2 is neither UTF-8 nor UTF-16"),
    ];
    let scratch = Scratch::with_kites();
    let before = scratch.files();
    for (bytes, cause) in cases {
        assert_error(scratch.with_bytes(&["drift"], &bytes), cause);
        assert_error(scratch.with_bytes(&["regen"], &bytes), cause);
    }
    assert_error(
        scratch.xtask(&["drift", "--from", "no-such-file.yaml"]),
        "cannot read no-such-file.yaml",
    );
    assert_error(
        scratch.xtask(&["drift", "--from", "x", "--edition", "hosted"]),
        "`hosted` is no edition",
    );
    assert_eq!(scratch.files(), before);
}

#[test]
fn a_document_that_cannot_be_fetched_is_exit_2() {
    let scratch = Scratch::with_kites();
    let cut =
        Answer::ThenHangup(b"HTTP/1.1 200 OK\r\ncontent-length: 999\r\n\r\nopenapi: 3"[..].into());
    for (answer, cause) in [
        (Answer::Stall, "timed out"),
        (Answer::http(403, &[], ""), "HTTP 403"),
        (cut, "end of file"),
    ] {
        let server = Server::script([answer]);
        let run = scratch.xtask(&[
            "drift",
            "--timeout",
            "2",
            "--from",
            &format!("{}/a.yaml?token=hidden", server.url()),
        ]);
        assert!(!run.err.contains("hidden"));
        assert_error(run, cause);
        assert_error(
            scratch.xtask(&["regen", "--offline", "--from", &server.url()]),
            "--offline cannot read a URL",
        );
        assert_eq!(server.requests().len(), 1);
    }
}
