// Type inference: from a resolved body to its typed tree.
export { closureSignature, hasBody, hiddenType, typedBody } from "./body.ts";
export { constantNamedBy } from "./lone_path.ts";
export { floatFromBits } from "./float_bits.ts";
export { checkItemSignature } from "./item_signatures.ts";
