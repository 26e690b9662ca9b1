//! Frame error rates: the model behind a noisy channel, beside what theory expects of it.
//!
//! ```
//! use rsforge_channel::{Channel, Curve, Request, Run, Shard};
//!
//! let mut curve = Curve::default();
//! (curve.options.n, curve.options.k) = (Some(15), Some(11));
//! let mut request = Request::new(vec![curve], Channel::Weight, vec![2.0, 3.0]);
//! request.frames = 500;
//! let mut run = Run::new(request, Shard::WHOLE)?;
//! run.simulate(2, None, |_| true);
//! let points = &run.json()["points"];
//! assert_eq!([&points[0]["fer"], &points[1]["fer"]], [0.0, 1.0]);
//! # Ok::<(), rsforge_channel::Error>(())
//! ```

mod analytic;
mod chart;
mod damage;
mod error;
mod inner;
mod link;
mod merge;
mod random;
mod report;
mod request;
mod run;
mod statistics;
mod tally;

pub use error::Error;
pub use request::{Channel, Curve, Inner, Request, Shard};
pub use run::Run;
