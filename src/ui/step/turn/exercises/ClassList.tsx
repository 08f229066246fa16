import { useEffect, useRef, useState } from 'react';
import { csvText } from '../../../../formats/csv-write.ts';
import type { Exercise } from '../../../../worker/exercise/protocol.ts';
import { Alert } from '../../../controls/Alert.tsx';
import { download } from '../../../controls/download.ts';
import type { ExerciseSource } from '../../../store/address.ts';
import { makeExercises } from '../../../store/make-exercises.ts';

interface Props {
  readonly source: ExerciseSource;
  readonly linkFor: (seed: string) => string;
}

interface Key {
  readonly source: ExerciseSource;
  readonly rows: readonly (Exercise & { readonly seed: string })[];
}

const HEAD = ['Student', 'Optimum', 'Update case of each pivot'];

function KeyTable({ rows, linkFor }: Pick<Key, 'rows'> & Pick<Props, 'linkFor'>) {
  const save = (): void =>
    download(
      'answer-key.csv',
      csvText([
        [...HEAD, 'Link', 'Problem', ...(rows[0].start.basis ? ['Starting basis', 'Its keys'] : [])],
        // A spreadsheet would read a fraction such as 11/2 as a date, unless it has words beside it.
        ...rows.map(({ seed, optimum, cases, text, start }) => [
          seed,
          `z = ${optimum}`,
          cases.join(' '),
          linkFor(seed),
          text,
          ...(start.basis ? [start.basis, start.keys ?? ''] : []),
        ]),
      ]),
    );
  return (
    <>
      <table>
        <caption className="caption">Answer key</caption>
        <thead>
          <tr>
            {HEAD.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ seed, optimum, cases }) => (
            <tr key={seed}>
              <th scope="row">
                <a href={linkFor(seed)} target="_blank" rel="noreferrer">
                  {seed}
                </a>
              </th>
              <td>{optimum}</td>
              <td>{cases.join(', ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="actions">
        <button onClick={save}>Download as CSV</button>
      </div>
    </>
  );
}

/** Each student's problem and its answers, from a list of names. */
export function ClassList({ source, linkFor }: Props) {
  const [names, setNames] = useState('');
  const [key, setKey] = useState<Key | Error | null>(null);
  const [progress, setProgress] = useState<string | null>(null);
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);

  async function make(): Promise<void> {
    const seeds = [...new Set(names.split('\n').map((line) => line.trim()))].filter(Boolean);
    if (seeds.length === 0)
      return setKey(new Error('The class list is empty. Type one name or number on each line.'));
    const { signal } = (job.current = new AbortController());
    const onProgress = (made: number): void => setProgress(`${made} of ${seeds.length} made`);
    onProgress(0);
    setKey(null);
    try {
      const made = await makeExercises(
        seeds.map((seed) => ({ ...source, seed })),
        { signal, onProgress },
      );
      setKey({ source, rows: made.map((exercise, k) => ({ ...exercise, seed: seeds[k] })) });
    } catch (error) {
      if (!signal.aborted) setKey(error instanceof Error ? error : new Error(String(error)));
    }
    setProgress(null);
  }

  // A key for another case or assignment would not match the links.
  const current =
    key && !(key instanceof Error) && key.source.shows === source.shows && key.source.set === source.set
      ? key
      : null;
  return (
    <>
      <label className="field">
        Class list, one name or number on each line
        <textarea rows={4} value={names} onChange={({ target }) => setNames(target.value)} />
      </label>
      <div className="actions">
        <button onClick={() => (progress === null ? void make() : job.current?.abort())}>
          {progress === null ? 'Make the answer key' : 'Cancel'}
        </button>
        <span aria-hidden="true">{progress}</span>
        <span className="visually-hidden" aria-live="polite">
          {progress === null ? current && 'The answer key is ready.' : 'Making the problems.'}
        </span>
      </div>
      {key instanceof Error && <Alert message={key.message} />}
      {current && <KeyTable rows={current.rows} linkFor={linkFor} />}
    </>
  );
}
