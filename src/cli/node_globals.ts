/**
 * The first touch of the global `process` loads Deno's Node layer, which takes longer than a short run of kiln, and
 * `@std/path` touches it for the platform and the working folder. This answers those two without it.
 */
export function deferNodeLayer(): void {
  const original = Object.getOwnPropertyDescriptor(globalThis, "process");
  if (!original?.get) return;
  const known = { platform: Deno.build.os === "windows" ? "win32" : Deno.build.os, cwd: Deno.cwd };
  const value = new Proxy(known, {
    get(known, name): unknown {
      if (Object.hasOwn(known, name)) return Reflect.get(known, name);
      Object.defineProperty(globalThis, "process", original);
      return Reflect.get(original.get!.call(globalThis), name);
    },
  });
  Object.defineProperty(globalThis, "process", { value, configurable: true, writable: true });
}
