import { canGrow } from '../flow-sheets/update-diagram.ts';
import type { Moment } from '../moment/moment.ts';
import { CASE_MARKS } from '../strategies/cases.ts';
import './case-row.css';

/** Fig. 2 in one line: the cases, and during an update the one taken. */
export function CaseRow({ moment }: { moment: Moment }) {
  const taken = moment.stage.id === 'update' ? moment.stage.updateCase : null;
  const marks = CASE_MARKS.filter(
    ({ updateCase }) =>
      typeof updateCase === 'number' ||
      updateCase === taken ||
      (updateCase === 'grow' && taken !== 'flip' && canGrow(moment)),
  );
  return (
    <figure className="case-row" aria-label="Update cases">
      {marks.map(({ updateCase, name, meaning }) => (
        <span key={updateCase} title={meaning} aria-current={updateCase === taken ? 'step' : undefined}>
          {updateCase === 'flip' ? 'Flip' : name}
        </span>
      ))}
    </figure>
  );
}
