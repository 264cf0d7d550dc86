export type * as ast from "./ast.ts";
export type {
  AdtItem,
  ArithmeticOperator,
  Arm,
  Attribute,
  Block,
  Bound,
  ComparisonOperator,
  Expr,
  Generics,
  Ident,
  ImplItem,
  Item,
  MacroCall,
  Path,
  PathSegment,
  Pattern,
  Statement,
  Type,
  Variant,
} from "./ast.ts";
export type { Visibility } from "./ast_items.ts";
export {
  type Meta,
  metaInteger,
  metaList,
  metaString,
  NO_ATTRIBUTES,
  outerAttributes,
  parseAttribute,
  readMeta,
} from "./attributes.ts";
export { identifierEnd, isDigit, startsIdentifier } from "./characters.ts";
export { Cursor, END, FaultToken, nightly, syntaxError } from "./cursor.ts";
export {
  parseBlock,
  parseExpression,
  parseInnerAttributes,
  parseItems,
  parsePattern,
  parseStatements,
  parseType,
} from "./entry_points.ts";
export { tupleIndices } from "./expressions.ts";
export { startsExpression, startsLiteral, startsPattern, startsType } from "./first_tokens.ts";
export { type ItemPlace, parseItemOrRecover } from "./items.ts";
export { asWritten, isName } from "./keywords.ts";
export { lex, lexText } from "./lexer.ts";
export { MAX_NESTING, MAX_PARSED_TOKENS, nestingFailure, sizeFailure } from "./limits.ts";
export { literalOf, valueToken } from "./literal.ts";
export { asyncBlock, OFFSET_OF } from "./operands.ts";
export { Parser } from "./parser.ts";
export { makeConstArg, makePath, parsePath } from "./paths.ts";
export { parseAlternatives, parseSinglePattern } from "./patterns.ts";
export { ASSIGNMENT, CAST, COMPARISON, PRECEDENCE, PREFIX, RANGE } from "./restrictions.ts";
export { parseVisibility, PRIVATE } from "./signatures.ts";
export { parseStatement } from "./statements.ts";
export {
  closingDelimiter,
  describeTree,
  type Group,
  isDelimited,
  isLiteralToken,
  LazyGroup,
  makeGroup,
  makeToken,
  PassedName,
  splitAtCommas,
  type TokenTree,
  type Trees,
  unwrapFragments,
} from "./token.ts";
