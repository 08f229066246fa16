import { EXAMPLES } from '../examples.ts';
import type { ProblemSource } from '../store/address.ts';

export function titleOf(source: ProblemSource, otherwise: string): string {
  if (source.kind === 'exercise') return `Exercise for ${source.seed}`;
  const example = EXAMPLES.find(({ id }) => source.kind === 'example' && id === source.id);
  return example?.title ?? otherwise;
}
