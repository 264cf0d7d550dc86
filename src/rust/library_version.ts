// The embedded library follows one release of Rust. A later one has more items, and more of them are `const`.
import { type Diagnostic, type Note, unsupported } from "../diagnostics/mod.ts";
import type { Session } from "./session.ts";

const LIBRARY_MINOR = 95;
export const LIBRARY_VERSION = `1.${LIBRARY_MINOR}`;

/**
 * `fault` is an error because of what the library lacks. With a later toolchain that may be kiln's gap, and with an
 * unknown one the user is told of the doubt. `missing` completes "kiln does not support …".
 */
export function allowForNewerRust(session: Session, fault: Diagnostic, missing: string): Diagnostic {
  const version = session.selected[0]?.rustVersion;
  const known = `kiln knows the standard library of Rust ${LIBRARY_VERSION}`;
  const noting = (message: string): Note[] => [...fault.notes ?? [], { level: "note", message }];
  if (version === undefined) return { ...fault, notes: noting(known) };
  if (Number(version.split(".")[1]) <= LIBRARY_MINOR) return fault;
  return unsupported(fault.span, `${missing}, if Rust ${version} has it`, {
    label: `in Rust ${LIBRARY_VERSION}, ${fault.message}`,
    notes: noting(`${known}, and the toolchain is ${version}`),
  });
}
