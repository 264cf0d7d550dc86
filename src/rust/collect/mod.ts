// Checks a whole crate: every body as written, then everything that its roots mention.
export { checkCrate, type CheckReport } from "./check_crate.ts";
