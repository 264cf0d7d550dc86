import { libraryName } from "../defs.ts";
import type { Layout } from "./layout.ts";

/** Whether a value holds an `async` block in place. kiln's layout for those is not rustc's, and must not show. */
export function holdsFuture({ ty, element, variants }: Layout): boolean {
  if (ty.kind === "adt" && libraryName(ty.def) === "AsyncBlock") return true;
  return element
    ? holdsFuture(element)
    : variants.some(({ fields }) => fields.some(({ layout }) => holdsFuture(layout)));
}
