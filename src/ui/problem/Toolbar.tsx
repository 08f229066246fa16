import { useRef } from 'react';
import { Popover } from '../controls/Popover.tsx';
import { Switch } from '../controls/Switch.tsx';
import { formDual, goOn, openInput, useDesk } from './desk.ts';
import { DraftsMenu } from './DraftsMenu.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { takeFiles, useIntake } from './intake.ts';
import { RandomForm } from './RandomForm.tsx';

interface Props {
  /** Whether the starting basis is shown, in place of the problem as it was read. */
  readonly picking: boolean;
  readonly onPicking: (picking: boolean) => void;
}

async function openDual(): Promise<void> {
  const fault = await formDual();
  if (fault) useIntake.setState({ refused: { name: 'the dual', fault } });
}

export function Toolbar({ picking, onPicking }: Props) {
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
      <button
        className="quiet"
        disabled={unread}
        title="Back returns to this problem"
        onClick={() => void openDual()}
      >
        Form the dual
      </button>
      <Switch
        label="Starting basis"
        title="Pick the columns that the run starts from"
        checked={picking}
        onChange={onPicking}
      />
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
