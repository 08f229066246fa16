import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeFile } from './decode.ts';
import { MAX_FILE_BYTES } from './limits.ts';

const TEXT = 'max größe – 2 € x\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 LE with no mark', utf16(TEXT)],
  ['UTF-16 BE with no mark', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from('max gr\xf6\xdfe \x96 2 \x80 x\n', 'latin1')],
  ['gzip of UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
])('decodes %s', async (_, bytes) => expect(await decodeFile(bytes)).toBe(TEXT));

test.each([
  ['a workbook', Buffer.from('PK\x03\x04....'), /save the sheet as CSV/],
  ['an image', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), /not a text file/],
  ['a cut gzip', gzipSync(TEXT).subarray(0, -3), /cut short/],
  ['a file past the limit', new Uint8Array(MAX_FILE_BYTES + 1), /limit of 64 MB/],
])('refuses %s', async (_, bytes, cause) => expect(decodeFile(bytes)).rejects.toThrow(cause));

test('stops unpacking at the limit, and so never meets the damage further on', async () => {
  const member = gzipSync(new Uint8Array(2 ** 20));
  const bomb = Buffer.concat([...Array<Buffer>(200).fill(member), member.subarray(0, 50)]);
  await expect(decodeFile(bomb)).rejects.toThrow(/limit of 64 MB/);
});
