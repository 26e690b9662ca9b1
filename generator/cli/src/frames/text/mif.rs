//! Intel's `.mif` files: settings, and then `address : values;` between `BEGIN` and `END`.

use super::{Dialect, Flow, Output, number};

const KEYS: [&str; 4] = ["WIDTH", "DEPTH", "ADDRESS_RADIX", "DATA_RADIX"];
/// A range of addresses repeats up to this many values, and has up to this many addresses.
const MOST_REPEATED: usize = 4096;
const LONGEST_RANGE: u128 = 1 << 24;

pub fn starts_with(line: &str) -> bool {
    let key = line
        .split_once('=')
        .map(|(key, _)| key.trim().to_ascii_uppercase());
    key.is_some_and(|key| KEYS.contains(&&*key)) && line.contains(';')
}

#[derive(Default)]
enum Within {
    #[default]
    Settings,
    /// With the one or two that have been read.
    Address(Vec<u128>),
    Values,
    /// Those of a range of so many addresses.
    Repeated(u128, Vec<Option<u128>>),
    End,
}

#[derive(Default)]
pub struct Mif {
    within: Within,
    key: String,
    /// Hex, unless they are given.
    address_radix: Option<u32>,
    data_radix: Option<u32>,
    /// That of the next value, once there has been one.
    address: Option<u128>,
}

impl Mif {
    fn setting(&mut self, word: String, out: &Output) -> Flow {
        let radix = || match &*word {
            "HEX" => Ok(Some(16)),
            "DEC" | "UNS" => Ok(Some(10)),
            "OCT" => Ok(Some(8)),
            "BIN" => Ok(Some(2)),
            _ => Err(out.fault("this is no radix: use HEX, UNS, DEC, OCT or BIN")),
        };
        match &*self.key {
            "ADDRESS_RADIX" => self.address_radix = radix()?,
            "DATA_RADIX" => self.data_radix = radix()?,
            _ if word == "BEGIN" => self.within = Within::Address(Vec::new()),
            _ => {}
        }
        self.key = word;
        Ok(())
    }

    fn word(&mut self, word: &str, out: &mut Output) -> Flow {
        let (address_radix, radix) = (
            self.address_radix.unwrap_or(16),
            self.data_radix.unwrap_or(16),
        );
        match &mut self.within {
            _ if word.is_empty() => {}
            Within::Settings => self.setting(word.to_ascii_uppercase(), out)?,
            Within::Address(_) if word.eq_ignore_ascii_case("end") => self.within = Within::End,
            Within::Address(ends) => match u64::from_str_radix(word, address_radix) {
                Ok(end) if ends.len() < 2 => ends.push(end.into()),
                _ => {
                    return Err(
                        out.fault("this is no address: write entries as `address : value;`")
                    );
                }
            },
            Within::Values => {
                self.address = self.address.map(|address| address + 1);
                out.word_in(word, radix, false)?;
            }
            Within::Repeated(_, values) if values.len() < MOST_REPEATED => {
                let value = number::parse(word, radix, false);
                values.push(value.map_err(|fault| out.fault(&fault))?);
            }
            Within::Repeated(..) => {
                return Err(
                    out.fault("this range has too many values: give them an address of their own")
                );
            }
            Within::End => return Err(out.fault("this stands behind END: remove it")),
        }
        Ok(())
    }

    fn mark(&mut self, mark: char, out: &mut Output) -> Flow {
        let next = Within::Address(Vec::new());
        self.within = match (mark, std::mem::take(&mut self.within)) {
            (':', Within::Address(ends)) if !ends.is_empty() => {
                if let Some(due) = self.address.replace(ends[0]).filter(|&due| due != ends[0]) {
                    return Err(out.fault(&format!(
                        "the entries above end at the address {due:#x}, and this one is for {:#x}: \
                         list each address once, in rising order",
                        ends[0]
                    )));
                }
                out.confirm()?;
                match ends.get(1).map(|last| last.checked_sub(ends[0])) {
                    None => Within::Values,
                    Some(Some(more @ ..LONGEST_RANGE)) => Within::Repeated(more + 1, Vec::new()),
                    Some(_) => {
                        return Err(out.fault("this range is empty or too long: mend its ends"));
                    }
                }
            }
            (':', Within::Values | Within::Repeated(..)) => {
                return Err(out.fault("the entry in front of this has no end: give it its `;`"));
            }
            (';', Within::Values) => next,
            (';', Within::Repeated(count, values)) if !values.is_empty() => {
                for &value in values.iter().cycle().take(count as usize) {
                    out.symbol(value)?;
                }
                self.address = self.address.map(|address| address + count);
                next
            }
            (_, within) => within,
        };
        Ok(())
    }
}

impl Dialect for Mif {
    fn name(&self) -> Option<&'static str> {
        Some("an Intel .mif file")
    }

    fn piece(&mut self, text: &str, _: bool, out: &mut Output) -> Flow {
        const MARKS: [char; 8] = [' ', ',', ';', '=', ':', '[', ']', '.'];
        for part in text.split_inclusive(MARKS) {
            self.word(part.trim_end_matches(MARKS), out)?;
            self.mark(part.chars().next_back().unwrap_or(' '), out)?;
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> Flow {
        match self.within {
            Within::End => out.confirm(),
            _ => Err(out.fault("the input ends before END: complete the .mif file")),
        }
    }
}
