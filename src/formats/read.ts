import { readCsv } from './csv/read-csv.ts';
import { InputError } from './input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';
import { readLp } from './lp/read-lp.ts';
import type { Reading } from './model-builder.ts';
import { readMps } from './mps/read-mps.ts';
import { formatOf, isDec, type Format } from './recognize.ts';

const READERS: Record<Format, (text: string) => Reading> = { lp: readLp, mps: readMps, csv: readCsv };

export function readModel(text: string, fileName?: string): Reading & { format: Format } {
  try {
    if (text.length > MAX_FILE_BYTES) throw fileTooLarge();
    if (isDec(text))
      throw new InputError(
        'This is a .dec file, which gives only the blocks. It needs its model too, as LP or MPS.',
      );
    const format = formatOf(text, fileName ?? '');
    return { ...READERS[format](text), format };
  } catch (error) {
    if (error instanceof InputError) error.file = fileName;
    throw error;
  }
}
