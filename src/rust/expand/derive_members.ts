// The methods of derived impls.
import type { Span } from "../../diagnostics/mod.ts";
import { type AdtItem, makeToken, type TokenTree, type Trees, valueToken, type Variant } from "../syntax/mod.ts";
import { type Quote, quoteAt } from "./quote.ts";

export type DeriveName = "Clone" | "Copy" | "Debug" | "Default" | "PartialEq" | "Eq" | "PartialOrd" | "Ord" | "Hash";

export interface DeriveSubject {
  readonly item: AdtItem;
  /** The span of the tokens to write. */
  readonly at: Span;
  readonly isPacked: boolean;
  /** Whether a clone is a plain copy. */
  readonly isCopied: boolean;
}

/** A field, with expressions for references to it in `self` and in `other`. */
interface FieldAccess {
  readonly name: TokenTree;
  readonly mine: Trees;
  readonly theirs: Trees;
  /** Points at the field, so that a missing impl is reported there. */
  readonly quote: Quote;
}

/** The one variant of an enum that is marked `#[default]`. */
export function defaultVariant(item: AdtItem): Variant | undefined {
  const marked = item.variants.filter((variant) => variant.attrs.some((attribute) => attribute.name === "default"));
  return marked.length === 1 ? marked[0] : undefined;
}

export function deriveMembers(name: DeriveName, subject: DeriveSubject): Trees {
  const writer = new MemberWriter(subject);
  switch (name) {
    case "Clone":
      return writer.clone();
    case "Debug":
      return writer.debug();
    case "Default":
      return writer.default();
    case "PartialEq":
      return writer.equality();
    case "PartialOrd":
    case "Ord":
      return writer.ordering(name === "PartialOrd");
    case "Hash":
      return writer.hash();
    default:
      return [];
  }
}

class MemberWriter {
  readonly item: AdtItem;
  readonly isEnum: boolean;
  readonly quote: Quote;

  constructor(readonly subject: DeriveSubject) {
    this.item = subject.item;
    this.isEnum = subject.item.kind === "enum";
    this.quote = quoteAt(subject.at);
  }

  clone(): Trees {
    const quote = this.quote;
    const body = this.subject.isCopied ? quote`*self` : this.forSelf((variant, fields) => {
      return this.construct(variant, fields, (field) => field.quote`$crate::clone::Clone::clone(${field.mine})`);
    });
    return quote`fn clone(&self) -> Self { ${body} }`;
  }

  default(): Trees {
    const variant = this.isEnum ? defaultVariant(this.item)! : this.item.variants[0]!;
    const body = this.construct(
      variant,
      this.fields(variant),
      (field) => field.quote`$crate::default::Default::default()`,
    );
    return this.quote`fn default() -> Self { ${body} }`;
  }

  debug(): Trees {
    const quote = this.quote;
    const body = this.forSelf((variant, fields) => {
      const title = valueToken(variant.name.name, this.subject.at);
      if (fields.length === 0) return quote`$crate::fmt::Formatter::write_str(f, ${title})`;
      const isNamed = variant.shape === "named";
      const calls = fields.flatMap(({ name, mine, quote }, index) => {
        // The last field may be unsized, and only a reference to it can then become a trait object.
        const value = index === fields.length - 1 ? quote`&${mine}` : mine;
        return isNamed ? quote`__out.field(${valueToken(name.text, name)}, ${value});` : quote`__out.field(${value});`;
      });
      const start = isNamed ? quote`debug_struct` : quote`debug_tuple`;
      return quote`{ let mut __out = $crate::fmt::Formatter::${start}(f, ${title}); ${calls} __out.finish() }`;
    });
    return quote`fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result { ${body} }`;
  }

  hash(): Trees {
    const quote = this.quote;
    const tag = this.hasTag() ? quote`$crate::hash::Hash::hash(&${this.tagOf(quote`self`)}, state);` : [];
    const rest = this.forFields(false, (field) => field.quote`$crate::hash::Hash::hash(${field.mine}, state);`);
    return quote`fn hash<__H: $crate::hash::Hasher>(&self, state: &mut __H) { ${tag} ${rest} }`;
  }

