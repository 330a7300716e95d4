//! The `glyph-tool` command.

fn main() -> std::process::ExitCode {
    glyph_tool::run()
}
