//! The body of each event.

use serde::Serialize;
use serde_json::{Map, Value};
use unibee_openapi::Edition;

use crate::billing::Billing;
use crate::billing::calendar::{DAY, HOUR};
use crate::billing::invoice::InvoiceStatus;
use crate::billing::webhook_event::{Event, InvoiceEvent, SubscriptionEvent};
use crate::contract;
use crate::views::fields_of;
use crate::views::invoice::InvoiceDetail;
use crate::views::metric::UserMetric;
use crate::views::payment::{PaymentDetail, RefundDetail};
use crate::views::subscription::{
    ChangeDetail, PurchaseDetail, SubscriptionDetail, SubscriptionView,
};
use crate::views::user::UserDetail;

pub type Payload = Map<String, Value>;

/// The event's record as it stands once the call that raised it is over.
pub fn payload(billing: &Billing, event: &Event) -> Payload {
    match event {
        Event::User(_, id) => {
            to_payload("detail.UserAccountDetail", UserDetail::new(billing, &billing.users[id]))
        }
        Event::Subscription(event, id) => subscription(billing, *event, id),
        Event::LimitsChanged(reason, id) => {
            let subscription = &billing.subscriptions[id];
            let without_usage =
                |_| UserMetric::without_subscription(&billing.users[&subscription.user_id]);
            let mut view = UserMetric::new(billing, subscription).unwrap_or_else(without_usage);
            view.description = format!("{reason}#{id}");
            to_payload("detail.UserMetric", view)
        }
        Event::Change(_, id) => change(billing, id),
        Event::Purchase(_, id) => to_payload(
            "detail.SubscriptionOnetimeAddonDetail",
            PurchaseDetail::for_webhook(billing, &billing.purchases[id]),
        ),
        Event::Invoice(event, id) => {
            let mut view = InvoiceDetail::new(billing, &billing.invoices[id]);
            match event {
                InvoiceEvent::Created => view.status = InvoiceStatus::Draft,
                InvoiceEvent::Opened => view.status = InvoiceStatus::Open,
                _ => {}
            }
            to_payload("detail.InvoiceDetail", view)
        }
        Event::Payment(_, id) => {
            to_payload("detail.PaymentDetail", PaymentDetail::new(billing, &billing.payments[id]))
        }
        Event::Refund(_, id) => {
            to_payload("detail.RefundDetail", RefundDetail::new(billing, &billing.refunds[id]))
        }
    }
}

fn subscription(billing: &Billing, event: SubscriptionEvent, id: &str) -> Payload {
    let subscription = &billing.subscriptions[id];
    let mut view = SubscriptionDetail::new(billing, subscription);
    // Two hours' slack makes a period that has just begun count in full.
    view.day_left = (subscription.period_end - subscription.clock(billing.now) + 2 * HOUR) / DAY;
    if let SubscriptionEvent::Updated(note) = event {
        view.note = note;
        view.source = note;
    }
    to_payload("detail.SubscriptionDetail", view)
}

/// The document lacks this body. It is the change's detail, with records in place of three ids.
fn change(billing: &Billing, id: &str) -> Payload {
    let change = &billing.changes[id];
    let mut payload =
        to_payload("detail.SubscriptionPendingUpdateDetail", ChangeDetail::new(billing, change));
    payload.retain(|name, _| !matches!(name.as_str(), "userId" | "subscriptionId" | "invoiceId"));
    let subscription = SubscriptionView::new(&billing.subscriptions[&change.subscription_id]);
    let invoice = billing.invoices.get(&change.receipt.invoice_id);
    payload.insert(
        "user".to_owned(),
        to_payload("UserAccount", &billing.users[&change.user_id]).into(),
    );
    payload.insert("subscription".to_owned(), to_payload("Subscription", subscription).into());
    payload
        .insert("invoice".to_owned(), invoice.map(|invoice| to_payload("Invoice", invoice)).into());
    payload
}

fn to_payload(schema: &str, view: impl Serialize) -> Payload {
    let schema = contract::schema(schema).expect("the contract never drops a schema");
    contract::fit_to_schema(Edition::SelfHosted, schema, fields_of(view))
}
