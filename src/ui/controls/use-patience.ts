import { useEffect, useState } from 'react';

/** A shorter wait is over before a notice could be read. */
const PATIENCE_MS = 400;

/** Whether the component has been on the page for long enough to tell of a wait. */
export function usePatience(): boolean {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setOver(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return over;
}