  equality(): Trees {
    const quote = this.quote;
    const tags = this.hasTag()
      ? quote`if ${this.tagOf(quote`self`)} != ${this.tagOf(quote`other`)} { return false; }`
      : [];
    const rest = this.forFields(
      true,
      ({ mine, theirs, quote }) => quote`if !(*${mine} == *${theirs}) { return false; }`,
    );
    return quote`fn eq(&self, other: &Self) -> $crate::primitive::bool { ${tags} ${rest} true }`;
  }

  ordering(isPartial: boolean): Trees {
    const quote = this.quote;
    const ordering = quote`$crate::cmp::Ordering`;
    const equal = isPartial ? quote`$crate::option::Option::Some(${ordering}::Equal)` : quote`${ordering}::Equal`;
    const step = ({ mine, theirs, quote }: Omit<FieldAccess, "name">): Trees => {
      const compare = isPartial ? quote`$crate::cmp::PartialOrd::partial_cmp` : quote`$crate::cmp::Ord::cmp`;
      return quote`match ${compare}(${mine}, ${theirs}) { ${equal} => {} __order => return __order }`;
    };
    const tags = this.hasTag()
      ? step({ mine: quote`&${this.tagOf(quote`self`)}`, theirs: quote`&${this.tagOf(quote`other`)}`, quote })
      : [];
    const signature = isPartial
      ? quote`partial_cmp(&self, other: &Self) -> $crate::option::Option<${ordering}>`
      : quote`cmp(&self, other: &Self) -> ${ordering}`;
    return quote`fn ${signature} { ${tags} ${this.forFields(true, step)} ${equal} }`;
  }

  hasTag(): boolean {
    return this.item.variants.length > 1;
  }

  tagOf(value: Trees): Trees {
    return this.quote`$crate::intrinsics::discriminant_value(${value})`;
  }

  fields(variant: Variant): FieldAccess[] {
    const { at, isPacked } = this.subject;
    return variant.fields.map((field, index) => {
      const place = { lo: field.span.lo, hi: field.span.hi, ctx: at.ctx };
      const quote = quoteAt(place);
      const name = makeToken(field.name ? "rawIdent" : "int", field.name?.name ?? `${index}`, place);
      const access = (owner: string): Trees => {
        if (this.isEnum) return [makeToken("ident", `__${owner}_${index}`, place)];
        const value = quote`${makeToken("ident", owner, place)}.${name}`;
        return isPacked ? quote`&{ ${value} }` : quote`&${value}`;
      };
      return { name, mine: access("self"), theirs: access("other"), quote };
    });
  }

  /** An expression or a pattern. Braces fit every shape of variant. */
  construct(variant: Variant, fields: readonly FieldAccess[], valueOf: (field: FieldAccess) => Trees): Trees {
    const quote = this.quote;
    const entries = fields.flatMap((field) => quote`${field.name}: ${valueOf(field)},`);
    if (!this.isEnum) return quote`Self { ${entries} }`;
    return quote`Self::${makeToken("rawIdent", variant.name.name, this.subject.at)} { ${entries} }`;
  }

  /** An expression that is `valueOf` the variant that `self` has. */
  forSelf(valueOf: (variant: Variant, fields: FieldAccess[]) => Trees): Trees {
    const { quote, item: { variants } } = this;
    if (!this.isEnum) return valueOf(variants[0]!, this.fields(variants[0]!));
    if (variants.length === 0) return quote`match *self {}`;
    const arms = variants.flatMap((variant) => {
      const fields = this.fields(variant);
      return quote`${this.construct(variant, fields, (field) => field.mine)} => ${valueOf(variant, fields)},`;
    });
    return quote`match self { ${arms} }`;
  }

  /** Statements for each field of `self`; `withOther`, only if `other` has the same variant. */
  forFields(withOther: boolean, statementsOf: (field: FieldAccess) => Trees): Trees {
    const quote = this.quote;
    if (!this.isEnum) return this.fields(this.item.variants[0]!).flatMap(statementsOf);
    const arms = this.item.variants.flatMap((variant) => {
      const fields = this.fields(variant);
      if (fields.length === 0) return [];
      const mine = this.construct(variant, fields, (field) => field.mine);
      const pattern = withOther ? quote`(${mine}, ${this.construct(variant, fields, (field) => field.theirs)})` : mine;
      return quote`${pattern} => { ${fields.flatMap(statementsOf)} }`;
    });
    return arms.length === 0 ? [] : quote`match ${withOther ? quote`(self, other)` : quote`self`} { ${arms} _ => {} }`;
  }
}
