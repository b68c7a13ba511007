//! A minimal HTTP server for the speed benchmarks.

use std::sync::Arc;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use crate::measure::runtime;
use anyhow::Result;

/// Answers each request with the `data` that `answer` returns for it, and returns the base URL.
/// `answer` gets the whole of a GET, or the body of a POST, which must be a flat JSON object.
///
/// One thread serves every connection. With one for each, the core that it happened to run on
/// would decide a comparison.
pub fn serve(answer: impl Fn(&[u8]) -> String + Send + Sync + 'static) -> Result<String> {
    let runtime = runtime()?;
    let answer = Arc::new(answer);
    let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0"))?;
    let url = format!("http://{}", listener.local_addr()?);
    let accept = async move {
        while let Ok((socket, _)) = listener.accept().await {
            tokio::spawn(serve_connection(socket, answer.clone()));
        }
    };
    std::thread::spawn(move || runtime.block_on(accept));
    Ok(url)
}

async fn serve_connection(
    mut socket: TcpStream,
    answer: Arc<impl Fn(&[u8]) -> String>,
) -> std::io::Result<()> {
    socket.set_nodelay(true)?;
    let mut request = Vec::with_capacity(1024);
    while socket.read_buf(&mut request).await? > 0 {
        if let Some(start) = request_start(&request) {
            let data = answer(&request[start..]);
            let body = format!(
                r#"{{"code":0,"message":"","data":{data},"redirect":"","requestId":"req-1"}}"#
            );
            let reply = format!(
                "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length: {}\r\n\r\n{body}",
                body.len()
            );
            socket.write_all(reply.as_bytes()).await?;
            request.clear();
        }
    }
    Ok(())
}

/// `None` until the whole request has come.
fn request_start(request: &[u8]) -> Option<usize> {
    match request {
        [b'G', b'E', b'T', .., b'\r', b'\n', b'\r', b'\n'] => Some(0),
        [.., b'}'] => request.iter().rposition(|byte| *byte == b'{'),
        _ => None,
    }
}
