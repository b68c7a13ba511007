//! Null, absent, unknown and wrong-typed values, in every field of every model.

use chrono::{DateTime, TimeDelta};
use serde_json::{Value, json};
use unibee_api::models::{
    Discount, InvoiceDetail, MetricValue, PeriodPayment, Plan, PlanDetail, Subscription, User,
};
use unibee_api::{PlanId, ProductId};
use unibee_codegen::api::{Field, Model};
use unibee_codegen::types::{Form, Type};
use unibee_verify::replay::loss::{Loss, is_empty};
use unibee_verify::replay::registry::MODELS;

use crate::support::samples::{self, API, SECRET};

fn round_trip(model: &Model, json: &Value) -> Result<Value, String> {
    let entry = MODELS.iter().find(|entry| entry.key == model.owner.key()).unwrap();
    (entry.round_trip)(&json.to_string())
        .map(|decoded| decoded.json)
        .map_err(|error| error.to_string())
}

/// Calls `check` with each field, and with the result of putting a value there or leaving it out.
fn each_field(check: impl Fn(&str, &Field, &dyn Fn(Option<Value>) -> Result<Value, String>)) {
    for model in &API.models {
        let needed: Vec<Field> =
            model.fields.iter().filter(|f| matches!(f.ty, Type::Model(_))).cloned().collect();
        let base = samples::object(&needed);
        for field in model.fields.iter().filter(|field| field.successor.is_none()) {
            check(&format!("{}.{}", model.name, field.name), field, &|value| {
                let mut json = base.clone();
                json.as_object_mut().unwrap().remove(&field.wire);
                json.as_object_mut()
                    .unwrap()
                    .extend(value.map(|value| (field.wire.clone(), value)));
                round_trip(model, &json).map(|written| written[&field.wire].clone())
            });
        }
    }
}

#[test]
fn every_model_keeps_every_value_and_skips_unknown_fields() {
    assert_eq!(MODELS.len(), API.models.len());
    for model in &API.models {
        let mut json = samples::object(&model.fields);
        json["notYetKnown"] = json!({"deep": [1, {"deeper": null}]});
        let written = round_trip(model, &json).unwrap();
        assert_eq!(
            Loss::between(&json, &written),
            Loss { lost: vec![], unknown: vec!["notYetKnown".to_owned()] },
            "{}",
            model.name
        );
        assert_eq!(round_trip(model, &written).unwrap(), written, "{}", model.name);
    }
}

#[test]
fn null_and_absent_are_empty_unless_the_object_is_the_point_of_its_parent() {
    each_field(|place, field, with| {
        for result in [with(None), with(Some(Value::Null))] {
            match field.ty {
                Type::Model(_) => {
                    assert!(result.unwrap_err().contains(&format!("`{}`", field.wire)), "{place}")
                }
                // The server writes "no limit" as -1, and has a few numbers inside strings.
                _ => assert!(
                    result.is_ok_and(|value| is_empty(&value) || value == -1 || value == "0"),
                    "{place}"
                ),
            }
        }
    });
}

#[test]
fn a_wrong_type_is_an_error_with_its_path_and_without_its_value() {
    each_field(|place, field, with| {
        let takes_anything = matches!(field.ty.unwrapped(), Type::Json)
            || *field.ty.unwrapped() == Type::Secret(Box::new(Type::Json));
        let right = &samples::object(std::slice::from_ref(field))[&field.wire];
        let wrong = [
            json!(SECRET),
            json!(123_456),
            json!(1.25),
            json!(true),
            json!([[SECRET]]),
            json!({"key": [SECRET]}),
        ];
        for value in wrong.into_iter().filter(|_| !takes_anything) {
            let is_same_kind = std::mem::discriminant(&value) == std::mem::discriminant(right)
                && (right.is_f64() || !value.is_f64());
            // A number is welcome where one inside a string is expected.
            let is_unquoted = field.form == Form::Quoted && value.is_i64();
            if is_same_kind
                || is_unquoted
                || (value.is_boolean() && *field.ty.unwrapped() == Type::Bool)
            {
                continue;
            }
            match with(Some(value.clone())) {
                Ok(read) => panic!("{place}: {value} was read as {read}"),
                Err(error) => {
                    assert!(error.starts_with(&format!("at `{}", field.wire)), "{place}: {error}");
                    assert!(
                        !error.contains(SECRET) && !error.contains("123456"),
                        "{place}: {error}"
                    );
                }
            }
        }
    });
}

#[test]
fn null_elements_are_dropped() {
    each_field(|place, field, with| {
        if let Value::Array(items) = &samples::object(std::slice::from_ref(field))[&field.wire] {
            let read = with(Some(json!([null, items[0], null]))).unwrap();
            assert_eq!(read.as_array().map(Vec::len), Some(1), "{place}");
        }
    });
}

