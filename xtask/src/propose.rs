//! `cargo xtask propose`: what the scheduled workflow does about drift.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow};

use crate::process;
use crate::project::{OPENAPI, Project, SNAPSHOTS};
use crate::report::{Format, code_block};
use crate::{Failure, Outcome, Upstream, drift, regen};

const SUBJECT: &str = "Follow UniBee's API document";

/// GitHub refuses a body of more than 65,536 characters.
const SUMMARY_BYTES: usize = 15_000;
const REPORT_BYTES: usize = 45_000;

pub fn run(project: &Project, upstream: &Upstream, gh: &Path) -> Outcome {
    let report = drift::check(project, upstream)?;
    if report.findings.is_empty() {
        return Ok((report.headline() + "\n", 0));
    }
    let git = |args: &[&str]| process::trimmed_output(&project.root, "git", args);
    if !git(&["status", "--porcelain", "--untracked-files=no"])?.is_empty() {
        let why = "the checkout has uncommitted changes, which would end up in the pull request";
        return Err(anyhow!(why).into());
    }
    let branch = format!("drift/{}", upstream.edition);
    let summary = if has_other_work(&git, &branch)? {
        "The branch has a maintainer's commits, so it was left as it is.".to_owned()
    } else {
        git(&["checkout", "--quiet", "-B", &branch])?;
        // If regen stopped, a maintainer must step in, so the pull request is still opened.
        let summary = match regen::run(project, Some(upstream), regen::Overrides::default()) {
            Ok(summary) => summary,
            Err(Failure::Stopped(why)) => format!("regen stopped: {why}"),
            Err(unable) => return Err(unable),
        };
        git(&["add", "--all", "--", OPENAPI, SNAPSHOTS])?;
        git(&["commit", "--quiet", "--allow-empty", "--message", SUBJECT])?;
        git(&["push", "--quiet", "--force", "origin", &branch])?;
        summary
    };
    let markdown = report.render(Format::Markdown)?;
    let body = format!(
        "{}\n## Regeneration\n\n{}",
        truncate(&markdown, REPORT_BYTES),
        code_block(&truncate(&summary, SUMMARY_BYTES))
    );
    Ok((open_or_update(project, gh, &branch, &body)?, 0))
}

/// Whether the remote branch holds any commit that this command did not make.
fn has_other_work(git: &dyn Fn(&[&str]) -> Result<String>, branch: &str) -> Result<bool> {
    if git(&["ls-remote", "--heads", "origin", branch])?.is_empty() {
        return Ok(false);
    }
    git(&["fetch", "--quiet", "origin", branch])?;
    Ok(git(&["log", "--format=%s", "HEAD..FETCH_HEAD"])?.lines().any(|subject| subject != SUBJECT))
}

fn open_or_update(project: &Project, gh: &Path, branch: &str, body: &str) -> Result<String> {
    let gh = |args: &[&str]| process::trimmed_output(&project.root, gh, args);
    let failed = "cannot write the pull request's body";
    let mut file = tempfile::NamedTempFile::new().context(failed)?;
    file.write_all(body.as_bytes()).context(failed)?;
    let body_file = file.path().to_string_lossy();
    let open = gh(&[
        "pr",
        "list",
        "--head",
        branch,
        "--state",
        "open",
        "--json",
        "number",
        "--jq",
        ".[].number",
    ])?;
    match open.lines().next() {
        Some(number) => gh(&["pr", "edit", number, "--body-file", &body_file])
            .map(|_| format!("Updated pull request {number}.\n")),
        None => {
            gh(&["pr", "create", "--head", branch, "--title", SUBJECT, "--body-file", &body_file])
                .map(|url| format!("Opened {url}\n"))
        }
    }
}

/// Cuts between lines, so that no code span is left open.
fn truncate(text: &str, bytes: usize) -> String {
    let mut kept = String::new();
    for line in text.split_inclusive('\n') {
        if kept.len() + line.len() > bytes {
            return kept + "\nThe rest is cut. Run the command to see it.\n";
        }
        kept += line;
    }
    kept
}
