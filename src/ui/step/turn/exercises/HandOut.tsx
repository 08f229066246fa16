import { CopyField } from '../../../links/CopyField.tsx';
import { HostedCopy, ReachWarning, useHostedCopy } from '../../../links/HostedCopy.tsx';
import '../../../links/links.css';
import { formatAddress, type ExerciseSource } from '../../../store/address.ts';
import { adjust, usePlace } from '../../../store/place.ts';
import { exercisePlace } from './cases.ts';
import { ClassList } from './ClassList.tsx';

/** One link for the whole class, or one for each student with the answers. */
export function HandOut({ source }: { source: ExerciseSource }) {
  const place = usePlace((current) => current);
  const hosted = useHostedCopy();
  const linkFor = (seed: string | null): string =>
    `${hosted.page}#${formatAddress(exercisePlace({ ...source, seed }, place))}`;
  return (
    <details className="exercises-hand-out">
      <summary>For instructors: hand it out</summary>
      <div className="share">
        <p className="share-lead">
          The link opens this page, where each student types their own name or number. Another assignment name
          gives everyone a new problem.
        </p>
        <label className="field">
          Assignment name
          <input
            maxLength={100}
            value={source.set}
            onChange={({ target }) => adjust({ source: { ...source, set: target.value } })}
          />
        </label>
        <CopyField label="Link for the class" action="Copy" text={linkFor(null)}>
          <ReachWarning page={hosted.page} />
        </CopyField>
        <HostedCopy {...hosted} />
        <ClassList source={source} linkFor={linkFor} />
      </div>
    </details>
  );
}
