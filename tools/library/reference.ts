// Reads the reference that rustup installs with a toolchain. Only names, signatures and stability are taken from it.
import { existsSync } from "node:fs";
import { join } from "@std/path";

/** A stable item, or a stable member of one. */
export interface Entry {
  /** rustdoc's word: `fn`, `struct`, `constant`, `method`, `variant` and so on. */
  readonly kind: string;
  readonly name: string;
  /** On one line, without attributes. */
  readonly declaration: string;
  /** The text of the "Available on …" banner. */
  readonly availability: string;
}

export interface Member extends Entry {
  /** The header of the inherent impl that it stands in; empty for variants and a trait's members. */
  readonly impl: string;
}

export interface Page extends Entry {
  members(): Member[];
}

/** `toolchain` is rustup's name for one; by default it is the active one. */
export function referenceFolder(toolchain?: string): string {
  const args = [...toolchain ? [`+${toolchain}`] : [], "--print", "sysroot"];
  const sysroot = new TextDecoder().decode(new Deno.Command("rustc", { args }).outputSync().stdout).trim();
  const folder = join(sysroot, "share/doc/rust/html");
  if (sysroot && existsSync(join(folder, "std"))) return folder;
  console.error("this toolchain has no reference; `rustup component add rust-docs` installs it");
  Deno.exit(2);
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'", nbsp: " " };

function textOf(html = ""): string {
  return html.replace(/<div class="code-attribute">.*?<\/div>|<a href="#" class="tooltip".*?<\/a>/gs, "")
    .replace(/<div/g, " <div").replace(/<[^>]*>/g, "").replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole)
    .replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")").trim();
}

/** `head` is an item's HTML up to its description. Null for a nightly item. */
function entryOf(kind: string, name: string, head: string): Entry | null {
  if (head.includes('class="stab unstable"')) return null;
  const code = /<pre class="rust item-decl">(.*?)<\/pre>|<h[34] class="code-header">(.*?)<\/h[34]>/s.exec(head);
  const availability = textOf(/class="stab portability">(.*?)<\/div>/s.exec(head)?.[1]);
  return { kind, name, declaration: textOf(code?.[1] ?? code?.[2]), availability };
}

function beforeDescription(html: string): string {
  return html.slice(0, html.search(/<div class="docblock"|<h2 |$/));
}

const END_OF_OWN_MEMBERS =
  /<h2 id="(?:deref-methods|trait-implementations|synthetic-impl|blanket-impl|foreign-impls|implementors|aliased-type)|$/;

function membersIn(html: string): Member[] {
  const members: Member[] = [];
  let impl = "";
  for (const section of html.slice(0, html.search(END_OF_OWN_MEMBERS)).split('<section id="').slice(1)) {
    const [, kind = "", name = ""] = /^([a-z]+)[.-](\w*)/.exec(section) ?? [];
    const entry = entryOf(kind, name, beforeDescription(section));
    if (kind === "impl") impl = entry?.declaration ?? "";
    else if (entry && /^(method|tymethod|associatedconstant|associatedtype|variant)$/.test(kind)) {
      members.push({ ...entry, impl });
    }
  }
  return members;
}

function mainContent(path: string): string | null {
  const html = Deno.readTextFileSync(path);
  const start = html.indexOf('<section id="main-content"');
  // A page without content is a redirection.
  return start < 0 ? null : html.slice(start);
}

/** Null if the item is not stable. */
export function readPage(folder: string, file: string): Page | null {
  const [, kind, name] = /^(\w+)\.(\w+)\.html$/.exec(file) ?? [];
  const html = kind && kind !== "keyword" ? mainContent(join(folder, file)) : null;
  const entry = html && entryOf(kind!, name!, beforeDescription(html));
  return entry ? { ...entry, members: () => membersIn(html) } : null;
}

function namesIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
}

export function stablePages(folder: string): Page[] {
  return namesIn(folder).flatMap((file) => readPage(folder, file) ?? []);
}

export function stableModules(folder: string): string[] {
  return namesIn(folder).filter((name) => {
    const index = join(folder, name, "index.html");
    const html = !name.includes(".") && existsSync(index) ? mainContent(index) : null;
    return html !== null && entryOf("mod", name, beforeDescription(html)) !== null;
  });
}
