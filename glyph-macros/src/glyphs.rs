//! `glyph!` and `include_glyphs!`.

use crate::expansion::Files;
use proc_macro2::TokenStream;
use syn::parse::ParseStream;

pub(crate) fn glyph(input: ParseStream<'_>, _: &mut Files) -> syn::Result<TokenStream> {
    Err(input.error("this macro is not built yet"))
}

pub(crate) fn include_glyphs(input: ParseStream<'_>, _: &mut Files) -> syn::Result<TokenStream> {
    Err(input.error("this macro is not built yet"))
}
