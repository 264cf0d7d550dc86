use crate::ffi::OsStr;
use crate::intrinsics::runtime_only;
use crate::io;
use crate::process::{Command, ExitStatus};

pub fn parent_id() -> u32 { runtime_only() }

pub trait CommandExt {
    fn uid(&mut self, id: u32) -> &mut Command { runtime_only() }
    fn gid(&mut self, id: u32) -> &mut Command { runtime_only() }
    fn process_group(&mut self, pgroup: i32) -> &mut Command { runtime_only() }
    fn arg0<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command { S::as_ref(&arg); runtime_only() }

    unsafe fn pre_exec<F: FnMut() -> io::Result<()> + Send + Sync + 'static>(&mut self, mut f: F) -> &mut Command {
        f();
        runtime_only()
    }

    unsafe fn before_exec<F: FnMut() -> io::Result<()> + Send + Sync + 'static>(&mut self, f: F) -> &mut Command {
        self.pre_exec(f)
    }

    fn exec(&mut self) -> io::Error { runtime_only() }
}

pub trait ExitStatusExt: Sized {
    fn from_raw(raw: i32) -> Self { runtime_only() }
    fn into_raw(self) -> i32 { runtime_only() }
    fn signal(&self) -> Option<i32> { runtime_only() }
    fn stopped_signal(&self) -> Option<i32> { runtime_only() }
    fn core_dumped(&self) -> bool { runtime_only() }
    fn continued(&self) -> bool { runtime_only() }
}

impl CommandExt for Command {}
impl ExitStatusExt for ExitStatus {}
