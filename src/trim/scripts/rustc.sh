# Runs rustc with the rules. The arguments are rustc's command line, perhaps after a wrapper of the workspace's.

kiln_rule() {
  kiln_add_flag "--remap-path-prefix=$2=$3"
}

# sccache and its like serve Cargo, and not a makefile's own calls.
kiln_next=
[ -n "$kiln_is_direct" ] || kiln_next=$kiln_next_wrapper

# Cargo rebuilds everything when the compiler's version changes, and keeps the results of each version apart.
if [ -z "$kiln_is_direct" ] && [ $# -le 3 ] && { [ "$2" = -vV ] || [ "$3" = -vV ]; }; then
  ${kiln_next:+"$kiln_next"} "$@" && echo "kiln: $kiln_stamp"
  exit
fi

# rustc takes one list of scopes, so an @file with remaps is spread out here, to be merged like any other arguments.
kiln_position=0 kiln_lines=0 kiln_arguments= kiln_spreads=
for kiln_argument; do
  kiln_position=$((kiln_position + 1))
  kiln_word="\"\${$kiln_position}\""
  case $kiln_argument in
    @*)
      if grep -qs -e ^--remap-path- -- "${kiln_argument#@}"; then
        kiln_word= kiln_spreads=1 kiln_return=$(printf '\r')
        while IFS= read -r kiln_line || [ -n "$kiln_line" ]; do
          kiln_lines=$((kiln_lines + 1))
          eval "kiln_line_$kiln_lines=\${kiln_line%\"\$kiln_return\"}"
          kiln_word="$kiln_word \"\$kiln_line_$kiln_lines\""
        done <"${kiln_argument#@}"
      fi
      ;;
  esac
  kiln_arguments="$kiln_arguments $kiln_word"
done
[ -z "$kiln_spreads" ] || eval "set -- $kiln_arguments"

kiln_is_rustc=$kiln_is_direct kiln_is_unit= kiln_has_remap= kiln_their_scopes= kiln_previous=
kiln_identity= kiln_crate= kiln_types= kiln_extra= kiln_out_dir= kiln_output= kiln_source=
case ${1##*/} in rustc*) kiln_is_rustc=1 ;; esac
for kiln_argument; do
  case $kiln_previous in
    --crate-name) kiln_crate=$kiln_argument kiln_is_rustc=1 ;;
    --crate-type) kiln_types=$kiln_types,$kiln_argument ;;
    --out-dir) kiln_out_dir=$kiln_argument ;;
    -o) kiln_output=$kiln_argument ;;
    --remap-path-scope) kiln_their_scopes=$kiln_their_scopes,$kiln_argument ;;
    --cfg) case $kiln_argument in feature=*) kiln_identity=$kiln_identity:$kiln_argument ;; esac ;;
    --target) kiln_identity=$kiln_identity:${kiln_argument##*/} ;;
    -C)
      case $kiln_argument in
        metadata=????????????????) [ -n "$kiln_is_direct" ] || kiln_is_unit=${kiln_is_unit:-$kiln_argument} ;;
        extra-filename=*) kiln_extra=${kiln_argument#*=} ;;
        opt-level=* | debuginfo=* | panic=*) kiln_identity=$kiln_identity:$kiln_argument ;;
      esac
      ;;
    *)
      case $kiln_argument in
        --remap-path-prefix | --remap-path-prefix=*) kiln_has_remap=1 ;;
        --remap-path-scope=*) kiln_their_scopes=$kiln_their_scopes,${kiln_argument#*=} ;;
        --out-dir=*) kiln_out_dir=${kiln_argument#*=} ;;
        --test | --emit=dep-info,metadata) kiln_identity=$kiln_identity:$kiln_argument ;;
        /*.rs) kiln_identity=$kiln_identity:${kiln_argument##*/} kiln_source=$kiln_argument ;;
        [!-]*.rs) kiln_identity=$kiln_identity:$kiln_argument kiln_source=$kiln_argument ;;
        @*) kiln_is_rustc=1 ;;
      esac
      ;;
  esac
  kiln_previous=$kiln_argument
done
# The cc crate sends C compilers here too, if the wrapper has the name of a compiler cache.
[ -n "$kiln_is_rustc" ] && [ -z "$KILN_INSIDE_RUSTC" ] || exec ${kiln_next:+"$kiln_next"} "$@"
export KILN_INSIDE_RUSTC=1

if [ -n "$kiln_is_unit" ]; then
  kiln_find_origin
  # Cargo's own value hashes the absolute path of a package outside the workspace, and that of the rules.
  kiln_metadata=metadata=$CARGO_PKG_NAME:$CARGO_PKG_VERSION:$kiln_origin:$kiln_types$kiln_identity
  kiln_log unit "${kiln_out_dir#"$kiln_target"/}" "$kiln_crate$kiln_extra" "$kiln_types"
  [ "$kiln_origin" != path ] || kiln_log source "$CARGO_MANIFEST_DIR" Cargo.toml ""
  kiln_keep_inside "$kiln_out_dir"
elif [ -n "$kiln_is_direct" ]; then
  if [ -n "$kiln_source" ]; then
    kiln_meet work "$(pwd -P)"
    kiln_meet_source "$kiln_source"
    kiln_keep_file_inside "${kiln_output:-${kiln_out_dir:-.}/}"
  fi
  kiln_log output "$PWD" "${kiln_output:-$kiln_out_dir}" rustc
fi

kiln_each_rule
# rustc takes one list of scopes. A remap of the user's that names none has all of them, and must keep them.
if [ -n "$kiln_rustc_scopes" ] && { [ -z "$kiln_has_remap" ] || [ -n "$kiln_their_scopes" ]; }; then
  kiln_add_flag "--remap-path-scope=$kiln_rustc_scopes$kiln_their_scopes"
fi

# The rules go before the first flag, so that the user's own come later and win.
kiln_previous= kiln_position=0 kiln_arguments=
for kiln_argument; do
  kiln_position=$((kiln_position + 1))
  kiln_word="\"\${$kiln_position}\""
  case $kiln_argument in -* | @*) kiln_arguments="$kiln_arguments $kiln_flags" kiln_flags= ;; esac
  case $kiln_previous:$kiln_argument in
    "-C:${kiln_is_unit:-none}") kiln_word='"$kiln_metadata"' ;;
    --remap-path-scope:* | *:--remap-path-scope | *:--remap-path-scope=*) kiln_word= ;;
  esac
  kiln_arguments="$kiln_arguments $kiln_word" kiln_previous=$kiln_argument
done
eval "exec \${kiln_next:+\"\$kiln_next\"} $kiln_arguments $kiln_flags"
