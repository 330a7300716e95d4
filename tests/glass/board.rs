//! Pins, a clock and a module's input stage, which holds each edge to its datasheet's timing.

use embedded_hal::{delay::DelayNs, digital, i2c};
use std::{cell::RefCell, ops::Range, rc::Rc};
use vfd_glyph::protocol::hd44780::Register;
use vfd_glyph::protocol::{futaba, hd44780, three_wire};
use vfd_glyph::simulator::{Fault, Simulator};

/// Lines 0 to 7 are the data lines.
const DATA: Range<usize> = 0..8;
pub const RS: usize = 8;
/// E, /WR or the clock.
pub const STROBE: usize = 9;
/// R/W or /RD.
pub const READ: usize = 10;
/// /SEL or STB.
pub const SELECT: usize = 11;
pub const SERIAL: usize = 12;
pub const BUSY: usize = 13;

#[derive(Clone, Copy, PartialEq)]
pub enum Interface {
    M68,
    I80,
    SyncSerial,
    ThreeWire,
    Futaba,
}

pub struct State {
    pub simulator: Simulator,
    /// The timing rules that were broken.
    pub breaches: Vec<&'static str>,
    pub now_ns: u64,
    /// How many times a pin or a port has been used.
    pub operations: usize,
    pub fault: Option<(usize, Fault)>,
    pub stuck_busy: bool,
    pub backlight: bool,
    interface: Interface,
    levels: [bool; 14],
    changed_ns: [u64; 14],
    /// What the module drives onto the data lines, or onto SI/SO.
    driven: Option<u8>,
    bits: Vec<bool>,
    /// When BUSY was first seen low since the last byte.
    ready_ns: Option<u64>,
}

#[derive(Clone)]
pub struct Board(pub Rc<RefCell<State>>);

