//! Newtypes for amounts, percentages and credits, so that they cannot be mixed up.

use std::borrow::Borrow;
use std::fmt;
use std::iter::Sum;
use std::ops::Neg;

use crate::wire::transparent;

/// Money in a currency's minor unit: cents, but whole yen, won and dong.
///
/// It has no `Display`, since that needs the currency: see [`Money`](crate::Money).
///
/// ```
/// use unibee_api::Amount;
///
/// let seat = Amount::from_minor(1999);
/// assert_eq!(seat.checked_mul(3), Some(Amount::from_minor(5997)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Amount(i64);

impl Amount {
    /// No money.
    pub const ZERO: Amount = Amount(0);

    /// `from_minor(1999)` is 19.99 EUR, or 1999 JPY.
    pub const fn from_minor(minor: i64) -> Amount {
        Amount(minor)
    }

    /// The count of minor units.
    pub const fn minor(self) -> i64 {
        self.0
    }

    /// Whether this is below zero, as a credit note's total is.
    pub const fn is_negative(self) -> bool {
        self.0 < 0
    }

    /// The sum, or `None` on overflow.
    pub fn checked_add(self, other: Amount) -> Option<Amount> {
        self.0.checked_add(other.0).map(Amount)
    }

    /// The difference, or `None` on overflow.
    pub fn checked_sub(self, other: Amount) -> Option<Amount> {
        self.0.checked_sub(other.0).map(Amount)
    }

    /// This amount `quantity` times, or `None` on overflow.
    pub fn checked_mul(self, quantity: u64) -> Option<Amount> {
        self.0.checked_mul(quantity.try_into().ok()?).map(Amount)
    }
}

/// Adds up amounts of one currency.
///
/// # Panics
///
/// If the total does not fit in 64 bits, in a release build too: money must not wrap around. Sum
/// into an `Option<Amount>` to get `None` instead.
impl<Item: Borrow<Amount>> Sum<Item> for Amount {
    fn sum<I: Iterator<Item = Item>>(amounts: I) -> Amount {
        total(amounts).expect("the sum of the amounts fits in 64 bits")
    }
}

/// The total, or `None` if it does not fit in 64 bits.
impl Sum<Amount> for Option<Amount> {
    fn sum<I: Iterator<Item = Amount>>(amounts: I) -> Option<Amount> {
        total(amounts)
    }
}

/// Adds in 128 bits, so that the order of charges and refunds cannot matter.
fn total(amounts: impl Iterator<Item = impl Borrow<Amount>>) -> Option<Amount> {
    let wide: i128 = amounts.map(|amount| i128::from(amount.borrow().0)).sum();
    wide.try_into().ok().map(Amount)
}

/// The same amount with the other sign, such as a credit note's total as a positive sum.
///
/// # Panics
///
/// For `i64::MIN` minor units, which has no opposite. `Amount::ZERO.checked_sub(..)` never panics.
impl Neg for Amount {
    type Output = Amount;

    fn neg(self) -> Amount {
        let opposite = Amount::ZERO.checked_sub(self);
        opposite.expect("the opposite of the amount fits in 64 bits")
    }
}

/// A percentage in hundredths of a percent: 1900 is 19%.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BasisPoints(i64);

impl BasisPoints {
    /// 0%.
    pub const ZERO: BasisPoints = BasisPoints(0);

    /// `new(1250)` is 12.5%.
    pub const fn new(basis_points: i64) -> BasisPoints {
        BasisPoints(basis_points)
    }

    /// `from_percent(19)` is 19%.
    pub const fn from_percent(percent: i32) -> BasisPoints {
        BasisPoints(percent as i64 * 100)
    }

    /// The count of basis points.
    pub const fn get(self) -> i64 {
        self.0
    }
}

/// As a percentage: `12.5%`.
impl fmt::Display for BasisPoints {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimal = super::money::decimal(self.0, 2);
        super::money::pad(f, &format!("{}%", decimal.trim_end_matches('0').trim_end_matches('.')))
    }
}

/// A count of credit, which is not money.
///
/// Promo credits are whole units, each worth a [`CreditRate`]. A main credit account, which holds
/// prepaid money, counts in the currency's minor unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Credits(i64);

impl Credits {
    /// That many credits.
    pub const fn new(count: i64) -> Credits {
        Credits(count)
    }

    /// The count.
    pub const fn get(self) -> i64 {
        self.0
    }
}

impl fmt::Display for Credits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What one credit is worth, in hundredths of a major unit. For a main (prepaid) credit account it
/// is always 100.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CreditRate(i64);

impl CreditRate {
    /// `from_hundredths(50)` makes a credit worth 0.50 EUR.
    pub const fn from_hundredths(hundredths: i64) -> CreditRate {
        CreditRate(hundredths)
    }

    /// The worth in hundredths of a major unit.
    pub const fn hundredths(self) -> i64 {
        self.0
    }
}

transparent!(Amount);
transparent!(BasisPoints);
transparent!(Credits);
transparent!(CreditRate);
