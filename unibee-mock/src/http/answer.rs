//! Replies, in UniBee's envelope or without it.

use http_body_util::Full;
use hyper::body::Bytes;
use hyper::header::{CONTENT_TYPE, HeaderValue, LOCATION};
use hyper::{Response, StatusCode};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::billing::Refusal;
use crate::billing::calendar::{self, Time};
use crate::{NOT_MODELLED, random_text};

const REJECTED: u8 = 51;
const UNAUTHORIZED: u8 = 61;

pub struct Answer {
    status: StatusCode,
    content_type: &'static str,
    body: Bytes,
    /// Where a redirect leads.
    location: Option<HeaderValue>,
    /// What the request log says after the status. It never quotes the request.
    remark: String,
    /// Whether it follows a press of Pay or Decline that had its effect.
    pub is_receipt: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Envelope {
    code: u8,
    message: String,
    data: Value,
    redirect: &'static str,
    request_id: String,
}

impl Envelope {
    pub fn new(now: Time) -> Self {
        let request_id = format!("req{}{}", calendar::format(now, "%Y%m%d"), random_text(15));
        Envelope {
            code: 0,
            message: String::new(),
            data: Map::new().into(),
            redirect: "",
            request_id,
        }
    }

    pub fn success(self, data: Value) -> Answer {
        Answer::json(&Envelope { data, ..self })
    }

    /// Every refusal has HTTP status 400, whatever its cause.
    pub fn refusal(self, path: &str, refusal: Refusal) -> Answer {
        let (code, message) = match refusal {
            Refusal::Rejected(message) => (REJECTED, message),
            Refusal::Opaque(code) => {
                (code as u8, format!("Server Error-{}-{}", self.request_id, code as u8))
            }
            Refusal::NotModelled(what) => {
                let message = format!("{NOT_MODELLED}: {what}; stub {path} to answer it");
                return Answer {
                    remark: format!("not modelled: {what}"),
                    ..self.failure(StatusCode::BAD_REQUEST, REJECTED, message)
                };
            }
        };
        self.failure(StatusCode::BAD_REQUEST, code, message)
    }

    pub fn unknown_key(self) -> Answer {
        self.failure(StatusCode::UNAUTHORIZED, UNAUTHORIZED, "invalid token".to_owned())
    }

    /// What a browser gets: HTTP 200, and the way to the login page.
    pub fn login_needed(self) -> Answer {
        let envelope =
            Envelope { data: Value::Null, redirect: "/login", request_id: String::new(), ..self };
        envelope.failure(StatusCode::OK, UNAUTHORIZED, "invalid token".to_owned())
    }

    fn failure(self, status: StatusCode, code: u8, message: String) -> Answer {
        Answer {
            status,
            remark: format!("code {code}"),
            ..Answer::json(&Envelope { code, message, ..self })
        }
    }
}

impl Answer {
    pub fn into_receipt(self) -> Self {
        Answer { is_receipt: true, ..self }
    }

    pub fn json(body: &impl Serialize) -> Self {
        let body = serde_json::to_string(body).expect("replies have string keys only");
        Answer { content_type: "application/json", ..Answer::text(StatusCode::OK, body) }
    }

    pub fn text(status: StatusCode, body: impl Into<Bytes>) -> Self {
        Answer {
            status,
            content_type: "text/plain; charset=utf-8",
            body: body.into(),
            location: None,
            is_receipt: false,
            remark: String::new(),
        }
    }

    /// How the real server turns down a link: one line of text, with HTTP status 200.
    pub fn line(message: &'static str) -> Self {
        Answer {
            remark: message.to_owned(),
            ..Answer::text(StatusCode::OK, format!("{message}\n"))
        }
    }

    pub fn html(status: StatusCode, page: maud::Markup) -> Self {
        Answer {
            content_type: "text/html; charset=utf-8",
            ..Answer::text(status, page.into_string())
        }
    }

    pub fn pdf(document: Vec<u8>) -> Self {
        Answer { content_type: "application/pdf", ..Answer::text(StatusCode::OK, document) }
    }

    /// Gives `None` unless `url` is a web address that can go in a header.
    pub fn redirect(url: &str) -> Option<Self> {
        let (scheme, _) = url.split_once("://")?;
        let is_web = ["http", "https"].iter().any(|web| scheme.eq_ignore_ascii_case(web));
        let location = HeaderValue::from_str(url).ok().filter(|_| is_web)?;
        Some(Answer { location: Some(location), ..Answer::text(StatusCode::SEE_OTHER, "") })
    }

    pub fn with_status_ok(self) -> Self {
        Answer { status: StatusCode::OK, ..self }
    }

    pub fn bad_gateway() -> Self {
        let page = "<html><head><title>502 Bad Gateway</title></head><body><h1>502 Bad Gateway</h1></body></html>\n";
        Answer { content_type: "text/html", ..Answer::text(StatusCode::BAD_GATEWAY, page) }
    }

    pub fn summary(&self) -> String {
        format!("{} {}", self.status.as_u16(), self.remark).trim_end().to_owned()
    }
}

impl From<Answer> for Response<Full<Bytes>> {
    fn from(answer: Answer) -> Self {
        let mut response = Response::new(Full::from(answer.body));
        *response.status_mut() = answer.status;
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(answer.content_type));
        response.headers_mut().extend(answer.location.map(|url| (LOCATION, url)));
        response
    }
}
