// Files, folders and processes: the helpers that several folders need.
export { flagValues } from "./command_words.ts";
export { ancestors, hasContents, kindOfPath, textOrEmpty, writeAtomically } from "./files.ts";
export { isUnder, pairsFor, realPath, spellingsOf, workingFolderPairs } from "./folders.ts";
export { reasonOf, unlessRefused } from "./system_errors.ts";
