//! Finding the source of a translation in another file or another part of its own.

use super::{Catalog, Format, Limit, Message, Text, language};
use std::collections::HashMap;

/// Gives each message without a source that of the same key in the source language, and its limit.
///
/// Files belong together if their paths differ only in the language: `en.json` and `de.json`.
pub(super) fn pair(catalogs: &mut [Catalog], source_language: &str) {
    let is_source = |message: &Message| language::is_same(&message.language, source_language);
    let mut families: HashMap<String, HashMap<String, (Text, Limit)>> = HashMap::new();
    let can_pair = |catalog: &&mut Catalog| {
        matches!(
            catalog.format,
            Format::Json | Format::C | Format::Text | Format::Csv | Format::Tsv | Format::Xlsx
        )
    };
    for catalog in catalogs.iter_mut().filter(can_pair) {
        let sources = families.entry(family(catalog)).or_default();
        for message in catalog.messages.iter().filter(|message| is_source(message)) {
            sources
                .entry(message.key.clone())
                .or_insert_with(|| (message.text.clone(), message.limit));
        }
    }
    for catalog in catalogs.iter_mut().filter(can_pair) {
        let sources = &families[&family(catalog)];
        for message in &mut catalog.messages {
            if message.source.is_none()
                && !is_source(message)
                && let Some((text, limit)) = sources.get(&message.key)
            {
                message.source = Some(text.clone());
                message.limit = message.limit.or(*limit);
                message.may_omit_number = ["one", "zero", "two"]
                    .iter()
                    .any(|form| message.key.rsplit(['.', '_']).next() == Some(form));
            }
        }
    }
}

fn family(catalog: &Catalog) -> String {
    let mut path = catalog.document.name.clone();
    if let Some((_, span)) = language::in_path(&path) {
        path.replace_range(span, "*");
    }
    if catalog.format == Format::Text {
        // Lines have no keys, so they pair up only if there are equally many.
        path += &catalog.messages.len().to_string();
    }
    path
}
