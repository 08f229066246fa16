/** The stream may unpack a whole piece before `collect` checks the size, so small pieces bound the memory used. */
const PIECE = 4096;

function piecesOf(bytes: Uint8Array, size: number): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(at, at + size)));
      at += size;
    },
  });
}

async function collect(stream: ReadableStream<Uint8Array>, limit: number): Promise<Uint8Array | null> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > limit) {
      // The limit is already passed, so an error in the rest of the data does not matter.
      await reader.cancel().catch(() => undefined);
      return null;
    }
    chunks.push(part.value);
  }
  const whole = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Null as soon as the result passes `limit` bytes. Rejects if the data is cut or its checksum is wrong. */
export const inflate = (
  bytes: Uint8Array,
  format: 'gzip' | 'deflate',
  limit: number,
): Promise<Uint8Array | null> =>
  collect(piecesOf(bytes, PIECE).pipeThrough(new DecompressionStream(format)), limit);

/** Compresses in zlib's format, which ends with a checksum. */
export async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = piecesOf(bytes, bytes.length).pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
