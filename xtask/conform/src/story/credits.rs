//! Credit: the merchant's settings for it, and one user's accounts.

use unibee_api::models::{CreditAccountKind, CreditConfig};
use unibee_api::{CreditRate, Credits, Currency, ErrorKind, UserId};

use super::gateways::Gateways;
use super::{EUR, METADATA, SOME_URL, cents, users};
use crate::report::{Known, Skip};
use crate::teller::Teller;
use crate::watch::Watch;

/// The rate of main accounts, which is fixed.
const PAR: CreditRate = CreditRate::from_hundredths(100);

/// The setters that both routes for editing a config have. Each differs from the `old` value.
macro_rules! change_all {
    ($t:expr, $call:expr, $old:expr) => {
        $call
            .description($t.name("description"))
            .discount_code_exclusive(!$old.discount_code_exclusive)
            .logo($t.name("logo"))
            .logo_url(format!("{SOME_URL}/{}", $t.name("logo")))
            .metadata(METADATA)
            .name($t.name("credit"))
            .payout_enable(!$old.payout_enable)
            .preview_default_used(!$old.preview_default_used)
            .recharge_enable(!$old.recharge_enable)
            .recurring(!$old.recurring)
    };
}

pub fn tell(t: &Teller, gateways: &Gateways) {
    let credits = t.unibee.credits();
    let (promo, main) = (
        config(t, CreditAccountKind::Promo),
        config(t, CreditAccountKind::Main),
    );
    t.send(|| Ok(credits.get_promo_config(EUR)));
    watch_config(t, CreditAccountKind::Promo).edit(
        || Ok(t.settings()?.credits().update_promo_config(EUR)),
        |call| promo.clone().map(|old| change_all!(t, call, old)),
    );
    watch_config(t, CreditAccountKind::Main).edit(
        || {
            Ok(t.settings()?
                .credits()
                .update_config(CreditAccountKind::Main, EUR))
        },
        |call| main.clone().map(|old| change_all!(t, call, old)),
    );

    let user = users::create(t, "credited");
    grant_promo_credit(t, promo.clone().and(user));
    t.send(|| Ok(credits.get_promo_config_statistics(promo?.currency)));
    let recharge =
        t.ask(|| Ok(credits.create_recharge(main.and(user)?, cents(1000), EUR, gateways.any()?)));
    let _ = (recharge, Currency::EUR);
}

/// The merchant's config for euros, which is made if there is none.
fn config(t: &Teller, kind: CreditAccountKind) -> Known<CreditConfig> {
    let found = t.ask(|| Ok(t.unibee.credits().config_list().kinds([kind]).currency(EUR)));
    let found = found.map(|configs| configs.into_iter().next());
    let is_main = kind == CreditAccountKind::Main;
    let create = || {
        Ok(t.settings()?
            .credits()
            .create_config(kind, EUR, PAR, is_main, true, false))
    };
    match found {
        Ok(Some(config)) => {
            t.refused(ErrorKind::Duplicate, create);
            Ok(config)
        }
        _ => t.ask(|| found.and(create())),
    }
}

fn watch_config<'a>(t: &'a Teller, kind: CreditAccountKind) -> Watch<'a> {
    let list = move || Ok(t.unibee.credits().config_list().kinds([kind]).currency(EUR));
    t.watch(list, |configs| configs.into_iter().next())
        .put_back_by(t.settings())
}

fn grant_promo_credit(t: &Teller, user: Known<UserId>) {
    let credits = t.unibee.credits();
    let granted = t.ask(|| Ok(credits.promo_credit_increment(user?, Credits::new(10), EUR)));
    let granted = granted.map(|change| change.credit_account);
    let id = granted.map(|account| account.id);
    let account = t.watch(
        || Ok(credits.get(id?)),
        |history| history.map(|it| it.credit_account),
    );
    let take = |count| Ok(credits.promo_credit_decrement(id.and(user)?, Credits::new(count), EUR));
    account.sets("amount", 7, || take(3));
    account.refuses(ErrorKind::Rejected, || take(100));
    t.send(|| Ok(credits.account_list().user_id(user?)));
    t.send(|| {
        Ok(credits
            .transaction_list(CreditAccountKind::Promo)
            .user_id(user?))
    });
    t.send(|| {
        Ok(credits
            .update_account(id?)
            .payout_enable(false)
            .recharge_enable(true))
    });
    t.send(|| {
        Ok(credits.promo_credit_refund_from_invoice(Err::<String, _>(Skip::because("todo"))?))
    });
}
