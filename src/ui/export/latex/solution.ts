/** A pivot or a whole run as a worked solution, in the words and numbers of the Step view. */
import { range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove } from '../../moment/workings.ts';
import { narrate } from '../../narration/narrate.ts';
import type { Notation } from '../../prose/display.ts';
import { col, row } from '../../prose/prose.ts';
import { texNumber, texText } from '../../prose/tex.ts';
import { atomTex } from '../../prose/write.ts';
import { markOf } from '../../strategies/cases.ts';
import { stepLabel } from '../../strategies/labels.ts';
import { documentOf, heading, linkNote } from './document.ts';
import { factorsOf } from './factors.ts';
import { displayed } from './layout.ts';
import { stageParagraph } from './paragraph.ts';
import { problemSection } from './problem.ts';

/** A table cannot break across pages, so a long one is cut into several. */
const TABLE_LINES = 30;

function pivotSection(moment: Moment, notation: Notation, first: boolean): string[] {
  const { form, config, pivot, atEnd, stages, summaries } = moment;
  const step = atEnd ? '' : texText(stepLabel(config.strategy, summaries[pivot - 1].context.step));
  const [opening, closing] = [stages[0], stages[stages.length - 1]];
  return [
    `\\section*{${atEnd ? 'The last round' : `Pivot ${pivot}: ${step}`}}`,
    first
      ? factorsOf(form, isMove(opening) ? opening.before : opening.state, notation, 'The factors before.')
      : '',
    ...stages.map((stage, index) => stageParagraph(narrate({ ...moment, stage, index }), form, notation)),
    atEnd ? '' : factorsOf(form, closing.state, notation, 'The factors after.'),
  ];
}

function overview({ form, config, summaries }: Moment, notation: Notation): string {
  if (summaries.length === 0) return '';
  const lines = summaries.map((summary, k) =>
    [
      k + 1,
      texText(stepLabel(config.strategy, summary.context.step)),
      `$${atomTex(col(summary.entering), form, notation)}$`,
      `$${atomTex(col(summary.leaving), form, notation)}$`,
      texText(markOf(summary).name),
      `$${texNumber(summary.objective, notation)}$`,
      summary.feasible ? 'yes' : 'no',
    ].join(' & '),
  );
  const objective = `$${atomTex(row(0), form, notation)}$`;
  const head = `Pivot & Step & Enters & Leaves & Update & ${objective} & Feasible \\\\ \\hline`;
  const tables = range(0, Math.ceil(lines.length / TABLE_LINES)).map((k) => {
    const body = lines.slice(k * TABLE_LINES, (k + 1) * TABLE_LINES).join(' \\\\\n');
    return `\\def\\arraystretch{1.2}\\begin{tabular}{rllllrl}\n${head}\n${body}\n\\end{tabular}`;
  });
  return `\\section*{The pivots}\n${displayed(tables)}`;
}

/** `pivots` has any one moment of each pivot to be written. A whole run also gets a table of its pivots. */
export function workedSolution(
  title: string,
  pivots: readonly Moment[],
  notation: Notation,
  note = '',
): string {
  const [first, last] = [pivots[0], pivots[pivots.length - 1]];
  return documentOf([
    heading(first, title),
    linkNote(note),
    problemSection(first.form),
    first.pivot === 1 && last.atEnd ? overview(last, notation) : '',
    ...pivots.flatMap((moment) => pivotSection(moment, notation, moment === first)),
  ]);
}
