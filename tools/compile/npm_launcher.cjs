#!/usr/bin/env node
// The `kiln` command of the npm package. It starts the Deno that the package depends on.
const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { constants } = require("node:os");
const { join } = require("node:path");
const process = require("node:process");

const FAILED = 2;
const isWindows = process.platform === "win32";
const args = process.argv.slice(2);

function fail(reason) {
  console.error(`error: kiln cannot start Deno: ${reason.message.split("\n")[0]}`);
  process.exit(FAILED);
}

/** Sets aside the variables that would steer Deno or load code into it. kiln puts them back. */
function environment() {
  const env = { ...process.env };
  const hidden = Object.keys(env).filter((name) => /^(DENO|NODE|OTEL)_\w*$/.test(name) && name !== "DENO_DIR");
  for (const name of hidden) {
    env[`KILN_OUTER_${name}`] = env[name];
    delete env[name];
  }
  return { ...env, DENO_NO_UPDATE_CHECK: "1", KILN_OUTER: [...hidden, "DENO_NO_UPDATE_CHECK"].join(" ") };
}

/** In KiB. Only Linux says; macOS gives 8 MiB unless told otherwise. */
function stackLimit() {
  try {
    return Number(/^Max stack size +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))[1]) / 1024;
  } catch {
    return Infinity;
  }
}

/** An engine that is promised more stack than there is aborts instead of reporting the overflow. */
function engineFlags() {
  const limit = stackLimit();
  return isWindows
    ? []
    : [`--v8-flags=--stack-size=${limit < 8000 ? Math.floor(limit * 0.75) : "@STACK_KIB@"},@HEAP_FLAGS@`];
}

function start() {
  const deno = require("deno/install_api.cjs").runInstall();
  const flags = ["@PERMISSIONS@", ...engineFlags(), ..."@FLAGS@".split(" ")];
  const child = spawn(deno, ["run", ...flags, join(__dirname, "main.js"), ...args], {
    stdio: "inherit",
    env: environment(),
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      // A terminal has already sent Ctrl-C to both processes.
      if (signal !== "SIGINT" || !(process.stdin.isTTY || isWindows)) child.kill(signal);
    });
  }
  child.on("error", fail);
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

try {
  start();
} catch (thrown) {
  fail(thrown);
}
