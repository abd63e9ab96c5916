//! Hands out the keys so that each reaches the field it was meant for.
//!
//! egui moves the focus once a frame, and gives all of that frame's text to one field. So a key
//! that can move the focus gets a frame to itself, and what follows waits for the move to end.

use std::collections::VecDeque;

use eframe::egui::{Context, Event, Key, Modifiers, Plugin, RawInput};

use super::command::Command;

/// Frames for the next field to take the focus and select its text.
const NEXT_FIELD: u8 = 1;
/// Frames for a dialog or a list to open or close, and hand over the focus.
const NEXT_WINDOW: u8 = 3;

#[derive(Default)]
pub struct KeyQueue {
    waiting: VecDeque<Event>,
    quiet_frames: u8,
    held: Modifiers,
}

fn is_typed(event: &Event) -> bool {
    matches!(
        event,
        Event::Key { pressed: true, .. }
            | Event::Text(_)
            | Event::Paste(_)
            | Event::Cut
            | Event::Copy
            | Event::Ime(_)
    )
}

/// On Windows egui reports Shift+Delete as Cut, even with Ctrl, which is the shortcut to delete a panel.
fn as_pressed(event: Event, modifiers: Modifiers) -> Event {
    match event {
        Event::Cut if modifiers.command && modifiers.shift => Event::Key {
            key: Key::Delete,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers,
        },
        event => event,
    }
}

/// The frames that must pass after an event that can move the focus.
fn settling(event: &Event, is_in_text: bool) -> Option<u8> {
    match *event {
        Event::PointerButton { .. } | Event::Paste(_) => Some(NEXT_WINDOW),
        Event::Key {
            key,
            pressed: true,
            modifiers,
            ..
        } => match key {
            Key::Tab | Key::ArrowUp | Key::ArrowDown | Key::ArrowLeft | Key::ArrowRight => {
                Some(NEXT_FIELD)
            }
            Key::Enter | Key::Escape => Some(NEXT_WINDOW),
            Key::Space if !is_in_text => Some(NEXT_WINDOW),
            _ => Command::has_shortcut(modifiers, key).then_some(NEXT_WINDOW),
        },
        _ => None,
    }
}

impl Plugin for KeyQueue {
    fn debug_name(&self) -> &'static str {
        "key queue"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        for event in input.events.drain(..) {
            if let Event::ModifiersChanged(held) = event {
                self.held = held;
            }
            self.waiting.push_back(as_pressed(event, self.held));
        }
        let (mut is_moving, mut has_typed) = (self.quiet_frames > 0, false);
        self.quiet_frames = self.quiet_frames.saturating_sub(1);
        let is_in_text = ctx.text_edit_focused();
        while let Some(event) = self.waiting.front() {
            let (typed, settling) = (is_typed(event), settling(event, is_in_text));
            if (typed && is_moving) || (settling.is_some() && has_typed) {
                break;
            }
            let is_space =
                matches!(event, Event::Key { key, pressed: true, .. } if *key == Key::Space);
            input.events.extend(self.waiting.pop_front());
            has_typed |= typed;
            if let Some(frames) = settling {
                (self.quiet_frames, is_moving) = (frames, true);
                // The space that presses a button must not be typed into the field that it opens.
                let is_its_text = |next: &mut Event| is_space && matches!(next, Event::Text(_));
                input.events.extend(self.waiting.pop_front_if(is_its_text));
            }
        }
    }

    fn on_end_pass(&mut self, ui: &mut eframe::egui::Ui) {
        if self.quiet_frames > 0 || !self.waiting.is_empty() {
            ui.ctx().request_repaint();
        }
    }
}
