// A constant's steps against rustc's, which the log of its interpreter shows.
import { assert, assertEquals } from "@std/assert";
import { folderWith, hasTool, run, runKiln } from "./support/kiln.ts";

/** None of them is among the calls that the table was measured on. */
const WORKLOADS = [
  "n.rotate_left(n as u32).count_ones().checked_shl(3).unwrap().swap_bytes().leading_zeros()",
  "(n as i64 - 9).rem_euclid(7).unsigned_abs().wrapping_pow(n as u32).isqrt().checked_ilog10()",
  '{ let mut word = [0u8; 4]; word.copy_from_slice(b"abcdefgh".split_at(4).1); u32::from_le_bytes(word) }',
  "{ let mut all = [n; 90]; all.reverse(); all.rotate_left(40); all.swap(1, 2); all.first().copied() }",
  'match std::str::from_utf8(b" 12345 ".trim_ascii()) { Ok(text) => u64::from_str_radix(text, 10).is_ok(), _ => false }',
  "{ let (mut a, mut b) = (Some(n), None); std::mem::swap(&mut a, &mut b); b.take().is_some() && size_of::<u8>() > 0 }",
  "unsafe { let all = [n; 4]; all.as_ptr().add(2).cast::<u16>().read_unaligned() }",
];

function constant(work: string, rounds = 1): string {
  return `pub const WORK: () = { ${`let mut n = 0u64; while n < 20 { let _ = ${work}; n += 1; }`.repeat(rounds)} };`;
}

function loggedSteps(folder: string, source: string): number {
  Deno.writeTextFileSync(`${folder}/one.rs`, source);
  const { code, stderr } = run("rustc", ["--edition=2021", "--crate-type=lib", "--emit=metadata", "one.rs"], {
    cwd: folder,
    env: { RUSTC_LOG: "rustc_const_eval::interpret::step=info" },
  });
  assertEquals(code, 0);
  return stderr.split("ConstEvalCounter").length - 1;
}

function profileOf(folder: string) {
  return JSON.parse(runKiln(["eval", "a.rs", "--profile", "--json"], { cwd: folder }).stdout).profile.constants;
}

const isMeasuredRustc = hasTool("rustc") && run("rustc", ["--version"]).stdout.includes(" 1.95.");

Deno.test(
  "calls of std count about as many steps as in rustc, and at least two thirds of them",
  { ignore: !isMeasuredRustc },
  () => {
    const modules = WORKLOADS.map((work, index) => `pub mod m${index} { ${constant(work)} }`);
    using folder = folderWith({ "a.rs": modules.join("\n") });
    const counts = profileOf(folder.path);
    WORKLOADS.forEach((work, index) => {
      // The log also has the steps of the constants that std needs, which a second round does not repeat.
      const theirs = loggedSteps(folder.path, constant(work, 2)) - loggedSteps(folder.path, constant(work));
      const { steps } = counts.find(({ name }) => name === `m${index}::WORK`);
      assert(steps <= 1.05 * theirs && theirs <= 1.5 * steps, `${work}: ${steps} steps, and ${theirs} in rustc`);
    });
  },
);

Deno.test("a count is a lower bound if a function of std was not measured", () => {
  using folder = folderWith({
    "a.rs": "const KNOWN: u32 = 7u32.count_ones(); const UNKNOWN: bool = std::net::Ipv4Addr::LOCALHOST.is_private();",
  });
  const marked = profileOf(folder.path).filter(({ isLowerBound }) => isLowerBound).map(({ name }) => name);
  assertEquals(marked, ["UNKNOWN"]);
});
