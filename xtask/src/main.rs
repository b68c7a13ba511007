#![allow(missing_docs, dead_code, unused_imports)]
mod document;
mod merge;
use unibee_openapi::*;
fn main() {
    let mut c = Contract::default();
    for (f, e) in [
        ("cloud-2026-05.yaml", Edition::Cloud),
        ("self-hosted-1.9.0.yaml", Edition::SelfHosted),
    ] {
        let d = document::Document::load(&document::Source::File(
            format!("../shared/upstream/{f}").into(),
        ))
        .unwrap();
        c = merge::merge(&c, &d, e).contract;
    }
    let y = c.to_yaml();
    assert_eq!(Contract::from_yaml(&y).unwrap(), c);
    std::fs::write("openapi/unibee.yaml", y).unwrap();
    println!("{} {}", c.routes.len(), c.schemas.len());
}
