//! HTTP responses: JSON in UniBee's envelope, pages, PDFs and plain text.

use http_body_util::Full;
use hyper::StatusCode;
use hyper::body::Bytes;
use hyper::header::{CONTENT_TYPE, HeaderValue, LOCATION};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::billing::ApiError;
use crate::billing::calendar::{self, Time};
use crate::{NOT_MODELLED, random_alphanumeric};

const REJECTED: u8 = 51;
const UNAUTHORIZED: u8 = 61;

pub struct Response {
    status: StatusCode,
    content_type: &'static str,
    body: Bytes,
    /// Where a redirect leads.
    location: Option<HeaderValue>,
    /// What the request log says after the status. It never quotes the request.
    note: String,
    /// Whether it follows a press of Pay or Decline that had its effect.
    pub is_payment_result: bool,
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
        let request_id =
            format!("req{}{}", calendar::format(now, "%Y%m%d"), random_alphanumeric(15));
        Envelope {
            code: 0,
            message: String::new(),
            data: Map::new().into(),
            redirect: "",
            request_id,
        }
    }

    pub fn success(self, data: Value) -> Response {
        Response::json(&Envelope { data, ..self })
    }

    /// Every API error has HTTP status 400, whatever its cause.
    pub fn error(self, path: &str, error: ApiError) -> Response {
        let (code, message) = match error {
            ApiError::Rejected(message) => (REJECTED, message),
            ApiError::Opaque(code) => {
                (code as u8, format!("Server Error-{}-{}", self.request_id, code as u8))
            }
            ApiError::NotModelled(what) => {
                let message = format!("{NOT_MODELLED}: {what}; stub {path} to answer it");
                return Response {
                    note: format!("not modelled: {what}"),
                    ..self.failure(StatusCode::BAD_REQUEST, REJECTED, message)
                };
            }
        };
        self.failure(StatusCode::BAD_REQUEST, code, message)
    }

    pub fn unknown_key(self) -> Response {
        self.failure(StatusCode::UNAUTHORIZED, UNAUTHORIZED, "invalid token".to_owned())
    }

    /// The response to a browser without a valid key: HTTP 200, with the login page as `redirect`.
    pub fn login_needed(self) -> Response {
        let envelope =
            Envelope { data: Value::Null, redirect: "/login", request_id: String::new(), ..self };
        envelope.failure(StatusCode::OK, UNAUTHORIZED, "invalid token".to_owned())
    }

    fn failure(self, status: StatusCode, code: u8, message: String) -> Response {
        Response {
            status,
            note: format!("code {code}"),
            ..Response::json(&Envelope { code, message, ..self })
        }
    }
}

impl Response {
    pub fn into_payment_result(self) -> Self {
        Response { is_payment_result: true, ..self }
    }

    pub fn json(body: &impl Serialize) -> Self {
        let body = serde_json::to_string(body).expect("replies have string keys only");
        Response { content_type: "application/json", ..Response::text(StatusCode::OK, body) }
    }

    pub fn text(status: StatusCode, body: impl Into<Bytes>) -> Self {
        Response {
            status,
            content_type: "text/plain; charset=utf-8",
            body: body.into(),
            location: None,
            is_payment_result: false,
            note: String::new(),
        }
    }

    /// The real server reports a bad link as one line of text, with HTTP status 200.
    pub fn link_error(message: &'static str) -> Self {
        Response {
            note: message.to_owned(),
            ..Response::text(StatusCode::OK, format!("{message}\n"))
        }
    }

    pub fn html(status: StatusCode, page: maud::Markup) -> Self {
        Response {
            content_type: "text/html; charset=utf-8",
            ..Response::text(status, page.into_string())
        }
    }

    pub fn pdf(document: Vec<u8>) -> Self {
        Response { content_type: "application/pdf", ..Response::text(StatusCode::OK, document) }
    }

    /// Returns `None` unless `url` is a web address that can go in a header.
    pub fn redirect(url: &str) -> Option<Self> {
        let (scheme, _) = url.split_once("://")?;
        let is_web = ["http", "https"].iter().any(|web| scheme.eq_ignore_ascii_case(web));
        let location = HeaderValue::from_str(url).ok().filter(|_| is_web)?;
        Some(Response { location: Some(location), ..Response::text(StatusCode::SEE_OTHER, "") })
    }

    pub fn with_status_ok(self) -> Self {
        Response { status: StatusCode::OK, ..self }
    }

    pub fn bad_gateway() -> Self {
        let page = "<html><head><title>502 Bad Gateway</title></head><body><h1>502 Bad Gateway</h1></body></html>\n";
        Response { content_type: "text/html", ..Response::text(StatusCode::BAD_GATEWAY, page) }
    }

    pub fn summary(&self) -> String {
        format!("{} {}", self.status.as_u16(), self.note).trim_end().to_owned()
    }
}

impl From<Response> for hyper::Response<Full<Bytes>> {
    fn from(Response { status, content_type, body, location, .. }: Response) -> Self {
        let mut response = hyper::Response::new(Full::from(body));
        *response.status_mut() = status;
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        response.headers_mut().extend(location.map(|url| (LOCATION, url)));
        response
    }
}
