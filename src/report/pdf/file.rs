//! A PDF that is written object by object, which lopdf's `Document` cannot be.

use std::hash::{DefaultHasher, Hasher};
use std::io::{self, BufWriter, Write};

use lopdf::{Dictionary, Object, ObjectId, StringFormat, Writer};

/// The second line's bytes tell a program that the file is not plain text.
const HEADER: &[u8] = b"%PDF-1.7\n%\xBB\xAD\xC0\xDE\n";

pub(super) struct PdfFile<'w> {
    output: BufWriter<&'w mut dyn Write>,
    length: usize,
    /// Where each object starts, from number 1.
    offsets: Vec<usize>,
    /// Of all that is written. It identifies the file, so that the same project gives the same bytes.
    digest: DefaultHasher,
}

impl<'w> PdfFile<'w> {
    pub fn start(output: &'w mut dyn Write) -> io::Result<Self> {
        let mut file = Self {
            output: BufWriter::with_capacity(1 << 20, output),
            length: 0,
            offsets: Vec::new(),
            digest: DefaultHasher::new(),
        };
        file.write(HEADER)?;
        Ok(file)
    }

    /// The next number, for an object that is referred to before it is [`put`](Self::put).
    pub fn reserve(&mut self) -> ObjectId {
        self.offsets.push(0);
        (self.offsets.len() as u32, 0)
    }

    pub fn put(&mut self, (number, _): ObjectId, object: impl Into<Object>) -> io::Result<()> {
        self.offsets[number as usize - 1] = self.length;
        self.write_between(&format!("{number} 0 obj\n"), &object.into(), "\nendobj\n")
    }

    pub fn add(&mut self, object: impl Into<Object>) -> io::Result<ObjectId> {
        let id = self.reserve();
        self.put(id, object).map(|()| id)
    }

    /// Writes the cross-reference table of ISO 32000-1, 7.5.4, and gives the file's length.
    pub fn finish(mut self, mut trailer: Dictionary) -> io::Result<usize> {
        let (start, size) = (self.length, self.offsets.len() + 1);
        let mut table = format!("xref\n0 {size}\n0000000000 65535 f \n");
        for offset in &self.offsets {
            table += &format!("{offset:010} 00000 n \n");
        }
        let identity = self.digest.finish().to_le_bytes().repeat(2);
        let identity = Object::String(identity, StringFormat::Hexadecimal);
        trailer.set("Size", size as i64);
        trailer.set("ID", vec![identity; 2]);
        let end = format!("\nstartxref\n{start}\n%%EOF\n");
        self.write_between(&(table + "trailer\n"), &trailer.into(), &end)?;
        self.output.flush()?;
        Ok(self.length)
    }

    fn write_between(&mut self, before: &str, object: &Object, after: &str) -> io::Result<()> {
        let mut bytes = Vec::from(before);
        Writer::write_object(&mut bytes, object)?;
        bytes.extend(after.as_bytes());
        self.write(&bytes)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.length += bytes.len();
        self.digest.write(bytes);
        self.output.write_all(bytes)
    }
}
