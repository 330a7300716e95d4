//! A ROM as its font file and as the runtime has it, side by side.

use crate::args::ModelName;
use crate::outcome::Failure;
use std::path::PathBuf;
use vfd_glyph::source::{Entry, FontFile, find_model, tables::UserRom};
use vfd_glyph::{Code, Model, Slot, models};

pub(crate) struct RomTable {
    pub(crate) file: FontFile,
    /// A model that has this ROM, for its tables, its slots and its commands.
    pub(crate) model: Model,
    /// Where the file is, unless it is built in.
    pub(crate) path: Option<PathBuf>,
}

/// What a code is to a ROM.
#[derive(Clone, Copy)]
pub(crate) enum Cell<'a> {
    Glyph(&'a Entry),
    Slot(Slot),
    Command,
    Unmapped,
}

impl RomTable {
    /// The ROM with this id, the ROM of this model, or the ROM in this file.
    pub(crate) fn load(name: &ModelName) -> Result<Self, Failure> {
        let typed = name.0.to_string_lossy();
        if let Some(table) = Self::built_in(&typed.to_lowercase().replace('_', "-")) {
            return Ok(table);
        }
        if let Some(path) = name.file() {
            let rom = UserRom::read(path)?;
            return Ok(Self { file: rom.file.clone(), model: rom.model, path: Some(path.into()) });
        }
        let unknown = |nearest: &str| {
            let ids: Vec<_> = FontFile::built_in_ids().collect();
            Failure::new(
                format_args!("there is no ROM, model or font file `{typed}`"),
                format_args!("the nearest model is `{nearest}`; the ROMs are {}", ids.join(", ")),
            )
        };
        let model = find_model(&typed).map_err(|error| unknown(&error.nearest))?;
        Self::of_model(model).ok_or_else(|| unknown(model.id()))
    }

    pub(crate) fn all_built_in() -> Vec<Self> {
        FontFile::built_in_ids().filter_map(Self::built_in).collect()
    }

    fn built_in(id: &str) -> Option<Self> {
        // The model with the most slots leaves the fewest codes unexplained.
        let best = models_with(id).max_by_key(|model| (model.slots().len(), model.id() == id));
        Self::of_model(*best?)
    }

    fn of_model(model: Model) -> Option<Self> {
        Some(Self { file: FontFile::built_in(model.rom().id())?, model, path: None })
    }

    pub(crate) fn id(&self) -> &'static str {
        self.model.rom().id()
    }

    /// The path of a user's file, as it may keep the id of the ROM that it was copied from.
    pub(crate) fn name(&self) -> String {
        self.path.as_ref().map_or_else(|| self.id().into(), |path| path.display().to_string())
    }

    /// The built-in models that have this ROM.
    pub(crate) fn models(&self) -> impl Iterator<Item = &'static Model> {
        models_with(self.id()).filter(|_| self.path.is_none())
    }

    /// The entries that have a code, in the order of their codes.
    pub(crate) fn entries(&self) -> impl Iterator<Item = (Code, &Entry)> {
        Code::all().filter_map(|code| Some((code, self.file.entry(code)?)))
    }

    /// Whether the module keeps a code for a slot or a command, whatever the file says.
    pub(crate) fn is_reserved(&self, code: Code) -> bool {
        self.model.slot_at(code).is_some() || self.model.is_command(code)
    }

    pub(crate) fn cell(&self, code: Code) -> Cell<'_> {
        match (self.file.entry(code), self.model.slot_at(code)) {
            (Some(entry), _) => Cell::Glyph(entry),
            (None, Some(slot)) => Cell::Slot(slot),
            (None, None) if self.model.is_command(code) => Cell::Command,
            (None, None) => Cell::Unmapped,
        }
    }
}

fn models_with(rom_id: &str) -> impl Iterator<Item = &'static Model> {
    models::ALL.iter().filter(move |model| model.rom().id() == rom_id)
}

impl<'a> Cell<'a> {
    /// A byte for each row of dots, if they are known.
    pub(crate) fn rows(self) -> Option<&'a [u8]> {
        match self {
            Self::Glyph(entry) => entry.rows.as_deref(),
            _ => None,
        }
    }

    pub(crate) fn characters(self) -> Vec<char> {
        match self {
            Self::Glyph(entry) => entry.characters().collect(),
            _ => Vec::new(),
        }
    }
}
