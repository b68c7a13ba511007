//! `cargo xtask drift`.

use clap::ValueEnum;
use unibee_codegen::Overlay;

use crate::compare::compare;
use crate::merge::merge;
use crate::project::Project;
use crate::report::{Format, Report};
use crate::{Failure, Outcome, Upstream};

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum FailOn {
    Breaking,
    #[default]
    Any,
}

pub fn run(project: &Project, upstream: &Upstream, format: Format, fail_on: FailOn) -> Outcome {
    let report = check(project, upstream)?;
    let fails = match fail_on {
        FailOn::Breaking => report.counts.breaking > 0,
        FailOn::Any => !report.findings.is_empty(),
    };
    Ok((report.render(format)?, fails.into()))
}

pub fn check(project: &Project, upstream: &Upstream) -> Result<Report, Failure> {
    let contract = unibee_codegen::load_contract(&project.openapi())?;
    let api = unibee_codegen::resolve(&contract, &Overlay::load(&project.openapi())?)?;
    let merged = merge(&contract, &upstream.document, upstream.edition);
    Ok(compare(&contract, &merged, upstream, Some(&api)))
}
