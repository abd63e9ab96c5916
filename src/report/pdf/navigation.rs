//! Links, the outline and the attached project, which printpdf cannot write as they are needed.

use std::io;

use lopdf::{Dictionary, Object, ObjectId, Stream, dictionary, text_string};

use super::compressed;
use super::file::PdfFile;
use crate::files::ATTACHMENT_NAME;
use crate::report::page::{Bookmark, Item, Page, Place};

/// A viewer scrolls to a little above a heading.
const HEADROOM: f32 = 12.0;

/// The pages' objects.
#[derive(Clone, Copy)]
pub(super) struct Sheets<'p> {
    pub height: f32,
    pub ids: &'p [ObjectId],
}

struct Entry<'p> {
    title: &'p str,
    place: Place,
    children: Vec<Entry<'p>>,
}

impl Sheets<'_> {
    fn destination(self, place: Place) -> Object {
        let page = self.ids[place.page].into();
        let top = (self.height - place.y + HEADROOM).round().into();
        Object::Array(vec![page, "XYZ".into(), Object::Null, top, Object::Null])
    }

    pub fn links(self, page: &Page) -> Vec<Dictionary> {
        let height = self.height;
        let annotate = |item: &Item| {
            let Item::Link { area, target } = *item else {
                return None;
            };
            let [left, top, right, bottom] = area;
            Some(dictionary! {
                "Type" => "Annot",
                "Subtype" => "Link",
                "Rect" => [left, height - bottom, right, height - top].map(Object::Real).to_vec(),
                "Border" => vec![Object::Integer(0); 3],
                "Dest" => self.destination(target),
            })
        };
        page.frame.items.iter().filter_map(annotate).collect()
    }

    /// `bookmarks` are those of each page.
    pub fn outline(
        self,
        bookmarks: &[Vec<Bookmark>],
        file: &mut PdfFile<'_>,
    ) -> io::Result<ObjectId> {
        let mut entries: Vec<Entry<'_>> = Vec::new();
        for (page, bookmarks) in bookmarks.iter().enumerate() {
            for bookmark in bookmarks {
                let entry = Entry {
                    title: &bookmark.title,
                    place: Place {
                        page,
                        y: bookmark.y,
                    },
                    children: Vec::new(),
                };
                match entries.last_mut() {
                    Some(parent) if bookmark.nested => parent.children.push(entry),
                    _ => entries.push(entry),
                }
            }
        }
        let id = file.reserve();
        let mut root = dictionary! { "Type" => "Outlines", "Count" => entries.len() as i64 };
        self.adopt(&entries, id, &mut root, file)?;
        file.put(id, root).map(|()| id)
    }

    fn adopt(
        self,
        entries: &[Entry<'_>],
        parent_id: ObjectId,
        parent: &mut Dictionary,
        file: &mut PdfFile<'_>,
    ) -> io::Result<()> {
        let ids: Vec<ObjectId> = entries.iter().map(|_| file.reserve()).collect();
        for (index, entry) in entries.iter().enumerate() {
            let mut node = dictionary! {
                "Title" => text_string(entry.title),
                "Parent" => parent_id,
                "Dest" => self.destination(entry.place),
            };
            match index.checked_sub(1) {
                Some(previous) => node.set("Prev", ids[previous]),
                None => parent.set("First", ids[index]),
            }
            match ids.get(index + 1) {
                Some(next) => node.set("Next", *next),
                None => parent.set("Last", ids[index]),
            }
            if !entry.children.is_empty() {
                // Negative: shown folded.
                node.set("Count", -(entry.children.len() as i64));
                self.adopt(&entry.children, ids[index], &mut node, file)?;
            }
            file.put(ids[index], node)?;
        }
        Ok(())
    }
}

pub fn packed(project_file: &str) -> Stream {
    let about = dictionary! {
        "Type" => "EmbeddedFile",
        "Subtype" => "text/plain",
        "Params" => dictionary! { "Size" => project_file.len() as i64 },
    };
    compressed(about, project_file.as_bytes())
}

/// The catalog's `Names` entry.
pub(super) fn attach(packed: Stream, pdf: &mut PdfFile<'_>) -> io::Result<Dictionary> {
    let file = pdf.add(packed)?;
    let specification = pdf.add(dictionary! {
        "Type" => "Filespec",
        "F" => Object::string_literal(ATTACHMENT_NAME),
        "UF" => text_string(ATTACHMENT_NAME),
        "Desc" => text_string("The project that this package was calculated from"),
        "EF" => dictionary! { "F" => file, "UF" => file },
    })?;
    let names = vec![
        Object::string_literal(ATTACHMENT_NAME),
        specification.into(),
    ];
    Ok(dictionary! { "EmbeddedFiles" => dictionary! { "Names" => names } })
}
