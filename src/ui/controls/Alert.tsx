import type { ReactNode } from 'react';

/** An error, with the buttons that lead out of it as children. */
export function Alert({ message, children }: { message: ReactNode; children?: ReactNode }) {
  return (
    <div className="alert" role="alert">
      <p>{message}</p>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
