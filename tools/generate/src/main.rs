//! Writes the C header, the Fortran module and the reference pages from the routine declarations.
//! With `--check` it writes nothing, and fails if a committed file is stale. With `--manual FOLDER` it writes the
//! manual pages there instead.

mod fortran;
mod header;
mod manual;
mod reference;

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

const REFERENCE: &str = "docs/reference";

fn reference_page(root: &Path, routine: &declarations::Routine) -> Result<String, String> {
    let path = routine.example();
    let example = fs::read_to_string(root.join(&path)).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(reference::page(routine, &example))
}

fn generated_files(root: &Path) -> Result<BTreeMap<PathBuf, String>, Box<dyn Error>> {
    let routines = declarations::load(root)?;
    let mut files = BTreeMap::from([
        ("include/ssl2.h".into(), header::header(&routines)?),
        ("include/ssl2.f90".into(), fortran::module(&routines)),
        (Path::new(REFERENCE).join("README.md"), reference::index(&routines)),
    ]);
    for routine in &routines {
        files.insert(Path::new(REFERENCE).join(reference::file_name(routine)), reference_page(root, routine)?);
    }
    Ok(files)
}

fn write_manual(root: &Path, folder: &Path) -> Result<(), Box<dyn Error>> {
    let mut pages = vec![manual::overview(&fs::read_to_string(root.join("docs/conventions.md"))?)];
    for routine in declarations::load(root)? {
        pages.extend(manual::pages(&routine, &reference_page(root, &routine)?));
    }
    fs::create_dir_all(folder)?;
    Ok(pages.iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?)
}

fn update(root: &Path, check: bool) -> Result<(), Box<dyn Error>> {
    let files = generated_files(root)?;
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
    // Read when run, since a compiled program may be reused in another checkout.
    let root = std::env::var_os("CARGO_MANIFEST_DIR").map_or(".".into(), |own| Path::new(&own).join("../.."));
    let args: Vec<_> = std::env::args().collect();
    let result = match &args[1..] {
        [] => update(&root, false),
        [option] if option == "--check" => update(&root, true),
        [option, folder] if option == "--manual" => write_manual(&root, Path::new(folder)),
        _ => Err("usage: ssl2-generate [--check | --manual FOLDER]".into()),
    };
    if let Err(error) = result {
        eprintln!("{error}");
        std::process::exit(1);
    }
}
