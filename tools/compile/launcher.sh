#!/bin/sh
# kiln, self-extracting: Deno and the program follow this script, and are unpacked once for each user.
unpack() {
  [ -n "${XDG_CACHE_HOME:-$HOME}" ] && mkdir -p "${kiln_home%/*}" 2>/dev/null && [ -w "${kiln_home%/*}" ] || {
    # Others can write to the temporary folder, so it counts only if it is ours.
    kiln_cache=${TMPDIR:-/tmp}/kiln-$(id -u)
    mkdir -m 700 "$kiln_cache" 2>/dev/null
    [ -O "$kiln_cache" ] && [ ! -L "$kiln_cache" ] || return
    kiln_home=$kiln_cache/@HASH@
    [ -x "$kiln_home/deno" ] && return
  }
  kiln_partial=$(mktemp -d "$kiln_home.XXXXXX") || return
  trap 'rm -rf "$kiln_partial"; exit 2' HUP INT TERM
  # The link appears in one step. Of two runs that start together one makes it, and the other drops its copy.
  if tail -n +@PAYLOAD_LINE@ "$0" | gzip -dc | tar -xof - -C "$kiln_partial"; then
    # tar writes in small blocks. Linux caches a copy in larger pieces, which start with fewer page faults.
    cp "$kiln_partial/deno" "$kiln_partial/copy" 2>/dev/null && mv -f "$kiln_partial/copy" "$kiln_partial/deno"
    rm -f "$kiln_partial/copy"
    [ -L "$kiln_home" ] && [ ! -x "$kiln_home/deno" ] && rm -f "$kiln_home"
    ln -sn "${kiln_partial##*/}" "$kiln_home" 2>/dev/null && kiln_partial=
  fi
  trap - HUP INT TERM
  [ -z "$kiln_partial" ] || rm -rf "$kiln_partial"
  [ -x "$kiln_home/deno" ] || return
  prune 2>/dev/null
  return 0
}
# Keeps the three versions unpacked last, and any from the last hour. One that is needed again unpacks itself again.
prune() (
  cd "${kiln_home%/*}" || exit
  ls -td -- *.??????/ | grep -E '^[0-9a-f]{24}\.[0-9A-Za-z]{6}/$' | tail -n +4 | while read -r old; do
    [ -n "$(find "$old" -prune -mmin +60)" ] || continue
    [ "$(readlink "${old%.*}")/" != "$old" ] || rm -f "${old%.*}"
    rm -rf "$old"
  done
)
kiln_home=${XDG_CACHE_HOME:-$HOME/.cache}/kiln/@HASH@
[ -x "$kiln_home/deno" ] || unpack || {
  echo "error: kiln cannot unpack itself into $kiln_home; set XDG_CACHE_HOME to a folder that allows programs" >&2
  exit 2
}
# Deno opens files under /dev and /proc, such as /dev/shm and /dev/stdin, only with every permission.
case " $PWD/ $TMPDIR/ $*" in
  *[\ =]/dev/* | *[\ =]/proc/*) kiln_permissions=--allow-all ;;
  *) kiln_permissions='@PERMISSIONS@' ;;
esac
# An engine that is promised more stack than there is aborts instead of reporting the overflow.
kiln_stack=@STACK_KIB@
case $1 in
  eval | check | bake) ulimit -S -s 8176 2>/dev/null || { ulimit -S -s "$(ulimit -H -s)"; kiln_stack=$(($(ulimit -s) * 3 / 4)); } ;;
esac
# With the allocator's thresholds raised, start-up reuses its large buffers instead of mapping fresh pages for each.
KILN_OUTER_DENO_DIR=$DENO_DIR KILN_OUTER_GLIBC_TUNABLES=$GLIBC_TUNABLES \
  GLIBC_TUNABLES=glibc.malloc.mmap_threshold=8388608:glibc.malloc.trim_threshold=67108864 \
  DENO_DIR=$kiln_home/cache DENO_NO_UPDATE_CHECK=1 DENO_NO_PACKAGE_JSON=1 \
  exec "$kiln_home/deno" run $kiln_permissions @FLAGS@ --v8-flags=--stack-size=$kiln_stack,@HEAP_FLAG@ "$kiln_home/start.js" "$@"
