# Folders that a compiler's command line shows, and that no rule of the plan covers: sources beside the project, the
# headers of a toolchain, a temporary build folder. Each call names them by itself, in a way that does not depend on
# where they are, and logs them for the scan and the reverse map.

kiln_met=0 kiln_met_folders= kiln_strong_rules= kiln_weak_rules=

# Sets kiln_to to the way from the root to a folder, after $1.
kiln_way_from_root() {
  kiln_to=$1 kiln_above=$kiln_root
  until kiln_is_under "$2" "$kiln_above"; do
    kiln_to=${kiln_to:+$kiln_to/}.. kiln_above=${kiln_above%/*}
  done
  kiln_to=$kiln_to${2#"$kiln_above"}
}

kiln_is_covered() {
  kiln_is_planned "$1" || kiln_is_system "$1" && return
  [ -n "$CARGO_PKG_NAME" ] && kiln_is_under "$1" "${CARGO_MANIFEST_DIR:-//}" && return
  [ -n "$CARGO_PKG_NAME" ] && kiln_is_under "$1" "${OUT_DIR:-//}" && return
  eval "case \$1/ in //$kiln_met_folders) return 0 ;; esac"
  return 1
}

# Sets kiln_top to the outermost project folder above $1, or to $1. kiln_kin is "project" if that project holds the
# root too, and "near" if only some narrow folder does.
kiln_find_top() {
  kiln_top=$1 kiln_has_project= kiln_kin= kiln_above=$1 kiln_below=$1
  while [ -n "$kiln_above" ] && ! kiln_is_shared "$kiln_above"; do
    if kiln_is_under "$kiln_root" "$kiln_above"; then
      kiln_kin=near
      if [ "$kiln_above" = "$1" ] || { [ "$kiln_above" != "$HOME" ] && kiln_is_project "$kiln_above"; }; then
        kiln_top=$kiln_below kiln_kin=project
      fi
      return
    fi
    [ "$kiln_above" != "$HOME" ] || return
    ! kiln_is_project "$kiln_above" || kiln_top=$kiln_above kiln_has_project=1
    kiln_below=$kiln_above kiln_above=${kiln_above%/*}
  done
}

# Takes note of folder $2, which the call uses for its `work`, a `source` or `headers`.
kiln_meet() {
  case $1:$2 in headers:/opt/*) return ;; *:/?*) ;; *) return ;; esac
  kiln_folder=$2/
  kiln_folder=${kiln_folder%%/../*}
  kiln_folder=${kiln_folder%/}
  kiln_folder=${kiln_folder%/}
  kiln_is_covered "$kiln_folder" || kiln_is_shared "${kiln_folder:-/}" && return
  kiln_find_top "$kiln_folder"
  if [ "$kiln_kin" = project ]; then
    kiln_way_from_root "$kiln_placeholder" "$kiln_top"
  elif [ "$1" = work ] && { [ -z "$kiln_has_project" ] || kiln_is_temporary "$kiln_top"; }; then
    kiln_to=$kiln_build_name
  elif [ -n "$kiln_placeholder" ] && [ -n "$kiln_kin" ] && [ "$1" != headers ]; then
    kiln_way_from_root "$kiln_placeholder" "$kiln_top"
  elif [ "$kiln_top" = "$HOME" ] || { kiln_is_temporary "$kiln_top" && kiln_is_shared "${kiln_top%/*}"; }; then
    # These names are the user's, or random.
    kiln_to=$kiln_external_name
  else
    kiln_to=$kiln_external_name/${kiln_top##*/}
  fi
  case $kiln_to in *=*) kiln_to=$kiln_external_name ;; esac
  kiln_log outside "$kiln_top" "$kiln_to" ""
  kiln_met=$((kiln_met + 1))
  eval "kiln_from_$kiln_met=\$kiln_top kiln_to_$kiln_met=\$kiln_to"
  kiln_met_folders="$kiln_met_folders|\"\$kiln_from_$kiln_met\"/*"
  [ -n "$kiln_trim_scopes" ] || return
  kiln_call="kiln_rule \"\$kiln_trim_scopes\" \"\$kiln_from_$kiln_met\" \"\$kiln_to_$kiln_met\";"
  # gcc compares bytes, so a rule for `/src/app` must yield to the root's if that is `/src/app-build`.
  case $kiln_root in
    "$kiln_top"*) kiln_weak_rules=$kiln_weak_rules$kiln_call ;;
    *) kiln_strong_rules=$kiln_strong_rules$kiln_call ;;
  esac
}

kiln_meet_source() {
  kiln_log source "$PWD" "$1" ""
  kiln_meet source "${1%/*}"
}

# Under --verify, stops a compiler that is about to write into folder $1 if that is one of the user's.
kiln_keep_inside() {
  [ -n "$KILN_FENCE" ] && kiln_real=$(CDPATH= cd -P -- "${1:-/}" 2>/dev/null && pwd) || return 0
  case $kiln_real/ in "$KILN_FENCE"/* | /tmp/ | /dev/*) return 0 ;; esac
  kiln_log refused "$kiln_real" "" ""
  echo "kiln: --verify lets no compiler write into $kiln_real" >&2
  exit 1
}

# The same for the file $1.
kiln_keep_file_inside() {
  case $1 in */*) kiln_keep_inside "${1%/*}" ;; *) kiln_keep_inside . ;; esac
}
