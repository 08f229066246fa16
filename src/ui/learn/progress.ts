/** Which pages' questions have been answered, kept in the browser. */
import { create } from 'zustand';
import { stored } from '../storage.ts';

/** By lesson, the numbers of the pages. */
export type Progress = Readonly<Partial<Record<string, readonly number[]>>>;

const isProgress = (data: unknown): data is Progress =>
  typeof data === 'object' &&
  data !== null &&
  !Array.isArray(data) &&
  Object.values(data).every((pages) => Array.isArray(pages) && pages.every(Number.isInteger));

const kept = stored('lessons', 1, isProgress);

interface State {
  readonly progress: Progress;
  /** The browser would not keep it, so it lasts only as long as this page. */
  readonly unsaved: boolean;
}

export const useProgress = create<State>(() => {
  const { value, fault } = kept.load();
  return { progress: value ?? {}, unsaved: fault === 'blocked' };
});

function keep(progress: Progress): void {
  useProgress.setState({ progress, unsaved: kept.save(progress) !== null });
}

export function markAnswered(lesson: string, page: number): void {
  const { progress: own, unsaved } = useProgress.getState();
  // Another tab may have gone on since this one read the key.
  const progress = unsaved ? own : (kept.load().value ?? own);
  keep({ ...progress, [lesson]: [...new Set([...(progress[lesson] ?? []), page])] });
}

export const forgetProgress = (): void => keep({});

/** The numbers of a lesson's pages that are still to do. */
export const pagesLeft = (progress: Progress, lesson: string, pages: number): number[] =>
  Array.from({ length: pages }, (_, k) => k + 1).filter((page) => !progress[lesson]?.includes(page));
