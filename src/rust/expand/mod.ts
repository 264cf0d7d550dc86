export type { MacroHost } from "./builtin_call.ts";
export { expandBuiltin } from "./builtins.ts";
export { type CfgSet, configure } from "./cfg.ts";
export { derivePaths, expandDerive, isBuiltinDerive } from "./derive.ts";
export { dollarCrateMacro, type ExpansionSite, hygieneOf, isSameHygiene } from "./expansion.ts";
export { type FormatSpec, type FormatString, parseFormatString } from "./format_string.ts";
export { attributePath, type ItemTokens, macroInput, splitItem, withoutInactiveParts } from "./item_tokens.ts";
export { layOutCode } from "./lay_out_code.ts";
export { withoutDocComments } from "./macro_input.ts";
export { MacroRules } from "./macro_rules.ts";
export { printTokens } from "./print_tokens.ts";
export {
  expandProcedural,
  type MacroRunner,
  type ProceduralCall,
  type ProceduralKind,
  type ProceduralMacro,
  shownName,
} from "./procedural.ts";
