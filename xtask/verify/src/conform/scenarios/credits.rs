//! Credit: the merchant's settings for it, and one user's accounts.

use unibee_api::models::{CreditAccountKind, CreditConfig, UserDetail};
use unibee_api::{CreditRate, Credits, ErrorKind, UserId};

use super::gateways::Gateways;
use super::plans::Plans;
use super::subscriptions;
use super::{EUR, SOME_URL, cents, users};
use crate::conform::record_checks::Watch;
use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

/// The rate of main accounts, which is fixed.
const ONE_TO_ONE: CreditRate = CreditRate::from_hundredths(100);

/// The setters that both routes for editing a config have. Each differs from the `old` value.
macro_rules! change_all {
    ($t:expr, $call:expr, $old:expr) => {
        $call
            .description($t.name("description"))
            .discount_code_exclusive(!$old.discount_code_exclusive)
            .logo($t.name("logo"))
            .logo_url(format!("{SOME_URL}/{}", $t.name("logo")))
            .metadata([("made_by", $t.name("conform"))])
            .name($t.name("credit"))
            .payout_enable(!$old.payout_enable)
            .preview_default_used(!$old.preview_default_used)
            .recharge_enable(!$old.recharge_enable)
            .recurring(!$old.recurring)
    };
}

pub fn run(t: &Runner, gateways: &Gateways, plans: &Plans) {
    let credits = t.unibee.credits();
    let promo = config(t, CreditAccountKind::Promo);
    let main = config(t, CreditAccountKind::Main);
    t.send(|| Ok(credits.get_promo_config(EUR)));
    watch_config(t, CreditAccountKind::Promo).edit(
        || Ok(t.settings()?.credits().update_promo_config(EUR)),
        |call| promo.clone().map(|old| change_all!(t, call, old)),
    );
    watch_config(t, CreditAccountKind::Main).edit(
        || Ok(t.settings()?.credits().update_config(CreditAccountKind::Main, EUR)),
        |call| main.clone().map(|old| change_all!(t, call, old)),
    );

    let user = users::create(t, "credited");
    let spendable = promo.clone().and_then(|config| {
        if config.payout_enable {
            user
        } else {
            Err(Skip::because("the merchant has turned promo credit off"))
        }
    });
    grant_promo_credit(t, spendable, gateways, plans);
    t.send(|| Ok(credits.get_promo_config_statistics(promo?.currency)));
    t.send(|| {
        if t.is_cloud() {
            Ok(credits.create_recharge(main.and(user)?, cents(1000), EUR, gateways.any()?))
        } else {
            Err(Skip::because("self-hosted 1.9.0 cannot store its invoice"))
        }
    });
}

/// The merchant's config for euros, which is made if there is none.
fn config(t: &Runner, kind: CreditAccountKind) -> OrSkip<CreditConfig> {
    let found = t.call(|| Ok(t.unibee.credits().config_list().kinds([kind]).currency(EUR)));
    let found = found.map(|configs| configs.into_iter().next());
    let is_main = kind == CreditAccountKind::Main;
    let create =
        || Ok(t.settings()?.credits().create_config(kind, EUR, ONE_TO_ONE, is_main, true, false));
    match found {
        Ok(Some(config)) => {
            t.refused(ErrorKind::Duplicate, create);
            Ok(config)
        }
        _ => t.call(|| found.and(create())),
    }
}

fn watch_config<'a>(t: &'a Runner, kind: CreditAccountKind) -> Watch<'a> {
    let list = move || Ok(t.unibee.credits().config_list().kinds([kind]).currency(EUR));
    t.watch(list, |configs| configs.into_iter().next()).restored_by(t.settings())
}

fn grant_promo_credit(t: &Runner, user: OrSkip<UserId>, gateways: &Gateways, plans: &Plans) {
    let credits = t.unibee.credits();
    let subscriptions = t.unibee.subscriptions();
    let granted = t.call(|| Ok(credits.promo_credit_increment(user?, Credits::new(10), EUR)));
    let id = granted.map(|change| change.credit_account.id);
    let user = id.and(user);
    let account = t.watch(|| Ok(credits.get(id?)), |history| history.map(|it| it.credit_account));
    let take = |count| Ok(credits.promo_credit_decrement(user?, Credits::new(count), EUR));
    account.sets("amount", 7, || take(3));
    account.refuses(ErrorKind::Rejected, || take(100));

    let order = user.and_then(|user| Ok(subscriptions.create(user, plans.basic?, gateways.any()?)));
    let order = order
        .map(|order| order.apply_promo_credit(true).apply_promo_credit_amount(Credits::new(2)));
    let subscriber = subscriptions::subscribe(t, user, gateways, order);
    let spent = subscriber
        .first_invoice
        .and_then(|invoice| account.until(subscriptions::CREATE, "amount", 5).and(Ok(invoice)));
    t.send(|| Ok(credits.promo_credit_refund_from_invoice(spent?)));
    t.send(|| Ok(subscriptions.cancel(subscriber.subscription?)));

    t.send(|| Ok(credits.account_list().user_id(user?)));
    t.send(|| Ok(credits.transaction_list(CreditAccountKind::Promo).user_id(user?)));
    let update = || Ok(credits.update_account(id?));
    // Only the user's record shows what an account allows.
    let own = |user: UserDetail| user.promo_credit_accounts.into_iter().find(|it| Ok(it.id) == id);
    let account = t.watch(|| Ok(t.unibee.users().get(user?)), own);
    for is_on in [false, true] {
        account.edit(update, |call| Ok(call.payout_enable(is_on).recharge_enable(is_on)));
    }
}
