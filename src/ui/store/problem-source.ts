/** From a Source to its LP text, and back. */
import { EXAMPLES } from '../examples.ts';
import {
  DEFAULT_SETUP,
  HOME,
  quoted,
  type ExerciseSource,
  type ProblemSource,
  type View,
  type Setup,
} from './address.ts';
import { heldText, hold } from './held.ts';
import { currentPlace, visit } from './place.ts';
import { portable } from './setup.ts';

/** The address is rewritten at every step, which gets slow, and then refused, as it grows. */
const LONGEST_PAYLOAD = 60_000;
/** A longer text is not worth packing to find that out. */
const LONGEST_PACKED = 400_000;

/** A fetch failed, and may succeed later. */
export class Unreachable extends Error {}

const linkFormat = () =>
  import('../../formats/link.ts').catch((cause: unknown) => {
    throw new Unreachable('A part of the page could not be fetched. Check the connection, and reload.', {
      cause,
    });
  });

async function exampleText(id: string): Promise<string> {
  const example = EXAMPLES.find((each) => each.id === id);
  if (!example) throw new Error(`There is no example called ${quoted(id)}. Pick one from the Example menu.`);
  const response = await fetch(`examples/${id}.lp`).catch(() => null);
  if (!response?.ok)
    throw new Unreachable(`The example ${quoted(id)} could not be fetched. Check the connection.`);
  return response.text();
}

async function madeText({ shows, set, seed }: ExerciseSource): Promise<string> {
  if (seed === null) throw new Error('This exercise has no seed yet. Give it one under Step.');
  try {
    return (await (await import('./make-exercises.ts')).madeExercise({ shows, set, seed })).text;
  } catch (error) {
    throw new Unreachable(error instanceof Error ? error.message : String(error), { cause: error });
  }
}

/** Rejects with a message for the user. */
export async function problemText(source: ProblemSource): Promise<string> {
  if (source.kind === 'example') return exampleText(source.id);
  if (source.kind === 'exercise') return madeText(source);
  return source.kind === 'held' ? heldText(source.key) : (await linkFormat()).unpackProblem(source.payload);
}

export async function sourceOfText(text: string): Promise<ProblemSource> {
  const payload = text.length > LONGEST_PACKED ? null : await (await linkFormat()).packProblem(text);
  return payload === null || payload.length > LONGEST_PAYLOAD
    ? { kind: 'held', key: hold(text) }
    : { kind: 'payload', payload };
}

/** Opens it under the strategy that it was made to show. */
export function openExample(id: string, view: View = 'step'): void {
  const { embed, presenter, panels, pace, turn, ask, left, right, picture, axis } = currentPlace();
  const kept = ({ strategy, options }: Setup): Setup => ({
    strategy,
    options: portable(options),
    choices: [],
  });
  const pair = view === 'compare' ? { left: kept(left), right: kept(right), picture, axis } : {};
  const setup = {
    ...DEFAULT_SETUP,
    strategy: EXAMPLES.find((example) => example.id === id)?.strategy ?? null,
  };
  visit({
    ...HOME,
    ...pair,
    embed,
    presenter,
    panels,
    pace,
    turn,
    ask,
    view,
    source: { kind: 'example', id },
    setup,
  });
}
