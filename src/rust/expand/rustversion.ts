// The attributes of the `rustversion` crate. They are procedural, but only ask which compiler this is, and many
// libraries of const code make their functions `const` with them.
import {
  type Attribute,
  isDelimited,
  type Meta,
  metaList,
  parseAttribute,
  readMeta,
  splitAtCommas,
} from "../syntax/mod.ts";

/** kiln answers as stable Rust 1.95.0. */
const MINOR_VERSION = 95;

const PREFIX = /^(::)?rustversion::/;

export interface Selected {
  readonly attrs: readonly Attribute[];
  /** `attr(CONDITION, const)` applied. */
  readonly makesConst: boolean;
}

export function isRustversionAttribute({ name }: Attribute): boolean {
  return PREFIX.test(name);
}

/** Null if a condition removes the item. An attribute that is not understood stays, and so is unsupported. */
export function selectByRustversion(written: readonly Attribute[]): Selected | null {
  const attrs: Attribute[] = [];
  let makesConst = false;
  for (const attribute of written) {
    const { args: [list], span } = attribute;
    const name = attribute.name.replace(PREFIX, "");
    const [condition, then] = name === "attr" && list && isDelimited(list) ? splitAtCommas(list.trees) : [];
    const selector = condition && then ? readMeta(condition, span) : { ...attribute, name };
    const verdict = isRustversionAttribute(attribute) ? holds(selector) : null;
    if (verdict === null) attrs.push(attribute);
    else if (!then) {
      if (!verdict) return null;
    } else if (verdict && then[0]?.text === "const") makesConst = true;
    else if (verdict) attrs.push(parseAttribute(then, span, false));
  }
  return { attrs, makesConst };
}

function holds(selector: Meta): boolean | null {
  const { name, args: [list] } = selector;
  if (name === "nightly" || name === "beta") return false;
  if (name === "stable" && !list) return true;
  if (!list || !isDelimited(list)) return null;
  if (name === "not" || name === "any" || name === "all") {
    const results = metaList(selector)!.map(holds);
    if (results.includes(null)) return null;
    return name === "all" ? !results.includes(false) : results.includes(true) === (name === "any");
  }
  const order = compareWithOurs(list.trees.map(({ text }) => text).join(""));
  if (order === null) return null;
  return name === "since" ? order <= 0 : name === "before" ? order > 0 : name === "stable" ? order === 0 : null;
}

/** Positive for a later release. The date of a nightly counts as later than every stable release. */
function compareWithOurs(bound: string): number | null {
  if (/^\d+-\d+-\d+,?$/.test(bound)) return 1;
  const release = /^1\.(\d+)(?:\.(\d+))?,?$/.exec(bound);
  return release && (Number(release[1]) - MINOR_VERSION || Number(release[2] ?? 0));
}
