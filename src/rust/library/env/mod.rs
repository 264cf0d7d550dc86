mod environment;

pub use environment::{
    Args, ArgsOs, JoinPathsError, SplitPaths, VarError, Vars, VarsOs, args, args_os, current_dir, current_exe, home_dir,
    join_paths, remove_var, set_current_dir, set_var, split_paths, temp_dir, var, var_os, vars, vars_os,
};

pub mod consts {
    pub const ARCH: &str = "x86_64";
    pub const FAMILY: &str = "unix";
    pub const OS: &str = "linux";
    pub const DLL_PREFIX: &str = "lib";
    pub const DLL_SUFFIX: &str = ".so";
    pub const DLL_EXTENSION: &str = "so";
    pub const EXE_SUFFIX: &str = "";
    pub const EXE_EXTENSION: &str = "";
}
