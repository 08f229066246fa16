import { useStore } from 'zustand';
import { isSmall } from '../../simplex/state.ts';
import { download } from '../controls/download.ts';
import type { Moment } from '../moment/moment.ts';
import { useDisplay } from '../prose/display.ts';
import { tidied } from '../prose/own-words.ts';
import { currentPlace } from '../store/place.ts';
import type { RunClient } from '../store/run-client.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { fileName } from './file-name.ts';
import { MOST_PIVOTS, wholeRun } from './latex/whole-run.ts';
import { titleOf } from './title.ts';

/** One run's offers of LaTeX. `attempt` runs a job and reports its failure. */
export function SolutionRow({
  run,
  attempt,
}: {
  run: RunClient;
  attempt: (job: () => Promise<void>) => void;
}) {
  const { moment, summaries, end } = useStore(run.store);
  if (!moment) return null;
  const strategy = STRATEGY_WORDS[moment.config.strategy].short;
  const here = moment.atEnd ? 'Last round' : `Pivot ${moment.pivot}`;
  const tooLong = summaries.length > MOST_PIVOTS;

  const save = (what: string, pivots: () => Promise<Moment[]> | Moment[]): void =>
    attempt(async () => {
      const place = currentPlace();
      const title = tidied('title', place.title) || titleOf(run.spec.source, 'Worked solution');
      const { workedSolution } = await import('./latex/solution.ts');
      const tex = workedSolution(
        title,
        await pivots(),
        useDisplay.getState().notation,
        tidied('note', place.note),
      );
      download(fileName([title, moment.config.strategy, what], 'tex'), tex);
    });

  const saveWorksheet = (): void =>
    attempt(async () => {
      // A link's own title and note may tell what happens.
      const title = titleOf(run.spec.source, 'Worksheet');
      const { worksheet } = await import('./latex/worksheet.ts');
      const tex = worksheet(title, moment, useDisplay.getState().notation);
      download(fileName([title, moment.config.strategy, here, 'blank'], 'tex'), tex);
    });

  return (
    <>
      <div className="export-row" role="group" aria-label={`${strategy} as LaTeX`}>
        <span>{strategy}</span>
        <button onClick={() => save(here, () => [moment])}>{here}</button>
        <button disabled={tooLong || !end} onClick={() => save('', () => wholeRun(run.spec))}>
          Whole run
        </button>
        {isSmall(moment.form) && (
          <button
            disabled={moment.atEnd}
            title="This pivot, with its results left blank"
            onClick={saveWorksheet}
          >
            Worksheet
          </button>
        )}
      </div>
      {tooLong && (
        <p className="export-hint">A run of over {MOST_PIVOTS} pivots is written a pivot at a time.</p>
      )}
    </>
  );
}
