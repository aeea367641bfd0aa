//! A scratch package that depends on a parser, and the command run in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub const BINARY: &str = env!("CARGO_BIN_EXE_cargo-variants");

pub struct Package {
    pub folder: PathBuf,
    pub target: PathBuf,
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// Requires that a command succeeded, and returns its stdout.
#[track_caller]
pub fn success(output: &Output) -> String {
    let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
    assert!(output.status.success(), "{stdout}{stderr}");
    stdout
}

impl Package {
    /// A package named `name`. Its mirror is empty, as it is once the shell has opened that file.
    pub fn new(name: &str, dependencies: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join(env!("CARGO_CRATE_NAME"))
            .join(name);
        if folder.exists() {
            fs::remove_dir_all(&folder).unwrap();
        }
        let package = Self {
            target: folder.join("target"),
            folder,
        };
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n\
             [profile.dev]\ndebug = false\nincremental = false\n[dependencies]\n{dependencies}\n"
        );
        package.write("Cargo.toml", manifest);
        package.write(
            "src/main.rs",
            "mod mirror;\nuse mirror::Surface;\nfn main() {}\n",
        );
        package.write("src/mirror.rs", "");
        package
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Adds a library in the folder `name`. `manifest` continues its `[package]` table.
    pub fn library(&self, name: &str, manifest: &str, source: &str) {
        let manifest = format!("[package]\nname = '{name}'\n{manifest}\n");
        self.write(&format!("{name}/Cargo.toml"), manifest);
        self.write(&format!("{name}/src/lib.rs"), source);
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder);
        command.env("CARGO_TARGET_DIR", &self.target);
        command
    }

    pub fn run(&self, arguments: &str) -> Output {
        let mut command = self.command(BINARY);
        command.args(["variants", "mirror"]);
        command.args(shlex::split(arguments).unwrap());
        command.output().unwrap()
    }

    #[track_caller]
    pub fn mirror(&self, arguments: &str) -> String {
        success(&self.run(arguments))
    }
}
