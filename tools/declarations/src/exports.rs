//! The exported functions, and the structs in which they hand their arguments to the bodies.

use crate::{Argument, Direction, Kind, Precision, Routine, join};

const SAFETY: &str = "// SAFETY: the caller vouches for the pointers, as the module `exports` requires.\n    ";

/// `Lax` for LAX.
fn struct_name(routine: &Routine) -> String {
    format!("{}{}", &routine.name[..1], routine.name[1..].to_lowercase())
}

/// The arguments that the body sees.
fn fields(routine: &Routine) -> impl Iterator<Item = &Argument> {
    routine.signature.args.iter().filter(|arg| !routine.is_icon(arg) && arg.direction != Direction::Unread)
}

/// The wrapper of `abi::boundary` that an argument arrives in; an input scalar arrives by value.
fn wrapper(arg: &Argument) -> Option<&'static str> {
    match (arg.extents.len(), arg.is_written()) {
        (0, false) => arg.callback().map(|_| "Procedure"),
        (0, true) => Some("Scalar"),
        (1, false) => Some("Array"),
        (1, true) => Some("ArrayMut"),
        (_, false) => Some("Matrix"),
        (_, true) => Some("MatrixMut"),
    }
}

/// For each routine, its constant `Routine` and the struct of its arguments.
pub fn argument_structs(routines: &[Routine]) -> String {
    join(routines, "\n", |routine| {
        let reports_success = routine.has_icon() && routine.chapter != "special";
        let (name, precision) = (&routine.name, routine.body_precision());
        let code = routine.declared.code.as_ref().unwrap_or(name);
        let mut source = String::new();
        if routine.signature.returns.is_none() {
            source += &format!(
                "pub const {name}: Routine = Routine {{ code: {code:?}, reports_success: {reports_success} }};\n"
            );
        }
        if fields(routine).next().is_some() {
            let lifetime = if fields(routine).any(|arg| wrapper(arg).is_some()) { "'a, " } else { "" };
            let is_generic = fields(routine).any(|arg| arg.kind.rust(precision).contains('T'));
            let parameter = if is_generic { "T" } else { "" };
            let fields = join(fields(routine), "", |arg| {
                let kind = arg.kind.rust(precision);
                let kind = wrapper(arg).map_or(kind.clone(), |wrapper| format!("{wrapper}<'a, {kind}>"));
                // A size may reach the body through its arrays alone, and a work array may not be needed.
                let mut extents = routine.signature.args.iter().flat_map(|array| &array.extents);
                let is_optional = arg.direction == Direction::Work || extents.any(|extent| *extent == arg.name);
                format!("    {}pub {}: {kind},\n", if is_optional { "#[allow(unused)] " } else { "" }, arg.identifier())
            });
            let caller = if routine.declared.calls_kept { "    pub caller: &'a Caller,\n" } else { "" };
            source += &format!("pub struct {}<{lifetime}{parameter}> {{\n{fields}{caller}}}\n", struct_name(routine));
        }
        source
    })
}

/// An extent as a Rust expression over `Size`, whose arithmetic is checked.
fn size(routine: &Routine, text: &str) -> Result<String, String> {
    let mut expression = String::new();
    let mut rest = text;
    while !rest.is_empty() {
        let length = rest.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(rest.len()).max(1);
        let (token, mut after) = rest.split_at(length);
        expression += &match token {
            "+" | "-" | "*" | "/" | "(" | ")" | "," => token.into(),
            "abs" | "min" | "max" => format!("Size::{token}"),
            _ if token.parse::<u32>().is_ok() => format!("Size::of({token})"),
            "product" => "Size::product".into(),
            _ => match routine.signature.args.iter().find(|arg| arg.name == token) {
                Some(arg @ Argument { kind: Kind::Int, extents, .. }) => match &extents[..] {
                    [] => format!("Size::of(*{})", arg.identifier()),
                    [_] if after.starts_with('(') => {
                        let subscript;
                        (subscript, after) = after[1..].split_once(')').ok_or(format!("`{text}` lacks a bracket"))?;
                        format!("Size::of(*{}.wrapping_add({subscript}).sub(1))", arg.identifier())
                    }
                    // The arguments of `product`.
                    [count, ..] => format!("{}, {}", arg.identifier(), size(routine, count)?),
                },
                Some(arg @ Argument { kind: Kind::Real, .. }) => format!("Size::of(*{} as Int)", arg.identifier()),
                _ => return Err(format!("{}: `{token}` in `{text}` is not a numeric argument", routine.name)),
            },
        };
        rest = after;
    }
    Ok(expression)
}

fn extent(routine: &Routine, text: &str) -> Result<String, String> {
    Ok(format!("Extent {{ formula: {text:?}, size: {} }}", size(routine, text)?))
}

fn field_value(routine: &Routine, arg: &Argument) -> Result<String, String> {
    let pointer = arg.identifier();
    let extents = arg.extents.iter().map(|text| extent(routine, text)).collect::<Result<Vec<_>, _>>()?.join(", ");
    Ok(match wrapper(arg) {
        None => format!("*{pointer}"),
        Some("Procedure") => format!("Procedure::new({pointer}, {:?}, _caller)", arg.name),
        Some(wrapper) => format!("{wrapper}::new({pointer}, {extents})"),
    })
}

fn export(routine: &Routine, name: &str, precision: Precision) -> Result<String, String> {
    let values = fields(routine).map(|arg| Ok(format!("{}: {}", arg.identifier(), field_value(routine, arg)?)));
    let caller = routine.declared.calls_kept.then(|| Ok("caller: _caller".into()));
    let values = values.chain(caller).collect::<Result<Vec<_>, String>>()?.join(", ");
    let arguments = if values.is_empty() { values } else { format!("args::{} {{ {values} }}", struct_name(routine)) };
    let generic = routine.body_precision() == Precision::Generic;
    let instance = if generic { format!("::<{}>", Kind::Real.rust(precision)) } else { String::new() };
    let call = format!(
        "super::{}::{}::{}{instance}({arguments})",
        routine.chapter,
        routine.module,
        routine.name.to_lowercase()
    );
    let run = |outcome: &str| format!("boundary::run({name:?}, &args::{}, move |_caller| {outcome})", routine.name);
    let body = if routine.signature.returns.is_some() {
        call
    } else if let Some(limits) = routine.declared.unguarded_below {
        let limit = limits[usize::from(precision == Precision::Double)];
        let body = call.replacen("x: *x", "x", 1);
        let guarded = run(&body);
        format!(
            "{SAFETY}unsafe {{ *icon = boundary::run_unguarded((|| *x, {limit:?}), |x| {body}, move |x| {guarded}) }}"
        )
    } else if routine.has_icon() {
        format!("{SAFETY}unsafe {{ *icon = {} }}", run(&call))
    } else {
        format!("{SAFETY}unsafe {{ {}; }}", run(&format!("{{ {call}; Ok(()) }}")))
    };
    Ok(format!(
        "/// {}.\n#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {}_({}){} {{\n    {body}\n}}\n",
        routine.declared.summary,
        name.to_lowercase(),
        routine.signature.parameters(precision),
        routine.signature.arrow(precision),
    ))
}

/// One `extern "C"` function for each name. It reads the input scalars, wraps the other arguments and runs the
/// body inside the boundary. The only functions with a result are constants, which need no boundary.
pub fn exports(routines: &[Routine]) -> Result<String, String> {
    let each = routines
        .iter()
        .flat_map(|routine| routine.names().into_iter().map(move |(name, precision)| export(routine, name, precision)));
    Ok(each.collect::<Result<Vec<_>, _>>()?.join("\n"))
}
