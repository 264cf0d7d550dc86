export { type Meta, metaInteger, metaList, metaString, parseAttribute } from "./attributes.ts";
export {
  parseBlock,
  parseExpression,
  parseInnerAttributes,
  parseItems,
  parsePattern,
  parseStatements,
  parseType,
} from "./entry_points.ts";
export type { ItemPlace } from "./items.ts";
export { lex } from "./lexer.ts";
export { literalOf } from "./literal.ts";
export { asyncBlock } from "./operands.ts";
export type { Trees } from "./token.ts";
