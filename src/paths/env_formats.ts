// Prefix maps as the value of an environment variable: BUILD_PATH_PREFIX_MAP, and three proposals that came before it.
import type { PrefixPair } from "./prefix_map.ts";
import { PathRuleError } from "./scope.ts";

export const MAP_VARIABLE = "BUILD_PATH_PREFIX_MAP";
export const EARLIER_MAP_VARIABLE = "SOURCE_PREFIX_MAP";

export type EnvFormat = "standard" | "colon" | "escaped" | "counted";

const PERCENT_CODES: Readonly<Record<string, string>> = { "%": "%#", "=": "%+", ":": "%." };

/** Throws a `PathRuleError` that names `variable` and the faulty item. */
export function decodePrefixMap(value: string, format: EnvFormat, variable: string): PrefixPair[] {
  const reject = (item: string, reason: string): never => {
    throw new PathRuleError(`${variable} is malformed: the item \`${item}\` ${reason}`);
  };
  // The runtime has already replaced the bytes, so the path they spelled is lost.
  if (value.includes("\ufffd")) reject(/[^:]*\ufffd[^:]*/.exec(value)![0], "is not valid UTF-8");
  if (format === "standard") return value.split(":").filter(Boolean).map((item) => decodeItem(item, reject));
  if (value === "") return [];
  const paths = format === "colon" ? value.split(":") : (format === "escaped" ? unescaped : uncounted)(value, reject);
  if (paths.length % 2) reject(paths.at(-1)!, "has no replacement after it");
  return paths.flatMap((from, index) => index % 2 ? [] : { from, to: paths[index + 1]! });
}

type Reject = (item: string, reason: string) => never;

function decodeItem(item: string, reject: Reject): PrefixPair {
  if (/%(?![#+.])/.test(item)) reject(item, "has a `%` that is not part of `%#`, `%+` or `%.`");
  const [to, from, ...others] = item.split("=").map((side) =>
    side.replace(/%./g, (code) => Object.keys(PERCENT_CODES).find((plain) => PERCENT_CODES[plain] === code)!)
  );
  if (from === undefined || others.length) reject(item, "must have exactly one `=`, as in TARGET=SOURCE");
  return { from, to: to! };
}

function unescaped(value: string, reject: Reject): string[] {
  const items = [""];
  for (const [token] of value.matchAll(/\\.?|:|[^\\:]+/gsu)) {
    if (token === ":") items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) =>
    item.replace(/\\(.?)/gsu, (_, escaped: string) => {
      return escaped === ":" || escaped === "\\" ? escaped : reject(item, "has a `\\` before neither `:` nor `\\`");
    })
  );
}

function uncounted(value: string, reject: Reject): string[] {
  const bytes = new TextEncoder().encode(value);
  const text = (start: number, end?: number): string =>
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(start, end));
  const paths: string[] = [];
  for (let start = 0; start <= bytes.length;) {
    const colon = bytes.indexOf(":".charCodeAt(0), start);
    if (colon < 0 || !/^\d+$/.test(text(start, colon))) reject(text(start), "must start with a byte count and `:`");
    const end = colon + 1 + Number(text(start, colon));
    if (end > bytes.length) reject(text(start), "is shorter than its count");
    if (end < bytes.length && text(end, end + 1) !== " ") reject(text(start), "is longer than its count");
    paths.push(text(colon + 1, end));
    start = end + 1;
  }
  return paths;
}

/** Why `format` cannot hold a pair, if it cannot. */
export function encodingObstacle({ from, to }: PrefixPair, format: EnvFormat): string | undefined {
  return format === "colon" && `${from}${to}`.includes(":") ? "the colon format has no way to write `:`" : undefined;
}

/** The pairs must be free of an `encodingObstacle`. */
export function encodePrefixMap(pairs: readonly PrefixPair[], format: EnvFormat = "standard"): string {
  const paths = pairs.flatMap(({ from, to }) => [from, to]);
  switch (format) {
    case "standard": {
      const side = (path: string): string => path.replace(/[%=:]/g, (special) => PERCENT_CODES[special]!);
      return pairs.map(({ from, to }) => `${side(to)}=${side(from)}`).join(":");
    }
    case "colon":
      return paths.join(":");
    case "escaped":
      return paths.map((path) => path.replace(/[\\:]/g, "\\$&")).join(":");
    case "counted":
      return paths.map((path) => `${new TextEncoder().encode(path).length}:${path}`).join(" ");
  }
}
