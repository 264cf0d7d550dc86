// Prefix maps, scopes, trim rules and encodings, as pure functions.
export { isAbsolutePath, stripPrefix, withoutFinalSeparator } from "./components.ts";
export { bytePairs, type Compiler, emitRules, type Emitted, flagObstacle, type Tool } from "./emit.ts";
export { decode, encode, encodedSize, type Encoding, ENCODINGS, unitAt, UTF8 } from "./encoding.ts";
export { decodePrefixMap, EARLIER_MAP_VARIABLE, encodePrefixMap, type EnvFormat, MAP_VARIABLE } from "./env_formats.ts";
export { globMatcher } from "./glob.ts";
export {
  type Candidate,
  folderRules,
  type LeakRule,
  prefixRules,
  type Surroundings,
  usualRules,
} from "./leak_rules.ts";
export { isSourceFile } from "./path_extent.ts";
export { isPlaceholder, newPlaceholder, padPrefix } from "./placeholder.ts";
export {
  parseRule,
  parseScopedRule,
  type PrefixPair,
  type PrefixRule,
  remapPath,
  rulesOfScope,
  withoutHidden,
} from "./prefix_map.ts";
export { Unmapper } from "./reverse.ts";
export { ALL_SCOPES, formatScopes, parseScopes, PathRuleError, type Scope } from "./scope.ts";
export { shellWord } from "./shell_word.ts";
export {
  TRIMMED_BUILD_FOLDER,
  TRIMMED_EXTERNAL,
  TRIMMED_ROOT,
  TRIMMED_SOURCE_FOLDER,
  TRIMMED_TARGET,
} from "./trim_rules.ts";
export { isTrimmedFolder } from "./trimmed_folders.ts";
