//! `-m`: a built-in model, or the path of a user's ROM file.

use crate::{outcome::Failure, output};
use std::path::{Path, PathBuf};
use vfd_glyph::source::{find_model, tables::UserRom};
use vfd_glyph::{Model, Size};

#[derive(clap::Args)]
pub(crate) struct ModelArg {
    /// A model (`glyph-tool models` lists them), or the path of your own ROM's .font file
    #[arg(short, long, value_name = "MODEL")]
    pub(crate) model: ModelName,
}

/// A model as the user named it.
#[derive(Clone, Debug)]
pub(crate) struct ModelName(pub(crate) PathBuf);

impl From<std::ffi::OsString> for ModelName {
    fn from(name: std::ffi::OsString) -> Self {
        Self(name.into())
    }
}

impl ModelName {
    /// The ROM file, if the name is a path. A built-in name wins over a file of the same name.
    pub(crate) fn file(&self) -> Option<&Path> {
        let path = self.0.as_path();
        let is_built_in = path.to_str().and_then(Model::find).is_some();
        let looks_like_path =
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("font"))
                || path.components().count() > 1;
        (!is_built_in && (looks_like_path || path.is_file())).then_some(path)
    }

    pub(crate) fn load(&self) -> Result<Model, Failure> {
        let Some(path) = self.file() else { return Ok(find_model(&self.0.to_string_lossy())?) };
        let rom = UserRom::read(path)?;
        let file = path.display();
        if let [first, ..] = rom.unreachable[..] {
            output::warning(format_args!(
                "{file}: {} codes from {first} on are slots or commands here, so they are not used; \
                 if the module has another protocol, name a model of it in the header, as in `like: pt6302-001`",
                rom.unreachable.len()
            ));
        }
        let unconfirmed =
            rom.file.entries.iter().filter(|entry| entry.guess || entry.unsure).count();
        if unconfirmed > 0 {
            output::note(format_args!(
                "{file}: {unconfirmed} glyphs are still marked `guess` or `unsure`"
            ));
        }
        Ok(rom.model)
    }

    /// The model, in the size that `--size` gave.
    pub(crate) fn load_sized(&self, size: Option<Size>) -> Result<Model, Failure> {
        let model = self.load()?;
        let Some(size) = size else { return Ok(model) };
        model.with_size(size).map_err(|error| {
            let cause = format!("{} cannot be {size}: {error}", model.id());
            Failure::new(cause, "change --size or leave it out, or choose another model")
        })
    }
}
