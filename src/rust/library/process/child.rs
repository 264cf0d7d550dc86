use crate::ffi::{OsStr, OsString};
use crate::fmt::Display;
use crate::fmt;
use crate::fs::File;
use crate::intrinsics::runtime_only;
use crate::io;
use crate::path::Path;
use crate::stand_in::{converts, yields};

#[derive(Debug)]
#[stand_in]
pub struct Command(Vec<OsString>);

impl Command {
    pub fn new<S: AsRef<OsStr>>(program: S) -> Command { S::as_ref(&program); runtime_only() }
    pub fn arg<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command { S::as_ref(&arg); self }

    pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, args: I) -> &mut Command {
        for arg in args { self.arg(arg); } self
    }

    pub fn env<K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, key: K, val: V) -> &mut Command { self.arg(key).arg(val) }

    pub fn envs<I, K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, vars: I) -> &mut Command
    where
        I: IntoIterator<Item = (K, V)>,
    {
        for (key, val) in vars { self.env(key, val); } self
    }

    pub fn env_remove<K: AsRef<OsStr>>(&mut self, key: K) -> &mut Command { self.arg(key) }
    pub fn env_clear(&mut self) -> &mut Command { self }
    pub fn current_dir<P: AsRef<Path>>(&mut self, dir: P) -> &mut Command { P::as_ref(&dir); self }
    pub fn stdin<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command { T::into(cfg); self }
    pub fn stdout<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command { T::into(cfg); self }
    pub fn stderr<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command { T::into(cfg); self }
    pub fn spawn(&mut self) -> io::Result<Child> { runtime_only() }
    pub fn output(&mut self) -> io::Result<Output> { runtime_only() }
    pub fn status(&mut self) -> io::Result<ExitStatus> { runtime_only() }
    pub fn get_program(&self) -> &OsStr { runtime_only() }
    pub fn get_args(&self) -> CommandArgs<'_> { runtime_only() }
    pub fn get_envs(&self) -> CommandEnvs<'_> { runtime_only() }
    pub fn get_current_dir(&self) -> Option<&Path> { runtime_only() }
}

#[stand_in]
pub struct CommandArgs<'a>(&'a Command);
#[stand_in]
pub struct CommandEnvs<'a>(&'a Command);
yields!(['a] CommandArgs<'a> => &'a OsStr, exact, debug);
yields!(['a] CommandEnvs<'a> => (&'a OsStr, Option<&'a OsStr>), exact, debug);

#[derive(Debug)]
#[stand_in]
pub struct Child {
    id: u32,
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
}

impl Child {
    pub fn id(&self) -> u32 { self.id }
    pub fn kill(&mut self) -> io::Result<()> { runtime_only() }
    pub fn wait(&mut self) -> io::Result<ExitStatus> { runtime_only() }
    pub fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> { runtime_only() }
    pub fn wait_with_output(self) -> io::Result<Output> { runtime_only() }
}

#[derive(Debug)]
pub struct ChildStdin(File);

#[derive(Debug)]
pub struct ChildStdout(File);

#[derive(Debug)]
pub struct ChildStderr(File);

io::stream_impls!(Read: ChildStdout, ChildStderr);
io::stream_impls!(Write: ChildStdin, &ChildStdin);

#[derive(Debug)]
#[stand_in]
pub struct Stdio(Option<File>);

impl Stdio {
    pub fn piped() -> Stdio { runtime_only() }
    pub fn inherit() -> Stdio { runtime_only() }
    pub fn null() -> Stdio { runtime_only() }
}

converts!([] ChildStdin => Stdio, [] ChildStdout => Stdio, [] ChildStderr => Stdio, [] File => Stdio);
converts!([] io::Stdout => Stdio, [] io::Stderr => Stdio, [] io::PipeReader => Stdio, [] io::PipeWriter => Stdio);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExitStatus(i32);
fmt::opaque_formats!([] ExitStatus: Display);

impl ExitStatus {
    pub fn success(&self) -> bool { runtime_only() }
    pub fn code(&self) -> Option<i32> { runtime_only() }
}
