# Cargo's RUSTC_WRAPPER: records each unit, and runs rustc only for what must be linked. Under the name `rustc` it is
# the compiler that the user's own wrappers are given, so that the flags which they add are recorded too.
# Every variable starts with kiln_, because assigning to one that is exported would change it for the compiler.

kiln_folder=${0%/*}
kiln_record() {
  kiln_writes=$1
  shift
  KILN_RECORDER_CWD=$PWD "$KILN_RECORDER_AWK" -v writes="$kiln_writes" -f "$kiln_folder/record.awk" "$@"
}

if [ "${0##*/}" = rustc ]; then
  case $1 in -vV | -V | --version) exec "$KILN_RECORDER_RUSTC" "$@" ;; esac
  kiln_record amendment "$KILN_RECORDER_RUSTC" "$@"
  # A compiler cache must not keep this for the crate's result.
  exit 1
fi

kiln_program=$(kiln_record all "$@")
case $? in
  0) ;;
  9) exec ${KILN_RECORDER_NEXT:+"$KILN_RECORDER_NEXT"} "$@" ;;
  *) exit 1 ;;
esac
[ -z "$kiln_program" ] || exec chmod +x "$kiln_program"

kiln_workspace_wrapper=
case $2 in -* | @*) ;; *) kiln_workspace_wrapper=$1 && shift ;; esac
kiln_next=$KILN_RECORDER_NEXT
case ${kiln_next##*/} in sccache | cachepot) kiln_next= ;; esac
[ -n "$kiln_next$kiln_workspace_wrapper" ] || exit 0
export KILN_RECORDER_RUSTC="$1"
shift
${kiln_next:+"$kiln_next"} ${kiln_workspace_wrapper:+"$kiln_workspace_wrapper"} "$kiln_folder/rustc" "$@" >/dev/null 2>&1
# A cache may have written outputs of its own.
kiln_record stubs "$KILN_RECORDER_RUSTC" "$@"
