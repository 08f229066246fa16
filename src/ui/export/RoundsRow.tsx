import { download } from '../controls/download.ts';
import { useDisplay } from '../prose/display.ts';
import { tidied } from '../prose/own-words.ts';
import { METHOD_WORDS } from '../rounds/methods.ts';
import type { ShownRounds } from '../rounds/on-screen.ts';
import { currentPlace } from '../store/place.ts';
import { fileName } from './file-name.ts';
import { titleOf } from './title.ts';

/** A decomposition's offer of LaTeX. `attempt` runs a job and reports its failure. */
export function RoundsRow({
  spec,
  run,
  attempt,
}: ShownRounds & { attempt: (job: () => Promise<void>) => void }) {
  if (!run.setting || run.failure) return null;
  const { method } = run.setting;
  const save = async (): Promise<void> => {
    const place = currentPlace();
    const title = tidied('title', place.title) || titleOf(spec.source, 'Worked solution');
    const { workedRounds } = await import('./latex/rounds.ts');
    download(
      fileName([title, method], 'tex'),
      workedRounds(title, run, useDisplay.getState().notation, tidied('note', place.note)),
    );
  };
  return (
    <div className="export-row" role="group" aria-label={`${METHOD_WORDS[method].name} as LaTeX`}>
      <span>{METHOD_WORDS[method].name}</span>
      <button disabled={!run.end} onClick={() => attempt(save)}>
        All rounds
      </button>
    </div>
  );
}
