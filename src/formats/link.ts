import { deflate, inflate } from './inflate.ts';
import { InputError } from './input-error.ts';
import { linkTooLarge, MAX_LINK_BYTES } from './limits.ts';

const damaged = (): InputError =>
  new InputError(
    'This link is cut short or was altered, so its problem cannot be read. Copy the whole link again, or ask for the file.',
  );

function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(payload: string): Uint8Array {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** zlib's checksum, which ends its stream. */
function adler32(bytes: Uint8Array): number {
  let a = 1;
  let b = 0;
  for (let i = 0; i < bytes.length; i++) {
    a = (a + bytes[i]) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}

export async function packProblem(text: string): Promise<string> {
  const bytes = text.length > MAX_LINK_BYTES ? null : new TextEncoder().encode(text);
  if (!bytes || bytes.length > MAX_LINK_BYTES) throw linkTooLarge();
  return toBase64Url(await deflate(bytes));
}

/** Every failure is an InputError. */
export async function unpackProblem(payload: string): Promise<string> {
  if (payload.length > 2 * MAX_LINK_BYTES) throw linkTooLarge();
  try {
    const packed = fromBase64Url(payload);
    const bytes = await inflate(packed, 'deflate', MAX_LINK_BYTES);
    if (!bytes) throw linkTooLarge();
    // Browsers refuse bytes after the end of the stream, but Node ignores them.
    if (new DataView(packed.buffer).getUint32(packed.length - 4) !== adler32(bytes)) throw damaged();
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}
