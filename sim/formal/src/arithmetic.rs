//! Each multiplier, inverter and XOR network against its definition in the field.

use std::collections::BTreeMap;

use rsforge_codec::{Field, Symbol};
use rsforge_rtl::{LinearModule, TableModule};

use crate::design::source_name;
use crate::experiment::{Bench, Experiment, Miss, Rig, by_lane};
use crate::flatten::{Flattener, Ports};
use crate::logic::Logic;
use crate::top::Top;
use crate::{FOREIGN_PLAN, Group, Outcome, Prover, Task};

/// The multipliers, by their modules.
#[derive(Clone, Copy)]
enum Cell {
    Matrix,
    /// With this many columns.
    Mul(usize),
    Product,
    /// With this many steps.
    Serial(usize),
    Dot(usize),
}

/// The flag says that its matrices are laid out by columns.
struct Multiplier<'a>(&'a Field, Cell, bool);
/// A constant for each of its symbols.
struct Scaler<'a>(&'a Field, Vec<Symbol>);
struct Inverter<'a>(&'a Field, usize);
/// With the bits of a digit.
struct DigitStep<'a>(&'a Field, usize);
struct Network(LinearModule);
struct Table(usize, TableModule);

impl Prover<'_> {
    pub fn arithmetic(&self) -> Vec<Task<'_>> {
        let tops = Top::both(self.core).map(|top| self.design.part(top.side));
        let instances = tops.map(|top| self.design.instances(top)).concat();
        let inverters = instances
            .iter()
            .filter(|(_, kind)| self.block(kind) == Some("gf_inverse"));
        let inverters = Vec::from_iter(inverters.map(|(path, _)| format!("{path}.")));
        // An instance of each module stands for all that have to compute the same.
        let (mut distinct, factors) = (BTreeMap::new(), self.core.plan.constant_factors());
        for (path, kind) in &instances {
            let m = self.design.modules[*kind].parameter("M");
            let is_of_subfield = m.is_some_and(|m| m < self.field().m() as usize)
                && (self.insides.is_direct
                    || inverters.iter().any(|above| path.starts_with(above)));
            // That one is proved with its inverter, or with the whole decoder.
            if !is_of_subfield {
                let factor =
                    (self.block(kind) == Some("gf_scale")).then(|| factors.get(path).cloned());
                distinct.entry((*kind, factor)).or_insert(path);
            }
        }
        let task = |((kind, factor), path): ((_, Option<_>), &String)| match factor {
            Some(factor) => Some(self.constant(kind, path, factor)),
            None => self.definition(kind),
        };
        let mut tasks: Vec<Task> = distinct.into_iter().filter_map(task).collect();
        tasks.sort_by(|a, b| a.statement.cmp(&b.statement));
        tasks
    }

    fn field(&self) -> &Field {
        self.core.plan.spec().code().field()
    }

    /// A module's name without the core's.
    fn block<'a>(&self, kind: &'a str) -> Option<&'a str> {
        let name = source_name(kind).strip_prefix(self.core.plan.name())?;
        name.strip_prefix('_')
    }

    /// `factors` are what the code asks for at `path`, whatever the Verilog's parameter says.
    fn constant<'a>(&'a self, kind: &'a str, path: &str, factors: Option<Vec<Symbol>>) -> Task<'a> {
        let field = self.field();
        let outcome = match factors {
            _ if !self.core.matches_plan() => Outcome::Skipped {
                reason: FOREIGN_PLAN,
            },
            None => Outcome::Undecided {
                reason: "the code has no constant for such an instance".to_owned(),
            },
            Some(factors) => {
                let digits = 2 + field.m().div_ceil(4) as usize;
                let constants = match factors[..] {
                    [factor] => format!("{factor:#0digits$x}"),
                    _ => format!("{} constants", factors.len()),
                };
                let what = format!("multiplies by {constants}, as the code has it at {path}");
                return self.task(kind, &what, Scaler(field, factors));
            }
        };
        let statement = format!(
            "{} multiplies by the code's constant at {path}",
            source_name(kind)
        );
        Task::settled(Group::Arithmetic, statement, outcome)
    }

    fn definition<'a>(&'a self, kind: &'a str) -> Option<Task<'a>> {
        let (plan, module) = (&self.core.plan, &self.design.modules[kind]);
        let (field, block) = (self.field(), self.block(kind)?);
        let m = field.m() as usize;
        let (products, group) = (
            module.parameter("PRODUCTS").unwrap_or(1),
            module.parameter("GROUP").unwrap_or(m),
        );
        let (cell, what) = match block {
            "gf_matrix" => (Cell::Matrix, "gives the matrix of its operand".to_owned()),
            "gf_mul" => match module.parameter("COLUMNS").unwrap_or(m) {
                columns if columns == m => (Cell::Mul(m), "multiplies".to_owned()),
                columns => (
                    Cell::Mul(columns),
                    format!("sums {columns} partial products"),
                ),
            },
            "gf_product" => (Cell::Product, format!("with GROUP = {group} multiplies")),
            "gf_gated_product" => (Cell::Product, "multiplies".to_owned()),
            "gf_serial_product" => {
                let steps = module.parameter("STEPS").unwrap_or(m);
                (Cell::Serial(steps), format!("multiplies in {steps} steps"))
            }
            "gf_dot" => (
                Cell::Dot(products),
                format!("with GROUP = {group} gives a sum of products, of {products}"),
            ),
            "gf_digit_step" => {
                let digit = module.parameter("DIGIT").unwrap_or(1);
                let what = format!("adds two products by digits of {digit} bits");
                return Some(self.task(kind, &what, DigitStep(field, digit)));
            }
            "gf_inverse" if !self.core.matches_plan() => return Some(foreign(kind, "inverts")),
            "gf_inverse" => {
                return Some(self.task(kind, "inverts", Inverter(field, plan.inverse_latency())));
            }
            _ if block.ends_with("_net") && !self.core.matches_plan() => {
                return Some(foreign(kind, "is its linear map"));
            }
            "place_table" if !self.core.matches_plan() => {
                return Some(foreign(kind, "is its table"));
            }
            "place_table" => {
                return Some(self.task(kind, "is its table", Table(m, plan.table_module(block)?)));
            }
            _ => {
                let network = Network(plan.linear_module(block)?);
                return Some(self.task(kind, "is its linear map", network));
            }
        };
        Some(self.task(
            kind,
            &what,
            Multiplier(field, cell, self.insides.matrix_by_columns),
        ))
    }

    fn task<'a>(
        &'a self,
        kind: &'a str,
        what: &str,
        experiment: impl Experiment + Sync + 'a,
    ) -> Task<'a> {
        Task::new(
            Group::Arithmetic,
            format!("{} {what}", source_name(kind)),
            move || {
                let mut flat = Flattener::new();
                let top = flat.add(&self.design, kind, Ports::new());
                self.conduct::<3, _>(Rig::new(flat, top, &[])?, &experiment)
            },
        )
    }
}

