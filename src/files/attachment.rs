//! The project file that a calculation package carries inside it.

use lopdf::{DecompressError, Dictionary, Document, LoadOptions, Object, Stream};

use super::{Error, MAX_FILE_BYTES, excerpt};

/// Its name among the PDF's embedded files.
pub const ATTACHMENT_NAME: &str = "project.xbrace";

/// Ends the search in a name tree that loops.
const MAX_NODES: usize = 10_000;

pub fn is_pdf(bytes: &[u8]) -> bool {
    bytes.starts_with(b"%PDF-")
}

pub(super) fn project_bytes(pdf: &[u8]) -> Result<Vec<u8>, Error> {
    let refusal = |error| match error {
        lopdf::Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => Error::TooLarge,
        lopdf::Error::Decryption(_)
        | lopdf::Error::InvalidPassword
        | lopdf::Error::UnsupportedSecurityHandler(_) => Error::LockedPdf,
        error => Error::DamagedPdf(excerpt(&error.to_string(), 200)),
    };
    let options = LoadOptions::with_max_decompressed_size(MAX_FILE_BYTES);
    let document = Document::load_mem_with_options(pdf, options).map_err(refusal)?;
    // One that needs no password to be read has been decrypted by now.
    if document.trailer.has(b"Encrypt") {
        return Err(Error::LockedPdf);
    }
    let catalog = document.catalog().map_err(refusal)?;
    let stream = find(&document, catalog).ok_or(Error::NoAttachment)?;
    stream
        .get_plain_content_with_limit(MAX_FILE_BYTES)
        .map_err(refusal)
}

/// A PDF editor that stamps or signs the package may rebuild the list of names as a tree.
fn find<'a>(document: &'a Document, catalog: &'a Dictionary) -> Option<&'a Stream> {
    let get = |from: &'a Dictionary, key: &str| from.get_deref(key.as_bytes(), document).ok();
    let dictionary = |object: &'a Object| document.dereference(object).ok()?.1.as_dict().ok();
    let list = |from, key| {
        let array = get(from, key).and_then(|object| object.as_array().ok());
        array.map_or(&[][..], Vec::as_slice)
    };
    let names = dictionary(get(catalog, "Names")?)?;
    let mut nodes = vec![dictionary(get(names, "EmbeddedFiles")?)?];
    for _ in 0..MAX_NODES {
        let node = nodes.pop()?;
        for entry in list(node, "Names").chunks_exact(2) {
            if lopdf::decode_text_string(&entry[0]).is_ok_and(|name| name == ATTACHMENT_NAME) {
                let files = dictionary(get(dictionary(&entry[1])?, "EF")?)?;
                return get(files, "F").or(get(files, "UF"))?.as_stream().ok();
            }
        }
        nodes.extend(list(node, "Kids").iter().filter_map(dictionary));
        nodes.truncate(MAX_NODES);
    }
    None
}
