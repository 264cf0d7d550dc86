# Sets aside the variables that would steer Deno or load code into it, and those that this script or bash itself
# changes. kiln puts them back: see outer_environment.ts. It is bash because sh drops names such as CC_x86_64-linux-gnu.
export KILN_OUTER="DENO_DIR DENO_NO_UPDATE_CHECK DENO_NO_PACKAGE_JSON DENO_DISABLE_NODE_SHIM GLIBC_TUNABLES SHLVL OLDPWD PWD PS1 PS2 IFS _"
for kiln_name in ${!DENO_*} ${!NODE_*} ${!OTEL_*} GLIBC_TUNABLES; do
  [[ ${!kiln_name+set} ]] || continue
  export "KILN_OUTER_$kiln_name=${!kiln_name}"
  KILN_OUTER+=" $kiln_name"
  [[ $kiln_name == DENO_DIR ]] || unset "$kiln_name"
done
if mapfile -d '' kiln_entries </proc/self/environ; then
  for kiln_entry in "${kiln_entries[@]}"; do
    case ${kiln_entry%%=*} in SHLVL | OLDPWD | PWD | PS1 | PS2 | IFS | _) export "KILN_OUTER_$kiln_entry" ;; esac
  done
else
  KILN_OUTER=${KILN_OUTER/ SHLVL OLDPWD PWD PS1 PS2 IFS _/}
fi 2>/dev/null
# Otherwise Deno searches the PATH for `node`, and adds a stand-in if there is none.
export DENO_DISABLE_NODE_SHIM=1
