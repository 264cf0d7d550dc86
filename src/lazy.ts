/**
 * A constant that costs too much to make while its module loads. It must not depend on any input: the whole process
 * shares it. State that does belongs to a session or a run.
 */
export function lazy<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => value ??= create();
}
