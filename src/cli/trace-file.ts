import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { Refusal, systemCause } from './failure.ts';

function isSameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return one !== undefined && one.isFile() && one.ino === other?.ino && one.dev === other.dev;
}

/** Writes each record as it is made, since a trace can be far larger than memory. Returns what the run does. */
export function writeTrace<T>(path: string, inputs: readonly string[], records: Generator<object, T>): T {
  function onDisk<R>(call: () => R): R {
    try {
      return call();
    } catch (error) {
      throw new Refusal(`${path}: Cannot write the trace: ${systemCause(error)}.`);
    }
  }
  if (onDisk(() => inputs.some((input) => isSameFile(path, input))))
    throw new Refusal(`${path}: The trace would overwrite this input. Name another file.`);
  const descriptor = onDisk(() => openSync(path, 'w'));
  try {
    for (;;) {
      const record = records.next();
      if (record.done) return record.value;
      const line = `${JSON.stringify(record.value)}\n`;
      onDisk(() => writeFileSync(descriptor, line));
    }
  } finally {
    closeSync(descriptor);
  }
}
