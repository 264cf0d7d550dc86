#!/bin/bash -p
# kiln, self-extracting: Deno and the program follow this script, and are unpacked once for each user.
@HIDE_ENVIRONMENT@
# Sets kiln_home to the real path of folder $1, unless another user could change what is in it. The folders above it must
# be ours or the system's, and closed or sticky. With $2, a program in it, nobody else may so much as enter.
trust() {
  local listing mode owner name system own_mode='d????-??-*'
  [[ $2 ]] && own_mode='drwx--[-S]---*'
  [[ -O $1 ]] && listing=$(
    cd -P -- "$1" || exit
    above=() up=.. path=$PWD
    while path=${path%/*}; [[ $path ]]; do above+=("$up"); up+=/..; done
    printf '%s\n//\n' "$PWD"
    LC_ALL=C exec ls -fldn -- / . $2 "${above[@]}"
  ) || return
  kiln_home=${listing%$'\n//\n'*}
  local IFS=$'\n'
  for name in ${listing##*$'\n//\n'}; do
    IFS=' '
    set -- $name
    mode=$1 owner=$3 name=${!#}
    case $name in
      /) system=$owner ;;
      ..*) [[ $owner == "$EUID" || $owner == "$system" || $owner == 0 ]] && [[ $mode == ?????-??-* || $mode == ?????????[tT]* ]] || return ;;
      .) [[ $owner == "$EUID" && $mode == $own_mode ]] || return ;;
      *) [[ $owner == "$EUID" && $mode == ?????-??-* ]] || return ;;
    esac
  done
}
is_ready() {
  [[ -x $1/@HASH@/deno ]] && trust "$1/@HASH@" deno
}
start() {
  # For `cargo kiln check`, Cargo runs `cargo-kiln kiln check`.
  [[ $1 == kiln ]] && shift
  # An engine that is promised more stack than there is aborts instead of reporting the overflow.
  kiln_stack=@STACK_KIB@
  case $1 in
    eval | check | bake | lsp) ulimit -S -s 8176 2>/dev/null || { ulimit -S -s "$(ulimit -H -s)"; kiln_stack=$(($(ulimit -s) * 3 / 4)); } ;;
  esac
  # Page faults are a third of start-up. So the allocator is to reuse its buffers, and to take huge pages. Only the
  # largest, such as the 4 MiB table of a library that most runs never call, get fresh pages, which need no clearing.
  local malloc=glibc.malloc.mmap_threshold=4194304:glibc.malloc.trim_threshold=67108864
  malloc+=:glibc.malloc.hugetlb=1:glibc.malloc.top_pad=2097152:glibc.malloc.arena_max=1
  GLIBC_TUNABLES=$malloc \
    DENO_DIR=$kiln_home/cache DENO_NO_UPDATE_CHECK=1 DENO_NO_PACKAGE_JSON=1 \
    exec "$kiln_home/deno" run @PERMISSIONS@ @FLAGS@ --v8-flags=--stack-size=$kiln_stack,@HEAP_FLAGS@ "$kiln_home/start.js" "$@"
}
kiln_cache=${XDG_CACHE_HOME:-$HOME/.cache}/kiln
[[ $kiln_cache != /.cache/kiln ]] && is_ready "$kiln_cache" 2>/dev/null && start "$@"

# Bash reads a script as it goes, so the usual run never pays for what follows.
# Unpacks into the cache folder $1.
unpack() {
  (umask 077 && mkdir -p "$1") && trust "$1" || return
  local cache=$kiln_home partial
  partial=$(mktemp -d "$cache/@HASH@.XXXXXX") || return
  trap 'rm -rf "$partial"; exit 2' HUP INT TERM
  # A file system that allows no programs shows in an empty file already.
  if : >"$partial/deno" && chmod u+x "$partial/deno" && [[ -x $partial/deno ]] &&
    tail -n +@PAYLOAD_LINE@ "$0" | gzip -dc | tar -xof - -C "$partial"; then
    # tar writes in small blocks. Linux caches a copy in larger pieces, which start with fewer page faults.
    cp "$partial/deno" "$partial/copy" && mv -f "$partial/copy" "$partial/deno"
    rm -f "$partial/copy"
    chmod -R go-rwx "$partial"
    # The link appears in one step. Of two runs that start together one makes it, and the other drops its copy.
    [[ -L $cache/@HASH@ ]] && ! is_ready "$cache" && rm -f "$cache/@HASH@"
    ln -sn "${partial##*/}" "$cache/@HASH@" && partial=
  fi
  trap - HUP INT TERM
  [[ -z $partial ]] || rm -rf "$partial"
  prune "$cache"
  is_ready "$cache"
}
# Keeps the three versions unpacked last, and any from the last hour. One that is needed again unpacks itself again.
prune() (
  cd "$1" || exit
  ls -td -- *.??????/ | grep -E '^[0-9a-f]{24}\.[0-9A-Za-z]{6}/$' | tail -n +4 | while read -r old; do
    [ -n "$(find "$old" -prune -mmin +60)" ] || continue
    [ "$(readlink "${old%.*}")/" != "$old" ] || rm -f "${old%.*}"
    rm -rf "$old"
  done
)
find_home() {
  local cache
  for cache in "$kiln_cache" "${TMPDIR:-/tmp}/kiln-$EUID" "/tmp/kiln-$EUID"; do
    [[ $cache == /.cache/kiln ]] && continue
    is_ready "$cache" || unpack "$cache" && return
  done
  return 1
}
find_home 2>/dev/null || {
  echo "error: kiln cannot unpack itself; set XDG_CACHE_HOME to a folder that allows programs, and that only you can write to" >&2
  exit 2
}
start "$@"
