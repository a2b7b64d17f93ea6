//! One argument, declared as `"NAME kind direction extents" = "description"`.

use crate::{Signature, join};

#[derive(Clone, Copy, PartialEq)]
pub enum Precision {
    Single,
    Double,
    /// The type parameter `T`.
    Generic,
}

pub enum Kind {
    Int,
    /// Of the routine's precision, as is `Complex`.
    Real,
    Complex,
    Double,
    Quad,
    Procedure(Signature),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    In,
    Out,
    InOut,
    /// A guess that is written only if it is wrong, so that a right one may be a constant.
    Hint,
    Work,
    /// An input that may be unset.
    Unread,
}

pub struct Argument {
    pub name: String,
    pub kind: Kind,
    pub direction: Direction,
    /// None for a scalar; the leading dimension comes first.
    pub extents: Vec<String>,
    pub description: String,
}

impl Kind {
    pub(crate) fn parse(word: &str) -> Result<Self, String> {
        Ok(match word {
            "int" => Self::Int,
            "real" => Self::Real,
            "complex" => Self::Complex,
            "double" => Self::Double,
            "quad" => Self::Quad,
            _ => return Err(format!("unknown kind `{word}`")),
        })
    }

    pub(crate) fn rust(&self, precision: Precision) -> String {
        let pick = |single, double, generic| match precision {
            Precision::Single => single,
            Precision::Double => double,
            Precision::Generic => generic,
        };
        match self {
            Self::Int => "Int",
            Self::Real => pick("f32", "f64", "T"),
            Self::Complex => pick("Complex32", "Complex64", "Complex<T>"),
            Self::Double => "f64",
            Self::Quad => "Quad",
            Self::Procedure(signature) => {
                return format!(
                    "unsafe extern \"C\" fn({}){}",
                    signature.parameters(precision),
                    signature.arrow(precision)
                );
            }
        }
        .into()
    }
}

impl Argument {
    /// `callback` supplies the signature of a procedure argument.
    pub(crate) fn parse(
        spec: &str,
        description: &str,
        callback: impl FnOnce(&str) -> Result<Signature, String>,
    ) -> Result<Self, String> {
        let (name, kind, direction, extents) = match spec.split(' ').collect::<Vec<_>>()[..] {
            [name, kind, direction] => (name, kind, direction, Vec::new()),
            [name, kind, direction, extents] => (name, kind, direction, split_extents(extents)),
            _ => return Err(format!("`{spec}` is not NAME KIND DIRECTION [EXTENTS]")),
        };
        let kind = if kind == "procedure" { Kind::Procedure(callback(name)?) } else { Kind::parse(kind)? };
        let direction = match direction {
            "in" => Direction::In,
            "out" => Direction::Out,
            "inout" => Direction::InOut,
            "hint" => Direction::Hint,
            "work" => Direction::Work,
            "unread" => Direction::Unread,
            _ => return Err(format!("unknown direction `{direction}`")),
        };
        Ok(Self { name: name.into(), kind, direction, extents, description: description.trim().into() })
    }

    pub fn is_written(&self) -> bool {
        !matches!(self.direction, Direction::In | Direction::Unread)
    }

    pub fn callback(&self) -> Option<&Signature> {
        if let Kind::Procedure(signature) = &self.kind { Some(signature) } else { None }
    }

    /// The name in Rust and C.
    pub(crate) fn identifier(&self) -> String {
        let name = self.name.to_lowercase();
        if matches!(&*name, "int" | "in" | "if" | "as" | "fn" | "do") { name + "_" } else { name }
    }

    /// The type that crosses the ABI.
    pub(crate) fn pointer(&self, precision: Precision) -> String {
        let kind = self.kind.rust(precision);
        match (self.callback(), self.is_written()) {
            (Some(_), _) => format!("Option<{kind}>"),
            (None, true) => format!("*mut {kind}"),
            (None, false) => format!("*const {kind}"),
        }
    }
}

impl Signature {
    pub(crate) fn parameters(&self, precision: Precision) -> String {
        join(&self.args, ", ", |arg| format!("{}: {}", arg.identifier(), arg.pointer(precision)))
    }

    pub(crate) fn arrow(&self, precision: Precision) -> String {
        self.returns.as_ref().map_or(String::new(), |kind| format!(" -> {}", kind.rust(precision)))
    }
}

/// Splits at the commas that are outside parentheses.
fn split_extents(text: &str) -> Vec<String> {
    let mut depth = 0;
    let separates = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    text.split(separates).map(String::from).collect()
}
