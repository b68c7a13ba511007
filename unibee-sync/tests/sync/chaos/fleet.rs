//! Real processes, and an unreliable load balancer in front of them.

use std::path::PathBuf;
use std::process::{Child, Stdio};

use tokio::net::{TcpListener, TcpStream};
use unibee_test_support::postgres::free_port;

use super::instance::Settings;
use crate::world::World;

const LOSES_ONE_DELIVERY_IN: u8 = 4;

pub struct Fleet {
    pub ports: Vec<u16>,
    pub webhook_url: String,
    /// The ids of the handled events, one on each line.
    pub handled: PathBuf,
    processes: Vec<Option<Child>>,
}

impl Fleet {
    pub async fn new(world: &World, size: usize, seed: u64) -> Fleet {
        let ports = Vec::from_iter((0..size).map(|_| free_port().unwrap()));
        let balancer = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let webhook_url = format!("http://{}/unibee", balancer.local_addr().unwrap());
        tokio::spawn(balance(balancer, ports.clone(), seed));
        Fleet {
            handled: world.database.folder.path().join("handled"),
            processes: ports.iter().map(|_| None).collect(),
            webhook_url,
            ports,
        }
    }

    /// Starts the instances that are not running. One that starts while the database is down exits.
    pub fn start_missing(&mut self, world: &World) {
        for (process, port) in self.processes.iter_mut().zip(&self.ports) {
            if process.as_mut().is_some_and(|it| it.try_wait().unwrap().is_none()) {
                continue;
            }
            let settings = Settings {
                database_url: world.database.url.clone(),
                port: *port,
                webhook_url: self.webhook_url.clone(),
                handled: self.handled.clone(),
                merged_metric: world.server.name(super::quotas::MERGED_METRIC),
            };
            let mut command = settings.command();
            command.stdout(Stdio::null()).stderr(Stdio::null());
            command.env("UNIBEE_BASE_URL", world.server.unibee.base_url());
            *process = Some(command.env("UNIBEE_API_KEY", &world.server.api_key).spawn().unwrap());
        }
    }

    /// Kills one instance with SIGKILL.
    pub fn kill(&mut self, number: usize) {
        if let Some(mut process) = self.processes[number].take() {
            process.kill().unwrap();
            process.wait().unwrap();
        }
    }
}

impl Drop for Fleet {
    fn drop(&mut self) {
        (0..self.ports.len()).for_each(|number| self.kill(number));
    }
}

async fn balance(listener: TcpListener, ports: Vec<u16>, seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    while let Ok((mut delivery, _)) = listener.accept().await {
        let port = *rng.choice(&ports).unwrap();
        if rng.u8(..LOSES_ONE_DELIVERY_IN) != 0 {
            tokio::spawn(async move {
                let mut instance = TcpStream::connect(("127.0.0.1", port)).await?;
                tokio::io::copy_bidirectional(&mut delivery, &mut instance).await
            });
        }
    }
}
