//! A network whose weights are geometric series, at about half the size.
//!
//! Let input i add a·ρ^j to output j, and another input b·ρ^−j. Their joint part y obeys
//! y(j+1) = c·y(j) + y(j−1) with c = ρ + 1/ρ, in both directions. So from the two middle outputs,
//! p = y(0) and w = y(1), it follows that y(j) = U(|j|)·w + U(|j−1|)·p, with the Chebyshev
//! polynomials U of c. Each product then serves two outputs.

use rsforge_codec::{Field, Symbol};

use super::{Map, Network, RowCost, Timing, numbered};

/// With more lanes than this, the second stage has more wires than an FPGA routes in good time.
const MOST_ROOMY_LANES: usize = 48;

/// A symbol between the first stage and the second.
struct Mixed {
    /// One input, or two whose ratios are each other's inverse.
    inputs: Vec<usize>,
    /// The output that it is their part of, and the factor that it lacks for that.
    output: usize,
    scale: Symbol,
    /// What it is multiplied by to give p, and to give w.
    shares: [Symbol; 2],
    /// U(0), U(1) and so on.
    chebyshev: Vec<Symbol>,
}

/// The symbols of the first stage. An input without a partner needs one, and a pair two.
fn mix(field: &Field, map: &Map<'_>, ratios: &[Symbol], middle: usize) -> Vec<Mixed> {
    let (mut mixed, mut left) = (Vec::new(), Vec::from_iter((0..ratios.len()).rev()));
    while let Some(input) = left.pop() {
        let ratio = ratios[input];
        let mut chebyshev = vec![0, 1];
        for j in 1..map.outputs.len() {
            chebyshev.push(field.mul(ratio ^ field.inv(ratio), chebyshev[j]) ^ chebyshev[j - 1]);
        }
        let symbol = |inputs: Vec<usize>, output, shares: [Symbol; 2]| {
            let scale = (map.part)(output, input, 1);
            Mixed {
                inputs,
                output,
                scale,
                shares: shares.map(|share| field.mul(share, scale)),
                chebyshev: chebyshev.clone(),
            }
        };
        let is_partner = |&other: &usize| field.mul(ratios[other], ratio) == 1;
        match left.iter().position(is_partner).map(|at| left.remove(at)) {
            Some(partner) => mixed.extend([
                symbol(vec![input, partner], middle, [1, 0]),
                symbol(vec![input, partner], middle + 1, [0, 1]),
            ]),
            None => mixed.push(symbol(vec![input], middle, [1, ratio])),
        }
    }
    mixed
}

impl Network {
    /// The weight of input i grows by `ratios[i]` from one output to the next, and is never zero.
    /// There are two outputs at least.
    pub(super) fn mirrored(field: &Field, map: Map<'_>, ratios: &[Symbol]) -> Self {
        let (outputs, middle) = (map.outputs.len(), (map.outputs.len() - 1) / 2);
        let mixed = mix(field, &map, ratios, middle);
        let of_mixed = |own: usize, input: usize, x| match &mixed[own] {
            own if own.inputs.contains(&input) => {
                field.mul((map.part)(own.output, input, x), field.inv(own.scale))
            }
            _ => 0,
        };
        // Which of p and w each sum is of, and its index of U.
        let needs = |output: usize| {
            [
                (0, output.abs_diff(middle + 1)),
                (1, output.abs_diff(middle)),
            ]
        };
        let mut sums = Vec::from_iter((0..outputs).flat_map(needs).filter(|sum| sum.1 > 0));
        sums.sort_unstable();
        sums.dedup();
        let of_sum = |sum: usize, own: usize, x| {
            let ((side, j), own) = (sums[sum], &mixed[own]);
            field.mul(x, field.mul(own.shares[side], own.chebyshev[j]))
        };
        let of_output =
            |output, sum: usize, x| x * Symbol::from(needs(output).contains(&sums[sum]));

        let mixed_names = numbered("mixed", 0..mixed.len());
        let sum_names = Vec::from_iter(
            sums.iter()
                .map(|&(side, j)| format!("{}{j}", ["p", "w"][side])),
        );
        let stage = |inputs: &[String], outputs: &[String], part, cost: RowCost, timing| {
            let (inputs, outputs) = (inputs.to_vec(), outputs.to_vec());
            let own = Map {
                inputs,
                outputs,
                part,
                ..map.clone()
            };
            super::layers(&own, |_| cost, timing)
        };
        let (pipelined, beside) = (Timing::Dense, RowCost::Beside(1));
        let mut layers = stage(&map.inputs, &mixed_names, &of_mixed, beside, pipelined);
        super::Layer::end_stage(
            &mut layers,
            "Per pair of inputs with weights r^j and r^-j: its share of a middle output, up to a factor.",
        );
        layers.extend(stage(
            &mixed_names,
            &sum_names,
            &of_sum,
            if outputs.max(ratios.len()) > MOST_ROOMY_LANES {
                RowCost::Crowded
            } else {
                RowCost::Tree
            },
            pipelined,
        ));
        super::Layer::end_stage(
            &mut layers,
            "Their sums, weighted by Chebyshev polynomials. Each serves one output on either side.",
        );
        layers.extend(stage(
            &sum_names,
            &map.outputs,
            &of_output,
            beside,
            Timing::Combinational,
        ));
        Self::of_layers(map, layers, pipelined)
    }
}