pub struct Pin(Board, usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Broken;

impl Board {
    pub fn new(interface: Interface, simulator: Simulator) -> Self {
        let mut levels = [true; 14];
        (levels[STROBE], levels[READ]) = (interface != Interface::M68, interface != Interface::M68);
        Self(Rc::new(RefCell::new(State {
            simulator: simulator.with_reads(),
            breaches: Vec::new(),
            now_ns: 1_000_000,
            operations: 0,
            fault: None,
            stuck_busy: false,
            backlight: false,
            interface,
            levels,
            changed_ns: [0; 14],
            driven: None,
            bits: Vec::new(),
            ready_ns: None,
        })))
    }

    pub fn pin(&self, line: usize) -> Pin {
        Pin(self.clone(), line)
    }

    /// The highest `N` data lines.
    pub fn data<const N: usize>(&self) -> [Pin; N] {
        std::array::from_fn(|index| self.pin(8 - N + index))
    }

    fn operate<T>(&self, action: impl FnOnce(&mut State) -> T) -> Result<T, Broken> {
        let state = &mut *self.0.borrow_mut();
        let fault = state.fault.filter(|&(at, _)| at == state.operations);
        state.operations += 1;
        match fault {
            None => Ok(action(state)),
            Some((_, Fault::Lost)) => Err(Broken),
            Some(_) => {
                action(state);
                Err(Broken)
            }
        }
    }
}

impl State {
    fn wait(&mut self, ns: u64) {
        let microseconds = (self.now_ns + ns) / 1000 - self.now_ns / 1000;
        self.now_ns += ns;
        hd44780::Bus::delay_us(&mut self.simulator, microseconds as u32);
    }

    fn require(&mut self, rule: &'static str, lines: impl IntoIterator<Item = usize>, ns: u64) {
        if lines.into_iter().any(|line| self.now_ns - self.changed_ns[line] < ns) {
            self.breaches.push(rule);
        }
    }

    fn byte(&self) -> u8 {
        DATA.map(|line| u8::from(self.levels[line]) << line).sum()
    }

    fn register(&self) -> Register {
        if self.levels[RS] { Register::Data } else { Register::Instruction }
    }

    fn latch(&mut self) {
        let (register, byte) = (self.register(), self.byte());
        hd44780::Bus::write(&mut self.simulator, register, byte).unwrap();
    }

    fn drive(&mut self, register: Register) {
        let byte = hd44780::Bus::read(&mut self.simulator, register).unwrap();
        self.driven = Some(if self.stuck_busy { 0xFF } else { byte });
    }

    fn set(&mut self, line: usize, high: bool) {
        if self.levels[line] == high {
            return;
        }
        match self.interface {
            Interface::M68 => self.m68(line, high),
            Interface::I80 => self.i80(line, high),
            Interface::SyncSerial => self.sync_serial(line, high),
            Interface::ThreeWire => self.three_wire(line, high),
            Interface::Futaba => self.futaba(line, high),
        }
        (self.levels[line], self.changed_ns[line]) = (high, self.now_ns);
    }

    /// The HD44780U at 2.7 V.
    fn m68(&mut self, line: usize, high: bool) {
        match (line, high) {
            (STROBE, true) => {
                self.require("tAS", [RS, READ], 60);
                // With the pulse of 450 ns that is checked below, this makes a cycle of 1 µs.
                self.require("tcycE", [STROBE], 550);
                if self.levels[READ] {
                    self.drive(self.register());
                }
            }
            (STROBE, false) => {
                self.require("PWEH", [STROBE, RS, READ], 450);
                if self.driven.take().is_none() {
                    self.require("tDSW", DATA, 195);
                    self.latch();
                }
            }
            _ => self.require("tAH", [STROBE], 20),
        }
    }

    /// The µPD16314.
    fn i80(&mut self, line: usize, high: bool) {
        match (line, high) {
            (STROBE | READ, false) => {
                self.require("tRS8", [RS], 10);
                self.require("tCCH", [STROBE, READ], 130);
                if line == READ {
                    self.drive(self.register());
                }
            }
            (READ, true) => self.driven = None,
            (STROBE, true) => {
                self.require("tCCLW and tDS8", DATA.chain([STROBE]), 70);
                self.latch();
            }
            _ => self.require("tDH8", [STROBE, READ], 10),
        }
    }

    /// The M0216SD.
    fn sync_serial(&mut self, line: usize, high: bool) {
        let byte = |bits: &[bool]| bits.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
        let register =
            |start: u8| if start & 2 != 0 { Register::Data } else { Register::Instruction };
        match (line, high) {
            (SELECT, false) => self.require("tWSTB", [SELECT], 500),
            (SELECT, true) => {
                self.require("tSTBH", [STROBE], 500);
                let bits = std::mem::take(&mut self.bits);
                if self.driven.take().is_none() && bits.len() == 16 {
                    let (start, data) = (byte(&bits[..8]), byte(&bits[8..]));
                    assert_eq!(start & !2, 0b1111_1000);
                    hd44780::Bus::write(&mut self.simulator, register(start), data).unwrap();
                }
            }
            _ if self.levels[SELECT] => {}
            (STROBE, false) => {
                self.require("tSTBS", [SELECT], 100);
                self.require("tSCKH", [STROBE], if self.bits.len() == 8 { 1000 } else { 250 });
                if self.bits.len() == 8 && byte(&self.bits) & !2 == 0b1111_1100 {
                    self.drive(register(byte(&self.bits)));
                }
            }
            (STROBE, true) => {
                self.require("tSCKL and tDS", [STROBE, SERIAL], 250);
                self.bits.push(self.levels[SERIAL]);
            }
            _ if self.levels[STROBE] => self.require("tDH", [STROBE], 100),
            _ => {}
        }
    }

    /// The stricter of the M0116LD and the 8-MD-06INKM in each figure.
    fn three_wire(&mut self, line: usize, high: bool) {
        match (line, high) {
            (SELECT, false) => {
                self.require("tCSW", [SELECT], 1000);
                three_wire::Bus::select(&mut self.simulator).unwrap();
            }
            (SELECT, true) => {
                self.require("tCSH", [STROBE], 16_000);
                self.bits.clear();
                three_wire::Bus::deselect(&mut self.simulator).unwrap();
            }
            _ if self.levels[SELECT] => {}
            (STROBE, false) => {
                self.require("tCS-CP and tCPW", [SELECT, STROBE], 1000);
                if self.bits.is_empty() && self.changed_ns[STROBE] > self.changed_ns[SELECT] {
                    self.require("tDOFF", [STROBE], 8000);
                }
            }
            (STROBE, true) => {
                self.require("tCPW and tDS", [STROBE, SERIAL], 1000);
                self.bits.push(self.levels[SERIAL]);
                if self.bits.len() == 8 {
                    let byte =
                        self.bits.drain(..).zip(0..).map(|(bit, at)| u8::from(bit) << at).sum();
                    three_wire::Bus::write(&mut self.simulator, byte).unwrap();
                }
            }
            _ if self.levels[STROBE] => self.require("tDH", [STROBE], 300),
            _ => {}
        }
    }

    /// The strictest figures of the RS sheet.
    fn futaba(&mut self, line: usize, high: bool) {
        match (line, high) {
            (STROBE, true) if !self.levels[SELECT] => {
                self.require("tsu and tpw", DATA.chain([SELECT, STROBE]), 75);
                if self.ready_ns.take().is_none_or(|ready| self.now_ns - ready < 1000) {
                    self.breaches.push("twait");
                }
                let byte = self.byte();
                futaba::Bus::write(&mut self.simulator, byte).unwrap();
            }
            _ => self.require("th", [STROBE], 100),
        }
    }

    fn get(&mut self, line: usize) -> bool {
        if line == BUSY {
            self.require("tdelay", [STROBE], 150);
            let busy = self.stuck_busy || futaba::Bus::busy(&mut self.simulator) == Ok(Some(true));
            self.ready_ns = (!busy).then_some(self.now_ns);
            return busy;
        }
        self.require("tDDR", [STROBE, READ], 360);
        let bit = if line == SERIAL { 15 - self.bits.len() } else { line };
        // An open-drain line is low if either side pulls it down.
        self.levels[line] && self.driven.is_none_or(|byte| byte >> bit & 1 == 1)
    }
}

impl digital::Error for Broken {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl digital::ErrorType for Pin {
    type Error = Broken;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Broken> {
        self.0.operate(|state| state.set(self.1, false))
    }

    fn set_high(&mut self) -> Result<(), Broken> {
        self.0.operate(|state| state.set(self.1, true))
    }
}

impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Broken> {
        self.0.operate(|state| state.get(self.1))
    }

    fn is_low(&mut self) -> Result<bool, Broken> {
        self.is_high().map(|high| !high)
    }
}

impl DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().wait(ns.into());
    }
}

