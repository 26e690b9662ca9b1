//! The monitor as its data sheet describes it, clock by clock.

use std::collections::VecDeque;

use super::map::{self, Shape};

/// The clocks from a request being taken to its response, and from a frame to the alarm that it raises.
pub const RESPONSE_CLOCKS: usize = 3;
pub const ALARM_CLOCKS: usize = 5;

/// A beat that leaves the decoder.
pub struct Beat {
    /// A flag for each lane.
    pub wrong: Vec<bool>,
    /// With a frame's last: each codeword's count unless it failed, and the bits that changed.
    pub status: Option<(Vec<Option<usize>>, usize)>,
}

#[derive(Clone, Copy)]
pub struct Write {
    pub address: usize,
    pub data: u32,
    pub strobes: u32,
}

/// What the master does in a clock. A write is there once both its address and its data are.
#[derive(Default)]
pub struct Master {
    pub write: Option<Write>,
    pub read: Option<usize>,
    pub takes_written: bool,
    pub takes_read: bool,
}

#[derive(Clone, Copy)]
enum Request {
    Write(Write),
    Read(usize),
}

pub struct Model {
    shape: Shape,
    clock: usize,
    counts: Vec<u64>,
    copies: Vec<u32>,
    /// Of the frame that is coming out.
    by_lane: Vec<u64>,
    window: u32,
    threshold: u32,
    /// The frames and the errors of the window so far.
    seen: (u64, u64),
    /// The clocks in which the alarm is yet to rise.
    raises: VecDeque<usize>,
    pub alarm: bool,
    /// The one that is being served, with the clock in which it is taken.
    request: Option<(Request, usize)>,
    /// The responses that wait: whether the write failed, and what was read unless that did.
    pub written: Option<bool>,
    pub read: Option<Option<u32>>,
}

impl Model {
    /// As it is after a reset.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            clock: 0,
            counts: vec![0; shape.counters()],
            copies: vec![0; shape.counters()],
            by_lane: vec![0; shape.lanes],
            window: 0,
            threshold: 0,
            seen: (0, 0),
            raises: VecDeque::new(),
            alarm: false,
            request: None,
            written: None,
            read: None,
        }
    }

    fn taken(&self) -> Option<Request> {
        let (request, clock) = self.request?;
        (clock == self.clock).then_some(request)
    }

    pub fn takes_write(&self) -> bool {
        matches!(self.taken(), Some(Request::Write(_)))
    }

    pub fn takes_read(&self) -> bool {
        matches!(self.taken(), Some(Request::Read(_)))
    }

    /// Goes through a rising edge.
    pub fn step(&mut self, beat: Option<&Beat>, master: &Master) {
        let write = match self.taken() {
            Some(Request::Write(write)) => Some(write),
            _ => None,
        };
        write.inspect(|write| self.set_window(write));
        beat.inspect(|beat| self.count(beat));
        write.inspect(|write| self.control(write));
        self.serve(master);
        self.clock += 1;
        if self.raises.front() == Some(&self.clock) {
            self.raises.pop_front();
            self.alarm = true;
        }
    }

    fn count(&mut self, beat: &Beat) {
        (self.by_lane.iter_mut().zip(&beat.wrong)).for_each(|(sum, &own)| *sum += u64::from(own));
        let Some((codewords, bits)) = &beat.status else {
            return;
        };
        let counted = Vec::from_iter(codewords.iter().flatten().copied());
        let (failed, symbols) = (codewords.len() - counted.len(), counted.iter().sum());
        let corrected = counted.iter().filter(|&&count| count > 0).count();
        let totals = [
            1,
            usize::from(failed > 0),
            corrected,
            failed,
            symbols,
            *bits,
        ];
        let is_void = failed > 0 && self.shape.fails_whole;
        let bin = |errors| {
            counted
                .iter()
                .filter(|&&own| own == errors && !is_void)
                .count()
        };
        let by_lane = std::mem::replace(&mut self.by_lane, vec![0; self.shape.lanes]);
        let lanes = by_lane
            .into_iter()
            .filter(|_| failed == 0 || self.shape.fails_clean);
        let amounts = totals.into_iter().chain((0..self.shape.bins).map(bin));
        let amounts = amounts.map(|amount| amount as u64).chain(lanes);
        (self.counts.iter_mut().zip(amounts)).for_each(|(count, amount)| *count += amount);
        self.weigh((symbols + failed * self.shape.penalty) as u64);
    }

    fn weigh(&mut self, errors: u64) {
        if self.window == 0 {
            return;
        }
        let (frames, before) = self.seen;
        if (before..before + errors).contains(&self.threshold.into()) {
            self.raises.push_back(self.clock + ALARM_CLOCKS);
        }
        self.seen = match frames + 1 == u64::from(self.window) {
            true => (0, 0),
            false => (frames + 1, before + errors),
        };
    }

    fn set_window(&mut self, write: &Write) {
        let register = match write.address & !3 {
            map::WINDOW => &mut self.window,
            map::THRESHOLD => &mut self.threshold,
            _ => return,
        };
        *register = *register & !write.mask() | write.data & write.mask();
        self.seen = (0, 0);
    }

    fn control(&mut self, write: &Write) {
        if write.sets(map::CONTROL, 0) {
            let most = self.shape.saturated();
            self.copies = self
                .counts
                .iter()
                .map(|&own| own.min(most) as u32)
                .collect();
        }
        if write.sets(map::CONTROL, 1) {
            self.counts.fill(0);
        }
    }

    fn serve(&mut self, master: &Master) {
        let write = master.write.filter(|_| self.written.is_none());
        let read = master.read.filter(|_| self.read.is_none());
        self.written = self.written.filter(|_| !master.takes_written);
        self.read = self.read.filter(|_| !master.takes_read);
        let Some((request, taken)) = self.request else {
            let next = write.map(Request::Write).or(read.map(Request::Read));
            self.request = next.map(|request| (request, self.clock + 1));
            return;
        };
        if self.clock + 1 == taken + RESPONSE_CLOCKS {
            self.request = None;
            match request {
                Request::Read(address) => self.read = Some(self.value(address & !3)),
                Request::Write(write) => {
                    self.alarm &= !write.sets(map::ALARM, 0);
                    let is_writable =
                        (map::CONTROL..=map::THRESHOLD).contains(&(write.address & !3));
                    self.written = Some(!is_writable);
                }
            }
        }
    }

    fn value(&self, address: usize) -> Option<u32> {
        let settings = [
            map::ID,
            self.shape.word(),
            0,
            self.alarm.into(),
            self.window,
            self.threshold,
        ];
        let settings = map::SETTINGS.iter().map(|own| own.0).zip(settings);
        let counters = self
            .shape
            .counter_addresses()
            .zip(self.copies.iter().copied());
        let found = settings.chain(counters).find(|own| own.0 == address);
        found.map(|own| own.1)
    }
}

impl Write {
    fn mask(&self) -> u32 {
        let bytes = (0..4).filter(|byte| self.strobes >> byte & 1 == 1);
        bytes.fold(0, |mask, byte| mask | 0xff << (8 * byte))
    }

    fn sets(&self, address: usize, bit: usize) -> bool {
        self.address & !3 == address && (self.data & self.mask()) >> bit & 1 == 1
    }
}
