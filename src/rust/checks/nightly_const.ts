// Library calls that only nightly Rust allows in const code. Stable rustc refuses them too, but with other codes.
import { type FnDef, libraryName } from "../defs.ts";
import { declaredTypeOf, findInParts, traitOfMember, type Ty } from "../types/mod.ts";

/** `conditional` is `const` only if the impls that it relies on are. */
export type NightlyConstness = "conditional" | "unconditional";

const TRAITS = "PartialEq PartialOrd Ord Clone Default From Into TryFrom TryInto AsRef AsMut Index IndexMut Deref " +
  "DerefMut Try FromResidual Neg Not Add Sub Mul Div Rem Shl Shr BitAnd BitOr BitXor";
/** The library types for which those traits have `const` impls, as they have for the built-in ones. */
const IMPLEMENTORS = "Option Result Infallible Duration ManuallyDrop Ordering NonZero Wrapping Range RangeFrom " +
  "RangeFull RangeTo RangeInclusive RangeToInclusive";

const COMBINATORS = "and and_then as_deref as_deref_mut inspect map map_or map_or_else or or_else unwrap_or " +
  "unwrap_or_default unwrap_or_else";

/** By the name or kind of the type that has the method; `free` for functions. */
const CONDITIONAL: Readonly<Record<string, string>> = {
  free: "drop drop_in_place from_fn max max_by max_by_key min min_by min_by_key select_unpredictable take",
  array: "map",
  bool: "then then_some",
  ptr: "drop_in_place",
  slice: "assume_init_drop clone_from_slice get get_mut get_unchecked get_unchecked_mut",
  str: "get get_mut",
  Bound: "cloned",
  Cell: "set take update",
  ControlFlow: "break_value continue_value map_break map_continue",
  ManuallyDrop: "drop",
  MaybeUninit: "assume_init_drop",
  NonNull: "drop_in_place",
  Option: `${COMBINATORS} filter get_or_insert_default get_or_insert_with insert is_none_or is_some_and ok_or ` +
    "ok_or_else take_if xor zip",
  Ordering: "then_with",
  OsStr: "new",
  Path: "new",
  Pin: "as_deref_mut as_mut as_ref",
  Range: "contains is_empty",
  RangeFrom: "contains",
  RangeInclusive: "contains is_empty",
  RangeTo: "contains",
  RangeToInclusive: "contains",
  Result: `${COMBINATORS} err inspect_err is_err_and is_ok_and map_err ok`,
  Vec: "push push_mut",
};

const UNCONDITIONAL: Readonly<Record<string, string>> = {
  free: "handle_alloc_error type_name type_name_of_val",
  float: "total_cmp",
  int: "borrowing_sub carrying_add carrying_mul carrying_mul_add",
  slice: "array_windows chunk_by chunk_by_mut chunks chunks_exact chunks_exact_mut chunks_mut iter iter_mut rchunks " +
    "rchunks_exact rchunks_exact_mut rchunks_mut split_off_first split_off_first_mut split_off_last " +
    "split_off_last_mut swap_with_slice windows",
  Bound: "as_ref",
  BTreeMap: "is_empty len",
  BTreeSet: "is_empty len",
  DefaultHasher: "new",
  ManuallyDrop: "take",
  RangeInclusive: "into_inner",
  Ref: "clone",
  RefCell: "as_ptr borrow borrow_mut get_mut replace swap try_borrow try_borrow_mut try_borrow_unguarded",
  Result: "iter iter_mut unwrap_unchecked",
  Vec: "with_capacity",
};

function lists(words: string | undefined, name: string | null): boolean {
  return name !== null && ` ${words} `.includes(` ${name} `);
}

function hasConstImpls(ty: Ty): boolean {
  return !findInParts(
    ty,
    ({ kind, def }) =>
      kind === "adt"
        ? !lists(IMPLEMENTORS, libraryName(def))
        : kind === "param" || kind === "projection" || kind === "dyn",
  );
}

/** Null if the call is not `const` anywhere. */
export function nightlyConstness(def: FnDef, args: readonly Ty[]): NightlyConstness | null {
  if (!def.crate.isLibrary) return null;
  const trait = traitOfMember(def);
  if (trait) {
    return lists(TRAITS, trait.name.replace(/Assign$/, "")) && args.every(hasConstImpls) ? "conditional" : null;
  }
  const self = def.parent?.kind === "impl" ? declaredTypeOf(def.parent) : null;
  const owner = self ? self.def?.name ?? self.kind : "free";
  if (lists(CONDITIONAL[owner], def.name)) return "conditional";
  return lists(UNCONDITIONAL[owner], def.name) ? "unconditional" : null;
}
