# Usage: sh -c THIS kiln FOLDER SECONDS SERVER ARGS...
# Runs the macro server on the named pipes in FOLDER. kiln blocks while it waits for a reply, so the clock is kept here:
# kiln writes the number of the current request to FOLDER/busy, and 0 once it has the reply.
folder=$1 limit=$2 server=$$
shift 2
(
  trap '' PIPE HUP
  seen=0 seconds=0
  while sleep 1 && [ -d "$folder" ] && kill -0 "$server"; do
    read -r busy <"$folder/busy"
    [ "$busy" = "$seen" ] && [ "$busy" != 0 ] || seen=$busy seconds=0
    [ $((seconds += 1)) -gt "$limit" ] || continue
    kill -9 "$server"
    # A program that the macro started may keep the pipe open, so its end of file cannot be counted on.
    printf '\0kiln: out of time\0' 1<>"$folder/replies"
  done
  rm -rf "$folder"
) &
exec "$@" <"$folder/requests" >"$folder/replies"
