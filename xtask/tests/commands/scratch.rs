//! A small API of our own, and a scratch checkout to run xtask on.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};

/// A route as UniBee's exporter writes it.
pub fn operation(request: Value, data: Value) -> Value {
    let envelope = json!({"type": "object", "properties": {"code": {"type": "integer"}, "data": {"type": "object", "properties": data}}});
    json!({
        "summary": "Does a thing",
        "requestBody": {"content": {"application/json": {"schema": request}}},
        "responses": {"200": {"description": "", "content": {"application/json": {"schema": envelope}}}},
    })
}

pub fn reference(schema: &str) -> Value {
    json!({"$ref": format!("#/components/schemas/{schema}")})
}

/// Three routes about kites.
pub fn kites() -> Value {
    let by_id = json!({"type": "object", "required": ["kiteId"], "properties": {"kiteId": {"type": "integer"}}});
    let mut detail =
        json!({"post": operation(by_id.clone(), json!({"kite": reference("shop.Kite")}))});
    detail["get"] = json!({"parameters": [{"name": "kiteId", "in": "query", "schema": {"type": "integer"}}], "responses": detail["post"]["responses"]});
    json!({
        "openapi": "3.0.0",
        "info": {"title": "Kites", "version": "built at noon"},
        "servers": [{"url": "http://127.0.0.1:1"}],
        "paths": {
            "/merchant/kite/new": {"post": operation(reference("shop.kite.NewReq"), json!({"kite": reference("shop.Kite")}))},
            "/merchant/kite/detail": detail,
            "/merchant/kite/ground": {"post": operation(by_id, json!({}))},
        },
        "components": {"schemas": {
            "shop.kite.NewReq": {"type": "object", "required": ["name"], "properties": {
                "name": {"type": "string", "format": "string", "properties": {}},
                "price": {"type": "integer", "format": "*int64", "description": "In cents"},
            }},
            "shop.Kite": {"type": "object", "properties": {
                "colour": {"type": "string", "description": "Any colour — even café"},
                "price": {"type": "integer", "format": "int64", "description": "In cents"},
                "status": {"type": "integer", "format": "int", "description": "1 folded, 2 flying"},
            }},
        }},
    })
}

pub const NEW_REQUEST: &str = "/components/schemas/shop.kite.NewReq";
pub const KITE_FIELDS: &str = "/components/schemas/shop.Kite/properties";
pub const NEW_REPLY: &str = "/paths/~1merchant~1kite~1new/post/responses/200/content/application~1json/schema/properties/data/properties";

/// The kites with values set under JSON pointers. A null removes the key.
pub fn kites_with(edits: &[(&str, &str, Value)]) -> Value {
    let mut document = kites();
    for (parent, key, value) in edits {
        let parent = document.pointer_mut(parent).unwrap().as_object_mut().unwrap();
        match value {
            Value::Null => parent.remove(*key),
            value => parent.insert((*key).to_owned(), value.clone()),
        };
    }
    document
}

#[derive(Debug)]
pub struct Run {
    pub code: u8,
    pub out: String,
    pub err: String,
}

pub struct Scratch {
    folder: tempfile::TempDir,
}

impl Scratch {
    pub fn empty() -> Scratch {
        Scratch { folder: tempfile::tempdir().unwrap() }
    }

    /// With the kites as the cloud's contract, and an overlay that types a price and a status.
    pub fn with_kites() -> Scratch {
        let scratch = Scratch::empty();
        scratch.write(
            "openapi/overlay/fields.yaml",
            "typed:\n  price: {type: Amount}\n  status: {type: KiteStatus}\n",
        );
        scratch.write(
            "openapi/overlay/codes.yaml",
            "KiteStatus: {doc: Up or down., values: {Folded: 1, Flying: 2}}\n",
        );
        assert_eq!(scratch.with_document(&["regen"], &kites()).code, 0);
        scratch
    }

    pub fn root(&self) -> PathBuf {
        self.folder.path().join("checkout")
    }

    /// A path that is not in the checkout.
    pub fn outside(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.root().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    /// Makes the checkout a git repository, with its files in a first commit on `main`.
    pub fn init_git(&self) {
        self.git(&["init", "--initial-branch", "main"]);
        self.git(&["config", "user.name", "test"]);
        self.git(&["config", "user.email", "test@example.com"]);
        self.git(&["config", "commit.gpgsign", "false"]);
        self.commit("Start");
    }

    pub fn commit(&self, subject: &str) {
        self.git(&["add", "--all"]);
        self.git(&["commit", "--message", subject]);
    }

    pub fn git(&self, args: &[&str]) -> String {
        let mut git = Command::new("git");
        let output = git.args(args).current_dir(self.root()).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// A command that reads a document must say from where, so the default URL is never used.
    pub fn xtask(&self, args: &[&str]) -> Run {
        assert!(["--from", "--offline", "export"].iter().any(|word| args.contains(word)));
        let mut out = Vec::new();
        let mut err = Vec::new();
        let root = self.root();
        let code = xtask::run(
            [&["xtask", "--root", root.to_str().unwrap()], args].concat(),
            &mut out,
            &mut err,
        );
        Run { code, out: String::from_utf8(out).unwrap(), err: String::from_utf8(err).unwrap() }
    }

    pub fn with_bytes(&self, args: &[&str], bytes: &[u8]) -> Run {
        let file = self.outside("document");
        std::fs::write(&file, bytes).unwrap();
        self.xtask(&[args, &["--from", file.to_str().unwrap()]].concat())
    }

    pub fn with_document(&self, args: &[&str], document: &Value) -> Run {
        self.with_bytes(args, document.to_string().as_bytes())
    }

    /// Each file's text, by its path in the checkout.
    pub fn files(&self) -> BTreeMap<String, String> {
        fn collect(root: &Path, folder: &Path, files: &mut BTreeMap<String, String>) {
            for path in
                std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
            {
                if path.is_file() {
                    let name =
                        path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
                    files.insert(name, std::fs::read_to_string(&path).unwrap());
                } else if !path.ends_with(".git") {
                    collect(root, &path, files);
                }
            }
        }
        let mut files = BTreeMap::new();
        collect(&self.root(), &self.root(), &mut files);
        files
    }

    /// The lines of all the surface's snapshots.
    pub fn surface(&self) -> Vec<String> {
        let snapshots = self.files().into_iter().filter(|(name, _)| name.ends_with(".snap"));
        snapshots
            .flat_map(|(_, text)| text.lines().skip(3).map(str::to_owned).collect::<Vec<_>>())
            .collect()
    }
}
