//! The logo of the title block, reduced to what it prints at.

use std::io::Cursor;
use std::sync::{Arc, Mutex, PoisonError};

use image::{DynamicImage, ImageDecoder, ImageError, ImageReader, Limits};

use crate::memo::Memo;
use crate::model::Logo;

const MAX_MEGABYTES: usize = 5;
const MAX_SIDE: u32 = 8000;
/// About 350 to the inch in the title block.
const PRINTED_PIXELS: (u32, u32) = (440, 200);

/// Opaque pixels, three bytes each, in rows from the top.
#[derive(Debug, PartialEq, Eq)]
pub struct Picture {
    pub width: u32,
    pub height: u32,
    pub rgb: Vec<u8>,
}

/// Says why a file will not do as a logo.
pub fn check_logo(bytes: &[u8]) -> Result<(), String> {
    decode(bytes).map(drop)
}

/// The last logo is remembered, since the window asks on every edit.
pub(super) fn picture(logo: &Logo) -> Result<Arc<Picture>, String> {
    static LAST: Mutex<Memo<Logo, Result<Arc<Picture>, String>>> = Mutex::new(Memo::EMPTY);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.get(logo.clone(), |logo| decode(&logo.0).map(Arc::new))
        .clone()
}

fn decode(bytes: &[u8]) -> Result<Picture, String> {
    if bytes.len() > MAX_MEGABYTES << 20 {
        return Err(format!("the logo is larger than {MAX_MEGABYTES} MB"));
    }
    let mut image = read(bytes).map_err(|error| match error {
        ImageError::Unsupported(_) => "the logo is not a PNG or JPEG picture".into(),
        ImageError::Limits(_) => format!("the logo is more than {MAX_SIDE} pixels wide or high"),
        error => format!("the logo is damaged: {error}"),
    })?;
    if image.width() == 0 || image.height() == 0 {
        return Err("the logo is empty".into());
    }
    // Before reducing it, or the colour of clear pixels would seep into the edges.
    image = on_white(image);
    let (width, height) = PRINTED_PIXELS;
    if image.width() > width || image.height() > height {
        image = image.thumbnail(width, height);
    }
    Ok(Picture {
        width: image.width(),
        height: image.height(),
        rgb: image.into_rgb8().into_raw(),
    })
}

fn read(bytes: &[u8]) -> Result<DynamicImage, ImageError> {
    let mut limits = Limits::default();
    limits.max_image_width = Some(MAX_SIDE);
    limits.max_image_height = Some(MAX_SIDE);
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    let orientation = decoder.orientation()?;
    let mut image = DynamicImage::from_decoder(decoder)?;
    image.apply_orientation(orientation);
    Ok(image)
}

fn on_white(image: DynamicImage) -> DynamicImage {
    if !image.color().has_alpha() {
        return image;
    }
    let mut pixels = image.into_rgba8();
    for pixel in pixels.pixels_mut() {
        let [red, green, blue, alpha] = pixel.0;
        let blend = |value: u8| 255 - (u16::from(255 - value) * u16::from(alpha) / 255) as u8;
        pixel.0 = [blend(red), blend(green), blend(blue), 255];
    }
    pixels.into()
}
