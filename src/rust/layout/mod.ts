// How values lie in memory.
export type { FieldLayout, Layout, PlacedScalar, TagEncoding, VariantLayout } from "./layout.ts";
export { layoutOf, TooBig } from "./layout_of.ts";
export { checkRepresentable } from "./representable.ts";
export { isValidScalar, spareValues } from "./scalars.ts";
export { standInWithin } from "./stand_ins.ts";
export { tagOfVariant, variantOfTag } from "./tags.ts";
export { dynamicSize, metadataOf, unsizedTail, unsizingPointees } from "./unsized.ts";
