//! Manual pages, from the Markdown of the reference pages.

use declarations::{Routine, join};

/// Its own section keeps a page clear of LAPACK's and the C library's.
const SECTION: &str = "3ssl2";

/// Drops the marks of links and code.
fn plain(markdown: &str) -> String {
    let (mut text, mut rest) = (String::new(), markdown);
    while let Some((before, after)) = rest.split_once("](") {
        let (outside, label) = before.rsplit_once('[').unwrap_or((before, ""));
        text += &format!("{outside}{label}");
        rest = after.split_once(')').map_or("", |(_, rest)| rest);
    }
    (text + rest).replace('`', "")
}

/// A line that no formatter takes for a request, and whose ASCII survives copying.
fn escaped(text: &str) -> String {
    let characters = join(text.chars(), "", |c| match c {
        '\\' => "\\e".into(),
        '-' => "\\-".into(),
        '\'' => "\\(aq".into(),
        _ if c.is_ascii() => c.into(),
        _ => format!("\\[u{:04X}]", c as u32),
    });
    format!("\\&{characters}\n")
}

/// A table's row as a tagged paragraph: the last cell is the text, and the others are the tag.
fn row(line: &str) -> String {
    let line = plain(line.trim_matches('|')).replace("\\|", "\0");
    let cells: Vec<_> = line.split('|').map(|cell| cell.trim().replace('\0', "|")).collect();
    let (tag, text) = cells.split_at(cells.len() - 1);
    format!(".TP\n.B {}{}", escaped(&tag.join(", ")), escaped(&text[0]))
}

fn body(markdown: &str) -> String {
    let (mut roff, mut is_code) = (String::new(), false);
    let mut lines = markdown.lines().skip_while(|line| !line.starts_with("# ")).skip(1).peekable();
    while let Some(line) = lines.next() {
        roff += &match line {
            _ if line.starts_with("```") => {
                is_code = !is_code;
                if is_code { ".EX\n" } else { ".EE\n" }.into()
            }
            _ if is_code => escaped(line),
            "" => ".PP\n".into(),
            _ if line.starts_with("## ") => format!(".SH {}\n", line[3..].to_uppercase()),
            _ if lines.next_if(|next| next.starts_with("|-")).is_some() => continue,
            _ if line.starts_with('|') => row(line),
            _ if line.starts_with("- ") => format!(".IP \\(bu 2\n{}", escaped(&plain(&line[2..]))),
            _ => escaped(plain(line).trim_start()),
        };
    }
    roff
}

fn page(names: &str, summary: &str, markdown: &str) -> String {
    let title = names.split(',').next().unwrap_or(names).to_uppercase();
    let heading = format!(".TH {title} {SECTION} \"\" \"ssl2 {}\" \"ssl2 routines\"", env!("CARGO_PKG_VERSION"));
    format!("{heading}\n.SH NAME\n{names} \\- {}.SH DESCRIPTION\n{}", &escaped(summary)[2..], body(markdown))
}

/// A file for each of the routine's names.
pub fn pages(routine: &Routine, markdown: &str) -> Vec<(String, String)> {
    let names: Vec<_> = routine.names().iter().map(|(name, _)| name.to_lowercase()).collect();
    let markdown = markdown.replace("the [conventions](../conventions.md)", &format!("ssl2({SECTION})"));
    let text = page(&names.join(", "), &routine.declared.summary, &markdown);
    names.iter().map(|name| (format!("{name}.{SECTION}"), text.clone())).collect()
}

pub fn overview(conventions: &str) -> (String, String) {
    (format!("ssl2.{SECTION}"), page("ssl2", "What holds for all routines", conventions))
}
