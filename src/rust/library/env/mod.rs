pub mod consts;
mod environment;

pub use environment::{
    Args, ArgsOs, JoinPathsError, SplitPaths, VarError, Vars, VarsOs, args, args_os, current_dir, current_exe, home_dir,
    join_paths, remove_var, set_current_dir, set_var, split_paths, temp_dir, var, var_os, vars, vars_os,
};
