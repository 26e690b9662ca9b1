//! Puts one row into a Markdown table that stands between marker comments.

/// The frame of a table: its name in the markers, its headings, and its rows' labels in order.
pub struct Layout<'a> {
    pub name: &'a str,
    pub headings: Vec<&'a str>,
    pub labels: Vec<&'a str>,
}

impl Layout<'_> {
    /// Returns `page` with the row whose label is `cells[0]` set. Other rows stay while they still
    /// have a place under the headings. A page without the markers gets them at its end.
    pub fn with_row(&self, page: &str, cells: &[String]) -> Result<String, String> {
        let begin = format!("<!-- begin table {} -->", self.name);
        let end = format!("<!-- end table {} -->", self.name);
        let (before, old, after) = match page.split_once(&begin) {
            Some((before, rest)) => {
                let (old, after) = rest.split_once(&end).ok_or(format!("{end} is missing"))?;
                (before.to_owned(), old, after)
            }
            None => (format!("{page}\n"), "", "\n"),
        };
        let heading = line(&self.headings);
        let old = if old.lines().any(|row| row == heading) {
            old
        } else {
            ""
        };
        let mut table = vec![
            heading,
            format!("| --- |{}", " ---: |".repeat(self.headings.len() - 1)),
        ];
        for &label in &self.labels {
            if label == cells[0] {
                table.push(line(cells));
            } else {
                let start = format!("| {label} |");
                table.extend(
                    old.lines()
                        .find(|row| row.starts_with(&start))
                        .map(str::to_owned),
                );
            }
        }
        Ok(format!(
            "{before}{begin}\n\n{}\n\n{end}{after}",
            table.join("\n")
        ))
    }
}

fn line(cells: &[impl std::borrow::Borrow<str>]) -> String {
    format!("| {} |", cells.join(" | "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_row_changes_and_the_rest_of_the_page_stays() {
        let mut layout = Layout {
            name: "t",
            headings: vec!["code", "MHz"],
            labels: vec!["a", "a, b"],
        };
        let set = |layout: &Layout, page: &str, cells: [&str; 2]| {
            layout.with_row(page, &cells.map(str::to_owned))
        };
        let page = set(&layout, "Before.\n", ["a, b", "1"]).unwrap() + "After.\n";
        let page = set(&layout, &page, ["a", "2"]).unwrap();
        let page = set(&layout, &page, ["a", "3"]).unwrap();
        assert_eq!(
            page,
            "Before.\n\n<!-- begin table t -->\n\n| code | MHz |\n| --- | ---: |\n| a | 3 |\n\
             | a, b | 1 |\n\n<!-- end table t -->\nAfter.\n"
        );
        layout.headings[1] = "cells";
        assert!(!set(&layout, &page, ["a", "4"]).unwrap().contains("a, b"));
        assert!(set(&layout, &page.replace("end table", ""), ["a", "4"]).is_err());
    }
}
