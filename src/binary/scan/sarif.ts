// SARIF 2.1.0, the format that code-scanning services read. GitHub asks for more than the specification: a line in
// each region, three texts for each rule, and fingerprints by which it follows a result from run to run.
import { encodedSize, ENCODINGS } from "../../paths/mod.ts";
import { VERSION } from "../../version.ts";
import type { FileMessage } from "../io/errors.ts";
import { placeName } from "../io/names.ts";
import type { Leak, LeakScope } from "./leak.ts";
import { remedyFor } from "./remedy.ts";
import type { ScanResult } from "./scan.ts";

/** GitHub rejects a run with more. */
const MAX_RESULTS = 25_000;

const RULES: Readonly<Record<LeakScope, { name: string; place: string; help: string }>> = {
  macro: {
    name: "BuildPathInProgramData",
    place: "a source location in a program's data",
    help: "Compile with --remap-path-prefix, -ffile-prefix-map or -trimpath.",
  },
  debuginfo: {
    name: "BuildPathInDebugInformation",
    place: "debug information",
    help: "Compile with --remap-path-prefix, -ffile-prefix-map or -trimpath, or strip the debug information.",
  },
  coverage: {
    name: "BuildPathInCoverageData",
    place: "coverage or profile data",
    help: "Build what you ship without instrumentation.",
  },
  metadata: {
    name: "BuildPathInCrateMetadata",
    place: "Rust crate metadata",
    help: "Compile with --remap-path-prefix, for all scopes.",
  },
  other: {
    name: "BuildPathInOtherData",
    place: "data that no prefix map changes",
    help: "Change the source or the build step that records the path, or pass --allow to kiln scan.",
  },
};

export function toSarif({ leaks, errors, unexamined, notes }: ScanResult): object {
  const scopes = [...new Set(leaks.map((leak) => leak.scope))].sort();
  const toolExecutionNotifications = [
    ...errors.map((error) => notification("error", error)),
    ...unexamined.map((part) => notification("warning", { ...part, message: `not examined: ${part.message}` })),
    ...notes.map((note) => notification("note", note)),
  ];
  if (leaks.length > MAX_RESULTS) {
    const text = `Only the first ${MAX_RESULTS} of ${leaks.length} leaks are listed; --json lists them all.`;
    toolExecutionNotifications.push({ level: "warning", message: { text } });
  }
  const repeats = new Map<string, number>();
  const results = leaks.slice(0, MAX_RESULTS).map((leak) => {
    const hash = hashOf([leak.file, leak.member, leak.section, leak.path].join("\0"));
    repeats.set(hash, (repeats.get(hash) ?? 0) + 1);
    return resultOf(leak, scopes.indexOf(leak.scope), `${hash}:${repeats.get(hash)}`);
  });
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{
      tool: { driver: { name: "kiln", version: VERSION, semanticVersion: VERSION, rules: scopes.map(ruleOf) } },
      invocations: [{ executionSuccessful: errors.length + unexamined.length === 0, toolExecutionNotifications }],
      results,
    }],
  };
}

function ruleId(scope: LeakScope): string {
  return `build-path/${scope}`;
}

function ruleOf(scope: LeakScope): object {
  const { name, place, help } = RULES[scope];
  return {
    id: ruleId(scope),
    name,
    shortDescription: { text: `A path of the build machine is in ${place}` },
    fullDescription: {
      text: `A path of the build machine is in ${place}. It shows the builder's folders, and makes builds differ.`,
    },
    help: { text: help },
    defaultConfiguration: { level: "error" },
  };
}

/** Braces would make a placeholder, and brackets a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&") };
}

function artifactLocation(file: string): object {
  const onDrive = /^([A-Za-z]:)([\\/].*)$/s.exec(file);
  const plain = onDrive?.[2]?.replaceAll("\\", "/") ?? file.replace(/^(?:\.\/+)+/, "");
  const path = plain.toWellFormed().split("/").map(encodeURIComponent).join("/");
  return { uri: onDrive ? `file:///${onDrive[1]}${path}` : path.startsWith("/") ? `file://${path}` : path };
}

function notification(level: string, { file, member, message }: FileMessage): object {
  return {
    level,
    message: messageOf(member === null ? message : `${member}: ${message}`),
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(file) } }],
  };
}

function resultOf(leak: Leak, ruleIndex: number, fingerprint: string): object {
  const { file, ...properties } = leak;
  const { cause, advice } = remedyFor(leak);
  // An offset in decompressed data, a package's member or a link's target is no place in the file.
  const isInFile = !leak.compressed && !leak.unpacked && !leak.section?.startsWith("(");
  const byteLength = encodedSize(leak.path, ENCODINGS.find(({ name }) => name === leak.encoding)!);
  const region = { startLine: 1, ...isInFile && { byteOffset: leak.offset, byteLength } };
  const place = leak.member === null ? "" : ` in ${placeName(file, leak.member, leak.unpacked)}`;
  return {
    ruleId: ruleId(leak.scope),
    ruleIndex,
    level: "error",
    message: messageOf(`${leak.path}${place} comes from ${cause}. Fix: ${advice}`),
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(leak.external ?? file), region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties,
  };
}

/** FNV-1a, of 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of text) hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n);
  return hash.toString(16);
}