impl i2c::Error for Broken {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Bus
    }
}

impl i2c::ErrorType for Board {
    type Error = Broken;
}

/// A PCF8574 at 0x27 and 400 kHz, whose port is wired to an M68 bus.
impl i2c::I2c for Board {
    fn transaction(&mut self, address: u8, steps: &mut [i2c::Operation<'_>]) -> Result<(), Broken> {
        let (0x27, [i2c::Operation::Write(bytes)]) = (address, steps) else { return Err(Broken) };
        bytes.iter().try_for_each(|port| {
            self.operate(|state| {
                state.wait(22_500);
                state.backlight = port & 8 != 0;
                for (line, bit) in [(RS, 0), (READ, 1), (4, 4), (5, 5), (6, 6), (7, 7), (STROBE, 2)]
                {
                    state.set(line, port >> bit & 1 == 1);
                }
            })
        })
    }
}

impl embedded_io::ErrorType for Board {
    type Error = embedded_io::ErrorKind;
}

/// A port at 62,500 baud.
impl embedded_io::Write for Board {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        let sent = self.operate(|state| {
            if futaba::Bus::busy(&mut state.simulator) == Ok(Some(true)) {
                state.breaches.push("a start bit while BUSY is high");
            }
            state.wait(160_000);
            futaba::Bus::write(&mut state.simulator, bytes[0]).unwrap();
        });
        sent.map(|()| 1).map_err(|Broken| embedded_io::ErrorKind::Other)
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.operate(|_| ()).map_err(|Broken| embedded_io::ErrorKind::Other)
    }
}
