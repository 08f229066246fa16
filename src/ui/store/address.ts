/** The address's fragment, to and from a Place. What only the problem can decide is left to the worker. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { METHOD_IDS, type MethodId } from '../../decomposition/methods.ts';
import { LINK_VERSION } from '../../formats/link-version.ts';
import { OPTION_IDS, type OptionId, type Options } from '../../simplex/options.ts';
import { EXERCISE_CASES, type ExerciseCase } from '../../worker/exercise/protocol.ts';
import { optionParameter } from '../../worker/option-parameter.ts';
import type { Choice } from '../../worker/run/protocol.ts';
import { PACES, type Pace } from '../moment/pace.ts';
import { samePosition, START, type Position } from './position.ts';

export const VIEWS = ['step', 'compare', 'decompose', 'problem', 'learn'] as const;
export type View = (typeof VIEWS)[number];

export const TURNS = ['predict', 'choose'] as const;
export const QUESTION_KINDS = [
  'price',
  'entering',
  'inverses',
  'column',
  'leaving',
  'case',
  'partner',
  'factor',
] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** With no seed it is the link that a class is given, where each student types their own. */
export interface ExerciseSource {
  readonly kind: 'exercise';
  readonly shows: ExerciseCase;
  readonly set: string;
  readonly seed: string | null;
}

/** `held`: a problem too long for an address, which the tab keeps under a key. */
export type ProblemSource =
  | { readonly kind: 'example'; readonly id: string }
  | { readonly kind: 'payload'; readonly payload: string }
  | { readonly kind: 'held'; readonly key: string }
  | ExerciseSource;

/** How one run is to go. A null strategy is the default for the problem, or for that side of Compare. */
export interface Setup {
  readonly strategy: string | null;
  readonly options: Options;
  readonly choices: readonly Choice[];
}

export interface Place {
  readonly view: View;
  readonly source: ProblemSource;
  readonly arithmetic: ArithmeticId | null;
  readonly setup: Setup;
  /** In Decompose, its `pivot` counts rounds. */
  readonly position: Position;
  readonly pace: Pace;
  /** At an optimum: the number whose range is shown, and any value tried for it, as step/what-if/query.ts writes them. */
  readonly whatIf: string | null;
  readonly left: Setup;
  readonly right: Setup;
  /** Where the sides of Compare stand while they move apart; null while both follow `position`. */
  readonly unlocked: { readonly left: Position; readonly right: Position } | null;
  /** What runs along Compare's chart. */
  readonly axis: 'pivot' | 'work';
  /** The panel whose tab Compare has in its window; null for the first. */
  readonly picture: string | null;
  /** The random problems that All strategies runs on, as compare/all/batch.ts writes them; null for this one. */
  readonly batch: string | null;
  /** In Decompose: null for the problem's default, and the proposals that Dantzig–Wolfe starts from. */
  readonly method: MethodId | null;
  readonly proposals: readonly string[];
  readonly lesson: string | null;
  readonly page: number;
  /** The entry at which the glossary opens. */
  readonly term: string | null;
  /** Your turn, in Step and in Decompose. */
  readonly turn: (typeof TURNS)[number] | null;
  /** What is to be predicted; null for the problem's default. */
  readonly ask: readonly QuestionKind[] | null;
  readonly embed: boolean;
  readonly presenter: boolean;
  /** The panels to show; null for all. */
  readonly panels: readonly string[] | null;
  /** The words of whoever made the link, as they were typed. */
  readonly title: string | null;
  readonly note: string | null;
}

export const DEFAULT_SETUP: Setup = { strategy: null, options: {}, choices: [] };

export const HOME: Place = {
  view: 'step',
  source: { kind: 'example', id: 'two-plants' },
  arithmetic: null,
  setup: DEFAULT_SETUP,
  position: START,
  pace: 'full',
  whatIf: null,
  left: DEFAULT_SETUP,
  right: DEFAULT_SETUP,
  unlocked: null,
  axis: 'pivot',
  picture: null,
  batch: null,
  method: null,
  proposals: [],
  lesson: null,
  page: 1,
  term: null,
  turn: null,
  ask: null,
  embed: false,
  presenter: false,
  panels: null,
  title: null,
  note: null,
};

/** Its message is for the user. */
export class AddressError extends Error {}

/** A value from an address, short enough for a sentence. */
export const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function refuse(name: string, text: string, expected: string): never {
  throw new AddressError(`In this link, ${name} is ${quoted(text)}, but it must be ${expected}.`);
}

