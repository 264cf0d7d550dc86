# The rules for one run of a compiler. kiln puts a build's settings before this text, and a wrapper after it.
# Wrappers run once for each file or crate, so they keep to the shell's built-in commands. Every variable starts with
# kiln_, because assigning to one that the build exports would change it for the compiler.

kiln_is_under() {
  case $1/ in "$2"/*) return 0 ;; esac
  return 1
}

# Appends a record of four fields to the log that kiln reads afterwards.
kiln_log() {
  [ -z "$KILN_BUILD_LOG" ] || printf '%s\0%s\0%s\0%s\0' "$1" "$2" "$3" "$4" 2>/dev/null >>"$KILN_BUILD_LOG"
}

# Sets kiln_origin, which says where Cargo's current package comes from without naming a folder of this machine, and
# kiln_suffix, its short form.
kiln_find_origin() {
  if [ -f "$CARGO_MANIFEST_DIR/.cargo-checksum.json" ]; then
    kiln_origin=vendor kiln_suffix=-vendor
  elif kiln_is_under "$CARGO_MANIFEST_DIR" "$kiln_cargo_home/registry/src"; then
    kiln_origin=${CARGO_MANIFEST_DIR#"$kiln_cargo_home"/registry/src/}
    kiln_origin=${kiln_origin%%/*}
    kiln_suffix=-registry-${kiln_origin##*-}
  elif kiln_is_under "$CARGO_MANIFEST_DIR" "$kiln_cargo_home/git/checkouts"; then
    kiln_origin=${CARGO_MANIFEST_DIR#"$kiln_cargo_home"/git/checkouts/}
    kiln_suffix=${kiln_origin#*/}
    kiln_suffix=-git-${kiln_suffix%%/*}
  elif kiln_is_under "$CARGO_MANIFEST_DIR" "$kiln_root"; then
    kiln_origin=workspace kiln_suffix=-workspace
  else
    kiln_origin=path kiln_suffix=-path
  fi
}

# Whether the lock file has two packages of this label. Cargo may write the file only as the build starts, so the
# first wrapper to ask reads it for all.
kiln_has_twin() {
  [ -n "$KILN_TWINS" ] && [ -f "$kiln_root/Cargo.lock" ] || return 1
  [ -f "$KILN_TWINS" ] || {
    awk -F '"' '/^\[/ { used = $0 == "[[package]]" } /^name = / { name = $2 }
      used && /^version = / && seen[name "-" $2]++ { printf "|%s-%s|", name, $2 }' \
      "$kiln_root/Cargo.lock" >"$KILN_TWINS.$$" && mv -f "$KILN_TWINS.$$" "$KILN_TWINS"
  }
  read -r kiln_twins <"$KILN_TWINS"
  case $kiln_twins in *"|$1|"*) return 0 ;; esac
  return 1
}

kiln_package_rule() {
  kiln_rule "$kiln_trim_scopes" "$1" "$2"
  [ -z "$kiln_is_unit" ] || kiln_log folder "${1#"$kiln_target"/}" "$2" ""
}

kiln_package_rules() {
  [ -n "$kiln_trim_scopes" ] && [ -n "$CARGO_MANIFEST_DIR" ] && [ -n "$CARGO_PKG_NAME" ] || return 0
  kiln_find_origin
  kiln_to=$CARGO_PKG_NAME-$CARGO_PKG_VERSION
  kiln_has_twin "$kiln_to" && kiln_to=$kiln_to$kiln_suffix
  [ -z "$OUT_DIR" ] || kiln_package_rule "$OUT_DIR" "/cargo/out-dir/$kiln_to"
  [ "$kiln_origin" != workspace ] || return 0
  # The way from the placeholder holds in any checkout of the same layout.
  [ "$kiln_origin" = path ] && [ -n "$kiln_placeholder" ] && kiln_way_from_root "$kiln_placeholder" "$CARGO_MANIFEST_DIR"
  kiln_is_under "$kiln_target" "$CARGO_MANIFEST_DIR" && kiln_rule "$kiln_trim_scopes" "$kiln_target" "$kiln_target_name"
  kiln_package_rule "$CARGO_MANIFEST_DIR" "$kiln_to"
  # The package may have been reached through a symbolic link.
  [ "$PWD" != "$CARGO_MANIFEST_DIR" ] && [ . -ef "$CARGO_MANIFEST_DIR" ] && kiln_rule "$kiln_trim_scopes" "$PWD" "$kiln_to"
}

# Calls `kiln_rule SCOPES FROM TO` for each rule, the strongest first.
kiln_each_rule() {
  kiln_count=0 kiln_flags=
  kiln_own_rules
  kiln_package_rules
  eval "$kiln_strong_rules"
  kiln_shared_rules
  eval "$kiln_weak_rules"
}

# Puts a flag before those so far. kiln_flags is for `eval`, and holds only the names of variables.
kiln_add_flag() {
  kiln_count=$((kiln_count + 1))
  eval "kiln_flag_$kiln_count=\$1"
  kiln_flags="\"\$kiln_flag_$kiln_count\" $kiln_flags"
}
