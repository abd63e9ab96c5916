//! Files that another program holds: a PDF viewer for as long as it likes, a virus scanner for a moment.

use std::io::{self, ErrorKind};
use std::time::Duration;

const RETRIES: u32 = 10;
const PAUSE: Duration = Duration::from_millis(100);

/// Windows' ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION and ERROR_USER_MAPPED_FILE.
const HELD_ON_WINDOWS: [i32; 3] = [32, 33, 1224];

pub fn is_busy(error: &io::Error) -> bool {
    error.kind() == ErrorKind::ResourceBusy
        || (cfg!(windows)
            && error
                .raw_os_error()
                .is_some_and(|code| HELD_ON_WINDOWS.contains(&code)))
}

/// Windows says only "access is denied" of a rename over a file that is open.
pub fn is_busy_on_rename(error: &io::Error) -> bool {
    is_busy(error) || (cfg!(windows) && error.kind() == ErrorKind::PermissionDenied)
}

/// Tries again for about a second while the failure is one that may pass.
pub fn patiently<T>(
    may_pass: fn(&io::Error) -> bool,
    mut attempt: impl FnMut() -> io::Result<T>,
) -> io::Result<T> {
    for _ in 0..RETRIES {
        match attempt() {
            Err(error) if may_pass(&error) => std::thread::sleep(PAUSE),
            outcome => return outcome,
        }
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::SaveError;

    /// The outcome and the number of attempts, where the first `failures` fail.
    fn attempts(kind: ErrorKind, failures: u32) -> (io::Result<()>, u32) {
        let mut count = 0;
        let outcome = patiently(is_busy, || {
            count += 1;
            if count > failures {
                Ok(())
            } else {
                Err(kind.into())
            }
        });
        (outcome, count)
    }

    #[test]
    fn only_a_busy_file_is_tried_again() {
        assert!(matches!(attempts(ErrorKind::ResourceBusy, 2), (Ok(()), 3)));
        assert!(matches!(attempts(ErrorKind::StorageFull, 2), (Err(_), 1)));
        let held = SaveError::from(attempts(ErrorKind::ResourceBusy, u32::MAX).0.unwrap_err());
        assert!(
            held.to_string()
                .starts_with("it is open in another program")
        );
    }
}
