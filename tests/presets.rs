//! `rsforge presets`.

use crate::support::Sandbox;

#[test]
fn the_table_and_the_json_list_the_same_codes() {
    let sandbox = Sandbox::new();
    let table = sandbox.run("presets").succeeds().text();
    let presets = sandbox.run("presets --json").succeeds().json();
    let rows: Vec<&str> = table
        .lines()
        .skip(1)
        .take_while(|row| !row.is_empty())
        .collect();
    assert_eq!(rows.len(), presets.as_array().unwrap().len());
    for (row, preset) in rows.iter().zip(presets.as_array().unwrap()) {
        let cells: Vec<&str> = row.split_whitespace().collect();
        assert_eq!(cells[0], preset["name"]);
        assert_eq!(
            cells[1..5],
            ["n", "k", "m", "t"].map(|key| preset[key].to_string())
        );
    }
}
