//! `/merchant/gateway`.

use super::{Input, Reply, Routes, reply};
use crate::billing::gateway::{Gateway, WireTerms};
use crate::billing::{Billing, Id, OrReject, Result, ensure};

pub const ROUTES: Routes = &[
    ("gateway/wire_transfer_setup", |billing, mut input| {
        let id = billing.add_wire_transfer(input.take()?, wire_terms(input)?)?;
        reply("gateway", &billing.gateways[&id])
    }),
    ("gateway/wire_transfer_edit", |billing, mut input| {
        let id = input.field("gatewayId")?;
        billing.edit_gateway(id, input.take()?, Some(wire_terms(input)?))?;
        reply("gateway", &billing.gateways[&id])
    }),
    ("gateway/edit", |billing, mut input| {
        let id = input.field("gatewayId")?;
        let appearance = input.take()?;
        let options = input.finish()?;
        billing.set_gateway_options(id, options)?;
        billing.edit_gateway(id, appearance, None)?;
        reply("gateway", &billing.gateways[&id])
    }),
    ("gateway/detail", detail),
    ("gateway/list", list),
];

/// The document does not mark `bank` as required, but the real server does.
fn wire_terms(input: Input) -> Result<WireTerms> {
    ensure!(input.has("bank"), "The Bank field is required");
    input.finish()
}

fn detail(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let id: Option<Id> = input.field("gatewayId")?;
    let name: Option<String> = input.last("gatewayName")?;
    let gateway = match id {
        Some(id) => billing.gateways.get(&id).or_reject("Gateway not found")?,
        None => {
            let name = name.or_reject("Either gatewayId or gatewayName needed")?;
            billing.gateway_named(&name).or_reject("Gateway not setup")?
        }
    };
    reply("gateway", gateway)
}

fn list(billing: &mut Billing, input: Input) -> Result<Reply> {
    input.end()?;
    reply("gateways", listed(billing))
}

/// A list hides bank details from a caller with an API key.
pub(super) fn listed(billing: &Billing) -> Vec<Gateway> {
    let mut gateways: Vec<Gateway> = billing.gateways.values().cloned().collect();
    gateways.sort_by_key(|gateway| gateway.sort);
    for gateway in &mut gateways {
        gateway.bank = None;
    }
    gateways
}
