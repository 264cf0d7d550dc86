# Runs a C compiler with the rules. The arguments are its command line, and kiln_family is gcc, clang, or gcc-pass for
# a program that gcc itself starts.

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
  case $kiln_family:$2 in clang:*=*) return ;; esac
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

# Two kinds of flag, and not -ffile-prefix-map, which gcc lets win over a project's own -fmacro-prefix-map.
kiln_macro_option=-fmacro-prefix-map kiln_debuginfo_option=-fdebug-prefix-map kiln_coverage_option=
kiln_diagnostics_option= kiln_taken=$kiln_newline kiln_previous= kiln_output=
kiln_is_plain_assembly= kiln_has_source= kiln_needs_folder=
for kiln_argument; do
  [ "$kiln_previous" != -o ] || kiln_output=$kiln_argument
  kiln_previous=$kiln_argument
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
    *.s) kiln_is_plain_assembly=1 kiln_needs_folder=$kiln_family ;;
    *.S) kiln_has_source=1 kiln_needs_folder=$kiln_family ;;
    *.[cCm] | *.cc | *.cpp | *.cxx) kiln_has_source=1 ;;
  esac
done
# clang warns of a flag for the preprocessor where none runs.
[ -z "$kiln_is_plain_assembly" ] || [ -n "$kiln_has_source" ] || [ "$kiln_family" != clang ] || kiln_macro_option=

# What stands in for the wrappers, when a build names its compiler by an absolute path, is not needed from here on.
COMPILER_PATH=${COMPILER_PATH#"$KILN_TOOLS/gcc-passes"}
COMPILER_PATH=${COMPILER_PATH#:}
[ -n "$COMPILER_PATH" ] || unset COMPILER_PATH
CCC_OVERRIDE_OPTIONS=${CCC_OVERRIDE_OPTIONS#"# ^$KILN_TOOLS/clang.cfg ^--config"}
[ -n "$CCC_OVERRIDE_OPTIONS" ] || unset CCC_OVERRIDE_OPTIONS
# A compiler cache may look for the compiler by name again.
case :$PATH: in *":$KILN_TOOLS/bin:"*) PATH=${PATH%%"$KILN_TOOLS/bin:"*}${PATH#*"$KILN_TOOLS/bin:"} ;; esac

kiln_program=$1
shift
if [ "$kiln_family" = gcc-pass ]; then
  case $kiln_program in
    as) kiln_macro_option= kiln_debuginfo_option=${COLLECT_GCC:+--debug-prefix-map} ;;
    lto1) kiln_macro_option= ;;
  esac
  [ -z "$COLLECT_GCC" ] || kiln_program=$("$COLLECT_GCC" "-print-prog-name=$kiln_program")
elif [ -z "$CARGO_MANIFEST_DIR" ]; then
  kiln_log output "$PWD" "$kiln_output" "$kiln_family"
fi
[ -z "$KILN_INSIDE_CC" ] || exec "$kiln_program" "$@"
export KILN_INSIDE_CC=1

kiln_each_rule
eval "exec \"\$kiln_program\" $kiln_flags \"\$@\""
