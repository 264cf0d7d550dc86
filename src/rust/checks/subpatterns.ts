import type { Pattern } from "../types/typed_tree.ts";

/** The patterns directly inside `pattern`. */
export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "deref":
      return [pattern.inner];
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "slice":
      return pattern.prefix.concat(pattern.rest ?? [], pattern.suffix);
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}
