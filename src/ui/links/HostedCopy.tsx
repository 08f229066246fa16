import { useId, useState } from 'react';
import { stored } from '../storage.ts';
import { pageAddress, reachOf } from './public-address.ts';

const remembered = stored('hosted-copy', 1, (data) => typeof data === 'string', { ofThisCopy: true });

const REACH_WARNINGS = {
  computer: 'This address is localhost: it opens only on this computer, and is no use to a class.',
  network: 'This address is on a local network: it opens only for people on that network.',
};

interface Hosted {
  /** Where links point. */
  readonly page: string;
  readonly typed: string;
  readonly onType: (typed: string) => void;
}

/** The address that the user typed, else the one that the build names, else this page's own. */
export function useHostedCopy(): Hosted {
  const [typed, setTyped] = useState(() => remembered.load().value ?? '');
  const built: unknown = import.meta.env.VITE_PUBLIC_URL;
  const usual = (typeof built === 'string' ? pageAddress(built) : null) ?? location.href.split('#')[0];
  const onType = (text: string): void => {
    setTyped(text);
    remembered.save(text);
  };
  return { page: pageAddress(typed) ?? usual, typed, onType };
}

/** Says so where a link to this page will not open for everyone. */
export function ReachWarning({ page }: Pick<Hosted, 'page'>) {
  const reach = reachOf(page);
  return (
    <div className="share-reach" aria-live="polite">
      {reach !== 'world' && (
        <p className="notice">{REACH_WARNINGS[reach]} Point it at a hosted copy, below.</p>
      )}
    </div>
  );
}

export function HostedCopy({ page, typed, onType }: Hosted) {
  const id = useId();
  const [openAtFirst] = useState(reachOf(page) !== 'world' || typed !== '');
  const invalid = typed.trim() !== '' && pageAddress(typed) === null;
  return (
    <details open={openAtFirst}>
      <summary>Point it at a hosted copy</summary>
      <div className="field">
        <label htmlFor={id}>Address of a hosted copy</label>
        <input
          id={id}
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          placeholder="https://example.org/gbbf/"
          value={typed}
          aria-invalid={invalid}
          aria-describedby={`${id}-note`}
          onChange={({ target }) => onType(target.value)}
        />
      </div>
      <div id={`${id}-note`} aria-live="polite">
        {invalid && <p className="share-hint">That is not a web address yet, so it is not used.</p>}
      </div>
    </details>
  );
}
