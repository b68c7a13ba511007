//! Currency codes, and how finely each is counted.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use crate::wire::{Decode, Encode, EncodeContext, Form, Scalar};

/// A currency's code. Any code can be held, and it is always in upper case.
///
/// ```
/// use unibee_api::Currency;
///
/// assert_eq!(Currency::new("eur"), Currency::EUR);
/// assert_eq!(Currency::JPY.decimals(), 0);
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Currency(Cow<'static, str>);

macro_rules! currencies {
    ($($code:ident $name:literal)*) => {
        impl Currency {
            $(#[doc = $name] pub const $code: Currency = Currency(Cow::Borrowed(stringify!($code)));)*

            /// Puts the code in upper case, as the server needs it. The server judges whether it
            /// exists.
            pub fn new(code: &str) -> Currency {
                // The usual codes need no allocation.
                match code {
                    $(stringify!($code) => Currency::$code,)*
                    other => Currency(Cow::Owned(other.trim().to_ascii_uppercase())),
                }
            }
        }
    };
}

currencies! {
    AUD "Australian dollar."
    BRL "Brazilian real."
    CAD "Canadian dollar."
    CHF "Swiss franc."
    CNY "Chinese yuan."
    EUR "Euro."
    GBP "Pound sterling."
    HKD "Hong Kong dollar."
    INR "Indian rupee."
    JPY "Japanese yen, which has no minor unit."
    KRW "South Korean won, which has no minor unit. Self-hosted 1.9.0 refuses it on a plan."
    MXN "Mexican peso."
    NOK "Norwegian krone."
    RUB "Russian rouble."
    SEK "Swedish krona."
    SGD "Singapore dollar."
    THB "Thai baht."
    USD "United States dollar."
    VND "Vietnamese dong, which has no minor unit."
}

impl Currency {
    /// The code, such as `EUR`.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The digits after the point, by UniBee's rule rather than ISO's: 0 for JPY, KRW and VND, and
    /// 2 for every other currency.
    pub fn decimals(&self) -> u32 {
        if [Currency::JPY, Currency::KRW, Currency::VND].contains(self) { 0 } else { 2 }
    }
}

impl From<&str> for Currency {
    fn from(code: &str) -> Currency {
        Currency::new(code)
    }
}

impl From<String> for Currency {
    fn from(code: String) -> Currency {
        Currency::new(&code)
    }
}

impl From<&Currency> for Currency {
    fn from(currency: &Currency) -> Currency {
        currency.clone()
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl fmt::Debug for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Currency({:?})", self.0)
    }
}

impl Decode for Currency {
    fn scalar(&mut self, value: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        let Scalar::Text(code) = value else {
            return Err("a currency code");
        };
        *self = Currency::new(code);
        Ok(())
    }
}

impl Encode for Currency {
    fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
        self.as_str().into()
    }
}

impl<'de> Deserialize<'de> for Currency {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        String::deserialize(from).map(Currency::from)
    }
}

impl Serialize for Currency {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.as_str())
    }
}
