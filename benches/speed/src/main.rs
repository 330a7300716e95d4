//! Times vfd-glyph beside its peers, and prints a table. Arguments choose benchmarks by name.

mod commands;
mod encoding;
mod inputs;
mod macros;
mod timing;

fn main() {
    let benchmarks: [(&str, fn()); 5] = [
        ("encode", encoding::run),
        ("check", commands::check),
        ("sprite", commands::sprite),
        ("extract", commands::extract),
        ("macros", macros::run),
    ];
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    println!("| What | Ours | Beside | Ratio | Target |\n|---|---|---|---|---|");
    for (name, run) in benchmarks {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            run();
        }
    }
}
