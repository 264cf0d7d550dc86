// Prefix maps in the words of other tools.
import { isAbsolutePath, withoutFinalSeparator } from "./components.ts";
import { encodePrefixMap, encodingObstacle, type EnvFormat } from "./env_formats.ts";
import { type PrefixPair, type PrefixRule, rulesOfScope, withoutHidden } from "./prefix_map.ts";
import { ALL_SCOPES, formatScopes, type Scope } from "./scope.ts";

export type Compiler = "rustc" | "gcc" | "clang";
export type Tool = Compiler | "env" | "gdb" | "lldb";

export interface Refusal extends PrefixPair {
  readonly reason: string;
}

export interface Emitted {
  /** A compiler's arguments, unquoted; a debugger's commands; or the one value of the variable. */
  readonly items: string[];
  /** The rules that the tool cannot express, which `items` leaves out. */
  readonly refused: Refusal[];
}

type Obstacle = (rule: PrefixRule) => string | undefined;

const C_FLAGS = {
  gcc: { macro: "-fmacro-prefix-map", debuginfo: "-fdebug-prefix-map", coverage: "-fprofile-prefix-map" },
  clang: { macro: "-fmacro-prefix-map", debuginfo: "-fdebug-prefix-map", coverage: "-fcoverage-prefix-map" },
} as const;
const C_SCOPES = ["macro", "debuginfo", "coverage"] as const;

export function emitRules(rules: readonly PrefixRule[], tool: Tool, envFormat: EnvFormat = "standard"): Emitted {
  const tidy = rulesOfScope(rules).map(({ from, to, scopes }) => (
    { from: withoutFinalSeparator(from), to: withoutFinalSeparator(to), scopes }
  ));
  if (tool === "rustc") return forRustc(tidy);
  if (tool === "env") return forEnv(rulesOfScope(rules), envFormat);
  return tool === "gcc" || tool === "clang" ? forC(tidy, tool) : forDebugger(tidy, tool);
}

/** Why a compiler's `FROM=TO` flag cannot hold a pair, if it cannot. */
export function flagObstacle({ from, to }: PrefixPair, compiler: Compiler): string | undefined {
  if (compiler !== "rustc" && from === "") return `${compiler} would apply an empty FROM to absolute paths too`;
  if (compiler !== "clang") {
    return to.includes("=") ? `${compiler} splits at the last \`=\`, which is in TO` : undefined;
  }
  return from.includes("=") ? "clang splits at the first `=`, which is in FROM" : undefined;
}

function sift(rules: readonly PrefixRule[], obstacleOf: Obstacle): { kept: PrefixRule[]; refused: Refusal[] } {
  const kept: PrefixRule[] = [];
  const refused: Refusal[] = [];
  for (const rule of rules) {
    const reason = obstacleOf(rule);
    if (reason) refused.push({ from: rule.from, to: rule.to, reason });
    else kept.push(rule);
  }
  return { kept, refused };
}

/** The same map with no hidden or repeated pair, shortest first. */
function inAgreedOrder(pairs: readonly PrefixPair[]): PrefixPair[] {
  const distinct = withoutHidden(pairs.map(({ from, to }) => ({ from, to })));
  return distinct.sort((a, b) => a.from.length - b.from.length);
}

function forRustc(rules: readonly PrefixRule[]): Emitted {
  const used = ALL_SCOPES.filter((scope) => rulesOfScope(rules, scope).length > 0);
  const maps = new Set(used.map((scope) => JSON.stringify(inAgreedOrder(rulesOfScope(rules, scope)))));
  // Where the scopes have different maps, those of the last rule are served.
  const scopes: ReadonlySet<Scope> = maps.size > 1 ? rules.at(-1)!.scopes : new Set(used);
  const wanted = formatScopes(scopes);
  const { kept, refused } = sift(
    maps.size > 1 ? rules : rulesOfScope(rules, used[0]),
    (rule) =>
      maps.size > 1 && formatScopes(rule.scopes) !== wanted
        ? `rustc gives all rules the same scopes, here \`${wanted}\`, not \`${formatScopes(rule.scopes)}\``
        : flagObstacle(rule, "rustc"),
  );
  const items = inAgreedOrder(kept).map(({ from, to }) => `--remap-path-prefix=${from}=${to}`);
  if (items.length && scopes.size < ALL_SCOPES.length) items.push(`--remap-path-scope=${wanted}`);
  return { items, refused };
}

