// Turns a printed value into a pattern that matches only it, so that a compiler can confirm it without running anything.
import type { Type } from "./types.ts";

const FLOAT_NAMES: Readonly<Record<string, string>> = { inf: "INFINITY", "-inf": "NEG_INFINITY" };

export function patternOf(printed: string, whole: Type): string {
  const words = printed.match(/[-+.\w]+/g)!.values();
  const next = (): string => words.next().value!;
  const list = (types: readonly Type[]): string => types.map((type) => `${read(type)}, `).join("");
  const read = (type: Type): string => {
    switch (type.kind) {
      case "int":
      case "bool":
        return next();
      case "float": {
        const text = next();
        return text === "NaN" ? "_" : text in FLOAT_NAMES ? `${type.name}::${FLOAT_NAMES[text]}` : text;
      }
      case "reference":
        return `&${read(type.referent)}`;
      case "array":
        return `[${list(new Array(type.length).fill(type.element))}]`;
      case "record":
        return `${type.variant.name && next()}(${list(type.variant.fields)})`;
      case "enum": {
        const word = next();
        const { name, fields } = type.variants.find(({ name }) => name.replace(/::<.*/, "").endsWith(word))!;
        return fields.length > 0 ? `${name}(${list(fields)})` : name;
      }
    }
  };
  return read(whole);
}
