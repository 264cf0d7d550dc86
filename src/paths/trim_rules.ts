// The names that trimming gives to folders.

export const TRIMMED_ROOT = ".";
export const TRIMMED_TARGET = "/cargo/build-dir";
/** Where a configured project's source and build folders go, when they lie apart from the working folder. */
export const TRIMMED_SOURCE_FOLDER = "/source-dir";
export const TRIMMED_BUILD_FOLDER = "/build-dir";
/** Holds, each by its name, the other folders that compilers are seen to use. */
export const TRIMMED_EXTERNAL = "/external";
