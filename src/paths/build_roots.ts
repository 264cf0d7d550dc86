// The folders under which builds usually happen.

/**
 * How much a path under the root says by itself. Only a build uses a `tool` or `ci` root. A `home` also appears in
 * examples, and programs use `shared` folders such as /tmp at run time.
 */
export type RootKind = "home" | "tool" | "ci" | "shared";

export interface BuildRoot {
  /** The text to search for. */
  readonly marker: string;
  readonly kind: RootKind;
  /** What belongs to the path before the marker, such as a drive. */
  readonly lead?: RegExp;
  readonly needsLead?: boolean;
  /** What must follow the marker. */
  readonly follows?: RegExp;
  /** The root goes on for one component after the marker (the default), ends with it, or ends before it. */
  readonly ends?: "with-marker" | "before-marker";
}

// In a list such as `/usr/lib:/build/lib`, the letter before a colon is no drive.
/** In two pieces, so that kiln built by that user does not find the folder in itself. */
export const ADMIN_HOME: string = ["", "root"].join("/");

const DRIVE = /(?:\\\\\?\\)?(?:[A-Z]|\b[a-z]):$/;
const DRIVE_OR_MOUNT = /(?:[A-Z]:|\b[a-z]:|(?<![\w./-])(?:\/mnt|\/cygdrive)?\/[a-z]|\/System\/Volumes\/Data)$/;
/** An absolute folder, which may come right after another Rust source path. */
const ANY_FOLDER = /(?:[A-Z]:|\b[a-z]:)?(?:[\\/](?:(?!\.rs[\\/])[\w.@+~-])+)+$/;
const NAME_AND_HASH = /^[\w.-]+-[0-9a-f]{16}[\\/]/;
const TOOLCHAIN_SOURCES = /^[\w.-]+[\\/]lib[\\/]rustlib\b/;

const CI_ROOTS = [
  "/github/workspace/",
  "/__w/",
  "/var/lib/jenkins/",
  "/var/jenkins_home/",
  "/var/lib/buildkite-agent/",
  "/codebuild/output/",
  "/drone/src/",
  "/builddir/build/",
  "/opt/atlassian/pipelines/",
  "/opt/buildagent/work/",
  "/agent/_work/",
];

function bothSeparators(root: BuildRoot): BuildRoot[] {
  return [root, { ...root, marker: root.marker.replaceAll("/", "\\") }];
}

/** Cargo's and rustup's homes, wherever they are, by the folders inside them. */
function toolHome(marker: string, follows: RegExp): BuildRoot[] {
  return bothSeparators({ marker, kind: "tool", lead: ANY_FOLDER, needsLead: true, follows, ends: "before-marker" });
}

function onDrive(marker: string, kind: RootKind, follows?: RegExp): BuildRoot[] {
  return bothSeparators({ marker, kind, lead: DRIVE, needsLead: true, follows });
}

/** `homes` are further home folders, without a final separator. */
export function usualBuildRoots(homes: readonly string[]): BuildRoot[] {
  const roots: BuildRoot[] = [
    { marker: "/home/", kind: "home", lead: /(?<![\w./-])\/(?:var|usr|export)$/ },
    { marker: `${ADMIN_HOME}/`, kind: "home", ends: "with-marker" },
    { marker: "/Users/", kind: "home", lead: DRIVE_OR_MOUNT },
    { marker: "\\Users\\", kind: "home", lead: DRIVE, needsLead: true },
    // As JSON and source code escape it.
    { marker: "\\\\Users\\\\", kind: "home", lead: DRIVE, needsLead: true },
    ...onDrive("/users/", "home"),
    ...onDrive("/Documents and Settings/", "home"),
    { marker: "/usr/local/cargo/", kind: "tool", ends: "with-marker" },
    { marker: "/usr/local/rustup/", kind: "tool", ends: "with-marker" },
    ...toolHome("/registry/src/", NAME_AND_HASH),
    ...toolHome("/git/checkouts/", NAME_AND_HASH),
    ...toolHome("/toolchains/", TOOLCHAIN_SOURCES),
    ...CI_ROOTS.map((marker): BuildRoot => ({ marker, kind: "ci", ends: "with-marker" })),
    ...onDrive("/a/", "ci", /^(?:([\w.-]+)[\\/]\1\b|_work\b|\d+[\\/]s\b)/),
    ...onDrive("/actions-runner/", "ci"),
    ...onDrive("/Windows/Temp/", "shared"),
    ...onDrive("/build/", "shared"),
    { marker: "/tmp/", kind: "shared", lead: /(?<![\w./-])(?:\/private)?(?:\/var)?$/ },
    { marker: "/var/folders/", kind: "shared", lead: /\/private$/ },
    { marker: "/workspace/", kind: "shared", ends: "with-marker" },
    ...["/build/", "/builds/", "/workspaces/"].map((marker): BuildRoot => ({ marker, kind: "shared" })),
    // A compilation directory can be the root itself.
    ...[ADMIN_HOME, "/tmp", "/build", "/workspace", "/github/workspace", "/drone/src"].map((root): BuildRoot => (
      { marker: `${root}\0`, kind: "shared", ends: "with-marker" }
    )),
  ];
  const others = homes.filter((home) =>
    /^(?:[A-Za-z]:)?(?:[\\/][^\\/]+){2,}$/.test(home) && !/^(?:[A-Za-z]:)?[\\/](?:home|Users|root|usr)[\\/]/.test(home)
  );
  return [...others.map((home): BuildRoot => ({ marker: `${home}/`, kind: "home", ends: "with-marker" })), ...roots];
}
