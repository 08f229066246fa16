import type { Lesson } from '../lesson.ts';
import { BLOCKS } from './blocks.ts';
import { BTRAN } from './btran.ts';
import { CCA } from './cca.ts';
import { COUPLING_COLUMNS } from './coupling.ts';
import { DANTZIG_WOLFE } from './dantzig-wolfe.ts';
import { DUAL_STARTS } from './dual-starts.ts';
import { EXCHANGE } from './exchange.ts';
import { FACTORS } from './factors.ts';
import { FTRAN } from './ftran.ts';
import { PHASE_ONE } from './phase-one.ts';
import { PRODUCT } from './product.ts';
import { RATIO_PRICING } from './ratio-pricing.ts';
import { ROSEN } from './rosen.ts';
import { SPECIAL_BLOCKS } from './special-blocks.ts';
import { UNCERTAINTY } from './uncertainty.ts';
import { UPDATES } from './updates.ts';

/** In the course's order. Links and saved progress name a lesson by its id, and a page by its number. */
export const LESSONS = {
  blocks: BLOCKS,
  factors: FACTORS,
  product: PRODUCT,
  btran: BTRAN,
  ftran: FTRAN,
  updates: UPDATES,
  exchange: EXCHANGE,
  'phase-1': PHASE_ONE,
  cca: CCA,
  rosen: ROSEN,
  coupling: COUPLING_COLUMNS,
  'dual-starts': DUAL_STARTS,
  'ratio-pricing': RATIO_PRICING,
  'special-blocks': SPECIAL_BLOCKS,
  uncertainty: UNCERTAINTY,
  'dantzig-wolfe': DANTZIG_WOLFE,
} satisfies Record<string, Lesson>;

export type LessonId = keyof typeof LESSONS;

export const LESSON_IDS = Object.keys(LESSONS) as LessonId[];

/** The course's parts, each with its first lesson. */
const STARTS = [
  ['The factorization', 'blocks'],
  ['Strategies', 'phase-1'],
  ['More methods, in any order', 'dual-starts'],
] as const;

export const PARTS = STARTS.map(([title, first], k) => {
  const next = STARTS.at(k + 1);
  const from = LESSON_IDS.indexOf(first);
  return { title, from, ids: LESSON_IDS.slice(from, next && LESSON_IDS.indexOf(next[1])) };
});

export const isLessonId = (id: string): id is LessonId => Object.hasOwn(LESSONS, id);

export const METHODS_TITLE = 'One algorithm, many methods';

/** "Lesson 3: BTRAN". */
export const titleOf = (id: LessonId | 'methods'): string =>
  id === 'methods' ? METHODS_TITLE : `Lesson ${LESSON_IDS.indexOf(id) + 1}: ${LESSONS[id].title}`;
