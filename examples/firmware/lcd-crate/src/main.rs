//! A `Screen` over the `lcd` crate's driver. The simulator stands in for the pins and the module.

use lcd::{Display, DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
use std::convert::Infallible;
use vfd_glyph::protocol::hd44780::{Bus, Register};
use vfd_glyph::{Driver, Glyph, Position, Screen, Slot, models, simulator::Simulator, supplement};

/// All that another crate's driver needs. This one knows the rows of two lines and of a 20×4.
struct Adapter<H: lcd::Hardware + lcd::Delay>(Display<H>);

impl<H: lcd::Hardware + lcd::Delay> Driver for Adapter<H> {
    type Error = Infallible;

    fn define(&mut self, slot: Slot, glyph: Glyph) -> Result<(), Infallible> {
        // The bytes of `glyph!(rows, …)` go in here just as well.
        self.0.upload_character(slot.number(), glyph.to_rows());
        Ok(())
    }

    fn write(&mut self, position: Position, codes: &[u8]) -> Result<(), Infallible> {
        self.0.position(position.column, position.row);
        codes.iter().for_each(|&code| _ = self.0.write(code));
        Ok(())
    }
}

fn main() {
    let model = models::M0216SD;
    let mut module = Simulator::new(&model).with_four_bits();
    module.delay_us(50_000);
    let mut display = Display::new(Pins { module: &mut module, rs: false, nibble: 0 });
    display.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    display.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);

    let mut screen = Screen::<16, 2>::new(&model).with_fonts(&[supplement::LATIN]);
    let Ok(_) = screen.text("Ohřev 25°C\nジュンビ OK").update(&mut Adapter(display));

    let glass = module.glass();
    println!("The lcd crate, {} transfers:\n{glass}", module.transfers());
    assert_eq!(module.violations(), []);
    assert_eq!(glass.text(), "Oh⓪ev 25°C\nジュンビ OK");
    assert_eq!(glass.cells()[2].dots, supplement::LATIN.glyph('ř'));
}

struct Pins<'a> {
    module: &'a mut Simulator,
    rs: bool,
    nibble: u8,
}

impl lcd::Hardware for Pins<'_> {
    fn rs(&mut self, high: bool) {
        self.rs = high;
    }

    fn data(&mut self, nibble: u8) {
        self.nibble = nibble;
    }

    fn enable(&mut self, high: bool) {
        if !high {
            let register = if self.rs { Register::Data } else { Register::Instruction };
            self.module.write(register, self.nibble << 4).expect("no fault is injected");
        }
    }
}

impl lcd::Delay for Pins<'_> {
    fn delay_us(&mut self, microseconds: u32) {
        self.module.delay_us(microseconds);
    }
}
