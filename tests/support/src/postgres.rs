//! A throwaway PostgreSQL cluster on loopback. It needs Unix, and PostgreSQL's server programs.

use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::{MetadataExt, chown};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

/// PostgreSQL refuses to run as root, so root runs it as `nobody`.
const NOBODY: u32 = 65_534;

/// A running cluster with PostgreSQL's default settings. It is deleted when it is dropped.
pub struct Cluster {
    programs: PathBuf,
    folder: TempDir,
    port: u16,
    is_root: bool,
}

impl Cluster {
    /// Makes a cluster and starts it.
    pub fn new() -> Result<Cluster> {
        let folder = tempfile::tempdir()?;
        let is_root = folder.path().metadata()?.uid() == 0;
        if is_root {
            chown(folder.path(), Some(NOBODY), Some(NOBODY))?;
        }
        let mut cluster = Cluster {
            programs: programs().context("PostgreSQL's `initdb` is not installed")?,
            port: 0,
            folder,
            is_root,
        };
        let settings = "--no-sync --auth=trust --username=test --encoding=UTF8 --no-locale";
        cluster.run("initdb", &Vec::from_iter(settings.split(' ')))?;
        cluster.port = free_port()?;
        cluster.start()?;
        Ok(cluster)
    }

    /// The URL of its one database.
    pub fn url(&self) -> String {
        format!("postgres://test@127.0.0.1:{}/postgres", self.port)
    }

    /// Stops it as a crash would, with no checkpoint.
    pub fn crash(&self) -> Result<()> {
        self.run("pg_ctl", &["stop", "--mode=immediate"])
    }

    /// Starts it again, on the same port.
    pub fn start(&self) -> Result<()> {
        let options = format!("-h 127.0.0.1 -p {} -k ''", self.port);
        self.run("pg_ctl", &["start", "--log=server.log", "-o", &options])
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Result<()> {
        let mut command = Command::new(self.programs.join(program));
        command.args(arguments).current_dir(&self.folder);
        command.env("PGDATA", self.folder.path().join("data"));
        if self.is_root {
            command.uid(NOBODY).gid(NOBODY);
        }
        let output = command.output()?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{program} failed: {errors}");
        Ok(())
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        let _ = self.crash();
    }
}

/// A PgBouncer in front of a cluster, with its default settings. It stops when it is dropped.
pub struct PgBouncer {
    process: Child,
    port: u16,
    _folder: TempDir,
}

impl PgBouncer {
    /// It has fewer connections to the server than a service has to it, so they are really shared.
    pub fn start(cluster: &Cluster, pool_mode: &str) -> Result<PgBouncer> {
        let folder = tempfile::tempdir()?;
        let port = free_port()?;
        let settings = format!(
            "[databases]\npostgres = host=127.0.0.1 port={} user=test\n[pgbouncer]\n\
            listen_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n\
            pool_mode = {pool_mode}\ndefault_pool_size = 6\nserver_login_retry = 1\n",
            cluster.port
        );
        std::fs::write(folder.path().join("pgbouncer.ini"), settings)?;
        let mut command = Command::new("pgbouncer");
        // Debian puts it in a folder that is not on every user's path.
        command.env("PATH", format!("{}:/usr/sbin", std::env::var("PATH").unwrap_or_default()));
        command.arg("pgbouncer.ini").current_dir(&folder).stderr(Stdio::null());
        if cluster.is_root {
            chown(folder.path(), Some(NOBODY), Some(NOBODY))?;
            command.uid(NOBODY).gid(NOBODY);
        }
        let process = command.spawn().context("PgBouncer is not installed")?;
        let mut pooler = PgBouncer { process, port, _folder: folder };
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            ensure!(pooler.process.try_wait()?.is_none(), "PgBouncer did not start");
            std::thread::sleep(Duration::from_millis(10));
        }
        Ok(pooler)
    }

    /// The URL of the cluster's database, through the pooler.
    pub fn url(&self) -> String {
        format!("postgres://test@127.0.0.1:{}/postgres", self.port)
    }
}

impl Drop for PgBouncer {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// A free port below those that the system hands out, so that none takes it during a restart.
pub fn free_port() -> Result<u16> {
    let mut ports = std::iter::repeat_with(|| fastrand::u16(10_000..30_000)).take(100);
    let is_free = |port: &u16| TcpListener::bind(("127.0.0.1", *port)).is_ok();
    ports.find(is_free).context("no port is free")
}

/// Debian keeps the server's programs off the path, in a folder for each version.
fn programs() -> Option<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let versions = std::fs::read_dir("/usr/lib/postgresql").into_iter();
    let of_debian = versions.flatten().flatten().map(|it| it.path().join("bin"));
    let mut folders = std::env::split_paths(&path).chain(of_debian);
    folders.find(|folder| folder.join("initdb").exists())
}
