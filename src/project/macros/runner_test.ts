import { assertStringIncludes } from "@std/assert";
import { ToolchainMacros } from "./runner.ts";

/** Why no macro can be run by a toolchain whose server is this shell script. */
function reasonWith(script: string | null, version = "1.95.0") {
  const sysroot = Deno.makeTempDirSync();
  try {
    Deno.mkdirSync(`${sysroot}/libexec`);
    const server = `${sysroot}/libexec/rust-analyzer-proc-macro-srv`;
    if (script !== null) Deno.writeTextFileSync(server, `#!/bin/sh\n${script}`, { mode: 0o755 });
    return new ToolchainMacros({ sysroot, version }).list({ macroLibrary: "libabsent.so" });
  } finally {
    Deno.removeSync(sysroot, { recursive: true });
  }
}

Deno.test("ToolchainMacros says why a toolchain cannot run macros", () => {
  assertStringIncludes(reasonWith("exit 1", "1.90.0"), "needs Rust 1.95");
  assertStringIncludes(reasonWith(null), "has no `libexec/");
  assertStringIncludes(reasonWith("exit 1"), "did not start");
  assertStringIncludes(reasonWith(`echo '{"ApiVersionCheck":99}'`), "version 99");
  assertStringIncludes(reasonWith(`echo '{"ApiVersionCheck":6}'`), "lacks the format");
});