function count(name: string, text: string, expected = 'a whole number from 1'): number {
  return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : refuse(name, text, expected);
}

function oneOf<T extends string>(query: URLSearchParams, name: string, values: readonly T[]): T | null {
  const text = query.get(name);
  if (text === null) return null;
  return values.find((value) => value === text) ?? refuse(name, text, `one of ${values.join(', ')}`);
}

const flag = (query: URLSearchParams, name: string): boolean =>
  query.has(name) && !['0', 'false'].includes(query.get(name) ?? '');

function parseSource(query: URLSearchParams): ProblemSource {
  const [version, payload, key, id] = ['v', 'problem', 'held', 'example'].map((name) => query.get(name));
  if (version !== null && count('v', version) > LINK_VERSION)
    throw new AddressError(
      `This link is from a newer version of GBBF Visualizer: it has format ${version}, and this copy reads format ${LINK_VERSION}. Open it in a newer copy.`,
    );
  if (['problem', 'held', 'example', 'exercise'].flatMap((name) => query.getAll(name)).length > 1)
    throw new AddressError('This link names more than one problem. Two links may have been joined.');
  if (payload !== null) return { kind: 'payload', payload };
  if (key !== null) return { kind: 'held', key };
  if (id !== null) return { kind: 'example', id };
  const shows = oneOf(query, 'exercise', EXERCISE_CASES);
  if (shows !== null)
    return { kind: 'exercise', shows, set: query.get('set') ?? '', seed: query.get('seed')?.trim() || null };
  if (version !== null) throw new AddressError('This link was cut short: its problem is missing.');
  return HOME.source;
}

const unitOf = (view: View): string => (view === 'decompose' ? 'round' : 'pivot');

function parsePosition(query: URLSearchParams, prefix: string, unit = 'pivot'): Position {
  const pivot = query.get(prefix + unit) ?? '1';
  return {
    pivot: pivot === 'end' ? pivot : count(prefix + unit, pivot, 'a whole number from 1, or end'),
    stage: query.get(`${prefix}stage`),
    part: count(`${prefix}part`, query.get(`${prefix}part`) ?? '1'),
  };
}

const CHOICE_PARAMETERS = [
  ['choose', undefined],
  ['leave', 'leaving'],
  ['partner', 'partner'],
] as const;

function parseSetup(query: URLSearchParams, strategyName: string, prefix = ''): Setup {
  const options: Partial<Record<OptionId, string>> = {};
  for (const id of OPTION_IDS) {
    const text = query.get(prefix + optionParameter(id));
    if (text !== null) options[id] = text;
  }
  const choices = CHOICE_PARAMETERS.flatMap(([name, role]) =>
    query.getAll(prefix + name).map((text): Choice => {
      const [, pivot, column] =
        /^([1-9]\d{0,14}):(.+)$/.exec(text) ??
        refuse(prefix + name, text, 'a pivot and a column, as in 5:x1');
      return { pivot: Number(pivot), column, ...(role && { role }) };
    }),
  );
  return { strategy: query.get(strategyName), options, choices };
}

const parseKinds = (text: string): QuestionKind[] =>
  text
    .split(',')
    .map(
      (word) =>
        QUESTION_KINDS.find((kind) => kind === word) ??
        refuse('ask', text, `some of ${QUESTION_KINDS.join(', ')}`),
    );

