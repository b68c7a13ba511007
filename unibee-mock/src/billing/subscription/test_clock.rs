//! A sandbox's test clock, which moves one subscription ahead of the rest of the server.

use super::cycle::Step;
use crate::billing::calendar::{DAY, MINUTE, Time, Unit};
use crate::billing::invoice::{BizType, Invoice, InvoiceStatus};
use crate::billing::{ApiError, Billing, Mode, OpaqueCode, OrReject, Result, ensure};

/// One walk must be shorter than this.
const MAX_WALK: i64 = 60 * DAY;
const MAX_WALK_ON_YEARLY_PLAN: i64 = 2 * 365 * DAY;

/// How long after it is due a walk fails an invoice.
const OVERDUE_DELAY: i64 = 10 * MINUTE;

impl Billing {
    /// Does all that is due at `to`, without stopping at the times in between, as the real server
    /// does.
    ///
    /// If the next invoice cannot be drawn up, the clock stays where it was. As on the real
    /// server, the caller is not told.
    pub fn walk_test_clock(&mut self, id: &str, to: Time) -> Result<()> {
        self.check_walk(id, to)?;
        let from = std::mem::replace(&mut self.subscriptions[id].test_clock, to);
        loop {
            let cycle = self.cycle_of(&self.subscriptions[id]);
            match cycle.step_at(to) {
                Some(Step::Invoice) if cycle.cannot_invoice => {
                    self.subscriptions[id].test_clock = from;
                    self.lose_credit_of_next_invoice(id);
                    break;
                }
                Some(step) => self.take_step(id, step, to),
                None => break,
            }
        }
        self.fail_overdue_invoices_of(id, to);
        Ok(())
    }

    fn check_walk(&self, id: &str, to: Time) -> Result<()> {
        ensure!(to > 0, "Invalid TestClock");
        let subscription = self.subscriptions.get(id).or_reject("Subscription Not Found")?;
        if self.mode == Mode::Production {
            return Err(ApiError::Opaque(OpaqueCode::Error));
        }
        ensure!(
            to > subscription.test_clock,
            "The Subscription Has Walk To The TestClock Exceed The New One"
        );
        let distance = to - subscription.clock(self.now);
        if self.plans[&subscription.basket.plan_id].interval.unit == Unit::Year {
            ensure!(distance < MAX_WALK_ON_YEARLY_PLAN, "TimeCap Should Lower Then 2 Years");
        } else {
            ensure!(distance < MAX_WALK, "TimeCap Should Lower Then 60 Days");
        }
        Ok(())
    }

    /// The real server takes the promo credit before it finds that the invoice cannot be drawn
    /// up, and the walk is over before the credit is given back.
    fn lose_credit_of_next_invoice(&mut self, id: &str) {
        let subscription = &self.subscriptions[id];
        if let Ok(Invoice { bill, .. }) = self.next_invoice(subscription) {
            self.spend_credit(
                subscription.user_id,
                &bill.currency,
                bill.promo_credit_discount_amount,
                "",
            );
        }
    }

    fn fail_overdue_invoices_of(&mut self, id: &str, at: Time) {
        let overdue = self.invoices.values().filter(|invoice| {
            invoice.subscription_id == id
                && invoice.biz_type == BizType::Subscription
                && invoice.status == InvoiceStatus::Open
                && invoice.due_at() < at - OVERDUE_DELAY
        });
        let overdue: Vec<_> = overdue.map(|invoice| invoice.invoice_id.clone()).collect();
        for invoice_id in overdue {
            self.fail_overdue_invoice(&invoice_id);
        }
    }
}
