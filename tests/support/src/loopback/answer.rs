//! The ways in which the scripted server can answer a request, or fail to.

use std::sync::Arc;

use serde_json::{Value, json};

/// What the server does once it has read a request.
#[derive(Clone)]
pub enum Answer {
    /// Writes these bytes, and waits for the next request.
    Reply(Arc<[u8]>),
    /// Writes these bytes, and closes the connection.
    ThenHangup(Arc<[u8]>),
    /// Closes the connection.
    Hangup,
    /// Says nothing until the client gives up.
    Stall,
}

impl Answer {
    /// A whole HTTP reply.
    pub fn http(status: u16, headers: &[(&str, &str)], body: impl AsRef<[u8]>) -> Answer {
        let body = body.as_ref();
        let headers: String =
            headers.iter().map(|(name, value)| format!("{name}: {value}\r\n")).collect();
        let head = format!(
            "HTTP/1.1 {status} Scripted\r\ncontent-length: {}\r\n{headers}\r\n",
            body.len()
        );
        Answer::Reply([head.as_bytes(), body].concat().into())
    }

    /// UniBee's envelope around `data`.
    pub fn data(data: Value) -> Answer {
        Answer::envelope(200, 0, "", data)
    }

    /// UniBee's envelope around a refusal.
    pub fn refusal(status: u16, code: i64, message: &str) -> Answer {
        Answer::envelope(status, code, message, json!({}))
    }

    /// What UniBee answers to a route that it lacks.
    pub fn no_such_route() -> Answer {
        Answer::http(404, &[], "Not Found")
    }

    fn envelope(status: u16, code: i64, message: &str, data: Value) -> Answer {
        let body = json!({"code": code, "message": message, "data": data, "redirect": "", "requestId": "req-1"});
        Answer::http(status, &[("content-type", "application/json")], body.to_string())
    }
}
