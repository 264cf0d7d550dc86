// Runs refix on FILE... and dies by SIGKILL in the middle of the Nth change to the file system:
// `interrupted_refix.ts N OLD NEW FILE...`. With N = 0 it runs to the end.
import { refix } from "../../src/binary/patch/refix.ts";

const PAGE_SIZE = 4096;
const [count = "", from = "", to = "", ...files] = Deno.args;
let remaining = Number(count);

function dieIfDue(lastAct: () => void = () => {}): void {
  if (--remaining !== 0) return;
  lastAct();
  Deno.kill(Deno.pid, "SIGKILL");
}

const { writeSync } = Deno.FsFile.prototype;
Deno.FsFile.prototype.writeSync = function (this: Deno.FsFile, bytes: Uint8Array): number {
  const toBorder = PAGE_SIZE - this.seekSync(0, Deno.SeekMode.Current) % PAGE_SIZE;
  dieIfDue(() => writeSync.call(this, bytes.subarray(0, toBorder)));
  return writeSync.call(this, bytes);
};

const { renameSync } = Deno;
Deno.renameSync = (source, target): void => {
  dieIfDue();
  renameSync(source, target);
};

const { errors } = refix(files, { from, to });
for (const { message } of errors) console.error(message);
Deno.exit(errors.length ? 2 : 0);
