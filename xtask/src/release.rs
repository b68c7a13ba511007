//! The last release. It is read from git, so that no edit to the checkout can change it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use unibee_codegen::surface::{Surface, signature, trait_line_subject};
use unibee_openapi::text;

use crate::process;
use crate::project::{SNAPSHOTS, snapshot_lines};

/// The file at a checkout's root that holds the full hash of the released commit.
pub const RELEASE_FILE: &str = "RELEASED";

/// A released commit that is in a checkout's history.
#[derive(Debug)]
pub struct Release {
    root: PathBuf,
    commit: String,
}

impl Release {
    /// The release that a checkout names, or `None` if it has no [`RELEASE_FILE`].
    pub fn of(root: &Path) -> Result<Option<Release>> {
        let file = root.join(RELEASE_FILE);
        if !file.exists() {
            return Ok(None);
        }
        let commit = text::read(&file)?.trim().to_owned();
        // A branch, a tag or a short hash could come to mean another commit.
        if commit.len() != 40 || !commit.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            bail!("{RELEASE_FILE} must hold the 40 digits of a commit's hash, and nothing else");
        }
        let is_ancestor = ["merge-base", "--is-ancestor", &commit, "HEAD"];
        if let Err(cause) = process::output(root, "git", &is_ancestor) {
            bail!(
                "the released commit {commit} is not in this checkout's git history ({cause:#}). \
                 In a shallow clone, run `git fetch --unshallow`"
            );
        }
        let root = root.to_owned();
        Ok(Some(Release { root, commit }))
    }

    /// The commit's full hash.
    pub fn commit(&self) -> &str {
        &self.commit
    }

    /// The text of each released file under `folder`, by its path in the checkout.
    pub fn files(&self, folder: &str) -> Result<BTreeMap<String, String>> {
        self.files_at(&self.commit, folder)
    }

    /// The snapshot lines that users may depend on.
    pub fn surface(&self) -> Result<Surface> {
        let mut surface = self.snapshots_at(&self.commit)?;
        if surface.is_empty() {
            bail!("the released commit {} has no snapshots in {SNAPSHOTS}", self.commit);
        }
        let mut lines = surface.values().flatten();
        if !lines.any(|line| trait_line_subject(line).is_some()) {
            self.add_trait_lines(&mut surface)?;
        }
        Ok(surface)
    }

    /// The snapshots of 0.1.0 list no traits, although its types had them. The first commit whose
    /// snapshots do list traits stands in for it, for the released types only.
    fn add_trait_lines(&self, released: &mut Surface) -> Result<()> {
        let since_release = format!("{}..HEAD", self.commit);
        let commits_that_add_traits = self.git(&[
            "log",
            "--reverse",
            "--format=%H",
            "-S implements ",
            &since_release,
            "--",
            SNAPSHOTS,
        ])?;
        let Some(first) = commits_that_add_traits.lines().next() else {
            return Ok(());
        };
        for (file, later_lines) in self.snapshots_at(first)? {
            let Some(lines) = released.get_mut(&file) else {
                continue;
            };
            let released_types = type_names(lines);
            lines.extend(later_lines.into_iter().filter(|line| {
                trait_line_subject(line).is_some_and(|name| released_types.contains(name))
            }));
        }
        Ok(())
    }

    fn snapshots_at(&self, commit: &str) -> Result<Surface> {
        let files = self.files_at(commit, SNAPSHOTS)?;
        let snapshots = files.iter().filter_map(|(path, text)| {
            let name = path.rsplit('/').next()?.strip_suffix(".snap")?;
            Some((name.to_owned(), snapshot_lines(text)))
        });
        Ok(snapshots.collect())
    }

    fn files_at(&self, commit: &str, folder: &str) -> Result<BTreeMap<String, String>> {
        let paths = self.git(&["ls-tree", "-r", "-z", "--name-only", commit, "--", folder])?;
        let read = |path: &str| {
            let text = self.git(&["cat-file", "blob", &format!("{commit}:./{path}")])?;
            Ok((path.to_owned(), text))
        };
        paths.split_terminator('\0').map(read).collect()
    }

    fn git(&self, args: &[&str]) -> Result<String> {
        process::output(&self.root, "git", args)
    }
}

fn type_names(lines: &[String]) -> BTreeSet<String> {
    let names = lines.iter().map(|line| signature(line)).filter_map(|line| {
        line.strip_suffix(" is a struct").or_else(|| line.strip_suffix(" is an enum"))
    });
    names.map(str::to_owned).collect()
}