fn foreign<'a>(kind: &str, what: &str) -> Task<'a> {
    let (statement, reason) = (format!("{} {what}", source_name(kind)), FOREIGN_PLAN);
    Task::settled(Group::Arithmetic, statement, Outcome::Skipped { reason })
}

/// Waits for a result. Meanwhile the inputs are unknown, as other operands follow.
fn wait<V: Logic>(bench: &mut Bench<V>, latency: usize) {
    for _ in 0..=latency {
        bench.drive("enable", &[V::bit(true)]);
        bench.drive("wanted", &[V::bit(true)]);
        bench.step();
    }
}

impl Multiplier<'_> {
    /// Row i of column j is bit i of a·α^j.
    fn matrix<V: Logic>(&self, a: &[V]) -> Vec<V> {
        let m = a.len();
        let entry = |place: usize| {
            let (row, column) = if self.2 {
                (place % m, place / m)
            } else {
                (place / m, place % m)
            };
            let adds = |&bit: &usize| self.0.pow(2, (bit + column) as i64) >> row & 1 == 1;
            V::sum((0..m).filter(adds).map(|bit| &a[bit]))
        };
        (0..m * m).map(entry).collect()
    }

    /// The sum of aᵢ·bⱼ·α^(i+j), over all pairs of operands.
    fn products<V: Logic>(&self, a: &[V], b: &[V]) -> Vec<V> {
        let m = self.0.m() as usize;
        let pairs = (0..a.len()).flat_map(|i| (0..m).map(move |j| (i, j)));
        let term = |(i, j): (usize, usize)| {
            (
                self.0.pow(2, (i % m + j) as i64),
                a[i].and(&b[i / m * m + j]),
            )
        };
        let terms: Vec<(Symbol, V)> = pairs.map(term).collect();
        (0..m)
            .map(|bit| {
                V::sum(
                    terms
                        .iter()
                        .filter(|term| term.0 >> bit & 1 == 1)
                        .map(|term| &term.1),
                )
            })
            .collect()
    }
}

impl Experiment for Multiplier<'_> {
    const METHOD: &'static str = "normal form";

    fn passes(&self) -> usize {
        1
    }

    fn run<V: Logic>(&self, _: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let m = self.0.m() as usize;
        let used = match self.1 {
            Cell::Dot(products) => products * m,
            Cell::Mul(columns) => columns,
            Cell::Matrix | Cell::Product | Cell::Serial(_) => m,
        };
        let bits = used.next_multiple_of(m);
        let (a, mut b) = (bench.variables(0, bits), bench.variables(bits, used));
        b.resize(bits, V::bit(false));
        let matrices: Vec<V> = a.chunks(m).flat_map(|a| self.matrix(a)).collect();
        let (inputs, output, latency) = match self.1 {
            Cell::Matrix => {
                bench.drive("a", &a);
                bench.step();
                return bench.expect("matrix", &matrices);
            }
            Cell::Mul(_) => (
                vec![("matrix", &matrices[..used * m]), ("b", &b[..used])],
                "product",
                0,
            ),
            Cell::Product => (vec![("a", &a[..]), ("b", &b)], "product", 2),
            Cell::Serial(steps) => {
                bench.drive("b", &b);
                for step in 0..=steps {
                    bench.drive("load", &[V::bit(step == 0)]);
                    bench.drive("a", &a);
                    bench.step();
                }
                (Vec::new(), "product", 0)
            }
            Cell::Dot(_) => (
                vec![("matrices", &matrices[..]), ("b", &b), ("load", &[])],
                "sum",
                1,
            ),
        };
        inputs
            .iter()
            .for_each(|(port, values)| bench.drive(port, values));
        wait(bench, latency);
        bench.expect(output, &self.products(&a, &b))
    }
}

