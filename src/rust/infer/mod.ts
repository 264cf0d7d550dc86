// Type inference: from a resolved body to its typed tree.
export { closureSignature, hasBody, hiddenType, typedBody } from "./body.ts";
export { floatFromBits } from "./float_bits.ts";
export { checkItemSignature } from "./item_signatures.ts";
