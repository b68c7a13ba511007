//! A crate outside the workspace, with cargo's default profiles.

use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use wait4::Wait4;

use anyhow::Result;

pub struct Scratch(tempfile::TempDir);

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// Of the largest process.
    pub peak_megabytes: f64,
}

impl Scratch {
    /// Downloads the dependencies, so that no timing has the network in it.
    pub fn new(dependencies: &str, file: &str, source: &str) -> Result<Scratch> {
        let scratch = Scratch(tempfile::tempdir()?);
        let manifest = format!(
            "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}"
        );
        std::fs::write(scratch.path("Cargo.toml"), manifest)?;
        std::fs::create_dir(scratch.path("src"))?;
        std::fs::write(scratch.path("src").join(file), source)?;
        scratch.cargo(&["fetch"])?;
        Ok(scratch)
    }

    pub fn path(&self, inside: &str) -> PathBuf {
        self.0.path().join(inside)
    }

    pub fn cargo(&self, args: &[&str]) -> Result<Cost> {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo
            .args(args)
            .arg("--quiet")
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", self.path("target"));
        // A compiler cache would make a cold build warm.
        cargo.env("RUSTC_WRAPPER", "").env_remove("RUSTFLAGS");
        // Cargo builds a path dependency incrementally, which it never does for a published one.
        cargo.env("CARGO_INCREMENTAL", "0");
        let start = Instant::now();
        let used = cargo.spawn()?.wait4()?;
        if used.status.success() {
            Ok(Cost {
                seconds: start.elapsed().as_secs_f64(),
                peak_megabytes: used.rusage.maxrss as f64 / 1e6,
            })
        } else {
            Err(anyhow::anyhow!("`cargo {}` failed in a scratch crate", args.join(" ")))
        }
    }
}
