//! `ssl2.f90`: one explicit interface for each name.

use declarations::{Argument, Direction, Kind, Precision, Routine, join};

const OPENING: &str = "\
! Explicit interfaces of ssl2. Generated from the routine declarations by `make generate`.
! Compile this file with your compiler and add USE SSL2 to have calls checked. Programs also link without it.
! INTEGER is the default kind: compiled with -fdefault-integer-8, these are the interfaces of libssl2_64.
!
! SPDX-License-Identifier: MIT OR Apache-2.0

module ssl2
  use, intrinsic :: iso_c_binding, only: c_double, c_float
  implicit none
  private :: c_double, c_float

  interface
";

fn type_name(kind: &Kind, precision: Precision) -> String {
    let real = if precision == Precision::Double { "c_double" } else { "c_float" };
    match kind {
        Kind::Int => "integer".into(),
        Kind::Real => format!("real({real})"),
        Kind::Complex => format!("complex({real})"),
        Kind::Double => "real(c_double)".into(),
        Kind::Quad => "real(selected_real_kind(33))".into(),
        // No interface: old programs declare a callback's arguments in many ways.
        Kind::Procedure(_) => "external".into(),
    }
}

fn declaration(routine: &Routine, arg: &Argument, precision: Precision) -> String {
    let name = arg.name.to_lowercase();
    let unchecked = routine.declared.unchecked.contains(&arg.name);
    let intent = match arg.direction {
        // gfortran refuses INTENT(OUT) beside NO_ARG_CHECK.
        Direction::Out if unchecked => ", intent(inout)",
        _ if arg.callback().is_some() => "",
        Direction::Hint => "",
        Direction::In | Direction::Unread => ", intent(in)",
        Direction::Out => ", intent(out)",
        Direction::InOut | Direction::Work => ", intent(inout)",
    };
    let shape = match &arg.extents[..] {
        [] => String::new(),
        [leading, _] => format!("({}, *)", leading.to_lowercase()),
        _ => "(*)".into(),
    };
    // For gfortran and for flang.
    let directives = unchecked.then(|| format!("!GCC$ ATTRIBUTES NO_ARG_CHECK :: {name}\n!DIR$ IGNORE_TKR {name}\n"));
    let directive = directives.unwrap_or_default();
    format!("{directive}      {}{intent} :: {name}{shape}\n", type_name(&arg.kind, precision))
}

fn interface(routine: &Routine, name: &str, precision: Precision) -> String {
    let (name, args) = (name.to_lowercase(), &routine.signature.args);
    let names = join(args.chunks(12), ", &\n        ", |line| join(line, ", ", |arg| arg.name.to_lowercase()));
    // Leading dimensions must be declared before the arrays that use them.
    let (scalars, arrays): (Vec<_>, Vec<_>) = args.iter().partition(|arg| arg.extents.is_empty());
    let declarations = join(scalars.into_iter().chain(arrays), "", |arg| declaration(routine, arg, precision));
    let (unit, result) = match &routine.signature.returns {
        Some(kind) => ("function", format!("      {} :: {name}\n", type_name(kind, precision))),
        None => ("subroutine", String::new()),
    };
    let summary = &routine.declared.summary;
    format!("    ! {summary}.\n    {unit} {name}({names})\n      import\n{declarations}{result}    end {unit}\n")
}

pub fn module(routines: &[Routine]) -> String {
    let interfaces = join(routines, "\n", |routine| {
        join(routine.names(), "\n", |(name, precision)| interface(routine, name, precision))
    });
    format!("{OPENING}{interfaces}  end interface\nend module\n")
}
