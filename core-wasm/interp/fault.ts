import { Control } from "../../generated/interp_abi";

/** Leaves the reason for stopping, and what the host needs to explain it. Always false, for a handler to return. */
export function fail(reason: u32, pointer: u64 = 0, first: u64 = 0, second: u64 = 0): bool {
  store<u32>(Control.Stop, reason);
  store<u64>(Control.Pointer, pointer);
  store<u64>(Control.First, first);
  store<u64>(Control.Second, second);
  return false;
}
