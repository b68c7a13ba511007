//! `cargo xtask regen`. Everything is worked out before anything is written.

use anyhow::anyhow;
use clap::Args;
use unibee_codegen::pins::Pins;
use unibee_codegen::surface::{self, Surface};
use unibee_codegen::{Api, CONTRACT_FILE, Error, Overlay, Problem, resolve};
use unibee_openapi::{Contract, Edition, Object};

use crate::compare::compare;
use crate::merge::merge;
use crate::project::{Changes, Project};
use crate::release::{RELEASE_FILE, Release};
use crate::report::printable;
use crate::{Failure, Upstream};

/// The checks that a maintainer can turn off.
#[derive(Args, Clone, Copy, Default)]
pub struct Overrides {
    /// Go on even if the document drops most of the API
    #[arg(long)]
    force: bool,
    /// Let the overlay change public items in a checkout where no release can be read
    #[arg(long)]
    allow_breaking: bool,
}

/// Returns the summary. Without a document, it only refreshes the pins and the snapshots.
pub fn run(
    project: &Project,
    upstream: Option<&Upstream>,
    overrides: Overrides,
) -> Result<String, Failure> {
    let old = project.contract()?;
    let mut overlay = Overlay::load(&project.openapi())?;
    let stored = project.snapshots()?;
    // The overlay may be ahead of the contract, with entries for what this run brings in.
    let before = resolve(&old, &overlay).ok().filter(|_| !old.routes.is_empty());
    if let Some(api) = &before {
        overlay.pins = Pins::of(api, &overlay);
    }

    let mut summary = Vec::new();
    let contract = match upstream {
        Some(upstream) => {
            let merged = merge(&old, &upstream.document, upstream.edition);
            if !overrides.force {
                refuse_mass_drop(&old, &merged.contract, upstream.edition)?;
            }
            summary.push(compare(&old, &merged, upstream, before.as_ref()).headline());
            merged.contract
        }
        None if old.routes.is_empty() => {
            return Err(anyhow!("there is no contract yet: pull one with --from").into());
        }
        None => old,
    };
    let mut changes =
        Changes::from([(project.openapi().join(CONTRACT_FILE), Some(contract.to_yaml()))]);

    let api = match resolve(&contract, &overlay) {
        Ok(api) => api,
        Err(error)
            if upstream.is_some()
                && before.is_none()
                && is_missing_an_edition(&contract, &error) =>
        {
            Project::apply(changes)?;
            return Ok("Wrote the contract. The overlay also covers the other edition: pull that one next.\n".to_owned());
        }
        Err(error) => return Err(stopped(error)),
    };
    let surface = surface_of(&api)?;
    if upstream.is_some() {
        let baseline = before.as_ref().map(surface_of).transpose()?;
        if let broken @ [_, ..] = &surface::lost(baseline.as_ref().unwrap_or(&stored), &surface)[..]
        {
            return Err(stopped(format!(
                "these public items would disappear or change. Name them as they are in overlay/routes.yaml or \
                 overlay/models.yaml:\n  {}",
                broken.join("\n  ")
            )));
        }
    }
    summary.extend(protect_release(project, &stored, &surface, overrides)?);
    changes.insert(project.openapi().join(Pins::FILE), Some(Pins::of(&api, &overlay).to_yaml()?));
    changes.extend(project.snapshot_changes(&stored, &surface));
    let written = Project::apply(changes)?;

    summary.push(format!(
        "The SDK has {} methods, {} models and {} public items: {} new, {} deprecated. {written} files changed.",
        api.methods().count(),
        api.models.len(),
        surface.values().map(Vec::len).sum::<usize>(),
        surface::lost(&surface, &stored).len(),
        surface.values().flatten().filter(|line| line.ends_with("deprecated")).count(),
    ));
    summary.extend(section("These items changed or are gone", &surface::lost(&stored, &surface)));
    summary.extend(section("The overlay has yet to type or document", &api.unreviewed));
    Ok(summary.join("\n") + "\n")
}

fn stopped(why: impl ToString) -> Failure {
    Failure::Stopped(format!("{}\nNo file was changed.", printable(&why.to_string())))
}

fn surface_of(api: &Api) -> Result<Surface, Failure> {
    surface::of(api).map_err(stopped)
}

fn section(title: &str, lines: &[String]) -> Option<String> {
    (!lines.is_empty()).then(|| format!("\n{title} ({}):\n  {}", lines.len(), lines.join("\n  ")))
}

/// Stops if `surface` would lose a released item. Returns a warning if the release cannot be read.
fn protect_release(
    project: &Project,
    stored: &Surface,
    surface: &Surface,
    overrides: Overrides,
) -> Result<Option<String>, Failure> {
    let unreadable = match Release::of(&project.root) {
        Ok(Some(release)) => {
            let lost = surface::lost(&release.surface()?, surface);
            if lost.is_empty() {
                return Ok(None);
            }
            return Err(stopped(format!(
                "these items were released in {}, and would disappear or change:\n  {}",
                release.commit(),
                lost.join("\n  ")
            )));
        }
        Ok(None) => None,
        Err(why) => Some(format!("{why:#}")),
    };
    // With no release to tell old items from new ones, any stored item may have users.
    let lost = surface::lost(stored, surface);
    if lost.is_empty() || overrides.allow_breaking {
        return Ok(unreadable.map(|why| format!("The release was not checked: {why}.")));
    }
    let why = unreadable.unwrap_or(format!("there is no file {RELEASE_FILE}"));
    Err(stopped(format!(
        "these public items would disappear or change:\n  {}\nThey may have been released. That cannot be \
         checked, because {why}. To go on all the same, pass --allow-breaking.",
        lost.join("\n  ")
    )))
}

/// While a contract is rebuilt from nothing, the first edition alone cannot match the overlay.
fn is_missing_an_edition(contract: &Contract, error: &Error) -> bool {
    let has = |edition| contract.routes.values().any(|route| route.editions().contains(&edition));
    !Edition::ALL.into_iter().all(has)
        && error.0.iter().any(|problem| matches!(problem, Problem::Unmatched(_)))
}

fn refuse_mass_drop(old: &Contract, new: &Contract, edition: Edition) -> Result<(), Failure> {
    let has = |contract: &Contract, path| {
        contract.routes.get(path).is_some_and(|r| r.editions().contains(&edition))
    };
    let routes: Vec<&String> = old.routes.keys().filter(|path| has(old, *path)).collect();
    let kept_routes = routes.iter().filter(|path| has(new, **path)).count();
    let counts = [
        ("routes", routes.len(), kept_routes),
        ("fields", fields(old, edition), fields(new, edition)),
    ];
    match counts.into_iter().find(|(_, had, kept)| 2 * kept < *had) {
        Some((what, had, kept)) => Err(stopped(format!(
            "the document would drop most of the API: {edition} has {had} {what}, and would keep {kept}. \
             Is it an excerpt? To go on all the same, pass --force."
        ))),
        None => Ok(()),
    }
}

fn fields(contract: &Contract, edition: Edition) -> usize {
    let in_routes = contract.routes.values().flat_map(|route| [&route.request, &route.reply]);
    let fields = in_routes
        .chain(contract.schemas.values())
        .flat_map(|object: &Object| object.fields.values());
    fields.filter(|field| field.editions.contains_key(&edition)).count()
}
