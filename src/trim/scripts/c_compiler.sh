# Runs a C compiler with the rules. The arguments are its command line, and kiln_family is gcc, clang, as, or gcc-pass
# for a program that gcc itself starts.

kiln_is_unit=
kiln_newline='
'

# Whether a stronger rule of this scope has the same FROM or a folder above it. gcc takes the last match and clang the
# longest, so they agree only when such hidden rules are left out.
kiln_is_hidden() {
  kiln_above=$2
  while :; do
    case $kiln_taken in *"$kiln_newline$1 $kiln_above$kiln_newline"*) return 0 ;; esac
    case $kiln_above in */*) kiln_above=${kiln_above%/*} ;; *) return 1 ;; esac
  done
}

kiln_take() {
  kiln_taken="$kiln_taken$1 $2$kiln_newline"
}

kiln_rule() {
  case $kiln_family:$2 in clang:*=* | as:*=*) return ;; esac
  for kiln_scope in $1; do
    eval "kiln_option=\$kiln_${kiln_scope}_option"
    [ -n "$kiln_option" ] && ! kiln_is_hidden "$kiln_scope" "$2" || continue
    kiln_take "$kiln_scope" "$2"
    kiln_add_flag "$kiln_option=$2=$3"
    # clang 14 leaves the working folder unmapped in assembly.
    if [ "$kiln_scope:$kiln_needs_folder" = debuginfo:clang ] && kiln_is_under "$PWD" "$2"; then
      kiln_add_flag "-fdebug-compilation-dir=$3${PWD#"$2"}"
      kiln_needs_folder=
    fi
  done
}

kiln_program=$1
shift
kiln_launcher=$KILN_LAUNCHER
unset KILN_LAUNCHER

# What stands in for the wrappers, when a build names its compiler by an absolute path, is not needed from here on.
COMPILER_PATH=${COMPILER_PATH#"$KILN_TOOLS/gcc-passes"}
COMPILER_PATH=${COMPILER_PATH#:}
[ -n "$COMPILER_PATH" ] || unset COMPILER_PATH
CCC_OVERRIDE_OPTIONS=${CCC_OVERRIDE_OPTIONS#"# ^$KILN_TOOLS/clang.cfg ^--config"}
[ -n "$CCC_OVERRIDE_OPTIONS" ] || unset CCC_OVERRIDE_OPTIONS
# A compiler cache may look for the compiler by name again.
case :$PATH: in *":$KILN_TOOLS/bin:"*) PATH=${PATH%%"$KILN_TOOLS/bin:"*}${PATH#*"$KILN_TOOLS/bin:"} ;; esac

kiln_pass=
if [ "$kiln_family" = gcc-pass ]; then
  kiln_pass=$kiln_program kiln_family=gcc
  [ -z "$COLLECT_GCC" ] || kiln_program=$("$COLLECT_GCC" "-print-prog-name=$kiln_program")
fi
[ -z "$KILN_INSIDE_CC" ] || exec ${kiln_launcher:+"$kiln_launcher"} "$kiln_program" "$@"
# The linker may start gcc again, for link-time optimisation, and that run needs the rules.
if [ "$kiln_pass" = collect2 ]; then
  export COMPILER_PATH="$KILN_TOOLS/gcc-passes${COMPILER_PATH:+:$COMPILER_PATH}"
else
  export KILN_INSIDE_CC=1
fi

# Two kinds of flag, and not -ffile-prefix-map, which gcc lets win over a project's own -fmacro-prefix-map.
kiln_macro_option=-fmacro-prefix-map kiln_debuginfo_option=-fdebug-prefix-map kiln_coverage_option=
kiln_diagnostics_option= kiln_taken=$kiln_newline kiln_previous= kiln_output= kiln_writes=
kiln_is_plain_assembly= kiln_has_source= kiln_needs_folder= kiln_records= kiln_records_in_dwarf=

kiln_read_argument() {
  kiln_argument=$1 kiln_flag=$kiln_previous kiln_previous=$1
  case $kiln_flag in
    -o) kiln_output=$1 && return ;;
    -I | -isystem | -iquote | -idirafter) kiln_meet headers "$1"; return ;;
    -include | -imacros) kiln_meet headers "${1%/*}"; return ;;
    -dumpbase | -dumpbase-ext | -M[FTQ]) return ;;
  esac
  case $kiln_argument in
    -f*-prefix-map=*=*)
      kiln_from=${kiln_argument#*=}
      kiln_from=${kiln_from%=*}
      case $kiln_argument in -ffile-* | -fmacro-*) kiln_take macro "$kiln_from" ;; esac
      case $kiln_argument in -ffile-* | -fdebug-*) kiln_take debuginfo "$kiln_from" ;; esac
      case $kiln_argument in -ffile-* | -fcoverage-* | -fprofile-*) kiln_take coverage "$kiln_from" ;; esac
      ;;
    # Only newer compilers know the flags for coverage.
    -fcoverage-mapping) kiln_coverage_option=-fcoverage-prefix-map ;;
    --coverage | -ftest-coverage) [ "$kiln_family" = clang ] || kiln_coverage_option=-fprofile-prefix-map ;;
    -cc1 | -cc1as) kiln_macro_option= kiln_debuginfo_option= ;;
    -o?*) kiln_output=${kiln_argument#-o} ;;
    -I?*) kiln_meet headers "${1#-I}" ;;
    -isystem?*) kiln_meet headers "${1#-isystem}" ;;
    --sysroot=*) kiln_meet headers "${1#*=}" ;;
    -frecord-gcc-switches | -frecord-command-line) kiln_records=1 ;;
    -fno-record-gcc-switches | -fno-record-command-line) kiln_records= ;;
    -grecord-gcc-switches | -grecord-command-line) kiln_records_in_dwarf=1 ;;
    -gno-record-gcc-switches | -gno-record-command-line) kiln_records_in_dwarf= ;;
    -E | -M | -MM | -fsyntax-only) kiln_writes=no ;;
    -*) ;;
    *.s | *.[cCmS] | *.cc | *.cpp | *.cxx | *.c++ | *.mm)
      case $1 in *.s) kiln_is_plain_assembly=1 ;; *) kiln_has_source=1 ;; esac
      case $1 in *.[sS]) kiln_needs_folder=$kiln_family ;; esac
      kiln_writes=${kiln_writes:-yes}
      [ "$kiln_pass" = as ] || kiln_meet_source "$1"
      ;;
  esac
}

# A path with a space in a response file is missed here, and left to the scan.
kiln_read_response_file() {
  set -f
  while read -r kiln_line || [ -n "$kiln_line" ]; do
    for kiln_word in $kiln_line; do
      kiln_word=${kiln_word#[\"\']}
      kiln_read_argument "${kiln_word%[\"\']}"
    done
  done <"$1"
  set +f
}

kiln_meet work "$PWD"
for kiln_given; do
  case $kiln_given in
    @*) [ ! -f "${kiln_given#@}" ] || kiln_read_response_file "${kiln_given#@}" ;;
    *) kiln_read_argument "$kiln_given" ;;
  esac
done
# A toolchain that is not the system's has its own headers.
case $kiln_program in "$HOME"/bin/*) ;; /*/bin/*) kiln_meet headers "${kiln_program%/bin/*}" ;; esac

# clang warns of a flag for the preprocessor where none runs.
[ -z "$kiln_is_plain_assembly" ] || [ -n "$kiln_has_source" ] || [ "$kiln_family" != clang ] || kiln_macro_option=
case $kiln_family:$kiln_pass in
  as:) kiln_macro_option= kiln_debuginfo_option=--debug-prefix-map kiln_coverage_option= ;;
  gcc:as) kiln_macro_option= kiln_debuginfo_option=${COLLECT_GCC:+--debug-prefix-map} ;;
  gcc:lto1) kiln_macro_option= ;;
  gcc:collect2) kiln_macro_option= kiln_debuginfo_option= kiln_coverage_option= ;;
esac

[ -z "$kiln_output" ] && [ "$kiln_writes" != yes ] || kiln_keep_file_inside "$kiln_output"
[ -n "$CARGO_MANIFEST_DIR" ] || kiln_log output "$PWD" "$kiln_output" "$kiln_family"
kiln_each_rule

# clang would record kiln's flags, and the folders in them, with the user's. So it is told what to record.
if [ "$kiln_family" = clang ] && [ -n "$kiln_flags" ]; then
  kiln_record="$kiln_program $*"
  if [ -n "$kiln_records" ]; then
    set -- "$@" -fno-record-command-line
    [ -z "$kiln_has_source" ] || set -- "$@" -Xclang -record-command-line -Xclang "$kiln_record"
  fi
  if [ -n "$kiln_records_in_dwarf" ]; then
    set -- "$@" -gno-record-command-line
    [ -z "$kiln_has_source" ] || set -- "$@" -Xclang -dwarf-debug-flags -Xclang "$kiln_record"
  fi
fi
eval "exec \${kiln_launcher:+\"\$kiln_launcher\"} \"\$kiln_program\" $kiln_flags \"\$@\""
