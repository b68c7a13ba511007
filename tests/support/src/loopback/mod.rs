//! A scripted HTTP/1.1 server on loopback. Unlike a framework, it can misbehave at the level of
//! the socket.

mod answer;
mod received;

use std::io::{self, BufReader, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::thread;

pub use answer::Answer;
pub use received::Received;

type Handler = dyn Fn(&Received) -> Answer + Send + Sync;

/// A running server, with a thread for each connection. It stops accepting when it is dropped.
pub struct Server {
    address: SocketAddr,
    log: Arc<Mutex<Vec<Received>>>,
    missing_routes: Arc<OnceLock<&'static [&'static str]>>,
    stopped: Arc<AtomicBool>,
}

impl Server {
    /// Answers each request with `handler`, and keeps it in the log.
    pub fn start(handler: impl Fn(&Received) -> Answer + Send + Sync + 'static) -> Server {
        Server::wrapping(Ok, handler)
    }

    /// Returns the answers in order, and then the last one for ever.
    pub fn script(answers: impl IntoIterator<Item = Answer>) -> Server {
        let answers = Mutex::new(answers.into_iter().collect::<Vec<_>>());
        Server::start(move |_| {
            let mut answers = answers.lock().unwrap_or_else(PoisonError::into_inner);
            if answers.len() > 1 {
                answers.remove(0)
            } else {
                answers.first().cloned().unwrap_or(Answer::Hangup)
            }
        })
    }

    /// Like `start`, with each connection passed through `wrap`, as TLS needs.
    pub fn wrapping<S: Read + Write + Send + 'static>(
        wrap: impl Fn(TcpStream) -> io::Result<S> + Send + 'static,
        handler: impl Fn(&Received) -> Answer + Send + Sync + 'static,
    ) -> Server {
        let log = Arc::new(Mutex::new(Vec::new()));
        let writer = log.clone();
        let missing_routes = Arc::new(OnceLock::<&[&str]>::new());
        let missing = missing_routes.clone();
        let handler: Arc<Handler> = Arc::new(move |request| {
            if missing.get().is_some_and(|paths| paths.contains(&request.path.as_str())) {
                return Answer::no_such_route();
            }
            writer.lock().unwrap_or_else(PoisonError::into_inner).push(request.clone());
            handler(request)
        });
        let listener =
            TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).expect("loopback has a free port");
        let address = listener.local_addr().expect("a bound socket has an address");
        let stopped = Arc::new(AtomicBool::new(false));
        let is_stopped = stopped.clone();
        thread::spawn(move || {
            for stream in
                listener.incoming().flatten().take_while(|_| !is_stopped.load(Ordering::SeqCst))
            {
                if let Ok(stream) = stream.set_nodelay(true).and_then(|()| wrap(stream)) {
                    let handler = handler.clone();
                    thread::spawn(move || serve(stream, &*handler));
                }
            }
        });
        Server { address, log, missing_routes, stopped }
    }

    /// Answers these paths as routes that it lacks, and keeps them from the handler and the log.
    pub fn without_routes(self, paths: &'static [&'static str]) -> Server {
        self.missing_routes.get_or_init(|| paths);
        self
    }

    /// The port that it listens on.
    pub fn port(&self) -> u16 {
        self.address.port()
    }

    /// Its base URL.
    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    /// The requests so far, in order.
    pub fn requests(&self) -> Vec<Received> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// The paths of the requests so far, in order.
    pub fn paths(&self) -> Vec<String> {
        self.requests().into_iter().map(|request| request.path).collect()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stopped.store(true, Ordering::SeqCst);
        // Wakes the accepting thread.
        drop(TcpStream::connect(self.address));
    }
}

fn serve(stream: impl Read + Write, handler: &Handler) -> io::Result<()> {
    let mut stream = BufReader::new(stream);
    loop {
        match handler(&Received::read(&mut stream)?) {
            Answer::Reply(bytes) => stream.get_mut().write_all(&bytes)?,
            Answer::ThenHangup(bytes) => return stream.get_mut().write_all(&bytes),
            Answer::Hangup => return Ok(()),
            Answer::Stall => return io::copy(&mut stream, &mut io::sink()).map(drop),
        }
        stream.get_mut().flush()?;
    }
}
