//! No routine without a test. `fortran-tests` checks the same of the Fortran callers.

use std::fs;
use std::path::Path;

#[test]
fn every_routine_is_called_by_the_tests_of_its_chapter() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for routine in declarations::load(root).unwrap() {
        let files = fs::read_dir(root.join("tests").join(&routine.chapter)).unwrap().map(|entry| entry.unwrap().path());
        let sources = files.filter(|path| path.extension().is_some_and(|extension| extension == "rs"));
        let source: String = sources.map(|path| fs::read_to_string(path).unwrap()).collect();
        let call = format!("call::{}", routine.name.to_lowercase());
        assert!(["(", "::<"].iter().any(|next| source.contains(&format!("{call}{next}"))), "no test has {call}");
    }
}
