import { Zip, ZipDeflate } from 'fflate';

type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;
type File = readonly [path: string, open: () => Pieces];

/** Streams a zip of files, each opened when its turn comes. The same files always give the same bytes. */
export async function* zipped(files: Iterable<File> | AsyncIterable<File>): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for await (const [path, open] of files) {
    const file = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: new Date(2000, 0, 1) });
    zip.add(file);
    for await (const piece of open()) {
      file.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
