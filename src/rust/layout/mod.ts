// How values lie in memory.
export { layoutOf, TooBig } from "./layout_of.ts";
export { checkRepresentable } from "./representable.ts";
export { isValidScalar, spareValues } from "./scalars.ts";
export { tagOfVariant, variantOfTag } from "./tags.ts";
export { dynamicSize, metadataOf, unsizedTail, unsizingPointees } from "./unsized.ts";
export { standInWithin } from "./stand_ins.ts";
