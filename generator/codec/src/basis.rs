//! How symbols are written on the wire.

use crate::{CodeError, Field, Symbol};

/// The form of a symbol on ports and in files.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// Bit i is the coefficient of α^i.
    Conventional,
    /// The CCSDS form: bit i from the top is the trace of u·α^(117·i).
    Dual,
}

/// Tables between the dual form and the field's own.
#[derive(Debug, Clone)]
pub(crate) struct DualTables {
    pub to_wire: Vec<Symbol>,
    pub to_field: Vec<Symbol>,
}

impl DualTables {
    pub fn new(field: &Field) -> Result<Self, CodeError> {
        if field.poly() != 0x187 {
            return Err(CodeError::DualBasisField);
        }
        let trace = |x| (0..8).fold(0, |sum, i| sum ^ field.pow(x, 1 << i));
        let dual = |u| {
            (0..8).fold(0, |bits, i| {
                bits << 1 | trace(field.mul(u, field.pow(2, 117 * i)))
            })
        };
        let to_wire: Vec<Symbol> = (0..256).map(dual).collect();
        let mut to_field = vec![0; 256];
        for (u, &wire) in (0..).zip(&to_wire) {
            to_field[usize::from(wire)] = u;
        }
        Ok(Self { to_wire, to_field })
    }
}
