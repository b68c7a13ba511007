//! Payments that belong to no subscription.

use serde::Deserialize;

use super::bill::{Bill, Line};
use super::collation::general_key;
use super::invoice::{BizType, Invoice};
use super::payment::{PaymentStatus, Redirects};
use super::user::{Customer, UserRef};
use super::{Billing, Id, MERCHANT_NAME, Metadata, OrReject, Result, ensure, money};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Order {
    external_payment_id: String,
    gateway_id: Id,
    plan_id: Id,
    quantity: i64,
    total_amount: i64,
    currency: String,
    country_code: String,
    name: String,
    description: String,
    items: Vec<OrderItem>,
    metadata: Metadata,
}

/// The merchant states every figure; only `amount` is checked.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct OrderItem {
    name: String,
    description: String,
    currency: String,
    quantity: i64,
    unit_amount_excluding_tax: i64,
    amount_excluding_tax: i64,
    tax: i64,
    tax_percentage: i64,
    amount: i64,
}

/// The real server asks for multiples of 100 in currencies that it holds in whole units.
pub fn check_round_amount(amount: i64, currency: &str) -> Result<()> {
    let round = !money::has_no_cents(currency) || amount % 100 == 0;
    ensure!(round, "this currency No decimals allowed，made it divisible by 100");
    Ok(())
}

impl OrderItem {
    fn line(&self, currency: &str) -> Result<Line> {
        ensure!(self.amount > 0, "Item Amount invalid, should > 0");
        ensure!(!self.description.is_empty(), "Item Description invalid");
        Ok(Line {
            name: self.name.clone(),
            description: self.description.clone(),
            currency: if self.currency.is_empty() { currency } else { &self.currency }.to_owned(),
            quantity: self.quantity,
            unit_amount_excluding_tax: self.unit_amount_excluding_tax,
            amount_excluding_tax: self.amount_excluding_tax,
            tax: self.tax,
            tax_percentage: self.tax_percentage,
            amount: self.amount,
            origin_amount: self.amount,
            ..Line::default()
        })
    }
}

impl Billing {
    /// The user who is to pay: by id, or else by both external id and email.
    pub fn payer(&mut self, order: &Order, key: UserRef) -> Result<Id> {
        ensure!(order.gateway_id > 0, "gatewayId is nil");
        self.gateway(order.gateway_id)?;
        if key.user_id > 0 {
            return Ok(self.users.get(&key.user_id).or_reject("User Not Found")?.id);
        }
        ensure!(!key.external_user_id.is_empty(), "ExternalUserId|UserId is nil");
        ensure!(!key.email.is_empty(), "Email|UserId is nil");
        self.upsert_user(Customer { key, ..Customer::default() })
    }

    pub fn open_one_time_payments(&self, user_id: Id) -> Vec<String> {
        let open = self
            .payments
            .values()
            .filter(|payment| payment.user_id == user_id && payment.status == PaymentStatus::Open);
        let one_time =
            open.filter(|payment| self.invoices[&payment.invoice_id].biz_type == BizType::OneTime);
        one_time.map(|payment| payment.payment_id.clone()).collect()
    }

    /// Opens a payment for the user to make at checkout, and returns its id.
    pub fn create_payment(
        &mut self,
        user_id: Id,
        mut order: Order,
        redirects: &Redirects,
    ) -> Result<String> {
        let bill = self.price_order(&mut order)?;
        let external_id = order.external_payment_id;
        let key = general_key(&external_id);
        let taken =
            self.payments.values().any(|payment| general_key(&payment.external_payment_id) == key);
        ensure!(!taken, "same ExternalPaymentId exist:{external_id}");
        ensure!(bill.total_amount > 0, "TotalAmount Invalid");
        ensure!(money::is_accepted(&bill.currency), "currency not support");

        let invoice_id = self.issue(Invoice {
            biz_type: BizType::OneTime,
            user_id,
            gateway_id: order.gateway_id,
            country_code: order.country_code,
            metadata: order.metadata.clone(),
            ..Invoice::named(&order.name, &order.name, bill)
        });
        let payment_id = self.open_payment(&invoice_id, redirects);
        let payment = &mut self.payments[&payment_id];
        payment.metadata.extend(order.metadata);
        if !external_id.is_empty() {
            payment.external_payment_id = external_id;
        }
        Ok(payment_id)
    }

    /// Also fills in the order's name from its plan.
    fn price_order(&self, order: &mut Order) -> Result<Bill> {
        let plan = (order.plan_id != 0)
            .then(|| self.plans.get(&order.plan_id).or_reject("plan not found"))
            .transpose()?;
        let (currency, total) = if let Some(plan) = plan {
            plan.check_currency(&order.currency.to_uppercase())?;
            ensure!(
                order.total_amount <= 0 || order.total_amount == plan.amount,
                "TotalAmount not match plan's amount"
            );
            order.items.clear();
            (plan.currency.clone(), money::times(plan.amount, order.quantity.max(1))?)
        } else {
            ensure!(order.total_amount > 0, "amount value is nil");
            ensure!(!order.currency.is_empty(), "amount currency is nil");
            (order.currency.to_uppercase(), order.total_amount)
        };
        check_round_amount(total, &currency)?;
        if order.name.is_empty() {
            order.name = plan.map_or(MERCHANT_NAME, |plan| &plan.plan_name).to_owned();
        }

        let mut lines =
            order.items.iter().map(|item| item.line(&currency)).collect::<Result<Vec<_>>>()?;
        if lines.is_empty() {
            let whole = Line::new(&order.name, order.description.clone(), total, 1)?;
            lines.push(Line {
                currency: currency.clone(),
                amount: total,
                origin_amount: total,
                plan: plan.cloned(),
                ..whole
            });
        }
        let sum = |part: fn(&Line) -> i64| money::sum(lines.iter().map(part));
        ensure!(sum(|line| line.amount)? == total, "sum(items.amount) should match totalAmount");
        Ok(Bill {
            currency,
            total_amount: total,
            origin_amount: total,
            total_amount_excluding_tax: sum(|line| line.amount_excluding_tax)?,
            tax_amount: sum(|line| line.tax)?,
            lines,
            ..Bill::default()
        })
    }
}
