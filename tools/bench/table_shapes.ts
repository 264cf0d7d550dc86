// Large constant tables in the shapes of rustc-perf's `ucd`, `tuple-stress`, `deep-vector` and `many-assoc-items`,
// at about their sizes, and one of strings.

function rows(count: number, row: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => row(index)).join("\n");
}

/** Scattered, but the same in every run. */
function scatter(index: number, range: number): number {
  return (Math.imul(index + 1, 0x9e37_79b1) >>> 8) % range;
}

function propertyTable(table: number): string {
  const point = (code: number): string => `(${code >> 16}, ${code >> 8 & 255}, ${code & 255})`;
  const row = (n: number): string => {
    const range = `${point(n * 40)}, ${point(n * 40 + scatter(n, 40))}`;
    return table % 3 ? `(${range}, Kind${table}::V${scatter(n, 30)}),` : `(${range}),`;
  };
  return `#[derive(Clone, Copy, PartialEq, Eq, Debug)]
    pub enum Kind${table} { ${rows(30, (n) => `V${n},`)} }
    pub static RANGES${table}: &[((u8, u8, u8), (u8, u8, u8)${table % 3 ? `, Kind${table}` : ""})] = &[
      ${rows(900, row)}
    ];`;
}

function tuples(): string {
  const float = (n: number): string => (scatter(n, 400_000) / 1000 - 200).toFixed(3);
  return `pub const GRID: &[(i32, (f64, f64, f64))] = &[
    ${rows(65_535, (n) => `(${scatter(n, 1 << 23)}, (${[0, 1, 2].map((k) => float(3 * n + k)).join(", ")})),`)}
  ];`;
}

function associatedConstants(): string {
  return `pub struct Code { pub raw: u32 }
    impl Code { pub const fn new(raw: u32) -> Self { Code { raw } } }
    impl Code { ${rows(10_000, (n) => `pub const CHARACTER_NUMBER_${n}: Code = Code::new(${n}u32);`)} }`;
}

export const TABLE_SHAPES: Readonly<Record<string, () => string>> = {
  "54,000 ranges of characters in 60 tables": () => rows(60, propertyTable),
  "65,535 nested tuples of numbers": tuples,
  "136,000 elements in one `vec!`": () => `pub fn zeros() { let _zeros = vec![${rows(136_000, () => "0,")}]; }`,
  "10,000 associated constants": associatedConstants,
  "200,000 strings": () => `pub static WORDS: &[&str] = &[${rows(200_000, (n) => `"word ${n.toString(36)}",`)}];`,
};
