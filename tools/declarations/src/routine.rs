//! One routine, and the reading of all declarations.

use crate::{Argument, Kind, Precision};
use serde::Deserialize;
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use toml::Table;

pub struct Signature {
    pub args: Vec<Argument>,
    pub returns: Option<Box<Kind>>,
}

pub struct Routine {
    pub name: String,
    pub chapter: String,
    /// The module of `abi::CHAPTER` that holds the body: the stem of the declaring file.
    pub module: String,
    pub signature: Signature,
    pub icons: Vec<(RangeInclusive<i32>, String)>,
    pub declared: Declared,
}

/// A routine's table as it is written.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Declared {
    pub double: Option<String>,
    pub code: Option<String>,
    pub summary: String,
    /// The nearest routine of a well-known library.
    pub counterpart: Option<String>,
    pub purpose: String,
    pub storage: Option<String>,
    pub notes: Option<String>,
    pub method: Option<String>,
    pub accuracy: Option<String>,
    /// The stem of a file in `examples/CHAPTER`, if not the routine's own name.
    example: Option<String>,
    /// Arguments whose type and rank the Fortran module leaves open.
    #[serde(default)]
    pub unchecked: Vec<String>,
    /// Whether it may call procedures that an earlier call was given. Its body then gets the field `caller`.
    #[serde(default)]
    pub(crate) calls_kept: bool,
    /// Whether the routine may write to an argument and still give 30000.
    #[serde(default)]
    pub(crate) stores_when_refusing: bool,
    /// For a function of X alone: up to which |X| it needs no floating-point guard, in single and double precision.
    pub(crate) unguarded_below: Option<[f64; 2]>,
    returns: Option<String>,
    args: Table,
    #[serde(default)]
    icon: Table,
    #[serde(default)]
    callbacks: HashMap<String, DeclaredCallback>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DeclaredCallback {
    returns: Option<String>,
    args: Table,
}

fn text(value: &toml::Value) -> Result<&str, String> {
    value.as_str().ok_or_else(|| format!("{value} is not a description"))
}

fn signature(
    args: &Table,
    returns: Option<&str>,
    callbacks: &HashMap<String, DeclaredCallback>,
) -> Result<Signature, String> {
    let callback = |name: &str| {
        let declared = callbacks.get(name).ok_or(format!("no table callbacks.{name}"))?;
        signature(&declared.args, declared.returns.as_deref(), &HashMap::new())
    };
    Ok(Signature {
        args: args
            .iter()
            .map(|(spec, about)| Argument::parse(spec, text(about)?, callback))
            .collect::<Result<_, _>>()?,
        returns: returns.map(Kind::parse).transpose()?.map(Box::new),
    })
}

impl Routine {
    fn parse(name: &str, table: toml::Value, file: &Path) -> Result<Self, String> {
        let declared: Declared = table.try_into().map_err(|error| error.to_string())?;
        let icon = |(icon, meaning): (&String, _)| {
            let (first, last) = icon.split_once('-').unwrap_or((icon, icon));
            let number = |text: &str| text.parse().map_err(|_| format!("`{icon}` is not an ICON or a range of them"));
            Ok((number(first)?..=number(last)?, text(meaning)?.trim().into()))
        };
        let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Self {
            name: name.into(),
            chapter: file.parent().map(stem).unwrap_or_default(),
            module: stem(file),
            signature: signature(&declared.args, declared.returns.as_deref(), &declared.callbacks)?,
            icons: declared.icon.iter().map(icon).collect::<Result<_, String>>()?,
            declared,
        })
    }

    /// The exported names, in upper case.
    pub fn names(&self) -> Vec<(&str, Precision)> {
        let double = self.declared.double.as_deref().map(|name| (name, Precision::Double));
        [(&*self.name, Precision::Single)].into_iter().chain(double).collect()
    }

    /// The precision in which the body is written.
    pub(crate) fn body_precision(&self) -> Precision {
        if self.declared.double.is_some() { Precision::Generic } else { Precision::Single }
    }

    /// Whether the argument is the condition code that the boundary stores.
    pub(crate) fn is_icon(&self, arg: &Argument) -> bool {
        arg.name == "ICON" && arg.is_written()
    }

    pub(crate) fn has_icon(&self) -> bool {
        self.signature.args.iter().any(|arg| self.is_icon(arg))
    }

    /// The example program, from the root of the project.
    pub fn example(&self) -> PathBuf {
        let stem = self.declared.example.clone().unwrap_or(self.name.to_lowercase());
        format!("examples/{}/{stem}.f", self.chapter).into()
    }
}

fn sorted_entries(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let entries = std::fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    Ok(paths)
}

/// Every routine declared under the project's root, by chapter, file and place in the file.
pub fn load(root: &Path) -> Result<Vec<Routine>, String> {
    let mut routines = Vec::new();
    for chapter in sorted_entries(&root.join("src/abi"))?.iter().filter(|path| path.is_dir()) {
        for file in sorted_entries(chapter)?.iter().filter(|path| path.extension() == Some("toml".as_ref())) {
            let located = |error: &dyn ToString| format!("{}: {}", file.display(), error.to_string());
            let source = std::fs::read_to_string(file).map_err(|error| located(&error))?;
            for (name, table) in source.parse::<Table>().map_err(|error| located(&error))? {
                routines
                    .push(Routine::parse(&name, table, file).map_err(|error| located(&format!("{name}: {error}")))?);
            }
        }
    }
    Ok(routines)
}
