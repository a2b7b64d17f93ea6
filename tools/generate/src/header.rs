//! `ssl2.h`, by cbindgen from the source of the exports.

use declarations::Routine;
use std::error::Error;

const TYPE_NAMES: [(&str, &str); 4] =
    [("Int", "ssl2_int"), ("Complex32", "ssl2_complex"), ("Complex64", "ssl2_double_complex"), ("Quad", "ssl2_quad")];

pub fn header(routines: &[Routine]) -> Result<String, Box<dyn Error>> {
    let mut config = cbindgen::Config {
        language: cbindgen::Language::C,
        header: Some(include_str!("prelude.h").trim_end().into()),
        trailer: Some("#endif /* SSL2_H */".into()),
        no_includes: true,
        cpp_compat: true,
        documentation_style: cbindgen::DocumentationStyle::C99,
        ..Default::default()
    };
    config.function.args = cbindgen::Layout::Horizontal;
    config.export.rename = TYPE_NAMES.iter().map(|&(rust, c)| (rust.into(), c.into())).collect();

    // cbindgen reads only files.
    let source = std::env::temp_dir().join(format!("ssl2-exports-{}.rs", std::process::id()));
    std::fs::write(&source, declarations::exports(routines)?)?;
    let bindings = cbindgen::Builder::new().with_config(config).with_src(&source).generate();
    std::fs::remove_file(&source)?;
    let mut text = Vec::new();
    bindings?.write(&mut text);
    Ok(String::from_utf8(text)?)
}
