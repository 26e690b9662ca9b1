//! Itoh and Tsujii's inverter, for a field that is too large for a table.
//!
//! With a subfield of Q elements and degree e above it, let z = x^(Q + Q² + … + Q^(e−1)).
//! Then x·z is the norm of x, which lies in the subfield, and 1/x = z / norm.

use rsforge_codec::Field;

use super::table::Table;
use crate::field::{product, squarer};
use crate::graph::{Graph, Signal, pins};

/// Adds the chain to `graph`, and returns the inverse of `x`. GF(2) needs no `table`.
pub fn wire(graph: &mut Graph, field: &Field, table: Option<&Table>, x: &Signal) -> Signal {
    let subfield_bits = table.map_or(1, |table| table.address_masks.len() as u32);
    let length = field.m() / subfield_bits - 1;
    graph.about.push(format!(
        "Itoh and Tsujii's method, with Q = 2^{subfield_bits}. The products \
         y<j> = x^(1 + Q + ... + Q^(j-1)) lead to z = y{length}^Q. The norm x * z lies in the \
         subfield GF(Q), and 1 / x = z / norm."
    ));
    let raised = |graph: &mut Graph, name: &str, y: &Signal, times: u32| {
        let result = Signal::wire(name, y.bits, y.clock);
        (graph.shared(
            format!("square_{name}"),
            squarer(field, subfield_bits * times),
        ))
        .reads(pins![inputs = y])
        .drives(pins![outputs = result]);
        result
    };

    // y_(i + j) = y_i^(Q^j) · y_j doubles i, and adds one, as the bits of `length` say.
    let (mut y, mut terms) = (x.clone(), 1);
    for bit in (0..length.ilog2()).rev() {
        let adds_one = length >> bit & 1 == 1;
        for (factor, more) in [Some((y.clone(), terms)), adds_one.then(|| (x.clone(), 1))]
            .into_iter()
            .flatten()
        {
            let power = raised(graph, &format!("y{terms}_raised"), &y, more);
            terms += more;
            y = product(graph, &format!("y{terms}"), &factor, &power);
        }
    }
    let z = raised(graph, "z", &y, 1);
    let Some(table) = table else {
        return z;
    };
    let norm = product(graph, "norm", x, &z);
    let is_set = |&mask: &u16| (&norm & &Signal::number(norm.bits, mask.into())).any();
    let address = Vec::from_iter(table.address_masks.iter().rev().map(is_set));
    let norm_inverse = Signal::wire("norm_inverse", x.bits, norm.clock + 1);
    (graph.instance("subfield", table.clone()))
        .reads(pins![
            enable = Signal::ones(1),
            address = Signal::concat(&address)
        ])
        .drives(pins![inverse = norm_inverse]);
    product(graph, "quotient", &z, &norm_inverse)
}
