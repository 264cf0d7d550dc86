import { replacePrefix, stripPrefix } from "./components.ts";
import { parseScopes, PathRuleError, type Scope } from "./scope.ts";

export interface PrefixPair {
  readonly from: string;
  readonly to: string;
}

export interface PrefixRule extends PrefixPair {
  readonly scopes: ReadonlySet<Scope>;
}

/** Reads `FROM=TO`. As in rustc the last `=` divides them, so FROM may hold one. */
export function parseRule(text: string, scopes: ReadonlySet<Scope>): PrefixRule {
  const equals = text.lastIndexOf("=");
  if (equals < 0) throw new PathRuleError(`the prefix map \`${text}\` must have the form FROM=TO`);
  return { from: text.slice(0, equals), to: text.slice(equals + 1), scopes };
}

/** Reads `SCOPES:FROM=TO`. */
export function parseScopedRule(text: string): { rule: PrefixRule; notes: string[] } {
  const match = /^([^:=/\\]{2,}):(.*=.*)$/s.exec(text);
  if (!match) throw new PathRuleError(`the scoped prefix map \`${text}\` must have the form SCOPES:FROM=TO`);
  const { scopes, notes } = parseScopes([match[1]!]);
  return { rule: parseRule(match[2]!, scopes), notes };
}

/** The rules that apply in a scope or, if none is named, anywhere. */
export function rulesOfScope(rules: readonly PrefixRule[], scope?: Scope): PrefixRule[] {
  return rules.filter(({ scopes }) => scope ? scopes.has(scope) : scopes.size > 0);
}

/** Applies the last rule of this scope whose `from` is a prefix of `path`, by whole components. */
export function remapPath(rules: readonly PrefixRule[], path: string, scope?: Scope): string {
  for (const { from, to } of rulesOfScope(rules, scope).reverse()) {
    const mapped = replacePrefix(path, from, to);
    if (mapped !== null) return mapped;
  }
  return path;
}

/**
 * Leaves out the pairs that a later one hides entirely. Of any two that then match one path, the later is the longer,
 * so "the last wins" and "the longest wins" agree.
 */
export function withoutHidden<Pair extends PrefixPair>(pairs: readonly Pair[]): Pair[] {
  return pairs.filter(({ from }, index) =>
    !pairs.some((later, position) => position > index && stripPrefix(from, later.from) !== null)
  );
}