impl Experiment for Scaler<'_> {
    const METHOD: &'static str = "normal form";

    fn passes(&self) -> usize {
        1
    }

    fn run<V: Logic>(&self, _: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let m = self.0.m() as usize;
        let x = bench.variables(0, self.1.len() * m);
        let scaled = |(&factor, symbol): (&Symbol, &[V])| {
            let image = |bit: usize| vec![self.0.mul(factor, 1 << bit)];
            linear(&Vec::from_iter((0..m).map(image)), m, symbol)
        };
        let products = Vec::from_iter(self.1.iter().zip(x.chunks(m)).flat_map(scaled));
        bench.drive("x", &x);
        wait(bench, 0);
        bench.expect("scaled", &products)
    }
}

impl Experiment for Inverter<'_> {
    const METHOD: &'static str = "every input";

    fn passes(&self) -> usize {
        self.0.order().div_ceil(64)
    }

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (m, x) = (self.0.m() as usize, |lane| {
            (64 * pass + lane) & self.0.order()
        });
        bench.drive("x", &by_lane(m, x));
        wait(bench, self.1);
        bench.expect(
            "inverse",
            &by_lane(m, |lane| self.0.inv(x(lane) as Symbol).into()),
        )
    }
}

impl Experiment for DigitStep<'_> {
    const METHOD: &'static str = "normal form";

    fn passes(&self) -> usize {
        1
    }

    fn run<V: Logic>(&self, _: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (field, m, digit) = (self.0, self.0.m() as usize, self.1);
        let (symbols, digits) = (bench.variables(0, 3 * m), bench.variables(3 * m, 2 * digit));
        let ports = ["so_far", "a", "b"].into_iter().zip(symbols.chunks(m));
        let ports = ports.chain(["a_digit", "b_digit"].into_iter().zip(digits.chunks(digit)));
        ports.for_each(|(port, values)| bench.drive(port, values));
        wait(bench, 0);
        let mut factors = vec![V::bit(false); 2 * m];
        for (factor, own) in factors.chunks_mut(m).zip(digits.chunks(digit)) {
            factor[..digit].clone_from_slice(own);
        }
        let products = Multiplier(field, Cell::Product, true).products(&symbols[m..], &factors);
        let moved = (0..m).map(|bit| vec![field.pow(2, (bit + digit) as i64)]);
        let moved = linear(&Vec::from_iter(moved), m, &symbols[..m]);
        let sum = moved.iter().zip(&products).map(|(a, b)| a.xor(b));
        bench.expect("sum", &Vec::from_iter(sum))
    }
}

impl Experiment for Network {
    const METHOD: &'static str = "normal form";

    fn passes(&self) -> usize {
        self.0.images.len()
    }

    fn run<V: Logic>(&self, index: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let images = &self.0.images[index];
        let inputs = bench.variables(0, images.len());
        bench.drive("inputs", &inputs);
        bench.drive("index", &by_lane(u32::BITS as usize, |_| index));
        bench.drive("clear", &[]);
        wait(bench, self.0.latency);
        bench.expect("outputs", &linear(images, self.0.bits, &inputs))
    }
}

impl Experiment for Table {
    const METHOD: &'static str = "every input";

    fn passes(&self) -> usize {
        self.1.words.len().div_ceil(64)
    }

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (m, words) = (self.0, &self.1.words);
        let entry = |lane: usize| &words[(64 * pass + lane) % words.len()];
        bench.drive(
            "address",
            &by_lane(self.1.address_bits, |lane| entry(lane).0),
        );
        wait(bench, self.1.latency);
        let symbol = |number: usize| by_lane::<V>(m, move |lane| entry(lane).1[number].into());
        bench.expect(
            "word",
            &Vec::from_iter((0..words[0].1.len()).flat_map(symbol)),
        )
    }
}

/// The bits of the sum of the `images` of those `inputs` that are set. A symbol has `m` bits.
pub fn linear<V: Logic>(images: &[Vec<Symbol>], m: usize, inputs: &[V]) -> Vec<V> {
    let bit = |place: usize| {
        let terms = images
            .iter()
            .zip(inputs)
            .filter(|(image, _)| image[place / m] >> (place % m) & 1 == 1);
        V::sum(terms.map(|(_, input)| input))
    };
    (0..images[0].len() * m).map(bit).collect()
}
