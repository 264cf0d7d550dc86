// What a file has besides its bytes. The system takes set-user-ID, set-group-ID and capabilities from a file that is
// written to, and a copy starts with nothing at all.
import { unlessRefused } from "../../host/mod.ts";
import { type AttributeAccess, type Attributes, CAPABILITIES } from "./attributes.ts";

const PERMISSION_BITS = 0o777;
const MODE_BITS = 0o7777;
const SET_ID_BITS = 0o6000;
const SET_GROUP_ID = 0o2000;
/** The kernel's digests and signatures of the contents. */
const INTEGRITY_ATTRIBUTES = ["security.ima", "security.evm"];

export class Privileges {
  readonly #attributes: Attributes;
  readonly #mode: number;

  constructor(path: string, private readonly info: Deno.FileInfo, private readonly access: AttributeAccess) {
    this.#attributes = access.read(path);
    this.#mode = (info.mode ?? 0) & MODE_BITS;
  }

  /** Whether a write in place would take something away. */
  get areFragile(): boolean {
    return (this.#mode & SET_ID_BITS) !== 0 || this.#attributes.has(CAPABILITIES);
  }

  /** The attribute that vouches for the old contents, if there is one. */
  get seal(): string | undefined {
    return INTEGRITY_ATTRIBUTES.find((name) => this.#attributes.has(name));
  }

  /** Gives them to a copy that will take the file's place. Returns what could not be given. */
  giveTo(copy: string): string[] {
    if (Deno.build.os === "windows") return [];
    const { uid, gid } = this.info;
    const hasOwner = unlessRefused(() => (Deno.chownSync(copy, uid, gid), true));
    if (!hasOwner) unlessRefused(() => Deno.chownSync(copy, null, gid));
    // A label that the new file already has by its folder may not be ours to set.
    const present = this.access.read(copy);
    const wanted = [...this.#attributes].filter(([name, value]) =>
      !INTEGRITY_ATTRIBUTES.includes(name) && present.get(name)?.toHex() !== value.toHex()
    );
    const refused = this.access.write(copy, new Map(wanted));
    // Set-user-ID would give away another user's rights.
    Deno.chmodSync(copy, hasOwner ? this.#mode : this.#mode & PERMISSION_BITS);
    const isModeLost = (Deno.statSync(copy).mode! & SET_ID_BITS) !== (this.#mode & SET_ID_BITS);
    return describe(isModeLost, refused);
  }

  /** What could not be put back after a write in place. Nothing is changed. */
  atRiskIn(path: string): string[] {
    const { uid, gid } = this.info;
    const groups = [Deno.gid(), ...this.#mode & SET_GROUP_ID ? process.getgroups?.() ?? [] : []];
    const mayChange = Deno.uid() === 0 || Deno.uid() === uid && (!(this.#mode & SET_GROUP_ID) || groups.includes(gid));
    return describe((this.#mode & SET_ID_BITS) !== 0 && !mayChange, this.access.write(path, this.#capabilities));
  }

  restore(path: string): void {
    if (this.#mode & SET_ID_BITS) unlessRefused(() => Deno.chmodSync(path, this.#mode));
    this.access.write(path, this.#capabilities);
  }

  /** For a new file, which is the user's own. */
  givePermissionsTo(output: string): void {
    if (Deno.build.os !== "windows") Deno.chmodSync(output, this.#mode & PERMISSION_BITS);
  }

  get #capabilities(): Attributes {
    return new Map([...this.#attributes].filter(([name]) => name === CAPABILITIES));
  }
}

function describe(isModeLost: boolean, attributes: readonly string[]): string[] {
  return [
    ...isModeLost ? ["set-user-ID or set-group-ID bit"] : [],
    ...attributes.map((name) => name === CAPABILITIES ? "capabilities" : `attribute ${name}`),
  ];
}
