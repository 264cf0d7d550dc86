#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExitCode(unix_exit_status);

/// Named as `{:?}` shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
struct unix_exit_status(u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(unix_exit_status(0));
    pub const FAILURE: ExitCode = ExitCode(unix_exit_status(1));
}
