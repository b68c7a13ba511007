//! The generated API still has everything that the commit in `RELEASED` had.
//!
//! These tests need the git history, which a download of the source lacks, so they run only when
//! asked for, as CI does.

use unibee_codegen::Api;
use unibee_codegen::surface::{self, Surface};
use unibee_test_support::workspace;
use xtask::release::Release;

use crate::API;
use crate::scratch::Scratch;

fn release() -> Release {
    let release = Release::of(workspace()).unwrap_or_else(|why| panic!("{why:#}"));
    release.expect("the file RELEASED names the released commit")
}

fn assert_keeps(released: &Surface, api: &Api) {
    let generated = surface::of(api).unwrap();
    let lost = surface::lost(released, &generated);
    assert!(lost.is_empty(), "these released items are gone or have changed:\n{}", lost.join("\n"));
}

#[test]
#[ignore = "needs the git history"]
fn no_released_item_is_gone_or_changed() {
    let released = release().surface().unwrap();
    assert!(released["models"].contains(&"Plan implements Clone".to_owned()));
    assert_keeps(&released, &API);
}

#[test]
#[ignore = "needs the git history"]
fn the_released_contract_and_overlay_still_generate_the_released_items() {
    let release = release();
    let scratch = Scratch::empty();
    for (path, text) in release.files("openapi").unwrap() {
        scratch.write(&path, &text);
    }
    let api = unibee_codegen::load(&scratch.root().join("openapi"));
    let api = api.unwrap_or_else(|why| panic!("the released overlay no longer loads: {why}"));
    assert_keeps(&release.surface().unwrap(), &api);
}
