/** A timer with no delay at all would go before the input and the messages that arrive during the frame. */
const YIELD_MS = 4;

/** Does some work once the frame in hand has been painted. Returns a function that calls it off. */
export function afterPaint(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(work, YIELD_MS)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}
