import { PathRuleError, type Scope } from "./scope.ts";

export interface PrefixRule {
  readonly from: string;
  readonly to: string;
  readonly scopes: ReadonlySet<Scope>;
}

/** Reads `FROM=TO`. As in rustc the last `=` divides them, so FROM may hold one. */
export function parseRule(text: string, scopes: ReadonlySet<Scope>): PrefixRule {
  const equals = text.lastIndexOf("=");
  if (equals < 0) throw new PathRuleError(`the prefix map \`${text}\` must have the form FROM=TO`);
  return { from: text.slice(0, equals), to: text.slice(equals + 1), scopes };
}

/** Applies the last rule of this scope whose `from` is a prefix of `path`, by whole components. */
export function remapPath(rules: readonly PrefixRule[], path: string, scope: Scope): string {
  for (const { from, to, scopes } of rules.toReversed()) {
    const rest = scopes.has(scope) ? stripPrefix(path, from) : null;
    if (rest === null) continue;
    if (rest.startsWith("/")) return rest;
    return rest === "" || to === "" || to.endsWith("/") ? to + rest : `${to}/${rest}`;
  }
  return path;
}

/** A root, a leading `.`, and names; repeated slashes and later dots mean nothing. */
function components(path: string): RegExpExecArray[] {
  return [...path.matchAll(/^\/|[^/]+/g)].filter((match) => match[0] !== "." || match.index === 0);
}

function stripPrefix(path: string, prefix: string): string | null {
  const parts = components(path);
  const wanted = components(prefix);
  if (!wanted.every((part, index) => part[0] === parts[index]?.[0])) return null;
  return path.slice(parts[wanted.length]?.index ?? path.length);
}
