//! Reads text in whatever encoding it was saved in, and replaces files whole.

use std::io::{self, BufRead, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::render::Diagnostic;

/// The bytes of one file, or of one line from a pipe.
const SIZE: u64 = 256 << 20;

/// How a file was saved: its encoding, and its byte-order mark.
#[derive(Clone, Copy)]
pub struct Saved(&'static Encoding, bool);

/// A byte-order mark decides; then a zero byte beside an ASCII one means UTF-16; then UTF-8 or Windows-1252.
pub fn decode(bytes: &[u8]) -> (String, Saved) {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..=127, 0, ..] => (UTF_16LE, 0),
        [0, 1..=127, ..] => (UTF_16BE, 0),
        _ => (if is_mostly_utf8(bytes) { UTF_8 } else { WINDOWS_1252 }, 0),
    });
    (encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned(), Saved(encoding, mark > 0))
}

/// One stray byte must not turn every `²` of a file into `Â²`.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    wide >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

impl Saved {
    /// The text as the file had it, or in UTF-8 if its encoding lacks a character.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let text = format!("{}{text}", if self.1 { "\u{feff}" } else { "" });
        match self.0.encode(&text) {
            _ if self.0 == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ if self.0 == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            (bytes, _, false) => bytes.into_owned(),
            _ => text.into_bytes(),
        }
    }
}

fn bounded(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    if bytes.len() as u64 > SIZE {
        Err(io::Error::other(format!("it is past the limit of {} MB", SIZE >> 20)))
    } else {
        Ok(bytes)
    }
}

pub fn read(path: &Path) -> Result<(String, Saved), Diagnostic> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(SIZE + 1).read_to_end(&mut bytes));
    read.and_then(|_| Ok(decode(&bounded(bytes)?)))
        .map_err(|error| Diagnostic::new(format!("cannot read {}: {error}", path.display())))
}

/// The next line of a stream, so that a program can converse through a pipe; all of it if it is UTF-16.
pub fn next_piece(stream: &mut impl BufRead) -> io::Result<Option<String>> {
    let (mut bytes, mut stream) = (Vec::new(), stream.take(SIZE + 1));
    stream.read_until(b'\n', &mut bytes)?;
    if bytes.contains(&0) || bytes.starts_with(b"\xff\xfe") {
        stream.read_to_end(&mut bytes)?;
    }
    Ok(Some(bounded(bytes)?).filter(|bytes| !bytes.is_empty()).map(|bytes| decode(&bytes).0))
}

/// Writes beside the file and renames, so that a failure leaves the old one whole.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
    let write = || -> io::Result<()> {
        let target = path.canonicalize().unwrap_or_else(|_| path.into());
        let old = std::fs::metadata(&target).ok();
        match &old {
            Some(old) if !old.is_file() => return std::fs::write(&target, bytes),
            Some(old) if old.permissions().readonly() => return Err(io::ErrorKind::PermissionDenied.into()),
            _ => {}
        }
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
        file.write_all(bytes)?;
        old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
        file.as_file().sync_all()?;
        file.persist(target).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| Diagnostic::new(format!("cannot write {}: {error}", path.display())))
}
