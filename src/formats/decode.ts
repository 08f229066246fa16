import { inflate } from './inflate.ts';
import { InputError } from './input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));

const NOT_TEXT: readonly (readonly [signature: string, advice: string])[] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is an old or a locked Office file. Save the sheet as .xlsx or CSV, or copy and paste its cells.',
  ],
  ['%PDF', 'This is a PDF. Copy the problem from it and paste it as text.'],
  ['{\\rtf', 'This is rich text (RTF). Save it as plain text.'],
  ['BZh9', 'This file is packed with bzip2. Unpack it first: only gzip is read.'],
  ['\xfd7zXZ', 'This file is packed with xz. Unpack it first: only gzip is read.'],
];

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode that label as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const unpacked = await inflate(bytes, 'gzip', MAX_FILE_BYTES).catch(() => {
    // `gunzip` reads several members in a row, but a browser refuses whatever follows the first.
    throw new InputError(
      'This gzip file is cut short or damaged, or was packed in several parts. Unpack it, and open the result.',
    );
  });
  if (!unpacked) throw fileTooLarge();
  return unpacked;
}

/** By the byte-order mark, or else by the zero bytes that Latin letters have in UTF-16. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= sample.length / 4) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (startsWith(bytes, '\xef\xbb\xbf')) return new TextDecoder().decode(bytes);
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file, whatever its name: gzipped or not, in UTF-8, UTF-16 or Windows-1252. A workbook gives CSV. */
export async function decodeFile(file: Uint8Array): Promise<string> {
  if (file.length > MAX_FILE_BYTES) throw fileTooLarge();
  const bytes = startsWith(file, '\x1f\x8b') ? await gunzip(file) : file;
  if (startsWith(bytes, 'PK\x03\x04')) return (await import('./workbook.ts')).workbookText(bytes);
  const known = NOT_TEXT.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new InputError(known[1]);
  const text = decodeText(bytes);
  if (text.includes('\0')) {
    throw new InputError(
      'This is not a text file in UTF-8, UTF-16 or Windows-1252. Bring LP, MPS, .dec or CSV, saved as UTF-8.',
    );
  }
  return text;
}
