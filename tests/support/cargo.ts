import { assertEquals } from "@std/assert";
import { evaluate, type RustOptions } from "../../src/mod.ts";
import { hasTool } from "./kiln.ts";
import { rendered } from "./rust.ts";

export const lacksCargo = !hasTool("cargo");

export function manifest(name: string, rest = "", edition = "2021") {
  return `[package]\nname = "${name}"\nversion = "1.2.3-beta"\nedition = "${edition}"\n${rest}`;
}

export async function values(options: RustOptions, ...items: string[]) {
  const result = await evaluate({ offline: true, items, ...options });
  assertEquals(result.status, "ok", rendered(result));
  return result.items.map(({ value }) => value);
}
