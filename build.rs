//! Turns the routine declarations into exported functions, and compiles the C shim.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/abi");
    let routines = declarations::load(Path::new("."))?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("args.rs"), declarations::argument_structs(&routines))?;
    fs::write(out.join("exports.rs"), declarations::exports(&routines)?)?;
    fs::write(out.join("test_calls.rs"), declarations::test_calls(&routines))?;

    cc::Build::new().file("src/abi/boundary/units.c").warnings_into_errors(true).try_compile("ssl2_units")?;
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        let suffix = if env::var_os("CARGO_FEATURE_INT64").is_some() { "_64" } else { "" };
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libssl2{suffix}.so.1");
    }
    Ok(())
}
