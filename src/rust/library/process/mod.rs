mod child;

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::stand_in::converts;

pub use child::{
    Child, ChildStderr, ChildStdin, ChildStdout, Command, CommandArgs, CommandEnvs, ExitStatus, Output, Stdio,
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ExitCode(unix_exit_status);

/// Named as `{:?}` shows it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct unix_exit_status(u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(unix_exit_status(0));
    pub const FAILURE: ExitCode = ExitCode(unix_exit_status(1));
}

converts!([] u8 => ExitCode);

pub fn exit(code: i32) -> ! { runtime_only() }
pub fn abort() -> ! { runtime_only() }
pub fn id() -> u32 { runtime_only() }

pub trait Termination { fn report(self) -> ExitCode; }

impl Termination for () { fn report(self) -> ExitCode { runtime_only() } }
impl Termination for ! { fn report(self) -> ExitCode { self } }
impl Termination for Infallible { fn report(self) -> ExitCode { runtime_only() } }
impl Termination for ExitCode { fn report(self) -> ExitCode { self } }
impl<T: Termination, E: Debug> Termination for Result<T, E> { fn report(self) -> ExitCode { T::report(self.unwrap()) } }
