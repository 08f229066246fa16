import type { LessonId } from '../lessons/list.ts';

export interface Entry {
  /** A word's heading, or what a symbol is called. */
  readonly name: string;
  /** Other terms in it become links. */
  readonly meaning: string;
  /** Where it is taught. */
  readonly lesson: LessonId | 'methods' | null;
}

export const entry = (name: string, lesson: Entry['lesson'], meaning: string): Entry => ({
  name,
  lesson,
  meaning: meaning.replace(/\s+/g, ' '),
});
