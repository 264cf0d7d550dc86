// SARIF 2.1.0, the format that code-scanning services read.
import type { FileMessage } from "../io/errors.ts";
import type { Leak } from "./leak.ts";
import { remedyFor } from "./remedy.ts";
import type { ScanResult } from "./scan.ts";

export function toSarif({ leaks, errors, notes }: ScanResult): object {
  const scopes = [...new Set(leaks.map((leak) => leak.scope))].sort();
  const rules = scopes.map((scope) => ({
    id: ruleId(scope),
    shortDescription: { text: `A path of the build machine is in a binary (scope: ${scope})` },
  }));
  const toolExecutionNotifications = [
    ...errors.map((error) => notification("error", error)),
    ...notes.map((note) => notification("note", note)),
  ];
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{
      tool: { driver: { name: "kiln", rules } },
      invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
      results: leaks.map(resultOf),
    }],
  };
}

function ruleId(scope: string): string {
  return `build-path/${scope}`;
}

function artifactLocation(file: string): object {
  const onDrive = /^([A-Za-z]:)([\\/].*)$/s.exec(file);
  const path = (onDrive?.[2]?.replaceAll("\\", "/") ?? file).split("/").map(encodeURIComponent).join("/");
  return { uri: onDrive ? `file:///${onDrive[1]}${path}` : path.startsWith("/") ? `file://${path}` : path };
}

function notification(level: string, { file, member, message }: FileMessage): object {
  return {
    level,
    message: { text: member === null ? message : `${member}: ${message}` },
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(file) } }],
  };
}

function resultOf(leak: Leak): object {
  const { file, ...properties } = leak;
  const { cause, advice } = remedyFor(leak);
  // An offset in decompressed data is no place in the file.
  const region = leak.compressed ? undefined : { byteOffset: leak.offset };
  return {
    ruleId: ruleId(leak.scope),
    level: "error",
    // Brackets would make a link.
    message: { text: `${leak.path.replace(/[[\]]/g, "\\$&")} comes from ${cause}. Fix: ${advice}` },
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(file), region } }],
    properties,
  };
}
