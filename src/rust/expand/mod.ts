export type { MacroHost } from "./builtin_call.ts";
export { expandBuiltin } from "./builtins.ts";
export { type CfgSet, configure } from "./cfg.ts";
export { derivePaths, expandDerive, isBuiltinDerive } from "./derive.ts";
export { dollarCrateMacro, type ExpansionSite } from "./expansion.ts";
export { type FormatSpec, type FormatString, parseFormatString } from "./format_string.ts";
export { MacroRules } from "./macro_rules.ts";
export { isRustversionAttribute, selectByRustversion } from "./rustversion.ts";
