# ccache must see kiln's flags, or it takes the working folder for part of the result and never hits in another
# checkout. So `ccache gcc …` becomes gcc's wrapper, which then runs ccache. The arguments are ccache's command line.

case $2 in
  "${KILN_TOOLS%/builds/*}"/*/tools-*/*) kiln_stub=$2 ;;
  */*) kiln_stub= ;;
  *) kiln_stub=$KILN_TOOLS/bin/$2 ;;
esac
[ -z "$KILN_INSIDE_CC" ] || exec "$@"
case ${2##*/} in rustc | ccache) exec "$@" ;; esac
if [ -f "$kiln_stub" ]; then
  export KILN_LAUNCHER="$1"
  shift 2
  exec "$kiln_stub" "$@"
fi
case ${2##*/} in
  *clang | *clang++ | *clang-[0-9]* | *clang++-[0-9]*) kiln_family=clang ;;
  cc | c++ | *gcc | *g++ | *gcc-[0-9]* | *g++-[0-9]*) kiln_family=gcc ;;
  *) exec "$@" ;;
esac
KILN_LAUNCHER=$1
shift
. "$KILN_TOOLS/c_compiler.sh"
