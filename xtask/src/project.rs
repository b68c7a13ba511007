//! The files of a checkout.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use unibee_codegen::surface::Surface;
use unibee_codegen::{CONTRACT_FILE, Error};
use unibee_openapi::{Contract, text};

use crate::{EXIT_ERROR, Outcome};

pub const OPENAPI: &str = "openapi";
pub const SNAPSHOTS: &str = "tests/snapshots/surface";

/// What insta writes above a snapshot.
const SNAPSHOT_HEADER: &str = "---\nsource: tests/src/surface.rs\n---\n";

pub struct Project {
    pub root: PathBuf,
}

/// Files to write, by their path.
pub type Changes = BTreeMap<PathBuf, Option<String>>;

impl Project {
    pub fn at(root: Option<PathBuf>) -> Project {
        Project { root: root.unwrap_or_else(workspace) }
    }

    pub fn openapi(&self) -> PathBuf {
        self.root.join(OPENAPI)
    }

    /// Whether `path` is the contract, or a file of the overlay.
    pub fn is_source(&self, path: &Path) -> bool {
        let (Ok(path), Ok(openapi)) = (path.canonicalize(), self.openapi().canonicalize()) else {
            return false;
        };
        path == openapi.join(CONTRACT_FILE) || path.starts_with(openapi.join("overlay"))
    }

    /// Empty where there is none yet.
    pub fn contract(&self) -> Result<Contract, Error> {
        if self.openapi().join(CONTRACT_FILE).exists() {
            unibee_codegen::load_contract(&self.openapi())
        } else {
            Ok(Contract::default())
        }
    }

    pub fn snapshots(&self) -> Result<Surface> {
        let mut surface = Surface::new();
        for entry in std::fs::read_dir(self.root.join(SNAPSHOTS)).into_iter().flatten().flatten() {
            let file = entry.file_name();
            let Some(name) = file.to_str().and_then(|file| file.strip_suffix(".snap")) else {
                continue;
            };
            surface.insert(name.to_owned(), snapshot_lines(&text::read(&entry.path())?));
        }
        Ok(surface)
    }

    /// The changes that turn the `stored` snapshots into `surface`. `None` deletes a file.
    pub fn snapshot_changes(&self, stored: &Surface, surface: &Surface) -> Changes {
        let names = stored
            .keys()
            .chain(surface.keys())
            .filter(|name| stored.get(*name) != surface.get(*name));
        let change = |name: &String| {
            let text =
                surface.get(name).map(|lines| format!("{SNAPSHOT_HEADER}{}\n", lines.join("\n")));
            (self.root.join(SNAPSHOTS).join(format!("{name}.snap")), text)
        };
        names.map(change).collect()
    }

    /// Writes every file under a temporary name before it renames any, so a full disk changes none.
    /// A file that would not change is left alone, and so rebuilds nothing. Returns how many
    /// changed.
    pub fn apply(changes: Changes) -> Result<usize> {
        let failed = |path: &Path| format!("cannot write {}", path.display());
        let mut staged = Vec::new();
        for (path, text) in changes {
            if std::fs::read_to_string(&path).ok() != text {
                let file = text.map(|text| stage(&path, &text)).transpose();
                staged.push((file.with_context(|| failed(&path))?, path));
            }
        }
        let count = staged.len();
        for (file, path) in staged {
            let moved = match file {
                Some(file) => file.persist(&path).map(drop).map_err(|error| error.error),
                None => std::fs::remove_file(&path),
            };
            moved.with_context(|| failed(&path))?;
        }
        Ok(count)
    }

    /// Runs one of the workspace's other programs, and passes its exit code on.
    pub fn run_package(
        package_and_flags: &[&str],
        args: impl IntoIterator<Item = OsString>,
    ) -> Outcome {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(["run", "--quiet", "--manifest-path"]).arg(workspace().join("Cargo.toml"));
        let status = cargo.arg("--package").args(package_and_flags).arg("--").args(args).status();
        let status = status.context("cannot run cargo")?;
        Ok((
            String::new(),
            status
                .code()
                .and_then(|code| u8::try_from(code).ok())
                .map_or(EXIT_ERROR, |code| code.min(EXIT_ERROR)),
        ))
    }
}

/// The lines of a snapshot file, without its header.
pub fn snapshot_lines(file: &str) -> Vec<String> {
    let body = file.splitn(3, "---\n").last().unwrap_or_default();
    let lines = body.lines().filter(|line| !line.is_empty());
    lines.map(str::to_owned).collect()
}

fn workspace() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}

fn stage(path: &Path, text: &str) -> std::io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().filter(|folder| *folder != Path::new(""));
    let folder = folder.unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    // Created like any other file, since a temporary one would be readable by its owner alone.
    let mut file =
        tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(text.as_bytes())?;
    Ok(file)
}
