//! Paying for part of an invoice with promo credit, and getting the credit back.

use serde::{Deserialize, Serialize};

use super::account::{Balance, CreditTransaction, TransactionKind};
use super::config::CreditConfig;
use super::{Credits, PROMO, credit_value, credits_for};
use crate::billing::discount::redemption::{Offer, OfferContext};
use crate::billing::{Billing, Id};

const CONFLICT: &str = "Promo Credit Conflict with Discount code";

/// What a request says about promo credit. Each route has its own default.
#[derive(Clone, Copy, Default, Deserialize)]
pub struct CreditChoice {
    #[serde(rename = "applyPromoCredit")]
    pub apply: Option<bool>,
    /// The most credits to spend. Without it, as many are spent as the invoice takes.
    #[serde(rename = "applyPromoCreditAmount")]
    pub limit: Option<i64>,
}

/// Credit that may go toward an invoice.
#[derive(Clone)]
pub struct SpendableCredit {
    pub balance: Balance,
    /// At most the balance.
    limit: Option<i64>,
}

/// The credits that an invoice takes, and what they take off it.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Payout {
    exchange_rate: i64,
    pub credit_amount: i64,
    pub currency_amount: i64,
}

impl CreditChoice {
    /// Fills in the route's default, where the request does not say whether to apply credit.
    pub fn or(self, default: bool) -> Self {
        CreditChoice { apply: self.apply.or(Some(default)), ..self }
    }

    pub fn is_applied(self) -> bool {
        self.apply == Some(true)
    }
}

impl SpendableCredit {
    /// Never takes off more than the subtotal.
    pub fn payout(&self, subtotal: i64) -> Payout {
        let exchange_rate = self.balance.exchange_rate;
        let currency = &self.balance.account.currency;
        let needed = credits_for(subtotal, exchange_rate, currency);
        let whole_balance = Some(self.balance.account.amount).filter(|balance| *balance < needed);
        let (credit_amount, currency_amount) = self
            .limit
            .or(whole_balance)
            .map(|credits| (credits, credit_value(credits, exchange_rate, currency)))
            .filter(|(_, amount)| *amount <= subtotal)
            .unwrap_or((needed, subtotal));
        Payout { exchange_rate, credit_amount, currency_amount }
    }
}

impl Credits {
    /// Nothing, if the account is empty or spending is switched off.
    pub fn spendable(
        &self,
        user_id: Id,
        currency: &str,
        choice: CreditChoice,
    ) -> Option<SpendableCredit> {
        let allowed =
            choice.is_applied() && self.promo_setting(currency, CreditConfig::allows_spending);
        let account = self
            .account(user_id, currency)
            .filter(|account| allowed && account.amount > 0 && account.payout_enable != 0)?;
        let limit = choice.limit.map(|limit| limit.min(account.amount));
        limit
            .is_none_or(|limit| limit >= 0)
            .then(|| SpendableCredit { balance: self.balance(account), limit })
    }

    /// The transaction in which an invoice took credit, and then any in which it gave it back.
    pub fn transactions_of(&self, invoice_id: &str) -> impl Iterator<Item = &CreditTransaction> {
        self.transactions.iter().filter(move |transaction| {
            !invoice_id.is_empty() && transaction.invoice_id == invoice_id
        })
    }
}

impl Billing {
    /// Offers a discount code and promo credit together. Where the merchant allows only one of
    /// them, a request for both has its code rejected.
    pub fn offer_with_credit(
        &self,
        code: &str,
        choice: CreditChoice,
        context: &OfferContext,
    ) -> Offer {
        let credits = &self.credits;
        let plan = context.plan;
        let spendable = |choice| credits.spendable(context.user_id?, &plan.currency, choice);
        let mut offer = self.offer(code, context);
        let exclusive = !offer.code.is_empty()
            && credits.promo_setting(&plan.currency, CreditConfig::excludes_codes);
        let by_default = credits.promo_setting(&plan.currency, CreditConfig::is_used_by_default);
        let mut choice = choice.or(by_default && !exclusive);

        let on_one_unit = spendable(choice).map(|credit| credit.payout(plan.amount));
        if let Some(payout) = on_one_unit.filter(|payout| exclusive && payout.currency_amount > 0) {
            offer = Offer { rejection: CONFLICT.to_owned(), ..Offer::default() };
            // In such a preview, the real server cuts a stated limit down to the price of one unit.
            choice.limit = choice.limit.and(Some(payout.credit_amount));
        }
        Offer { credit: spendable(choice), credit_choice: choice, ..offer }
    }

    /// Takes the credits that pay `amount` of an invoice out of the user's account.
    pub(in crate::billing) fn spend_credit(
        &mut self,
        user_id: Id,
        currency: &str,
        amount: i64,
        invoice_id: &str,
    ) {
        if amount <= 0 {
            return;
        }
        let Some(account) = self.credits.account(user_id, currency) else { return };
        let Some(config) = self.credits.config(PROMO, currency) else { return };
        // The round trip through floating point can ask for one credit more than the account has.
        let credits = credits_for(amount, config.exchange_rate, currency).min(account.amount);
        self.post_credit(CreditTransaction {
            transaction_type: TransactionKind::Spent,
            credit_id: account.id,
            delta_amount: -credits,
            exchange_rate: config.exchange_rate,
            invoice_id: invoice_id.to_owned(),
            name: "InvoicePromoCreditDiscount".to_owned(),
            description: "Subscription Invoice Promo Credit Discount".to_owned(),
            ..CreditTransaction::default()
        });
    }

    /// Returns to the user the credit of an invoice that was cancelled, failed or refunded in full.
    pub(in crate::billing) fn return_credit(&mut self, invoice_id: &str) {
        let last = self.credits.transactions_of(invoice_id).last();
        if let Some(spent) = last.filter(|last| last.transaction_type == TransactionKind::Spent) {
            self.post_credit(CreditTransaction {
                transaction_type: TransactionKind::Returned,
                delta_amount: -spent.delta_amount,
                ..spent.clone()
            });
        }
    }
}
