import { useEffect, useRef, useState } from 'react';
import type { Answers, Question } from '../../../worker/run/protocol.ts';
import type { Playback } from '../../store/playback.ts';

interface Answered<Q extends Question> {
  readonly question: Q;
  readonly answer: Answers[Q['type']] | null;
}

/**
 * The latest answer, which may be to an earlier question. The worker has one question at a time, and those that
 * come up meanwhile are passed over but for the last, so a slider cannot queue up work.
 */
export function useAnswer<Q extends Question>(ask: Playback['ask'], question: Q | null): Answered<Q> | null {
  const [answered, setAnswered] = useState<Answered<Q> | null>(null);
  const busy = useRef(false);
  useEffect(() => {
    if (!question || busy.current || answered?.question === question) return;
    busy.current = true;
    void ask(question).then((answer) => {
      busy.current = false;
      setAnswered({ question, answer });
    });
  }, [ask, question, answered]);
  return answered;
}
