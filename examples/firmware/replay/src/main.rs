//! `replay SERIAL.bin PINS.vcd` prints the two pictures, and fails unless they are as expected.

use std::{env, error::Error, fs};
use vfd_glyph::protocol::hd44780::{Bus, Register};
use vfd_glyph::{Glyph, Position, models, simulator::Simulator, supplement};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let [_, serial, pins] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: replay SERIAL.bin PINS.vcd".into());
    };
    let letter = |character| supplement::LATIN.glyph(character).expect("a Latin letter");

    let vfd = play_serial(&fs::read(serial)?)?;
    let slots = [(2, 0, letter('ř')), (7, 0, letter('ě')), (8, 0, letter('ž'))];
    let text = format!("Oh▯ev b▯▯í...\nЖДИ\nPrêt, señor\n{:>20}", "100°C");
    check("Cortex-M0", &vfd, &text, &slots);

    let lcd = play_pins(&fs::read_to_string(pins)?)?;
    let bell = Glyph::from_rows([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00])?;
    let slots = [&slots[..], &[(9, 0, letter('í')), (15, 1, bell)]].concat();
    check("ATmega328P", &lcd, "Oh▯ev b▯▯▯\nジュンビ     25°C▯", &slots);
    Ok(())
}

/// In `text`, `▯` stands for any slot.
fn check(name: &str, module: &Simulator, text: &str, slots: &[(u8, u8, Glyph)]) {
    let glass = module.glass();
    println!("{name}, {} transfers:\n{glass}", module.transfers());
    assert_eq!(module.violations(), []);
    assert_eq!(glass.text().replace(|shown| "⓪①②③④⑤⑥⑦".contains(shown), "▯"), text);
    for &(column, row, glyph) in slots {
        assert_eq!(glass.cell(Position::new(column, row)).and_then(|cell| cell.dots), Some(glyph));
    }
}

fn play_serial(bytes: &[u8]) -> Outcome<Simulator> {
    let mut vfd = Simulator::new(&models::RS_206_9045);
    vfd.play(&bytes.iter().map(|byte| format!("B {byte:02X}\n")).collect::<String>())?;
    Ok(vfd)
}

/// Plays simavr's record of port B with its own times, so the LCD's busy periods are checked too.
fn play_pins(vcd: &str) -> Outcome<Simulator> {
    const E: u8 = 1 << 4;
    const RS: u8 = 1 << 5;
    let timescale = vcd.split_once("$timescale").and_then(|(_, rest)| rest.split_once("ns"));
    let tick_ns: u64 = timescale.ok_or("the record has no time scale in ns")?.0.trim().parse()?;

    let mut lcd = Simulator::new(&models::HD44780_A00).with_four_bits();
    let (mut now_us, mut port) = (0, 0);
    for line in vcd.lines() {
        if let Some(ticks) = line.strip_prefix('#') {
            let then_us = std::mem::replace(&mut now_us, ticks.parse::<u64>()? * tick_ns / 1000);
            lcd.delay_us((now_us - then_us).try_into()?);
        } else if let Some((bits, _)) = line.strip_prefix('b').and_then(|rest| rest.split_once(' '))
        {
            let before =
                std::mem::replace(&mut port, u8::from_str_radix(&bits.replace('x', "0"), 2)?);
            if before & !port & E != 0 {
                let register = if port & RS != 0 { Register::Data } else { Register::Instruction };
                lcd.write(register, port << 4)?;
            }
        }
    }
    Ok(lcd)
}
