//! The figures of the credit note that a refund gets.

use super::bill::{Bill, Line};
use super::money::{included_tax, proportion};

/// Returns the negative bill for refunding `refund`, tax included, of the bill `paid`.
///
/// Each line that charged anything is refunded in proportion. The first of them takes what
/// rounding leaves over, so the lines add up.
pub fn credit_for(paid: &Bill, refund: i64) -> Bill {
    let tax = included_tax(refund, paid.tax_percentage);
    let subtotal = match paid.discount_amount {
        0 => refund - tax,
        _ => proportion(paid.subtotal, refund, paid.total_amount),
    };
    let discount = subtotal - (refund - tax);

    let weights: Vec<_> = paid.lines.iter().map(|line| line.amount.max(0)).collect();
    let amounts = split(refund, &weights);
    let taxes = split(tax, &weights);
    let discounts = split(discount, &weights);
    let lines = paid.lines.iter().enumerate().map(|(index, line)| {
        let net = amounts[index] - taxes[index] + discounts[index];
        Line {
            amount: -amounts[index],
            tax: -taxes[index],
            discount_amount: -discounts[index],
            amount_excluding_tax: -net,
            unit_amount_excluding_tax: (-net).checked_div(line.quantity).unwrap_or(0),
            origin_unit_amount_exclude_tax: line.unit_amount_excluding_tax,
            ..line.clone()
        }
    });
    Bill::from_totals(
        &paid.currency,
        lines.collect(),
        -subtotal,
        -discount,
        (paid.tax_percentage, -tax),
    )
}

fn split(amount: i64, weights: &[i64]) -> Vec<i64> {
    let whole = weights.iter().sum::<i64>().max(1);
    let mut parts: Vec<_> =
        weights.iter().map(|weight| proportion(amount, *weight, whole)).collect();
    if let Some(first) = weights.iter().position(|weight| *weight > 0) {
        parts[first] += amount - parts.iter().sum::<i64>();
    }
    parts
}
