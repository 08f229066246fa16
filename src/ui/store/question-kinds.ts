/** Which questions Your turn asks where the address does not say. */
import type { ProblemSource, QuestionKind } from './address.ts';

/** Released links without `ask` mean these five. */
const USUAL: readonly QuestionKind[] = ['price', 'entering', 'column', 'leaving', 'case'];
const ON_THE_FACTORS: readonly QuestionKind[] = ['inverses', 'column', 'case', 'partner', 'factor'];

/** Null where the problem has no questions of its own. */
export const ownKinds = (source: ProblemSource): readonly QuestionKind[] | null =>
  source.kind === 'exercise' && source.shows === 'factors' ? ON_THE_FACTORS : null;

export const defaultKinds = (source: ProblemSource): readonly QuestionKind[] => ownKinds(source) ?? USUAL;
