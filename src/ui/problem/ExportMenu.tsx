import { useState } from 'react';
import { located } from '../../formats/input-error.ts';
import type { ExportFormat } from '../../worker/problem/protocol.ts';
import { Alert } from '../controls/Alert.tsx';
import { download } from '../controls/download.ts';
import { MenuItem } from '../controls/Menu.tsx';
import { ask } from './ask.ts';
import { useDesk } from './desk.ts';

const FORMATS: readonly { format: ExportFormat; name: string; ending: string; detail: string }[] = [
  {
    format: 'lp',
    name: 'LP',
    ending: 'lp',
    detail: 'For other solvers, with the blocks marked in comments.',
  },
  { format: 'mps', name: 'MPS', ending: 'mps', detail: 'For other solvers. The blocks go in the .dec.' },
  { format: 'dec', name: '.dec', ending: 'dec', detail: 'The blocks, for GCG or SCIP, beside either file.' },
  {
    format: 'exact-lp',
    name: 'Exact LP',
    ending: 'lp',
    detail: 'For this app: every fraction and name as it is.',
  },
];

type Result =
  { readonly file: string; readonly notices: readonly string[] } | { readonly error: string } | 'busy';

/** Stays open after a download, to say what had to be rounded or renamed. */
export function ExportMenu() {
  const draft = useDesk((desk) => desk.draft);
  const [result, setResult] = useState<Result | null>(null);

  const save = async (format: ExportFormat, ending: string): Promise<void> => {
    if (!draft) return setResult({ error: 'No problem is open.' });
    setResult('busy');
    const answer = await ask('write', draft, format);
    if ('fault' in answer) return setResult({ error: `Nothing was exported. ${located(answer.fault)}` });
    const file = `${draft.name.replace(/(?:\.(?:lp|mps|csv|tsv|txt|xlsx))?(?:\.gz)?$/i, '') || 'problem'}.${ending}`;
    download(file, answer.value.text);
    setResult({ file, notices: answer.value.notices.map(({ message }) => message) });
  };

  return (
    <>
      {FORMATS.map(({ format, name, ending, detail }) => (
        <MenuItem key={format} name={name} detail={detail} onPick={() => void save(format, ending)} />
      ))}
      <div aria-live="polite">
        {result === 'busy' && <p className="notice">Writing…</p>}
        {result &&
          result !== 'busy' &&
          ('error' in result ? (
            <Alert message={result.error} />
          ) : (
            <div className="notice">
              <p>Saved as {result.file}.</p>
              {result.notices.map((notice, i) => (
                <p key={i}>{notice}</p>
              ))}
            </div>
          ))}
      </div>
    </>
  );
}
