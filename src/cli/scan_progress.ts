// What `scan` and `refix` both say on stderr.
import { type FileMessage, placeName } from "../binary/mod.ts";
import { printable } from "../diagnostics/mod.ts";
import { Progress, report } from "./terminal.ts";

export function reportFileMessages(level: "error" | "warning" | "note", messages: readonly FileMessage[]): void {
  for (const { file, member, unpacked, message } of messages) {
    report(level, printable(`${placeName(file, member, unpacked)}: ${message}`));
  }
}

export function searchProgress(): (file: string, bytes: number) => void {
  const progress = new Progress();
  let total = 0;
  return (file, bytes) => {
    total += bytes;
    progress.update(() => `searched ${Math.round(total / 2 ** 20)} MiB, now ${file}`);
  };
}
