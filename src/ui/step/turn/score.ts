import type { QuestionKind } from '../../store/address.ts';

export const KIND_NAMES: Readonly<Record<QuestionKind, string>> = {
  price: 'An entry of Π',
  entering: 'The entering column',
  inverses: 'The inverses that FTRAN reads',
  column: 'An entry of the updated column',
  leaving: 'The leaving variable',
  case: 'The update case',
  partner: 'The partner of an exchange',
  factor: 'A new column of V or Bw',
};

/** Only the first try at a question counts. Once it is `settled`, the run may pass it. */
export interface Grade {
  readonly kind: QuestionKind;
  readonly firstTry: boolean;
  readonly settled: boolean;
}

export function scoreText(marks: readonly Grade[]): string {
  return `${marks.filter(({ firstTry }) => firstTry).length} of ${marks.length}`;
}
