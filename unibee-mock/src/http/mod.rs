//! The socket, and the thread that serves it.

mod answer;
mod api;
mod control;
mod fields;
mod pages;
mod test_clock;

use std::io;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Response, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;
use tokio::sync::oneshot;

use self::answer::Answer;
pub use self::pages::{Button, press};
use crate::request::Request;
use crate::world::World;

const LARGEST_BODY: usize = 8 << 20;

/// Stops the server, and frees its port, when it is dropped.
pub struct ServerThread(Option<(oneshot::Sender<()>, JoinHandle<()>)>);

pub fn spawn(listener: std::net::TcpListener, world: Arc<World>) -> io::Result<ServerThread> {
    listener.set_nonblocking(true)?;
    let (stop, stopped) = oneshot::channel();
    let (report, started) = std::sync::mpsc::channel();
    // The runtime is made on its own thread, since dropping one inside the caller's would panic.
    let thread = std::thread::Builder::new().name("unibee-mock".to_owned()).spawn(move || {
        let served = tokio::runtime::Builder::new_current_thread().enable_all().build().and_then(
            |runtime| {
                runtime.block_on(async {
                    tokio::spawn(accept(TcpListener::from_std(listener)?, Arc::clone(&world)));
                    tokio::spawn(async move { world.run_courier().await });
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

async fn accept(listener: TcpListener, world: Arc<World>) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // Most likely out of file descriptors, until some connections close.
            tokio::time::sleep(Duration::from_millis(10)).await;
            continue;
        };
        drop(stream.set_nodelay(true));
        let world = Arc::clone(&world);
        let service = service_fn(move |request| serve(Arc::clone(&world), request));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

/// An error makes hyper close the connection without a reply.
async fn serve(
    world: Arc<World>,
    request: hyper::Request<Incoming>,
) -> Result<Response<Full<Bytes>>, &'static str> {
    let (head, body) = request.into_parts();
    let body = match Limited::new(body, LARGEST_BODY).collect().await {
        Ok(body) => body.to_bytes(),
        Err(cause) => {
            let message = format!("cannot read the body, which may have 8 MiB at most: {cause}");
            return Ok(Answer::text(StatusCode::PAYLOAD_TOO_LARGE, message).into());
        }
    };
    let mut request = Request::new(head, &body);
    let is_control = request.path().starts_with(control::PREFIX);
    let (answer, delay) = if is_control {
        (Some(control::answer(&world, &request).await), Duration::ZERO)
    } else {
        world.act(|state| match pages::answer(&mut state.billing, &request) {
            Some(page) => (Some(page), Duration::ZERO),
            None => api::answer(state, &world, &request),
        })
    };

    request.outcome = answer.as_ref().map_or_else(|| "dropped".to_owned(), Answer::summary);
    if let Some(observer) = &world.observer {
        observer(&request);
    }
    if !is_control {
        world.act(|state| state.requests.push(request));
    }
    if !delay.is_zero() {
        tokio::time::sleep(delay).await;
    }
    answer.map(Response::from).ok_or("dropped on purpose")
}