/** Throws AddressError. Unknown parameters are ignored. */
export function parseAddress(hash: string): Place {
  const query = new URLSearchParams(hash.replace(/^#/, ''));
  const apart = query.has('left.pivot') || query.has('right.pivot');
  const source = parseSource(query);
  const view = oneOf(query, 'view', VIEWS) ?? 'step';
  return {
    source,
    view,
    arithmetic: oneOf(query, 'arithmetic', ['exact', 'float'] as const),
    setup: parseSetup(query, 'strategy'),
    position: parsePosition(query, '', unitOf(view)),
    pace: oneOf(query, 'pace', PACES) ?? 'full',
    whatIf: query.get('what-if'),
    left: parseSetup(query, 'left', 'left.'),
    right: parseSetup(query, 'right', 'right.'),
    unlocked: apart ? { left: parsePosition(query, 'left.'), right: parsePosition(query, 'right.') } : null,
    axis: oneOf(query, 'axis', ['pivot', 'work'] as const) ?? 'pivot',
    picture: query.get('picture'),
    batch: query.get('batch'),
    method: view === 'decompose' ? oneOf(query, 'method', METHOD_IDS) : null,
    proposals: view === 'decompose' ? query.getAll('proposal') : [],
    lesson: query.get('lesson'),
    page: count('page', query.get('page') ?? '1'),
    turn: oneOf(query, 'turn', TURNS),
    ask: query.has('ask') ? parseKinds(query.get('ask') ?? '') : null,
    term: query.get('term'),
    embed: flag(query, 'embed'),
    presenter: flag(query, 'presenter'),
    panels: query.get('panels')?.split(',').filter(Boolean) ?? null,
    title: query.get('title') || null,
    note: query.get('note') || null,
  };
}

/** Null leaves the parameter out. */
type Parameter = readonly [name: string, value: string | number | null];

function sourceParameters(source: ProblemSource): Parameter[] {
  if (source.kind === 'example') return [['example', source.id]];
  if (source.kind === 'held') return [['held', source.key]];
  if (source.kind === 'exercise')
    return [
      ['exercise', source.shows],
      ['set', source.set || null],
      ['seed', source.seed],
    ];
  return [
    ['v', LINK_VERSION],
    ['problem', source.payload],
  ];
}

const positionParameters = (
  { pivot, stage, part }: Position,
  prefix: string,
  unit = 'pivot',
): Parameter[] => [
  [prefix + unit, pivot],
  [`${prefix}stage`, stage],
  [`${prefix}part`, part > 1 ? part : null],
];

const setupParameters = (
  { strategy, options, choices }: Setup,
  strategyName: string,
  prefix = '',
): Parameter[] => [
  [strategyName, strategy],
  ...OPTION_IDS.map((id): Parameter => [prefix + optionParameter(id), options[id] ?? null]),
  ...CHOICE_PARAMETERS.flatMap(([name, role]) =>
    choices
      .filter((choice) => choice.role === role)
      .map(({ pivot, column }): Parameter => [prefix + name, `${pivot}:${column}`]),
  ),
];

/** A fragment may hold colons and commas as they are, and reads better so. A payload is long, and needs nothing. */
const escaped = (value: string | number): string =>
  /[^\w-]/.test(`${value}`)
    ? encodeURIComponent(value).replaceAll('%3A', ':').replaceAll('%2C', ',')
    : `${value}`;

/** The title and the note, to go after any other parameter. Half of a surrogate pair, cut by a limit, cannot be encoded. */
export const wordsSuffix = (place: Place): string =>
  (['title', 'note'] as const)
    .map((word) => (place[word] ? `&${word}=${escaped(place[word].replace(/\p{Cs}/gu, ''))}` : ''))
    .join('');

/** Without the leading #. */
export function formatAddress(place: Place): string {
  const { unlocked } = place;
  const parameters: Parameter[] = [
    ['view', place.view === 'step' ? null : place.view],
    ['lesson', place.lesson],
    ['page', place.page > 1 ? place.page : null],
    ['term', place.term],
    // A lesson brings its own problems.
    ...(place.view === 'learn' && place.source === HOME.source ? [] : sourceParameters(place.source)),
    ...setupParameters(place.setup, 'strategy'),
    ...setupParameters(place.left, 'left', 'left.'),
    ...setupParameters(place.right, 'right', 'right.'),
    ['method', place.method],
    ...place.proposals.map((text): Parameter => ['proposal', text]),
    ['arithmetic', place.arithmetic],
    ...(samePosition(place.position, START)
      ? []
      : positionParameters(place.position, '', unitOf(place.view))),
    ...(unlocked ? positionParameters(unlocked.left, 'left.') : []),
    ...(unlocked ? positionParameters(unlocked.right, 'right.') : []),
    ['pace', place.pace === 'full' ? null : place.pace],
    ['what-if', place.whatIf],
    ['turn', place.turn],
    ['ask', place.ask?.join(',') ?? null],
    ['axis', place.axis === 'pivot' ? null : place.axis],
    ['picture', place.picture],
    ['batch', place.batch],
    ['embed', place.embed ? 1 : null],
    ['presenter', place.presenter ? 1 : null],
    ['panels', place.panels?.join(',') ?? null],
  ];
  return (
    parameters.flatMap(([name, value]) => (value === null ? [] : `${name}=${escaped(value)}`)).join('&') +
    wordsSuffix(place)
  );
}

/** Only plain stepping has a pace: a question, a lesson or the other side of Compare may need any stage. */
export const hasPace = ({ view, turn }: Place): boolean => view === 'step' && turn === null;
