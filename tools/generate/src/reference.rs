//! The pages of `docs/reference`.

use declarations::{Argument, Direction, Kind, Routine, Signature, join};

const NOTICE: &str = "<!-- Generated from the routine declarations by `make generate`. -->";

pub fn file_name(routine: &Routine) -> String {
    format!("{}.md", routine.name.to_lowercase())
}

fn title(routine: &Routine) -> String {
    join(routine.names(), ", ", |(name, _)| name.into())
}

/// Text fit for a table's cell.
fn cell(text: &str) -> String {
    text.replace('\n', " ").replace('|', "\\|")
}

fn type_name(kind: &Kind) -> &'static str {
    match kind {
        Kind::Int => "INTEGER",
        Kind::Real => "REAL",
        Kind::Complex => "COMPLEX",
        Kind::Double => "REAL*8",
        Kind::Quad => "REAL*16",
        Kind::Procedure(_) => "EXTERNAL",
    }
}

fn argument_row(arg: &Argument) -> String {
    let shape = if arg.extents.is_empty() { String::new() } else { format!("({})", arg.extents.join(",")) };
    let direction = match arg.direction {
        Direction::In => "in",
        Direction::Out => "out",
        Direction::InOut | Direction::Hint => "in, out",
        Direction::Work => "work",
        Direction::Unread => "not read",
    };
    format!("| `{}{shape}` | {} | {direction} | {} |\n", arg.name, type_name(&arg.kind), cell(&arg.description))
}

fn argument_table(signature: &Signature) -> String {
    format!("| Argument | Type | Use | Meaning |\n|---|---|---|---|\n{}", join(&signature.args, "", argument_row))
}

fn heading(name: &str, signature: &Signature, subroutine: &str) -> String {
    let start = signature.returns.as_ref().map_or(subroutine.into(), |kind| format!("{} FUNCTION", type_name(kind)));
    format!("{start} {name}({})", join(&signature.args, ", ", |arg| arg.name.clone()))
}

fn section(title: &str, text: Option<&str>) -> String {
    text.map_or(String::new(), |text| format!("\n## {title}\n\n{}\n", text.trim()))
}

pub fn page(routine: &Routine, example: &str) -> String {
    let (declared, signature) = (&routine.declared, &routine.signature);
    let call = heading(&routine.name, signature, "CALL");
    let mut page =
        format!("{NOTICE}\n# {}\n\n{}\n\n```fortran\n{call}\n```\n", title(routine), declared.purpose.trim());
    let double = declared.double.iter().map(|name| format!("{name} is the same in double precision."));
    let code = declared.code.iter().map(|code| format!("Classification code: {code}."));
    page += &format!(
        "\n{}\n",
        join(double.chain(code).chain(["See also the [conventions](../conventions.md).".into()]), " ", |s| s)
    );

    page += &section("Arguments", Some(&argument_table(signature)));
    for arg in &signature.args {
        if let Some(callback) = arg.callback() {
            page += &format!("\n`{}`\n\n{}", heading(&arg.name, callback, "SUBROUTINE"), argument_table(callback));
        }
    }
    page += &section("Storage", declared.storage.as_deref());
    if !routine.icons.is_empty() {
        let rows = join(&routine.icons, "", |(codes, meaning)| match (codes.start(), codes.end()) {
            (first, last) if first == last => format!("| {first} | {} |\n", cell(meaning)),
            (first, last) => format!("| {first} to {last} | {} |\n", cell(meaning)),
        });
        page += &section("ICON", Some(&format!("| ICON | Meaning |\n|---|---|\n{rows}")));
    }
    page += &section("Notes", declared.notes.as_deref());
    page += &section("Method", declared.method.as_deref());
    page += &section("Accuracy", declared.accuracy.as_deref());
    let path = routine.example();
    page + &section("Example", Some(&format!("[{0}](../../{0})\n\n```fortran\n{example}```", path.display())))
}

pub fn index(routines: &[Routine]) -> String {
    let chapters = join(routines.chunk_by(|a, b| a.chapter == b.chapter), "", |chapter| {
        let rows = join(chapter, "", |routine| {
            let (task, counterpart) = (cell(&routine.declared.summary), routine.declared.counterpart.as_deref());
            format!("| [{}]({}) | {task} | {} |\n", title(routine), file_name(routine), counterpart.unwrap_or(""))
        });
        section(&chapter[0].chapter, Some(&format!("| Routine | Task | Nearest elsewhere |\n|---|---|---|\n{rows}")))
    });
    format!("{NOTICE}\n# Routines\n\nThe [conventions](../conventions.md) hold for all of them.\n{chapters}")
}