fn read<T: serde::de::DeserializeOwned>(json: Value) -> T {
    serde_json::from_value(json).unwrap()
}

#[test]
fn a_value_that_is_out_of_range_is_an_error() {
    let cases = [
        (json!({"status": u64::MAX}), "at `status`: expected a 64-bit integer"),
        (
            json!({"userId": -5}),
            "at `userId`: expected an unsigned 64-bit integer, found a negative number",
        ),
        (json!({"createTime": i64::MAX}), "at `createTime`: expected a time in Unix seconds"),
        (
            json!({"gmtCreate": "yesterday"}),
            "at `gmtCreate`: expected a time as YYYY-MM-DD HH:MM:SS",
        ),
        (json!({"dayUtilDue": i64::MAX}), "at `dayUtilDue`: expected a shorter duration"),
        (
            json!({"lines": [{}, {"plan": {"cancelAtTrialEnd": 2}}]}),
            "at `lines[1].plan.cancelAtTrialEnd`: expected 0 or 1",
        ),
        (
            json!({"lines": [{"plan": {"bindingAddonIds": "1,x"}}]}),
            "at `lines[0].plan.bindingAddonIds`: expected a list joined by commas",
        ),
        (Value::Null, "expected a value, found null"),
    ];
    for (json, expected) in cases {
        let error = serde_json::from_value::<InvoiceDetail>(json).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn the_wires_habits_become_plain_rust() {
    let time = DateTime::from_timestamp(1_797_751_464, 0);
    let invoice: InvoiceDetail = read(
        json!({"id": 9, "invoiceId": "817", "gmtCreate": "2026-12-20 07:24:24", "paidTime": 0, "dayUtilDue": 3, "refundId": ""}),
    );
    assert_eq!((invoice.id.as_str(), invoice.row_id, invoice.row_create_time), ("817", 9, time));
    assert_eq!(
        (invoice.paid_time, invoice.due_in, invoice.refund_id),
        (None, TimeDelta::days(3), None)
    );

    let plan: Plan = read(
        json!({"bindingAddonIds": "239,240", "productId": 0, "intervalUnit": "", "disableAutoCharge": 1}),
    );
    assert_eq!(plan.binding_addon_ids, [PlanId::new(239), PlanId::new(240)]);
    assert_eq!(
        (plan.product_id, plan.interval_unit, plan.disable_auto_charge, plan.compare_at_amount),
        (ProductId::new(0), None, true, None)
    );

    let discount: Discount =
        read(json!({"quantity": 0, "cycleLimit": 3, "isDeleted": 1_797_751_464}));
    assert_eq!(
        (discount.quantity, discount.cycle_limit, discount.delete_time),
        (None, Some(3), time)
    );
    assert_eq!(
        [-1, 0].map(|limit| read::<MetricValue>(json!({"totalLimit": limit})).total_limit),
        [None, Some(0)]
    );
    assert_eq!(
        read::<PlanDetail>(json!({"plan": {}, "sellOnUSOnly": false})).sell_on_us_only,
        Some(false)
    );

    let user: User = read(json!({"id": 2_235_428_123_u64, "gatewayId": "", "vATNumber": "DE1"}));
    assert_eq!(
        (user.id.get(), user.gateway_id, user.vat_number.as_str()),
        (2_235_428_123, None, "DE1")
    );
}

#[test]
fn a_subscription_tells_its_trial_its_addons_and_whether_it_is_paid() {
    let with = |trial_end, paid| {
        read::<Subscription>(
            json!({"currentPeriodStart": 100, "trialEnd": trial_end, "currentPeriodPaid": paid}),
        )
    };
    let at = |seconds| DateTime::from_timestamp(seconds, 0).unwrap();
    assert_eq!(
        [with(99, 0).trial(), with(0, 0).trial(), with(200, 0).trial()],
        [None, None, Some(at(100)..at(200))]
    );
    assert_eq!(
        [0, 1, 500].map(|paid| with(0, paid).current_period_paid),
        [PeriodPayment::Unpaid, PeriodPayment::Paid, PeriodPayment::DueBy(at(500))]
    );

    let addons = |text| read::<Subscription>(json!({"addonData": text})).addon_data.parse();
    assert_eq!(
        addons(r#"[{"quantity":3,"addonPlanId":239}]"#).unwrap(),
        [unibee_api::models::PlanAddonParam::new(239, 3)]
    );
    assert!(
        addons("null").unwrap().is_empty()
            && addons("").unwrap().is_empty()
            && addons("[{").is_err()
    );
}
