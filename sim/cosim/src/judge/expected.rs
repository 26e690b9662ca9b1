//! What a frame must give by the model.

use rsforge_rtl::{Core, OnFailure, Prediction};

use super::Difference;
use crate::layout::{Side, Top};
use crate::report::Received;
use crate::script::Frame;
use crate::shape::Shape;

pub(super) struct Expected {
    pub model: Prediction,
    /// The data of a flagged frame depends on the architecture, which only our own plan tells.
    data_known: bool,
}

impl Expected {
    pub fn new(core: &Core, own_plan: bool, side: Side, frame: &Frame) -> Self {
        let model = match side {
            Side::Encoder => core.plan.predict_encoder(&frame.input),
            Side::Decoder => core.plan.predict_decoder(&frame.input),
        };
        let flagged = side == Side::Decoder && core.plan.spec().on_failure() == OnFailure::Flag;
        Self {
            data_known: own_plan || !model.failed || !flagged || core.plan.spec().is_word(),
            model,
        }
    }

    /// Compares one beat, and adds what it holds to `received`.
    pub fn compare(
        &self,
        beat: usize,
        payload: &[u32],
        top: &Top,
        shape: Shape,
        received: &mut Received,
    ) -> Result<(), Difference> {
        for (port, slot) in top.output_ports.iter().zip(&top.outputs) {
            let values = port.given(shape.spec, &self.model, beat);
            let (count, is_data) = (values.len(), port.has_lanes());
            for bit in port.padding(shape.spec) {
                let name = || format!("{}, padding bit {bit}", port.name);
                Difference::of_values(name, 0, slot.read(payload, bit..bit + 1))?;
            }
            for (index, expected) in values.into_iter().enumerate() {
                let actual = slot.read(payload, port.place(shape.spec, index, count));
                let spare = beat * shape.lanes + index >= self.model.output.len();
                if !(is_data && spare) {
                    received.take(&port.name, index, actual);
                }
                let name = || match (is_data, spare) {
                    (true, true) => format!("{}, spare lane {index}", port.name),
                    (true, false) => format!("{}, lane {index}", port.name),
                    _ if port.name == "out_data" => format!("out_data, symbol {index}"),
                    _ if count > 1 => format!("{}, value {index}", port.name),
                    _ => port.name.clone(),
                };
                if self.data_known || !is_data || spare {
                    Difference::of_values(name, expected, actual)?;
                }
            }
        }
        Ok(())
    }
}

impl Received {
    /// Value `index` of a port. The status of the last beat is what stays.
    fn take(&mut self, port: &str, index: usize, value: u16) {
        match port {
            "m_axis_tdata" | "out_data" => self.symbols.push(value),
            "m_axis_error" | "out_error" => self.errors.push(value),
            // A wide count comes in pieces, and is zero before the last beat.
            "stat_bits_set" => self.flips[0] += usize::from(value) << (16 * index),
            "stat_bits_cleared" => self.flips[1] += usize::from(value) << (16 * index),
            "out_bits_set" => self.flips[0] += usize::from(value),
            "out_bits_cleared" => self.flips[1] += usize::from(value),
            "m_axis_tuser" => self.failed = value != 0,
            "stat_failed" | "out_failed" => {
                // A word core has no mark for the whole frame.
                self.failed |= port == "out_failed" && value != 0;
                self.codewords.truncate(index);
                self.codewords.push((value == 0).then_some(0));
            }
            "stat_corrected" | "out_corrected" => {
                self.codewords[index] = self.codewords[index].and(Some(value.into()));
                self.corrected = self.codewords.iter().flatten().sum();
            }
            _ => {}
        }
    }
}
