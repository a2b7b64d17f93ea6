//! Safe functions through which the Rust tests call the exported symbols.

use crate::{Argument, Direction, Precision, Routine, join};

fn parameter(arg: &Argument, precision: Precision) -> String {
    let kind = arg.kind.rust(precision);
    let kind = match (arg.extents.is_empty(), arg.is_written()) {
        (true, false) => kind,
        (true, true) => format!("&mut {kind}"),
        (false, false) => format!("&Guarded<{kind}>"),
        (false, true) => format!("&mut Guarded<{kind}>"),
    };
    format!("{}: {kind}", arg.identifier())
}

fn pointer(arg: &Argument) -> String {
    let name = arg.identifier();
    match (arg.extents.is_empty(), arg.is_written()) {
        _ if arg.callback().is_some() => format!("Some({name})"),
        _ if arg.direction == Direction::Unread => format!("{{ let _ = {name}; std::ptr::null() }}"),
        (true, false) => format!("&{name}"),
        (true, true) => format!("&mut *{name}"),
        (false, false) => format!("{name}.origin()"),
        (false, true) => format!("{name}.origin_mut()"),
    }
}

fn test_call(routine: &Routine) -> String {
    let (precision, signature) = (routine.body_precision(), &routine.signature);
    let visible = || signature.args.iter().filter(|arg| !routine.is_icon(arg));
    let symbol = |name: &str| format!("ssl2::abi::exports::{}_", name.to_lowercase());
    let function_type =
        format!("unsafe extern \"C\" fn({}){}", signature.parameters(precision), signature.arrow(precision));
    let (generics, function) = match &routine.declared.double {
        Some(double) => {
            let pair = format!("{} as *const (), {} as *const ()", symbol(&routine.name), symbol(double));
            ("<T: Precision>", format!("std::mem::transmute::<*const (), {function_type}>(T::pick({pair}))"))
        }
        None => ("", symbol(&routine.name)),
    };
    let images = |written: bool| {
        let watched = visible().filter(|arg| arg.is_written() == written && (written || !arg.extents.is_empty()));
        format!("[{}]", join(watched, ", ", |arg| format!("(*{}).image()", arg.identifier())))
    };
    let images = format!("Images::new({}, {})", images(false), images(true));
    let pointers = join(&signature.args, ", ", pointer);
    let (arrow, result, icon) = match routine.has_icon() {
        true => (" -> Int".into(), "*icon", "*icon"),
        false => (signature.arrow(precision), "result", "0"),
    };
    format!(
        "pub fn {}{generics}({}){arrow} {{\n    let before = {images};\n    {}\n    \
         // SAFETY: the test gives arrays of the declared extents, and an overrun faults on a guard page.\n    \
         let {} = allocations::watched(|| unsafe {{ ({function})({pointers}) }});\n    \
         before.verify({images}, {icon}, &{:?}, {});\n    {result}\n}}\n",
        routine.name.to_lowercase(),
        join(visible(), ", ", |arg| parameter(arg, precision)),
        if routine.has_icon() { "let icon: &mut Int = &mut -1;" } else { "" },
        if routine.has_icon() { "()" } else { "result" },
        routine.icons.iter().map(|(icon, _)| icon).collect::<Vec<_>>(),
        routine.chapter == "special" || routine.declared.stores_when_refusing,
    )
}

/// For each routine a function of its name, generic over the precision, which returns ICON. It takes arrays as
/// `Guarded` and has `Images::verify` look for writes that no call may make.
pub fn test_calls(routines: &[Routine]) -> String {
    join(routines, "\n", test_call)
}
