//! The program's exit codes.

use std::path::Path;
use std::process::Command;

/// A recording of one call, which finds `users` users.
fn recording(users: u8) -> String {
    let body = format!(r#"{{"code":0,"message":"","data":{{"total":{users}}}}}"#);
    serde_json::json!({"method": "GET", "path": "/merchant/user/count", "status": 200, "body": body}).to_string()
}

#[test]
fn it_exits_0_for_a_match_1_for_a_difference_and_2_for_a_bad_file() {
    let utf16 = format!("\u{FEFF}\r\n{}\r\n", recording(0))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let cases: [(&str, Vec<u8>, i32, &str); 4] = [
        ("same.jsonl", utf16, 0, "1 matched, 0 differed"),
        ("other.jsonl", recording(1).into(), 1, "data.total: recorded 1, the mock has 0"),
        ("empty.jsonl", Vec::new(), 2, "empty.jsonl: the file is empty"),
        (
            "cut.jsonl",
            format!("{}\n{{", recording(0)).into(),
            2,
            "cut.jsonl: line 2: not one JSON object",
        ),
    ];
    for (name, bytes, code, expected) in cases {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&file, bytes).unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_unibee-verify"))
            .arg("mock-replay")
            .arg(file)
            .output()
            .unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(code), "{name}: {printed}");
        assert!(printed.contains(expected), "{name}: {printed}");
    }
}
