//! The scheduled job, with a local remote and a stand-in for the GitHub CLI.

use std::process::Command;

use serde_json::{Value, json};

use crate::scratch::{KITE_FIELDS, Run, Scratch, kites, kites_with};

/// Logs each call, keeps the last body, and has pull request 7 open once one was created.
const GH: &str = r#"#!/bin/sh
here=$(dirname "$0")
echo "$1 $2" >> "$here/calls"
for last in "$@"; do :; done
case $2 in
    list) if [ -f "$here/body" ]; then echo 7; fi ;;
    *) cp "$last" "$here/body" ;;
esac
"#;

struct Repository(Scratch);

impl Repository {
    fn new() -> Repository {
        let repository = Repository(Scratch::with_kites());
        let remote = repository.0.outside("remote.git");
        // Written by another process, since a file that this one has had open may not run yet.
        let write = Command::new("sh")
            .args(["-c", "printf %s \"$1\" > \"$0\" && chmod +x \"$0\""])
            .arg(repository.0.outside("gh"))
            .arg(GH)
            .status();
        assert!(write.unwrap().success());
        repository.0.init_git();
        repository.git(&["init", "--bare", remote.to_str().unwrap()]);
        repository.git(&["remote", "add", "origin", remote.to_str().unwrap()]);
        repository
    }

    fn git(&self, args: &[&str]) -> String {
        self.0.git(args)
    }

    fn propose(&self, document: &Value) -> Run {
        self.git(&["checkout", "main"]);
        self.0.with_document(&["propose", "--gh", self.0.outside("gh").to_str().unwrap()], document)
    }

    fn seen(&self, file: &str) -> String {
        std::fs::read_to_string(self.0.outside(file)).unwrap_or_default()
    }
}

fn with_field(name: &str, ty: &str) -> Value {
    kites_with(&[(KITE_FIELDS, name, json!({"type": ty}))])
}

#[test]
fn it_opens_one_pull_request_and_then_updates_it() {
    let repository = Repository::new();
    assert_eq!((repository.propose(&kites()).code, repository.seen("calls")), (0, String::new()));
    assert_eq!(repository.propose(&with_field("span", "integer")).code, 0);
    assert_eq!(
        repository.propose(&with_field("weight", "integer")).out,
        "Updated pull request 7.\n"
    );

    assert_eq!(repository.seen("calls"), "pr list\npr create\npr list\npr edit\n");
    let body = repository.seen("body");
    let diff = repository.git(&["diff", "main", "origin/drift/cloud"]);
    assert!(body.contains("`shop.Kite weight`") && body.contains("has yet to type"), "{body}");
    assert!(diff.contains("+Kite.weight: i64") && !diff.contains("span"), "{diff}");
}

#[test]
fn a_stop_gets_its_pull_request_too() {
    let repository = Repository::new();
    assert_eq!(repository.propose(&with_field("price", "string")).code, 0);
    assert!(repository.seen("body").contains("price: {wire: \"string\"}"));
    assert_eq!(repository.git(&["diff", "main", "origin/drift/cloud"]), "");
}

#[test]
fn a_maintainers_commit_is_never_overwritten() {
    let repository = Repository::new();
    repository.propose(&with_field("span", "integer"));
    repository.git(&["commit", "--allow-empty", "--message", "Type the span"]);
    repository.git(&["push", "origin", "drift/cloud"]);
    assert_eq!(repository.propose(&with_field("weight", "integer")).code, 0);
    assert_eq!(
        repository.git(&["log", "-1", "--format=%s", "origin/drift/cloud"]),
        "Type the span\n"
    );
    assert!(repository.seen("body").contains("left as it is"));
}
