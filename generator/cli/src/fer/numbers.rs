//! Counts and points as users write them.

/// Under this name clap takes a list for one value.
pub type Points = Vec<f64>;

const MOST_POINTS: usize = 1000;

/// In decimal, as 0x hex, or as in 1e9.
pub fn parse_count(text: &str) -> Result<u64, String> {
    let text = text.trim().to_ascii_lowercase().replace('_', "");
    let whole = |x: &f64| x.fract() == 0.0 && (0.0..1e19).contains(x);
    match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16).ok(),
        None => (text.parse().ok()).or_else(|| text.parse().ok().filter(whole).map(|x| x as u64)),
    }
    .ok_or_else(|| "use a whole number, as in 100000 or 1e9".to_owned())
}

pub fn parse_points(text: &str) -> Result<Points, String> {
    let mut points = Vec::new();
    for item in text.split([',', ';', ' ']).filter(|item| !item.is_empty()) {
        let numbers: Vec<f64> = item.split(':').map(number).collect::<Result<_, _>>()?;
        match numbers[..] {
            [at] => points.push(at),
            [first, last, step] if step > 0.0 && first <= last => {
                // Twelve digits drop the binary error of a decimal step.
                let rounded = |x: f64| format!("{x:.11e}").parse().unwrap_or(x);
                let steps = (((last - first) / step + 1e-9) as usize).min(MOST_POINTS);
                points.extend((0..=steps).map(|i| rounded(rounded(i as f64 * step) + first)));
            }
            _ => {
                return Err(format!(
                    "{item:?} is no range: use FIRST:LAST:STEP, rising, as in 2:4:0.5"
                ));
            }
        }
        if points.len() > MOST_POINTS {
            return Err(format!("use at most {MOST_POINTS} points"));
        }
    }
    Ok(points)
}

fn number(word: &str) -> Result<f64, String> {
    let value = word
        .parse()
        .ok()
        .or(parse_count(word).ok().map(|count| count as f64));
    value
        .filter(|x| x.is_finite())
        .ok_or_else(|| format!("{word:?} is no number: write as in 0.01,2e-2,0.03"))
}
