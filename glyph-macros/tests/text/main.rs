//! `text!`, `screen!`, `include_font!` and `include_model!`, and all the macros from outside.

mod outside;
mod values;

#[test]
fn each_error_names_the_fault_and_the_remedy() {
    trybuild::TestCases::new().compile_fail("tests/text/errors/*.rs");
}
