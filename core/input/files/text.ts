import { isUtf8 } from 'node:buffer';
import { InputError, quoted } from '../../columns/errors.ts';
import type { InputFile } from './table.ts';

export async function firstBytes(file: InputFile, count: number): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of file.open()) {
    pieces.push(piece);
    if ((size += piece.length) >= count) break;
  }
  return Buffer.concat(pieces, Math.min(size, count));
}

/** UTF-16 by its mark, or by the zero bytes that its plain letters have on one side. */
function utf16Of(head: Buffer): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zerosAt = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

async function isAllUtf8(file: InputFile): Promise<boolean> {
  let carried: Uint8Array = new Uint8Array();
  for await (const piece of file.open()) {
    const bytes = carried.length > 0 ? Buffer.concat([carried, piece]) : piece;
    // The last character may go on in the next piece.
    let cut = bytes.length;
    while (cut > 0 && bytes.length - cut < 4 && (bytes[cut - 1] ?? 0) >= 0x80 && (bytes[--cut] ?? 0) < 0xc0);
    if (!isUtf8(bytes.subarray(0, cut))) return false;
    carried = bytes.subarray(cut);
  }
  return isUtf8(carried);
}

export async function encodingOf(file: InputFile, head: Buffer, setting: string | undefined): Promise<string> {
  const utf16 = head.length > 1 ? utf16Of(head.subarray(0, 400)) : undefined;
  if (utf16) return utf16;
  if (await isAllUtf8(file)) return 'utf-8';
  try {
    return new TextDecoder(setting ?? 'windows-1252').encoding;
  } catch {
    throw new InputError(`Setting encoding=${quoted(setting ?? '')} is not known. Use a name like windows-1252.`);
  }
}

/** Windows-1252 from 0x80 to 0x9F, which some releases of Node decode as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decoderFor(encoding: string): (bytes?: Uint8Array) => string {
  if (encoding === 'windows-1252') {
    return (bytes = new Uint8Array()) =>
      Buffer.from(bytes)
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  }
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

export const decodeHead = (head: Uint8Array, encoding: string): string => decoderFor(encoding)(head);

export async function* asUtf8(file: InputFile, encoding: string): AsyncIterable<Uint8Array> {
  if (encoding === 'utf-8') {
    yield* file.open();
    return;
  }
  const decode = decoderFor(encoding);
  for await (const piece of file.open()) yield Buffer.from(decode(piece));
  yield Buffer.from(decode());
}
