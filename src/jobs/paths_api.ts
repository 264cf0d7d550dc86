// The library's prefix maps.
import { InputError } from "../diagnostics/mod.ts";
import {
  emitRules,
  type Emitted,
  parseRule,
  parseScopes,
  PathRuleError,
  type PrefixRule,
  type Tool,
} from "../paths/mod.ts";

/**
 * Reads rules of the form `FROM=TO`. `scopes` is a list such as `macro,debuginfo`, as `--remap-path-scope` takes it.
 * Throws an `InputError` for a malformed rule or an unknown scope.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * const [rule] = parsePrefixMap(["/home/dev/app=/src"], "macro");
 * assertEquals(rule, { from: "/home/dev/app", to: "/src", scopes: new Set(["macro"] as const) });
 * ```
 */
export function parsePrefixMap(rules: readonly string[], scopes = "all"): PrefixRule[] {
  try {
    const parsed = parseScopes([scopes]).scopes;
    return rules.map((rule) => parseRule(rule, parsed));
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new InputError(thrown.message) : thrown;
  }
}

/**
 * The rules in another tool's words, as `kiln map --emit` prints them.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * const { items } = emitPrefixMap([{ from: "/home/dev", to: "/src", scopes: new Set(["macro"]) }], "clang");
 * assertEquals(items, ["-fmacro-prefix-map=/home/dev=/src"]);
 * ```
 */
export function emitPrefixMap(rules: readonly PrefixRule[], tool: Tool): Emitted {
  return emitRules(rules, tool);
}
