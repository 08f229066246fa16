import { useId, type ReactNode } from 'react';

export function MenuGroup({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <div className="menu-group" role="group" aria-labelledby={id}>
      <p id={id} className="caption">
        {title}
      </p>
      {children}
    </div>
  );
}

interface ItemProps {
  readonly name: string;
  /** One line under the name. */
  readonly detail: ReactNode;
  readonly current?: boolean;
  /** It can still be reached and read, since the detail says why it cannot be picked. */
  readonly unavailable?: boolean;
  readonly onPick: () => void;
}

export function MenuItem({ name, detail, current, unavailable, onPick }: ItemProps) {
  const id = useId();
  return (
    <button
      className="menu-item"
      aria-labelledby={`${id}-name`}
      aria-describedby={`${id}-detail`}
      aria-current={current}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onPick}
    >
      <span id={`${id}-name`} className="menu-name">
        {name}
      </span>
      <span id={`${id}-detail`} className="menu-detail">
        {detail}
      </span>
    </button>
  );
}
