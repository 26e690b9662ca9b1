//! The generate blocks that a core's parameters leave out. A change there would be no mutant.

use std::collections::BTreeSet;
use std::ops::Range;

use rsforge_formal::Reference;
use rsforge_rtl::Core;

use crate::Error;
use crate::edits::{code_of, tokens};

/// For each of the core's files, the lines inside such blocks, from 0.
///
/// Each block gets a wire of its own, and Yosys says which of these are left.
pub fn lines(core: &Core) -> Result<Vec<BTreeSet<usize>>, Error> {
    let marker = |file: usize, inside: &Range<usize>| format!("marker_{file}_{}", inside.start);
    let all = Vec::from_iter(core.sources.iter().map(|file| blocks(&file.text)));
    let mut marked = core.clone();
    for (number, (file, blocks)) in marked.sources.iter_mut().zip(&all).enumerate() {
        let mut lines = Vec::from_iter(file.text.lines().map(str::to_owned));
        for inside in blocks {
            let wire = format!("(* keep *) wire {} = 1'b0;", marker(number, inside));
            lines[inside.start].insert_str(0, &wire);
        }
        file.text = lines.join("\n") + "\n";
    }
    let elaborated = Reference::new(&marked)?;
    let left = BTreeSet::from_iter(elaborated.wires().flat_map(|name| name.rsplit('.').next()));
    let dormant = |(number, blocks): (usize, Vec<Range<usize>>)| {
        let is_gone = |inside: &Range<usize>| !left.contains(&*marker(number, inside));
        blocks.into_iter().filter(is_gone).flatten().collect()
    };
    Ok(all.into_iter().enumerate().map(dormant).collect())
}

/// The lines between each `begin : g_NAME` that ends a line, and its `end`.
fn blocks(file: &str) -> Vec<Range<usize>> {
    let (mut open, mut blocks) = (Vec::new(), Vec::new());
    for (number, line) in file.lines().enumerate() {
        let tokens = tokens(code_of(line));
        for (index, &(_, token)) in tokens.iter().enumerate() {
            match (token, &tokens[index + 1..]) {
                ("begin", [(_, ":"), (_, label)]) if label.starts_with("g_") => {
                    open.push(Some(number + 1));
                }
                ("begin", _) => open.push(None),
                ("end", _) => blocks.extend(open.pop().flatten().map(|start| start..number)),
                _ => {}
            }
        }
    }
    blocks
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_generate_blocks_of_several_lines_count() {
        let file = "if (A) begin : g_check no error (); end\n\
            if (B) begin : g_one  // end\n\
            always @* begin : named\n\
            end\n\
            end else begin : g_other\n\
            assign a = b;\n\
            end\n";
        assert_eq!(super::blocks(file), [2..4, 5..6]);
    }
}
