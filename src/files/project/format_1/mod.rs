//! Format 1, as released. These types never change: later formats reuse those that still serve.

mod field;
mod panel;
mod section;

use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::saved::is_default;
pub use field::*;
pub use panel::*;
pub use section::*;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    pub details: Details,
    pub units: UnitSystem,
    pub package: PackageOptions,
    pub panels: Vec<Panel>,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Details {
    pub title: String,
    pub client: String,
    pub job_number: String,
    pub company: String,
    pub calculated_by: String,
    pub checked_by: String,
    pub date: String,
    pub revision: String,
    pub status: Issue,
    #[serde(skip_serializing_if = "is_default")]
    pub logo: Option<Logo>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Issue {
    #[default]
    Preliminary,
    Final,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Logo(pub Arc<[u8]>);

impl TryFrom<String> for Logo {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        BASE64_STANDARD
            .decode(text)
            .map(|bytes| Self(bytes.into()))
            .map_err(|error| format!("the logo is damaged: {error}"))
    }
}

impl From<Logo> for String {
    fn from(logo: Logo) -> Self {
        BASE64_STANDARD.encode(logo.0)
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PackageOptions {
    pub paper: Option<Paper>,
    pub form: PackageForm,
    pub attach_project: bool,
}

impl Default for PackageOptions {
    fn default() -> Self {
        Self {
            paper: None,
            form: PackageForm::Full,
            attach_project: true,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Paper {
    Letter,
    A4,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum PackageForm {
    Summary,
    Full,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum UnitSystem {
    #[default]
    Us,
    Si,
}
