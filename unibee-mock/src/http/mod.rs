//! The socket, and the thread that serves it.

mod api;
mod control;
mod pages;
mod request_fields;
mod response;
mod test_clock;

use std::io;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::StatusCode;
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;
use tokio::sync::oneshot;

pub use self::pages::{Button, press};
use self::response::Response;
use crate::request::Request;
use crate::state::SharedState;

const MAX_BODY_BYTES: usize = 8 << 20;

/// Stops the server, and frees its port, when it is dropped.
pub struct ServerThread(Option<(oneshot::Sender<()>, JoinHandle<()>)>);

pub fn spawn(
    listener: std::net::TcpListener,
    shared: Arc<SharedState>,
) -> io::Result<ServerThread> {
    listener.set_nonblocking(true)?;
    let (stop, stopped) = oneshot::channel();
    let (report, started) = std::sync::mpsc::channel();
    // The runtime is built on the new thread, since dropping a runtime inside an async test panics.
    let thread = std::thread::Builder::new().name("unibee-mock".to_owned()).spawn(move || {
        let served = tokio::runtime::Builder::new_current_thread().enable_all().build().and_then(
            |runtime| {
                runtime.block_on(async {
                    tokio::spawn(accept(TcpListener::from_std(listener)?, Arc::clone(&shared)));
                    tokio::spawn(async move { shared.deliver_webhooks().await });
                    drop(report.send(Ok(())));
                    drop(stopped.await);
                    Ok(())
                })
            },
        );
        drop(report.send(served));
    })?;
    started.recv().map_err(io::Error::other)??;
    Ok(ServerThread(Some((stop, thread))))
}

impl Drop for ServerThread {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            drop(thread.join());
        }
    }
}

async fn accept(listener: TcpListener, shared: Arc<SharedState>) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // Most likely out of file descriptors, until some connections close.
            tokio::time::sleep(Duration::from_millis(10)).await;
            continue;
        };
        drop(stream.set_nodelay(true));
        let shared = Arc::clone(&shared);
        let service = service_fn(move |request| serve(Arc::clone(&shared), request));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

/// An error makes hyper close the connection without a reply.
async fn serve(
    shared: Arc<SharedState>,
    request: hyper::Request<Incoming>,
) -> Result<hyper::Response<Full<Bytes>>, &'static str> {
    let (head, body) = request.into_parts();
    let body = match Limited::new(body, MAX_BODY_BYTES).collect().await {
        Ok(body) => body.to_bytes(),
        Err(cause) => {
            let message = format!("cannot read the body, which may have 8 MiB at most: {cause}");
            return Ok(Response::text(StatusCode::PAYLOAD_TOO_LARGE, message).into());
        }
    };
    let mut request = Request::new(head, &body);
    let is_control = request.path().starts_with(control::PREFIX);
    let (response, delay) = if is_control {
        (Some(control::handle(&shared, &request).await), Duration::ZERO)
    } else {
        shared.with_state(|state| match pages::handle(&mut state.billing, &request) {
            Some(page) => (Some(page), Duration::ZERO),
            None => api::handle(state, &shared, &request),
        })
    };

    request.outcome = response.as_ref().map_or_else(|| "dropped".to_owned(), Response::summary);
    if let Some(observer) = &shared.observer {
        observer(&request);
    }
    if !is_control {
        shared.with_state(|state| state.requests.push(request));
    }
    if !delay.is_zero() {
        tokio::time::sleep(delay).await;
    }
    response.map(hyper::Response::from).ok_or("dropped on purpose")
}
