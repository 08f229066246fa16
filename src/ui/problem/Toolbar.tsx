import { useRef } from 'react';
import { Popover } from '../controls/Popover.tsx';
import { goOn, openInput, useDesk } from './desk.ts';
import { DraftsMenu } from './DraftsMenu.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { takeFiles } from './intake.ts';
import { RandomForm } from './RandomForm.tsx';

export function Toolbar() {
  const chooser = useRef<HTMLInputElement>(null);
  const unread = useDesk(({ fault, pending }) => fault !== null && !pending);
  return (
    <div className="problem-toolbar">
      <button onClick={() => chooser.current?.click()}>Open a file</button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          takeFiles([...(target.files ?? [])]);
          // Otherwise the same file, mended meanwhile, could not be chosen again.
          target.value = '';
        }}
      />
      <button className="quiet" onClick={() => openInput({ name: 'untitled', text: '' })}>
        New
      </button>
      <Popover label="Random">{(close) => <RandomForm onDone={close} />}</Popover>
      <Popover label="Drafts">{(close) => <DraftsMenu onDone={close} />}</Popover>
      <Popover label="Export">{() => <ExportMenu />}</Popover>
      <div className="actions">
        <button disabled={unread} onClick={() => void goOn('compare')}>
          Compare strategies
        </button>
        <button className="primary" disabled={unread} onClick={() => void goOn('step')}>
          Step through it
        </button>
      </div>
    </div>
  );
}
