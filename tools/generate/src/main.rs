//! Writes the C header, the Fortran module and the reference pages from the routine declarations.
//! With `--check` it writes nothing, and fails if a committed file is stale.

mod fortran;
mod header;
mod reference;

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

const REFERENCE: &str = "docs/reference";

fn generated_files(root: &Path) -> Result<BTreeMap<PathBuf, String>, Box<dyn Error>> {
    let routines = declarations::load(root)?;
    let mut files = BTreeMap::from([
        ("include/ssl2.h".into(), header::header(&routines)?),
        ("include/ssl2.f90".into(), fortran::module(&routines)),
        (Path::new(REFERENCE).join("README.md"), reference::index(&routines)),
    ]);
    for routine in &routines {
        let path = routine.example();
        let example = fs::read_to_string(root.join(&path)).map_err(|error| format!("{}: {error}", path.display()))?;
        files.insert(Path::new(REFERENCE).join(reference::file_name(routine)), reference::page(routine, &example));
    }
    Ok(files)
}

fn run(check: bool) -> Result<(), Box<dyn Error>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let files = generated_files(&root)?;
    let mut stale = Vec::new();
    for (path, text) in &files {
        if fs::read_to_string(root.join(path)).ok().as_ref() != Some(text) {
            stale.push(path.clone());
        }
    }
    for entry in fs::read_dir(root.join(REFERENCE))? {
        let path = Path::new(REFERENCE).join(entry?.file_name());
        if !files.contains_key(&path) {
            stale.push(path);
        }
    }
    if check && !stale.is_empty() {
        return Err(format!("stale, run `make generate`: {stale:?}").into());
    }
    for path in stale {
        match files.get(&path) {
            Some(text) => fs::write(root.join(&path), text)?,
            None => fs::remove_file(root.join(&path))?,
        }
    }
    Ok(())
}

fn main() {
    if let Err(error) = run(std::env::args().any(|arg| arg == "--check")) {
        eprintln!("{error}");
        std::process::exit(1);
    }
}
