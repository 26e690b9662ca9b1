//! The receiver's lock, as `lock.v` describes it.

/// Failed codewords in a row that end a lock.
pub const FAILURES: usize = 3;
/// Those after which a receiver without markers begins to slip. A short outage costs no search.
pub const PATIENCE: usize = 8;

/// Where a later codeword is to start.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Stay,
    Slip,
    /// Undo the slips that are under way.
    Back,
    /// At the next marker.
    Search,
}

#[derive(Default)]
pub struct Lock {
    delay: usize,
    has_markers: bool,
    pub is_locked: bool,
    is_slipping: bool,
    was_good: bool,
    ignored: usize,
    failures: usize,
}

impl Lock {
    /// Each order takes effect `delay` codewords on.
    pub fn new(delay: usize, has_markers: bool) -> Self {
        Self {
            delay,
            has_markers,
            ..Self::default()
        }
    }

    /// Whether nothing comes of the next codeword's content.
    pub fn is_ignoring(&self) -> bool {
        self.ignored > 0
    }

    /// Takes a verdict. Returns whether that codeword is given out, and the order.
    pub fn judge(&mut self, is_good: bool) -> (bool, Order) {
        let was_good = std::mem::take(&mut self.was_good);
        let going_on = if self.is_slipping {
            Order::Slip
        } else {
            Order::Stay
        };
        if self.ignored > 0 {
            self.ignored -= 1;
            return (false, going_on);
        }
        if self.is_slipping {
            if is_good {
                (self.is_slipping, self.ignored) = (false, self.delay);
            }
            return (false, if is_good { Order::Back } else { Order::Slip });
        }
        if is_good {
            self.is_locked |= self.has_markers || was_good;
            (self.was_good, self.failures) = (true, 0);
            return (self.is_locked, Order::Stay);
        }
        let is_kept = self.is_locked;
        self.failures += 1;
        self.is_locked &= self.failures < FAILURES;
        if self.failures < if self.has_markers { FAILURES } else { PATIENCE } {
            return (is_kept, Order::Stay);
        }
        (self.failures, self.ignored, self.is_slipping) = (0, self.delay, !self.has_markers);
        (
            is_kept,
            if self.has_markers {
                Order::Search
            } else {
                Order::Slip
            },
        )
    }
}
