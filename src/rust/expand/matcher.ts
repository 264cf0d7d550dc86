// Matches a call against one rule. All the ways through the rule advance together, a token at a time, so there is no
// backtracking, and a fragment is parsed only when no other way is open.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import { describeTree, END, type Group, syntaxError, type TokenTree } from "../syntax/mod.ts";
import { mayStart, takeFragment } from "./fragments.ts";
import { MacroInput, withoutDocComments } from "./macro_input.ts";
import type { FragmentStep, RepeatStep, RulePattern } from "./rule_pattern.ts";

/** What a variable matched, in one list for each repetition around it. */
export type Binding = TokenTree | Binding[];

/** What one way through the rule has met, latest first. Ways share their past, so forking copies nothing. */
interface Event {
  readonly earlier: Event | null;
  readonly step: FragmentStep | RepeatStep;
  /** A fragment's match, or all the trees of a repetition that `takesRest`. */
  readonly value: Binding | null;
}

interface Way {
  at: number;
  events: Event | null;
}

/** Only repetitions nested directly in each other come near it. */
const MAX_WAYS = 10_000;

export interface Mismatch {
  /** How many tokens matched. */
  readonly progress: number;
  readonly input: MacroInput;
}

export function matchRule(pattern: RulePattern, args: Group): Binding[] | Mismatch {
  const steps = pattern.steps;
  let input = new MacroInput(args, null);
  let ways: Way[] = [{ at: 0, events: null }];
  for (let progress = 0;; progress++) {
    const token = input.token;
    if (ways.length === 1 && takeRest(pattern, ways[0]!, input)) continue;
    const advanced: Way[] = [];
    const parsing = advance(pattern, ways, token, advanced);
    if (parsing) {
      const step = steps[parsing.at++] as FragmentStep;
      parsing.events = { earlier: parsing.events, step, value: takeFragment(input, step.kind) };
      ways.push(parsing);
      continue;
    }
    if (advanced.length === 0) return { progress, input };
    if (advanced.length > MAX_WAYS) {
      throw new Failure(unsupported(args, `macro rules that can match in more than ${MAX_WAYS} ways`));
    }
    ways = advanced;
    if (token !== END) {
      input.next();
      if (token.kind === "group") input = new MacroInput(token, input);
    } else if (input.outer) input = input.outer;
    else if (ways.length === 1) return bindingsOf(pattern, ways[0]!.events);
    else throw syntaxError(args, "these arguments match one rule of the macro in several ways");
  }
}

/** The short cut that keeps a macro that eats its input token by token from being slow. */
function takeRest(pattern: RulePattern, way: Way, input: MacroInput): boolean {
  const step = pattern.steps[way.at]!;
  if (step.op !== "repeat" || !step.takesRest || input.token === END) return false;
  way.events = { earlier: way.events, step, value: withoutDocComments(input.takeRest()) as Binding };
  way.at = step.after;
  return true;
}

/** Empties `ways`. Those that accept `token` as it is go to `advanced`; one that wants a fragment here is returned. */
function advance(pattern: RulePattern, ways: Way[], token: TokenTree, advanced: Way[]): Way | null {
  let parsing: Way | null = null;
  let isAmbiguous = false;
  for (let way = ways.pop(); way; way = ways.pop()) {
    const step = pattern.steps[way.at]!;
    switch (step.op) {
      case "fragment":
        if (!mayStart(step.kind, token)) continue;
        isAmbiguous ||= parsing !== null;
        parsing = way;
        continue;
      case "repeat":
        way.events = { earlier: way.events, step, value: null };
        if (step.isOptional) ways.push({ at: step.after, events: way.events });
        way.at++;
        ways.push(way);
        continue;
      case "again":
        if (!step.separator) ways.push({ at: step.first, events: way.events });
        else if (isSameToken(step.separator, token)) advanced.push({ at: step.first, events: way.events });
        way.at++;
        ways.push(way);
        continue;
      case "token":
        if (!isSameToken(step.token, token)) continue;
        break;
      case "open":
        if (token.text !== step.token.text) continue;
        break;
      case "close":
        if (token !== END) continue;
    }
    way.at++;
    advanced.push(way);
  }
  if (parsing && (isAmbiguous || advanced.length > 0)) {
    throw syntaxError(token, `the macro's rule can go on in more than one way at ${describeTree(token)}`);
  }
  return parsing;
}

/** A fragment that was passed on equals nothing, not even itself. */
function isSameToken(expected: TokenTree, found: TokenTree): boolean {
  return expected.text === found.text && expected.kind === found.kind && found.kind !== "group";
}

function bindingsOf({ variables }: RulePattern, latest: Event | null): Binding[] {
  const events: Event[] = [];
  for (let event = latest; event; event = event.earlier) events.push(event);
  const bindings = new Array<Binding>(variables.length);
  for (let index = events.length - 1; index >= 0; index--) {
    const { step, value } = events[index]!;
    if (step.op === "fragment") bind(bindings, step.variable, variables[step.variable]!.depth, value!);
    else {
      for (let variable = step.firstVariable; variable < step.endVariable; variable++) {
        bind(bindings, variable, step.depth, value ?? []);
      }
    }
  }
  return bindings;
}

function bind(bindings: Binding[], variable: number, depth: number, value: Binding): void {
  if (depth === 0) {
    bindings[variable] = value;
    return;
  }
  let list = bindings[variable] as Binding[];
  while (--depth > 0) list = list[list.length - 1] as Binding[];
  list.push(value);
}