/** gcc and clang replace bytes, so the separator after a prefix must be part of the pair wherever it would go wrong. */
export function bytePairs({ from, to }: PrefixPair): PrefixPair[] {
  const hasSeparator = (path: string): boolean => /[\\/]$/.test(path);
  if (hasSeparator(from)) return [{ from, to: to === "" || hasSeparator(to) ? to : `${to}/` }];
  if (to !== "" && !hasSeparator(to)) return [{ from, to }];
  return [{ from, to: to || "." }, { from: from + (/^[^/]*\\[^/]*$/.test(from) ? "\\" : "/"), to }];
}

function forC(rules: readonly PrefixRule[], compiler: "gcc" | "clang"): Emitted {
  const { kept, refused } = sift(
    rules,
    (rule) =>
      C_SCOPES.some((scope) => rule.scopes.has(scope))
        ? flagObstacle(rule, compiler)
        : `${compiler} does not rewrite paths in diagnostics`,
  );
  const maps = C_SCOPES.map((scope) =>
    inAgreedOrder(rulesOfScope(kept, scope)).flatMap(bytePairs).map(({ from, to }) => `${from}=${to}`)
  );
  // gcc lets a file map beat a macro map in any order, so the two are never mixed.
  const items = new Set(maps.map((map) => JSON.stringify(map))).size === 1
    ? maps[0]!.map((pair) => `-ffile-prefix-map=${pair}`)
    : C_SCOPES.flatMap((scope, index) => maps[index]!.map((pair) => `${C_FLAGS[compiler][scope]}=${pair}`));
  return { items, refused };
}

function forEnv(rules: readonly PrefixRule[], format: EnvFormat): Emitted {
  const { kept, refused } = sift(
    rules,
    (rule) =>
      rule.scopes.has("macro") && rule.scopes.has("debuginfo")
        ? encodingObstacle(rule, format)
        : `the variable has no scopes, and the rule is only for \`${formatScopes(rule.scopes)}\``,
  );
  return { items: [encodePrefixMap(kept, format)], refused };
}

function debuggerWord(word: string): string {
  return /^[\w/.:,@%+=-]+$/.test(word) ? word : `"${word.replace(/["\\]/g, "\\$&")}"`;
}

/** Both debuggers take the first rule that matches, so the longest TO leads. */
function forDebugger(rules: readonly PrefixRule[], tool: "gdb" | "lldb"): Emitted {
  const applying = withoutHidden(rulesOfScope(rules, "debuginfo")).map((rule) => ({ ...rule, to: rule.to || "." }));
  const { kept, refused } = sift(applying, (rule) => {
    const { from, to } = rule;
    if (/\p{Cc}/u.test(from + to)) return `a command of ${tool} cannot hold a control character`;
    if (tool === "lldb") return `${from}${to}`.includes("`") ? "lldb evaluates what is between backticks" : undefined;
    if (to === ".") return /..:/.test(from) ? "gdb divides its list of folders at `:`" : undefined;
    const rival = applying.findLast((other) => other.to === to)!;
    return rival === rule ? undefined : `gdb keeps one rule for each TO, here the one from \`${rival.from}\``;
  });
  const items = kept.reverse().sort((a, b) => b.to.length - a.to.length).map(({ from, to }) => {
    const [real, trimmed] = [debuggerWord(from || "."), debuggerWord(to)];
    if (tool === "lldb") return `settings append target.source-map ${trimmed} ${real}`;
    // Paths relative to the root need not start with `./`, so no substitution finds them.
    return to === "." && isAbsolutePath(from) ? `directory ${real}` : `set substitute-path ${trimmed} ${real}`;
  });
  return { items, refused };
}
