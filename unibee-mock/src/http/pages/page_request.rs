//! A browser's request for a page: its query, its form fields and the button that was pressed.

use std::collections::HashMap;

use crate::billing::{ApiError, OrReject, Result, money};
use crate::request::Request;

/// The name of the form field that the two buttons set.
pub const BUTTON: &str = "action";

#[derive(Clone, Copy, PartialEq)]
pub enum Button {
    Pay,
    Decline,
}

pub struct PageRequest {
    /// The path and the query, to which the page's form is sent back.
    pub target: String,
    /// `None` for a request that only loads the page.
    pub pressed: Option<Button>,
    fields: HashMap<String, String>,
}

impl Button {
    pub fn value(self) -> &'static str {
        match self {
            Button::Pay => "pay",
            Button::Decline => "decline",
        }
    }
}

impl PageRequest {
    /// Only a POST presses a button, so that following a link never pays.
    pub fn new(request: &Request) -> Result<Self> {
        let query = form_urlencoded::parse(request.query().as_bytes());
        let mut page_request = PageRequest {
            target: format!("{}?{}", request.path(), request.query()),
            pressed: None,
            fields: query
                .chain(form_urlencoded::parse(request.body()))
                .map(|(name, text)| (name.into(), text.into()))
                .collect(),
        };
        if request.method() == "POST" {
            let pressed = [Button::Pay, Button::Decline]
                .into_iter()
                .find(|button| page_request.text(BUTTON) == button.value());
            page_request.pressed = Some(
                pressed.or_reject(format!("The form's `{BUTTON}` must be `pay` or `decline`"))?,
            );
        }
        Ok(page_request)
    }

    /// The request that a browser sends after opening a link with this query and pressing `button`.
    pub fn pressing(button: Button, query: &str) -> Self {
        PageRequest {
            target: String::new(),
            pressed: Some(button),
            fields: form_urlencoded::parse(query.as_bytes()).into_owned().collect(),
        }
    }

    /// A field of the query or the form. An absent one is empty.
    pub fn text(&self, name: &str) -> &str {
        self.fields.get(name).map_or("", |text| text.trim())
    }

    pub fn number(&self, name: &str) -> Result<Option<i64>> {
        match self.text(name) {
            "" => Ok(None),
            text => match text.parse() {
                Ok(number @ 0..=money::MAX_AMOUNT) => Ok(Some(number)),
                _ => Err(ApiError::Rejected(format!(
                    "`{name}` must be a whole number from 0 to 2^53"
                ))),
            },
        }
    }
}
