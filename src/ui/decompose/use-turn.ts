import { useMemo, useState } from 'react';
import type { Judgement } from '../judge/judge.ts';
import type { Stop } from '../rounds/stops.ts';
import { askedBlock } from './judge-plan.ts';

export type Feedback = Judgement | { readonly verdict: 'shown'; readonly words: Judgement['words'] };

export interface Quiz {
  readonly key: string;
  /** Null at a stop that has no question. */
  readonly block: number | null;
  readonly feedback: Feedback | undefined;
  /** For each question tried, whether the first try was right. */
  readonly firsts: readonly boolean[];
  readonly answer: (feedback: Feedback) => void;
}

interface Tried {
  readonly first: boolean | undefined;
  readonly feedback: Feedback;
}

/** Your turn: the stop, with a block's answer kept back until it has been predicted or asked for. */
export function useTurn(known: Stop | null, on: boolean): { stop: Stop | null; quiz: Quiz | null } {
  // The answers belong to one run, which its setting stands for.
  const [record, setRecord] = useState<{ of: unknown; tried: ReadonlyMap<string, Tried> } | null>(null);
  const tried = record && record.of === known?.setting ? record.tried : new Map<string, Tried>();
  const block = known && on ? askedBlock(known) : null;
  const key = `${known?.number} ${block}`;
  const { first, feedback } = tried.get(key) ?? {};
  const open = block !== null && feedback?.verdict !== 'right' && feedback?.verdict !== 'shown';
  const stop = useMemo(() => known && { ...known, open }, [known, open]);

  const answer = (next: Feedback): void => {
    const counts = next.verdict === 'again' ? undefined : next.verdict === 'right';
    setRecord({
      of: known?.setting,
      tried: new Map(tried).set(key, { first: first ?? counts, feedback: next }),
    });
  };
  const firsts = [...tried.values()].flatMap((each) => each.first ?? []);
  return { stop, quiz: on ? { key, block, feedback, firsts, answer } : null };
}
