//! The field inverter: a table in small fields, and Itoh and Tsujii's chain in large ones.
//!
//! With a subfield of Q elements and degree e above it, let z = x^(Q + Q² + … + Q^(e−1)).
//! Then x·z is the norm of x, which lies in the subfield, and 1/x = z / norm.

use std::collections::BTreeSet;

use rsforge_codec::{Field, Linear, Symbol};

use super::datapath::block_of;
use super::{PRODUCT_LATENCY, Tower, spans_the_chip};
use crate::Spec;
use crate::network::Network;

/// Address bits of the largest table: one block RAM in most FPGAs.
const WIDEST_TABLE: u32 = 10;
/// From this many words a table would take dozens of LUTs.
const SMALLEST_BLOCK_ROM: usize = 256;

#[derive(Debug, Clone)]
pub struct Inverse {
    /// The inverses in the subfield, which may be the whole field. Empty if it is GF(2).
    pub table: Vec<Symbol>,
    /// For each address bit of the table, the bit of a subfield element that it is.
    pub address_masks: Vec<Symbol>,
    pub chain: Option<Chain>,
    /// A register between the table, which is the whole field's, and the logic behind it.
    pub registered: bool,
    /// Takes the place of all of those.
    pub tower: Option<Tower>,
    pub latency: usize,
}

/// The products y_j = x^(1 + Q + … + Q^(j−1)), from y_1 = x to y_(e−1).
#[derive(Debug, Clone)]
pub struct Chain {
    pub subfield_bits: u32,
    pub links: Vec<Link>,
    /// e − 1.
    pub length: u32,
    /// Clocks from x to the last product.
    pub latency: usize,
}

/// y_(left + right) = y_left^(2^squarings) · y_right, where `right` is `left` or 1.
#[derive(Debug, Clone)]
pub struct Link {
    pub left: u32,
    pub right: u32,
    pub squarings: u32,
    /// Clocks for which y_right waits for y_left.
    pub wait: usize,
}

impl Inverse {
    pub fn new(spec: &Spec) -> Self {
        let field = spec.code.field();
        let m = field.m();
        let subfield_bits = (1..=WIDEST_TABLE)
            .rfind(|&bits| m.is_multiple_of(bits))
            .unwrap_or(1);
        let chain = (subfield_bits < m).then(|| Chain::new(subfield_bits, m / subfield_bits - 1));
        let (address_masks, table) = match subfield_bits {
            1 => Default::default(),
            _ => subfield_table(field, subfield_bits),
        };
        let registered =
            chain.is_none() && table.len() >= SMALLEST_BLOCK_ROM && spans_the_chip(spec);
        let latency = match &chain {
            None => 1 + usize::from(registered),
            Some(chain) if table.is_empty() => chain.latency,
            Some(chain) => chain.latency + 1 + 2 * PRODUCT_LATENCY,
        };
        Self {
            table,
            address_masks,
            chain,
            registered,
            tower: None,
            latency,
        }
    }

    /// The same in logic alone, where it would be a block RAM and the field allows that.
    pub fn without_block_ram(self, field: &Field) -> Self {
        let tower = (self.chain.is_none() && self.in_block_ram()).then(|| Tower::new(field));
        match tower.flatten() {
            Some(tower) => Self {
                tower: Some(tower),
                table: Vec::new(),
                latency: Tower::LATENCY,
                ..self
            },
            None => self,
        }
    }

    pub fn in_block_ram(&self) -> bool {
        self.table.len() >= SMALLEST_BLOCK_ROM
    }
}

impl Chain {
    /// Doubles, and adds one, as the bits of `length` say.
    fn new(subfield_bits: u32, length: u32) -> Self {
        let mut links = Vec::new();
        let mut left = 1;
        for bit in (0..length.ilog2()).rev() {
            for right in [left]
                .into_iter()
                .chain((length >> bit & 1 == 1).then_some(1))
            {
                let wait = if right == left {
                    0
                } else {
                    PRODUCT_LATENCY * links.len()
                };
                links.push(Link {
                    left,
                    right,
                    squarings: subfield_bits * right,
                    wait,
                });
                left += right;
            }
        }
        Self {
            subfield_bits,
            latency: PRODUCT_LATENCY * links.len(),
            links,
            length,
        }
    }
}

fn subfield_table(field: &Field, bits: u32) -> (Vec<Symbol>, Vec<Symbol>) {
    let size = 1 << bits;
    let stride = (field.order() / (size - 1)) as i64;
    let elements: Vec<Symbol> = (0..size as i64 - 1)
        .map(|i| field.exp(i * stride))
        .collect();
    let address = |masks: &[Symbol], x: Symbol| {
        masks
            .iter()
            .rfold(0, |address, mask| address << 1 | usize::from(x & mask != 0))
    };
    let mut masks = Vec::new();
    for bit in 0..field.m() {
        masks.push(1 << bit);
        let addresses: BTreeSet<_> = elements
            .iter()
            .chain(&[0])
            .map(|&x| address(&masks, x))
            .collect();
        if addresses.len() < 1 << masks.len() {
            masks.pop();
        }
    }
    let mut table = vec![0; size];
    for x in elements {
        table[address(&masks, x)] = field.inv(x);
    }
    (masks, table)
}

/// The networks that square a symbol once, twice and so on: `square1_net`, `square2_net`, ….
/// `with_roots`, also those that undo it.
pub fn linear_maps(field: &Field, inverse: &Inverse, with_roots: bool) -> Vec<Network> {
    let roots = [
        (Linear::SquareRoot, "y^2 = x."),
        (
            Linear::HalfTrace,
            "y^2 + y = x, if any y has that property.",
        ),
    ];
    let roots = roots
        .into_iter()
        .filter(|_| with_roots)
        .map(|(map, about)| {
            Network::unary(
                block_of(map).to_owned(),
                about.to_owned(),
                field.m(),
                &|x| map.of(field, x),
            )
        });
    let chain = inverse.chain.iter();
    let in_chain = chain.flat_map(|c| c.links.iter().map(|l| l.squarings).chain([c.subfield_bits]));
    let squarer = |times: u32| {
        let about = format!("y = x^(2^{times}). Squaring is linear over GF(2).");
        Network::unary(format!("square{times}_net"), about, field.m(), &|x| {
            field.pow(x, 1 << times)
        })
    };
    in_chain
        .chain([1])
        .collect::<BTreeSet<_>>()
        .into_iter()
        .map(squarer)
        .chain(roots)
        .collect()
}
