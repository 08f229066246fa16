import { expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../../test/moments.ts';
import { loadLp } from '../../../../formats/load-lp.ts';
import { standardForm } from '../../../../problem/standard-form.ts';
import { exerciseOf } from '../../../../worker/exercise/exercise.ts';
import { EXERCISE_CASES } from '../../../../worker/exercise/protocol.ts';
import { columnOrder } from '../../../moment/column-order.ts';
import { foldOf } from '../../../figures/sheet/fold.ts';
import { typographyOf } from '../../../figures/sheet/scale.ts';
import { homeOf } from '../../../moment/look-ups.ts';
import { arrangementOf, panelsAmong } from '../../../player/arrangement.ts';
import { veilMoment } from '../../../player/veil.ts';
import { QUESTION_KINDS } from '../../../store/address.ts';
import { questionsOf } from './ask.ts';

const runs = [
  momentsOf(exampleForm('two-plants')),
  ...EXERCISE_CASES.map((shows) => {
    const { text, start } = exerciseOf({ shows, set: '', seed: '5' });
    return momentsOf(standardForm(loadLp(text).problem), { options: start });
  }),
];

/** In rem: what is left for the panels. */
it.each([
  ['1366×657', { width: 82.4, height: 29.3 }],
  ['1366×657 under a hint and feedback', { width: 82.4, height: 26 }],
  ['a phone', { width: 22.9, height: 22 }],
])('folds nothing that a question needs, at %s', (_, room) => {
  const folded: string[] = [];
  let asked = 0;
  for (const run of runs)
    for (const [k, before] of run.slice(0, -1).entries())
      for (const { needs, kind } of questionsOf(run[k + 1], QUESTION_KINDS)) {
        const { form, stage, pivot } = before;
        const {
          shape,
          sheetHeight,
          picturesWidth,
          parts: both,
        } = arrangementOf(form, panelsAmong(null), room);
        const parts = shape === 'column' ? [needs.part] : both;
        const box = {
          width: room.width - (shape === 'beside' ? picturesWidth + 1.5 : 0),
          height: sheetHeight,
        };
        const type = typographyOf(form, parts, box, 'fractions');
        const { rows, across } = foldOf(veilMoment(before), {
          parts,
          box,
          type,
          named: needs.named,
          opened: null,
        });
        const isOpen = (segments, line) => segments.some(({ open, from }) => open && from === line);
        for (const { kind: atom, index } of needs.named) {
          const home = atom === 'column' && homeOf(form, stage.state, index);
          const inSight = !home
            ? isOpen(rows, index)
            : needs.part === 'matrix'
              ? isOpen(across('matrix'), columnOrder(form).place[index])
              : home.working
                ? isOpen(across('stored'), stage.state.workingColumns.indexOf(index))
                : isOpen(across('keys'), home.row);
          if (!inSight) folded.push(`run ${runs.indexOf(run)}, pivot ${pivot}, ${kind}: ${atom} ${index}`);
        }
        asked++;
      }
  expect(folded).toEqual([]);
  expect(asked).toBeGreaterThan(200);
});
