// Type inference: from a resolved body to its typed tree.
export { closureSignature, hasBody, hiddenType, typedBody } from "./body.ts";
export { checkItemSignature } from "./item_signatures.ts";
